"""Running a model: first for the frames of each id, then for the sound."""

import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import onnxruntime
from attrs import frozen
from numpy.typing import NDArray

from nutq import VoiceError
from nutq.arrays import Floats
from nutq_piper import graph
from nutq_piper.config import BLANK, END, START, Config

# A prime, so that no two channels of the noise line up.
_NOISE_LENGTH = 65537
# Over ten seconds for one symbol: only damaged weights ask for it.
_MOST_FRAMES = 1000
_ONLY_FATAL = 4


@frozen(eq=False)
class Encoding:
    """The model's own `frames` for each id, and the tensors from which it goes on to make the sound."""

    frames: Floats
    tensors: Mapping[str, NDArray[Any]]


class Model:
    """Safe to share between threads. `hop` is the number of samples in a frame."""

    def __init__(self, path: Path, config: Config) -> None:
        self._path, self._scales = path, np.array(config.scales, np.float32)
        with self._as_voice_errors():
            halves = graph.cut(path)
            self._timing, self._sound, self._frames = _session(halves.timing), _session(halves.sound), halves.frames
        empty = self.encode([*config.ids[START], *config.ids[BLANK], *config.ids[END]], speaker=0)
        self.hop = len(self._samples(empty, np.ones_like(empty.frames))) // len(empty.frames)

    def encode(self, ids: Sequence[int], speaker: int) -> Encoding:
        """The noise is seeded by the ids, so the same ids always give the same result."""
        row = np.array([ids], np.int64)
        random = np.random.default_rng(zlib.crc32(row.tobytes()))
        tensors: dict[str, NDArray[Any]] = {
            "input": row,
            "input_lengths": np.array([len(ids)], np.int64),
            "scales": self._scales,
            "sid": np.array([speaker], np.int64),
            graph.NOISE: random.standard_normal(_NOISE_LENGTH, np.float32),
        }
        with self._as_voice_errors():
            tensors |= _run(self._timing, tensors)
            frames = tensors[self._frames].reshape(len(ids))
            if not np.all((frames >= 0) & (frames <= _MOST_FRAMES)):
                raise ValueError("its durations make no sense")
        return Encoding(np.maximum(frames, 1), tensors)

    def decode(self, encoding: Encoding, frames: NDArray[np.int64]) -> Floats:
        """The sound, in which each id lasts the given number of frames."""
        samples = self._samples(encoding, frames)
        with self._as_voice_errors():
            if not np.isfinite(samples).all() or not samples.any():
                raise ValueError("it makes no sound")
            if len(samples) != frames.sum() * self.hop:
                raise ValueError("its sound does not follow its durations")
        return samples

    def _samples(self, encoding: Encoding, frames: NDArray[Any]) -> Floats:
        given = frames.astype(np.float32).reshape(encoding.tensors[self._frames].shape)
        with self._as_voice_errors():
            (samples,) = _run(self._sound, {**encoding.tensors, self._frames: given}).values()
        return samples.ravel().astype(np.float32)

    @contextmanager
    def _as_voice_errors(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise VoiceError(f"cannot open the voice {self._path}: {error.strerror}") from error
        except MemoryError:
            raise
        except Exception as error:  # onnxruntime's errors have no nearer base class.
            cause = str(error).strip().partition("\n")[0]
            raise VoiceError(f"{self._path} is damaged, or is not the model of its config: {cause}") from error


def _session(model: bytes) -> Any:
    """It runs on one thread, so that its samples do not depend on the number of cores, and jobs do not compete."""
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.log_severity_level = _ONLY_FATAL
    return onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"], enable_fallback=False)


def _run(session: Any, tensors: Mapping[str, NDArray[Any]]) -> dict[str, NDArray[Any]]:
    results = session.run(None, {each.name: tensors[each.name] for each in session.get_inputs()})
    return {each.name: result for each, result in zip(session.get_outputs(), results, strict=True)}
