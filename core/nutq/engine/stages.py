"""Running the hooks of each stage: in a fixed order, with their results checked and their faults named."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from operator import attrgetter
from typing import Any, TypeVar

from attrs import evolve, frozen

from nutq.errors import PluginError
from nutq.hooks import Context, Passage, Section, contracts
from nutq.hooks.faults import NOT_THE_PLUGINS, failure
from nutq.hooks.registry import Registry
from nutq.model import Doubt, Finding, Part, Pause, Phone, Prosody, Span, Utterance, Word
from nutq.phonology import PAUSE
from nutq.phonology.legacy_rules import without_stale_sounds

T = TypeVar("T")
Words = tuple[Word, ...]
Observer = Callable[[str, str, object, object], None]
"""Told the hook, the plugin, what went in and what came out, whenever a plugin answers."""

_WORD = attrgetter("word")


@frozen
class Stages:
    """The pipeline for one mode of one call."""

    registry: Registry
    context: Context
    observer: Observer | None = None

    def divide(self, parts: tuple[Part, ...], line: Span) -> tuple[Part, ...]:
        check = partial(contracts.valid_parts, line=line, modes=self.registry.modes)
        return self._chain("nutq_divide", check, {"parts": parts})

    def sentences(self, tokens: Words, direct: Callable[[Words], Words] | None = None) -> Iterator[Words]:
        """The words of a line as they will be read, a sentence at a time. `direct` applies a document's markup."""
        for sentence in self._unvowelled_sentences(tokens):
            sentence = direct(sentence) if direct else sentence
            sentence = self._rewrite("nutq_restore_vowels", sentence)
            if sentence:
                yield _closed(sentence)

    def _unvowelled_sentences(self, tokens: Words) -> Iterator[Words]:
        words = self._rewrite("nutq_normalize", tokens)
        start = 0
        for end, word in enumerate(words, 1):
            if word.pause.ends_sentence or end == len(words):
                sentence = _closed(words[start:end])
                sentence = self._rewrite("nutq_spell_numbers", sentence)
                yield tuple([self._look_up(word) for word in sentence])
                start = end

    def read(self, words: Words) -> Utterance:
        """A sentence's phones, revised and with their pauses."""
        check = partial(contracts.valid_phones, words=words, text=self.context.text)
        phones = next(self._answers("nutq_g2p", check, {"words": words}), None)
        if phones is None:
            raise PluginError(f"no plugin reads the mode {self.context.mode!r}: none answered nutq_g2p")
        arguments = {"phones": phones, "words": words}
        for revised in self._answers("nutq_revise_phones", check, arguments):
            arguments["phones"] = phones = without_stale_sounds(phones, revised)
        self._warn_of_silent_words(words, phones)
        phones = _with_pauses(phones, words)
        return Utterance(Span(words[0].span[0], words[-1].span[1]), words, phones)

    def prosody(self, utterance: Utterance) -> Prosody:
        check = partial(contracts.valid_prosody, utterance=utterance)
        prosody = next(self._answers("nutq_prosody", check, {"utterance": utterance}), None)
        if prosody is None:
            raise PluginError("no plugin gives durations and pitch: none answered nutq_prosody")
        return prosody

    def passage(self, reference: str) -> Passage | None:
        check = partial(contracts.instance, expected=Passage)
        return next(self._answers("nutq_reference", check, {"reference": reference}), None)

    def findings(self, tokens: Words) -> list[Finding]:
        check = partial(contracts.valid_findings, text=self.context.text)
        found = [finding for answer in self._answers("nutq_check", check, {"words": tokens}) for finding in answer]
        return sorted(found, key=lambda finding: finding.span)

    def doubts(self, tokens: Words) -> Iterator[Doubt]:
        check = partial(contracts.valid_doubts, text=self.context.text)
        for sentence in self._unvowelled_sentences(tokens):
            for answer in self._answers("nutq_doubts", check, {"words": sentence}):
                yield from answer

    def contents(self) -> list[Section]:
        def check(result: Iterable[object]) -> list[Section]:
            return [contracts.instance(section, Section) for section in result]

        return [section for answer in self._answers("nutq_contents", check, {}) for section in answer]

    def _rewrite(self, hook: str, words: Words) -> Words:
        return self._chain(hook, partial(contracts.valid_words, text=self.context.text), {"words": words})

    def _look_up(self, word: Word) -> Word:
        for entry in self._answers("nutq_lookup", contracts.valid_entry, {"word": word}):
            return evolve(word, text=entry.spelling or word.text, entry=entry)
        return word

    def _chain(self, hook: str, check: Callable[[Any], T], arguments: dict[str, Any]) -> T:
        """Run a chained hook. Each plugin's answer is the first argument of the next."""
        subject = next(iter(arguments))
        for answer in self._answers(hook, check, arguments):
            arguments[subject] = answer
        result: T = arguments[subject]
        return result

    def _answers(self, hook: str, check: Callable[[Any], T], arguments: dict[str, Any]) -> Iterator[T]:
        """The checked answer of each plugin that does not pass."""
        arguments["context"] = self.context
        for implementation in self.registry.implementations(self.context.mode)[hook]:
            try:
                result = implementation.function(*[arguments[name] for name in implementation.argnames])
                if result is None:
                    continue
                answer = check(result)
            except NOT_THE_PLUGINS:
                raise
            except (Exception, SystemExit) as error:
                raise failure(implementation.plugin_name, hook, error) from error
            if self.observer:
                self.observer(hook, implementation.plugin_name, next(iter(arguments.values())), answer)
            yield answer

    def _warn_of_silent_words(self, words: Words, phones: Sequence[Phone]) -> None:
        spoken = {phone.word for phone in phones}
        for index, word in enumerate(words):
            if index not in spoken:
                self.context.warn(f"{word.text!r} has no sound and is skipped", word.span)


def _closed(words: Words) -> Words:
    """The words, with a stop after the last unless it already ends a phrase."""
    return words if words[-1].pause.ends_phrase else (*words[:-1], evolve(words[-1], pause=Pause.STOP))


def _with_pauses(phones: Sequence[Phone], words: Words) -> tuple[Phone, ...]:
    """The phones, with a pause phone after each word that has a pause."""
    # Where silent words bring two pauses together, the later one stands.
    pausing = [index for index, word in enumerate(words) if word.pause is not Pause.NONE]
    pauses = {bisect_right(phones, index, key=_WORD): index for index in pausing}
    paused: list[Phone] = []
    start = 0
    for end, index in pauses.items():
        if end:
            at = max(words[index].span[1], phones[end - 1].span[0])
            # The words of a number share its span, so a pause among them cannot stand at its end.
            at = min(at, phones[end].span[0]) if end < len(phones) else at
            rules = (Pause.SAKT.value,) if words[index].pause is Pause.SAKT else ()
            paused += [*phones[start:end], Phone(PAUSE, index, Span(at, at), rules=rules)]
            start = end
    return (*paused, *phones[start:])
