"""The row of ids that a model is given, `^ _ p _ p _ … $`, and what each of them stands for."""

from collections.abc import Iterator, Mapping, Sequence
from enum import Enum, auto

from attrs import frozen

from nutq import Context, Utterance, VoiceError
from nutq.phonology import PAUSE
from nutq_piper.config import BLANK, END, START
from nutq_piper.dialect import Token
from nutq_piper.stress import PRIMARY, SECONDARY
from nutq_piper.voice import PiperVoice

_BEFORE_THE_SOUND = frozenset({" ", PRIMARY, SECONDARY})
# A phone can still be heard without these.
_MARKS = _BEFORE_THE_SOUND | frozenset(".,?!ːˤ\u032a")


class Role(Enum):
    LEAD = auto()  # The silence before the first phone.
    ONSET = auto()  # The blank before a token's first letter.
    LETTER = auto()  # That letter.
    OTHER = auto()
    ECHO = auto()
    SILENT = auto()


@frozen
class Slot:
    """One id, the index of the phone that it sounds, and its part in that phone."""

    id: int
    phone: int
    role: Role


def slots_of(tokens: Sequence[Token], utterance: Utterance, voice: PiperVoice, context: Context) -> list[Slot]:
    """A blank goes with the symbol after it, since that is the sound which the model makes of it."""
    ids = voice.config.ids
    slots = [Slot(number, tokens[0].phone, Role.LEAD) for number in ids[START]]
    for token in tokens:
        for symbol in token.text:
            if symbol not in ids:
                _report_missing(symbol, token, utterance, voice, context)
        slots += _slots_of_token(token, ids)
    return slots + [Slot(number, tokens[-1].phone, Role.OTHER) for number in (*ids[BLANK], *ids[END])]


def _slots_of_token(token: Token, ids: Mapping[str, tuple[int, ...]]) -> Iterator[Slot]:
    whole = _role_of_whole(token)
    symbols = [symbol for symbol in token.text if symbol in ids]
    first = next((at for at, symbol in enumerate(symbols) if symbol not in _BEFORE_THE_SOUND), None)
    for at, symbol in enumerate(symbols):
        blank, letter = (Role.ONSET, Role.LETTER) if at == first else (Role.OTHER, Role.OTHER)
        yield from (Slot(number, token.phone, whole or blank) for number in ids[BLANK])
        yield from (Slot(number, token.phone, whole or letter) for number in ids[symbol])


def _role_of_whole(token: Token) -> Role | None:
    if token.silent:
        return Role.SILENT
    return Role.ECHO if token.echo else None


def _report_missing(symbol: str, token: Token, utterance: Utterance, voice: PiperVoice, context: Context) -> None:
    """A mark is left out with a warning, but a letter never is."""
    fault = f"the voice {voice.path.stem} has no id for {symbol!r} (U+{ord(symbol):04X})"
    phone = utterance.phones[token.phone]
    if symbol not in _MARKS and phone.symbol != PAUSE:
        raise VoiceError(f"{fault}, so it cannot say {utterance.words[phone.word].text}")
    context.warn(f"{fault}; that mark is left out, so some sounds may be wrong")
