"""The measures that need an extra: a recognizer, and PESQ."""

import re
from collections.abc import Sequence
from importlib.util import find_spec
from itertools import pairwise

from nutq import OptionError, Speech
from nutq.arrays import Floats
from nutq.audio.analysis import SAMPLE_RATE
from nutq.script import fold_alifs
from nutq_compare.measures import at_16_khz

DEFAULT_MODEL = "openai/whisper-small"

_WINDOW_SECONDS = 25
_MOST_TOKENS = 220
_ALIKE = str.maketrans("ةى\u0670", "هيا")


class Recognizer:
    def __init__(self, model: str) -> None:
        if not (find_spec("transformers") and find_spec("torch")):
            raise OptionError.missing_extra("--asr", "asr")
        import transformers

        transformers.logging.set_verbosity_error()
        transformers.logging.disable_progress_bar()
        try:
            self._processor = transformers.WhisperProcessor.from_pretrained(model)
            self._model = transformers.WhisperForConditionalGeneration.from_pretrained(model)
        except (OSError, ValueError, RuntimeError) as error:
            raise OptionError(f"cannot load the Whisper model {model!r}: {str(error).splitlines()[0]}") from error

    def character_error(self, speech: Speech) -> float:
        words = speech.timings.words
        samples = at_16_khz(speech)
        cuts = [0.0]
        for word in words:
            if word.end - cuts[-1] > _WINDOW_SECONDS:
                cuts.append(word.start)
        edges = [round(SAMPLE_RATE * seconds) for seconds in (*cuts, speech.duration)]
        heard = " ".join(self._transcribe(samples[start:end]) for start, end in pairwise(edges))
        return character_error(" ".join(word.text for word in words), heard)

    def _transcribe(self, samples: Floats) -> str:
        features = self._processor(samples, sampling_rate=SAMPLE_RATE, return_tensors="pt").input_features
        tokens = self._model.generate(features, language="ar", task="transcribe", max_new_tokens=_MOST_TOKENS)
        return str(self._processor.batch_decode(tokens, skip_special_tokens=True)[0])


def character_error(said: str, heard: str) -> float:
    """In percent, over the letters alone."""
    wanted, got = (re.sub("[^ء-غف-ي]", "", fold_alifs(text).translate(_ALIKE)) for text in (said, heard))
    return 100 * min(1, _edit_distance(wanted, got) / max(1, len(wanted)))


def _edit_distance(one: Sequence[str], other: Sequence[str]) -> int:
    above = list(range(len(other) + 1))
    for count, letter in enumerate(one, 1):
        row = [count]
        for at, theirs in enumerate(other):
            substitution = above[at] + (letter != theirs)
            row.append(min(substitution, above[at + 1] + 1, row[at] + 1))
        above = row
    return above[-1]


def has_pesq() -> bool:
    return find_spec("pesq") is not None


def pesq_score(reference: Floats, samples: Floats) -> float | None:
    """None where PESQ finds nothing to compare, as in a clip under a quarter of a second."""
    import pesq

    try:
        return float(pesq.pesq(SAMPLE_RATE, reference, samples, "wb"))
    except pesq.PesqError:
        return None
