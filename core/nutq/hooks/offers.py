"""The named things that a plugin can offer."""

from collections.abc import Callable

from attrs import frozen

from nutq.hooks.context import Context
from nutq.model import Prosody, Utterance, Waveform


@frozen
class Rule:
    """How to present a name found in `Phone.rules`. Rules of one `family` share a colour."""

    name: str
    arabic: str
    english: str
    family: str


@frozen
class Mode:
    """A way of reading.

    Text between its two `brackets` is read in this mode whichever mode was asked for. Its `notice` is written
    into saved audio.
    """

    name: str
    summary: str
    brackets: str = ""
    notice: str = ""
    rules: tuple[Rule, ...] = ()


@frozen
class Backend:
    """A way of making sound, a sentence at a time."""

    name: str
    summary: str
    synthesize: Callable[[Utterance, Prosody, Context], Waveform]


@frozen
class Notation:
    """A way of writing one line's reading on one line."""

    name: str
    summary: str
    write: Callable[[Utterance, Context], str]


@frozen
class Passage:
    """The text of a reference, the mode to read it in, and for each line a label that is fit for a file name."""

    text: str
    mode: str
    labels: tuple[str, ...] = ()
