"""The named things that a plugin can offer."""

from collections.abc import Callable, Sequence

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
    """A way of making sound, a sentence at a time.

    A concatenative back end also says how it would `cut` a row of sounds: the indices of those in whose middles
    its units meet, first and last included. Voices are built to hold those units.
    """

    name: str
    summary: str
    synthesize: Callable[[Utterance, Prosody, Context], Waveform]
    cut: Callable[[Sequence[str]], Sequence[int]] | None = None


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
