"""Every hook. A plugin may implement any of them, and names only the arguments that it needs."""

# mypy: disable-error-code="empty-body"

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pluggy

from nutq.hooks.context import Context
from nutq.hooks.offers import Backend, Mode, Notation, Passage
from nutq.hooks.settings import Setting
from nutq.model import Entry, Finding, Phone, Prosody, Utterance, Word

hookspec = pluggy.HookspecMarker("nutq")
hookimpl = pluggy.HookimplMarker("nutq")


class Stages:
    """In the order in which they run. Returning None passes. Hooks that are not `firstresult` are chained."""

    @hookspec
    def nutq_normalize(self, words: Sequence[Word], context: Context) -> Sequence[Word] | None:
        """Turn a line, at first split only at spaces, into clean words with their pauses."""

    @hookspec
    def nutq_spell_numbers(self, words: Sequence[Word], context: Context) -> Sequence[Word] | None:
        """Replace the numbers of a sentence with words."""

    @hookspec(firstresult=True)
    def nutq_lookup(self, word: Word, context: Context) -> Entry | None:
        """Find a word in an exception dictionary."""

    @hookspec
    def nutq_restore_vowels(self, words: Sequence[Word], context: Context) -> Sequence[Word] | None:
        """Add the marks that a sentence lacks."""

    @hookspec(firstresult=True)
    def nutq_g2p(self, words: Sequence[Word], context: Context) -> Sequence[Phone] | None:
        """Read a sentence, stopping just where `Word.pause` says. The core adds the pause phones."""

    @hookspec
    def nutq_revise_phones(
        self, phones: Sequence[Phone], words: Sequence[Word], context: Context
    ) -> Sequence[Phone] | None:
        """Change another plugin's reading, as an accent would."""

    @hookspec(firstresult=True)
    def nutq_prosody(self, utterance: Utterance, context: Context) -> Prosody | None:
        """Give a sentence its durations and pitch. The core then applies the caller's rate and pitch."""


class Offers:
    """What users choose by name, and services. The results of all plugins are gathered."""

    @hookspec
    def nutq_modes(self) -> Iterable[Mode]: ...

    @hookspec
    def nutq_backends(self) -> Iterable[Backend]: ...

    @hookspec
    def nutq_notations(self) -> Iterable[Notation]: ...

    @hookspec
    def nutq_settings(self) -> Iterable[Setting[Any]]: ...

    @hookspec
    def nutq_voices(self) -> Mapping[str, Path]:
        """Voice files, by name."""

    @hookspec(firstresult=True)
    def nutq_reference(self, reference: str, context: Context) -> Passage | None:
        """The text that a reference such as `2:255` stands for."""

    @hookspec
    def nutq_check(self, words: Sequence[Word], context: Context) -> Iterable[Finding] | None:
        """The typing errors in a line, split only at spaces."""
