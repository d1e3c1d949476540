from itertools import count

import numpy as np
import pytest

import nutq
from nutq.testing import check_backend, check_frontend


@pytest.mark.parametrize("mode", ["msa", "quran"])
def test_the_built_in_front_ends_pass(engine, mode):
    check_frontend(engine, mode=mode)


@pytest.mark.parametrize("mode", ["msa", "quran"])
@pytest.mark.parametrize("backend", ["diphone", "polyphone", "formant", "unitsel"])
def test_the_built_in_back_ends_pass(engine, recorded_voice, backend, mode):
    check_backend(engine, backend=backend, mode=mode, voice=recorded_voice if backend == "unitsel" else None)


@pytest.mark.parametrize(("level", "fault"), [(0.0, "is silent"), (1.0, "sound in a pause"), (np.inf, "finite")])
def test_a_bad_back_end_fails(level, fault):
    def constant(utterance, prosody, context):
        return nutq.Waveform(np.full(round(8000 * sum(prosody.durations)), level), 8000)

    class Plugin:
        @nutq.hookimpl
        def nutq_backends(self):
            return [nutq.Backend("constant", "", constant)]

    with pytest.raises(AssertionError, match=fault):
        check_backend(nutq.Engine([Plugin()]), backend="constant")


def test_a_front_end_that_changes_its_mind_fails():
    calls = count()

    class Fickle:
        @nutq.hookimpl
        def nutq_g2p(self, words):
            vowel = "aiu"[next(calls) % 3]
            return [nutq.Phone(vowel, index, word.span) for index, word in enumerate(words)]

    with pytest.raises(AssertionError, match="second reading differs"):
        check_frontend(nutq.Engine([Fickle()]))
