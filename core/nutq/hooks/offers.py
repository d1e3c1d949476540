"""The named things that a plugin can offer."""

from collections.abc import Callable, Sequence

from attrs import field, frozen
from attrs.validators import deep_iterable, instance_of, is_callable, optional

from nutq.hooks.context import Context
from nutq.model import Prosody, Utterance, Waveform

Cut = Callable[[Sequence[str]], Sequence[int]]

_TEXT = instance_of(str)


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

    name: str = field(validator=_TEXT)
    summary: str = field(validator=_TEXT)
    brackets: str = field(default="", validator=_TEXT)
    notice: str = field(default="", validator=_TEXT)
    rules: tuple[Rule, ...] = field(default=(), validator=deep_iterable(instance_of(Rule)))


@frozen
class Backend:
    """A way of making sound, a sentence at a time.

    A concatenative back end also says how it would `cut` a row of sounds: the indices of those in whose middles
    its units meet, first and last included. Voices are built to hold those units.
    """

    name: str = field(validator=_TEXT)
    summary: str = field(validator=_TEXT)
    synthesize: Callable[[Utterance, Prosody, Context], Waveform]
    cut: Cut | None = field(default=None, validator=optional(is_callable()))


@frozen
class Notation:
    """A way of writing one line's reading on one line."""

    name: str = field(validator=_TEXT)
    summary: str = field(validator=_TEXT)
    write: Callable[[Utterance, Context], str]


@frozen
class Passage:
    """The text of a reference, the mode to read it in, and for each line a label that is fit for a file name."""

    text: str = field(validator=_TEXT)
    mode: str = field(validator=_TEXT)
    labels: tuple[str, ...] = field(default=(), validator=deep_iterable(_TEXT))
