"""Version 1 of the voice file, written out in full. Every later release must open it."""

import json
import zipfile

import numpy as np
import pytest
import pyworld

from nutq.voices import open_voice

SOUNDS = ["#", "b", "a"]
TOKEN = [
    *[("sound", "<u2"), ("recording", "<u4"), ("start", "<i8"), ("middle", "<i8"), ("end", "<i8")],
    *[(name, "<u2") for name in ("place", "places_left", "word", "words_left", "phrase", "phrases_left")],
    *[("tag", "u1"), ("stressed", "?"), ("misfit", "<f4"), ("energy", "<f4"), ("pitch", "<f4")],
    *[("formants", "<f4", 3), ("mfcc", "<f4", 12)],
]

FORMANT_HERTZ = 1000


def resonant_points(*shape):
    """Points with one formant, in WORLD's own coding, and little breath."""
    power = 1e-4 / (1 + ((np.linspace(0, 8000, 513) - FORMANT_HERTZ) / 150) ** 2)
    point = np.append(pyworld.code_spectral_envelope(power[None], 16000, 40), -20)
    return np.tile(point, (*shape, 6, 1)).astype("<f2")


def write_version_1(path, recorded, tract=1.0):
    manifest = {"format": "nutq-voice", "version": 1, "source": "a test", "licence": "CC0", "seconds": 0.4}
    manifest |= {"pitch": 120, "tract": tract, "aligner": SOUNDS}
    manifest["units"] = {unit: [{"*": 0, "a": 1}, {"*": 1}] for unit in ("# b", "b a", "a #")}
    arrays = {"means/points": resonant_points(2), "means/lengths": np.full(2, 0.05, "<f2")}
    arrays |= {"means/tokens": np.full(2, 10, "<u2"), "aligner/weights": np.ones((9, 1), "<f4")}
    arrays |= {"aligner/means": np.zeros((9, 1, 39), "<f4"), "aligner/variances": np.ones((9, 1, 39), "<f4")}
    if recorded:
        manifest["recordings"] = {"sample_rate": 16000, "sounds": SOUNDS, "names": ["ba.wav"]}
        tokens = np.zeros(4, TOKEN)
        tokens["sound"], tokens["pitch"] = [0, 1, 2, 0], [0, 100, 100, 0]
        tokens["start"], tokens["middle"], tokens["end"] = (np.arange(4) * 1600 + step for step in (0, 800, 1600))
        arrays |= {"recordings/tokens": tokens, "recordings/points": resonant_points(4, 2)}
        arrays["recordings/samples"] = (np.arange(6400) % 160 * 100 - 8000).astype("<i2")
        arrays["recordings/pitch"] = np.repeat([0, 100, 100, 0], 20).astype("<f4")
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("voice.json", json.dumps(manifest))
        for name, array in arrays.items():
            with archive.open(f"{name}.npy", "w") as member:
                np.save(member, array)
    return path


@pytest.mark.parametrize(
    ("kind", "backend"), [("averaged", "diphone"), ("recorded", "polyphone"), ("recorded", "unitsel")]
)
def test_it_opens_and_speaks(engine, tmp_path, kind, backend):
    path = write_version_1(tmp_path / "one.voice", kind == "recorded")
    voice = open_voice(path)
    assert (voice.kind, voice.source, voice.licence, voice.pitch) == (kind, "a test", "CC0", 120)
    assert (voice.habits("msa").durations, voice.habits("msa").pitch_range, voice.reverberance) == ({}, 1, 0)
    assert voice.has(["b", "a"])
    assert np.abs(engine.say("بَابٌ", voice=path, backend=backend).samples).max() > 0.1


@pytest.mark.parametrize("backend", ["diphone", "polyphone"])
@pytest.mark.parametrize("recorded", [False, True])
@pytest.mark.parametrize("tract", [1.0, 1.25])
def test_it_keeps_its_own_pitch_formants_and_tract(engine, tmp_path, backend, recorded, tract):
    path = write_version_1(tmp_path / "one.voice", recorded, tract)
    speech = engine.say("بَابَا بَابَا بَابَا", voice=path, backend=backend)
    pitch, _ = pyworld.dio(speech.samples.astype(float), speech.sample_rate)
    power = np.abs(np.fft.rfft(speech.samples)) ** 2
    hertz = np.fft.rfftfreq(len(speech.samples), 1 / speech.sample_rate)
    assert np.median(pitch[pitch > 0]) == pytest.approx(120, rel=0.1)
    assert np.average(hertz, weights=power**2) == pytest.approx(tract * FORMANT_HERTZ, rel=0.05)
