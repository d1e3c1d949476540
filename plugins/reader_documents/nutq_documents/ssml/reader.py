"""The reader `ssml`: from SSML's elements to paragraphs and runs."""

import re
from collections.abc import Callable
from typing import TypeVar

from attrs import define, evolve

from nutq import Document, Paragraph, Run, Source, Span
from nutq_documents.limits import MOST_PARAGRAPHS, check_count, check_nesting, check_size
from nutq_documents.pauses import PARAGRAPH_SECONDS
from nutq_documents.ssml import say_as, values
from nutq_documents.ssml.events import End, Start, Text, parse
from nutq_documents.ssml.ipa import phones_of, rough_spelling

T = TypeVar("T")

_LONGEST_BREAK_SECONDS = 60.0
_BLOCK_PAUSES = {"p": PARAGRAPH_SECONDS, "s": 0.0}
_REWRITING = {"say-as", "sub", "phoneme"}
_UNREAD = {"meta", "metadata", "desc"}
_TRANSPARENT = {"speak", "lang", "w", "token", "lookup"}
_KNOWN = {*_BLOCK_PAUSES, *_REWRITING, *_UNREAD, *_TRANSPARENT, "break", "mark", "prosody", "emphasis", "voice"}
_VOICES_BY_GENDER = {"female": "female", "male": "builtin"}
_ARABIC_WORDS = re.compile(r"\s*[ء-ي][ء-ْ\s]*")


@define
class _Element:
    """An open element. `style` is a run without text. One that rewrites or hides its text has `gathered` it."""

    name: str
    tag: Start
    style: Run
    gathered: list[Text] | None = None


def read(source: Source) -> Document:
    text = source.text()
    check_size(len(text), source.name)
    check_count(sum(map(text.count, "<&\n")), MOST_PARAGRAPHS, "tags, entities and lines", source.name)
    builder = _Builder(source)
    for event in parse(text, source.name):
        if isinstance(event, Start):
            builder.start(event)
        elif isinstance(event, End):
            builder.end(event)
        else:
            builder.text(event)
    builder.end_paragraph()
    return Document(tuple(builder.paragraphs), text)


class _Builder:
    def __init__(self, source: Source) -> None:
        self.paragraphs: list[Paragraph] = []
        self._source = source
        self._runs: list[Run] = []
        self._open = [_Element("", Start("", {}, 0, 1), Run(""))]
        self._warned: set[str] = set()

    def start(self, tag: Start) -> None:
        check_nesting(len(self._open), self._source.name)
        parent, name = self._open[-1], tag.name.removeprefix("ssml:")
        element = _Element(name, tag, self._styled(name, tag, parent.style), parent.gathered)
        self._open.append(element)
        point = Span(tag.offset, tag.offset)
        if name in _UNREAD or (name in _REWRITING and parent.gathered is None):
            element.gathered = []
        elif name in _BLOCK_PAUSES:
            self.end_paragraph()
        elif name == "break":
            self._runs.append(evolve(parent.style, text=" ", source=point, pause=self._break_seconds(tag)))
        elif name == "mark":
            self._runs.append(Run("", point, mark=tag.attributes.get("name", "")))
        elif name in ("audio", "lexicon"):
            self._warn(tag, f"<{name}> is skipped, since a document may not open a file or an address")
        elif name not in _KNOWN and parent.gathered is None:
            self._warn(tag, f"the element <{tag.name}> is unknown; its text is read")

    def text(self, text: Text) -> None:
        element = self._open[-1]
        if element.gathered is None:
            self._runs.append(evolve(element.style, text=text.text, source=text.span))
        else:
            element.gathered.append(text)

    def end(self, tag: End) -> None:
        element = self._open.pop()
        if element.name in _BLOCK_PAUSES:
            self.end_paragraph(_BLOCK_PAUSES[element.name])
        elif element.name in _REWRITING and self._open[-1].gathered is None:
            pieces = element.gathered or [Text("", Span(element.tag.offset, tag.offset))]
            span = Span(pieces[0].span.start, pieces[-1].span.end)
            run = evolve(element.style, text="".join([piece.text for piece in pieces]), source=span)
            self._runs += self._rewritten(element, run)

    def end_paragraph(self, pause: float = 0.0) -> None:
        """Marks and breaks that have no words beside them go to the paragraph before, or wait for the next."""
        if any(run.text.strip() or run.mode for run in self._runs):
            self.paragraphs.append(Paragraph(tuple(self._runs), pause=pause))
        elif self.paragraphs:
            last = self.paragraphs[-1]
            events = [run for run in self._runs if run.mark is not None or run.pause is not None]
            self.paragraphs[-1] = evolve(last, runs=(*last.runs, *events), pause=max(last.pause, pause))
        else:
            return
        self._runs = []

    def _styled(self, name: str, tag: Start, style: Run) -> Run:
        if name == "prosody":
            for attribute in tag.attributes.keys() & {"contour", "range", "duration"}:
                self._warn(tag, f"the {attribute} of <prosody> is not obeyed")
            return evolve(
                style,
                rate=self._value(tag, "rate", lambda value: values.rate(value, style.rate), style.rate),
                pitch=self._value(tag, "pitch", lambda value: values.pitch(value, style.pitch), style.pitch),
                volume=self._value(tag, "volume", lambda value: values.volume(value, style.volume), style.volume),
            )
        if name == "emphasis":
            rate, pitch, volume = self._value(tag, "level", values.emphasis, values.emphasis("moderate"))
            return evolve(style, rate=style.rate * rate, pitch=style.pitch * pitch, volume=style.volume * volume)
        if name == "voice":
            by_gender = _VOICES_BY_GENDER.get(tag.attributes.get("gender", ""))
            return evolve(style, voice=tag.attributes.get("name", "").strip() or by_gender or style.voice)
        return style

    def _break_seconds(self, tag: Start) -> float:
        by_strength = self._value(tag, "strength", values.strength, values.strength("medium"))
        seconds = self._value(tag, "time", values.seconds, by_strength)
        if seconds > _LONGEST_BREAK_SECONDS:
            self._warn(tag, f"a break is cut to the limit of {_LONGEST_BREAK_SECONDS:.0f} s")
        return min(seconds, _LONGEST_BREAK_SECONDS)

    def _rewritten(self, element: _Element, run: Run) -> list[Run]:
        attributes = element.tag.attributes
        if element.name == "sub":
            return [evolve(run, text=attributes.get("alias", run.text))]
        space = evolve(element.style, text=" ")
        if element.name == "phoneme":
            phones = self._phones(element.tag)
            text = run.text if _ARABIC_WORDS.fullmatch(run.text) else rough_spelling(phones)
            return [space, evolve(run, text=text, phones=phones)] if phones else [run]
        kind = attributes.get("interpret-as", "").lower()
        if kind in say_as.SPELLED:
            return [evolve(run, mode="spell")]
        try:
            return [evolve(run, text=say_as.rewritten(run.text, kind, attributes.get("format", "").lower()))]
        except ValueError:
            self._warn(element.tag, f"{run.text[:40]!r} cannot be said as {kind!r}, and is read as it is written")
            return [run]

    def _phones(self, tag: Start) -> tuple[str, ...]:
        alphabet = tag.attributes.get("alphabet", "ipa")
        if alphabet.lower() != "ipa":
            self._warn(tag, f"the alphabet {alphabet!r} is unknown, so the text is read; use ipa")
            return ()
        try:
            return phones_of(tag.attributes.get("ph", ""))
        except ValueError as error:
            self._warn(tag, f"{error.args[0]!r} in <phoneme> is no sound that Nutq has, so the text is read")
            return ()

    def _value(self, tag: Start, attribute: str, convert: Callable[[str], T], default: T) -> T:
        if attribute not in tag.attributes:
            return default
        try:
            return convert(tag.attributes[attribute].strip().lower())
        except ValueError:
            self._warn(
                tag, f"{attribute}={tag.attributes[attribute][:40]!r} in <{tag.name}> is not valid, and is ignored"
            )
            return default

    def _warn(self, tag: Start, message: str) -> None:
        if message not in self._warned:
            self._warned.add(message)
            self._source.warn(f"line {tag.line}: {message}")
