import io
import os
import sys
from typing import NamedTuple

import pytest

import nutq
from nutq.cli import main

SENTENCES = """\
ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ مَعَ صَدِيقِهِ
شَرِبَتِ الطِّفْلَةُ كُوبًا مِنْ عَصِيرِ التُّفَّاحِ
قَرَأَ الطَّالِبُ قِصَّةً طَوِيلَةً عَنِ الْبَحْرِ
زَرَعَ جَدِّي نَخْلَةً فِي حَدِيقَةِ بَيْتِنَا
ظَهَرَ الْقَمَرُ فَوْقَ الْجَبَلِ بَعْدَ الْغُرُوبِ
يَضَعُ الْخَبَّازُ الرَّغِيفَ فِي الْفُرْنِ
ثَلَاثَةُ طُيُورٍ تُغَنِّي عَلَى غُصْنٍ أَخْضَرَ
هَذِهِ نَافِذَةٌ كَبِيرَةٌ تُطِلُّ عَلَى السُّوقِ
سَافَرَتْ عَائِشَةُ إِلَى بَغْدَادَ يَوْمَ الْخَمِيسِ
كَتَبَ الشَّاعِرُ قَصِيدَةً جَمِيلَةً لِوَطَنِهِ
حَمَلَ الصَّيَّادُ شَبَكَتَهُ وَمَشَى نَحْوَ الشَّاطِئِ
نَظَّفَ الْعَامِلُ زُجَاجَ الْمَكْتَبَةِ
تَشْرُقُ الشَّمْسُ وَيَصِيحُ الدِّيكُ كُلَّ صَبَاحٍ
وَجَدْتُ مِفْتَاحَ الْبَابِ تَحْتَ الْكُرْسِيِّ
أَكَلَ الضُّيُوفُ خُبْزًا وَزَيْتُونًا وَجُبْنًا
لَعِبَ الْأَطْفَالُ بِالثَّلْجِ حَتَّى الظُّهْرِ
دَخَلَ الْمُعَلِّمُ الْفَصْلَ وَسَلَّمَ عَلَيْنَا
فَتَحَتْ أُمِّي صُنْدُوقًا فِيهِ ذَهَبٌ وَفِضَّةٌ
رَكِبْنَا قِطَارًا سَرِيعًا إِلَى دِمَشْقَ
غَسَلَ زَيْدٌ ثَوْبَهُ بِمَاءِ النَّهْرِ
يَعْمَلُ أَبُوكَ طَبِيبًا فِي مُسْتَشْفًى قَرِيبٍ
هَطَلَ مَطَرٌ غَزِيرٌ فَاخْضَرَّتِ الْحُقُولُ
جَلَسَ الْقَاضِي يَسْمَعُ كَلَامَ الشُّهُودِ
بِسْمِ اللَّهِ نَبْدَأُ دَرْسَ الْيَوْمِ""".splitlines()


@pytest.fixture(scope="session", autouse=True)
def home(tmp_path_factory):
    """Keeps the user's own voices, dictionaries and caches out of the tests."""
    folder = tmp_path_factory.mktemp("home")
    with pytest.MonkeyPatch.context() as patch:
        for kind in ("CONFIG", "DATA", "CACHE"):
            patch.setenv(f"XDG_{kind}_HOME", str(folder / kind.lower()))
        patch.setenv("COLUMNS", "80")
        for name in ("FORCE_COLOR", "NO_COLOR"):
            patch.delenv(name, raising=False)
        yield folder


@pytest.fixture(scope="session")
def engine(home):
    return nutq.Engine()


class Result(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, monkeypatch, tmp_path):
    """Runs the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin), "utf-8"))
        try:
            status = main([os.fspath(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return Result(status, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def spoken_sentences(engine):
    """Speech whose boundaries are known, by its text."""
    return {text: engine.say(text) for text in SENTENCES}


@pytest.fixture(scope="session")
def corpus(spoken_sentences, tmp_path_factory):
    """A folder of 00.wav, 01.wav, ... and metadata.csv. Tests must not change it."""
    folder = tmp_path_factory.mktemp("corpus")
    for number, speech in enumerate(spoken_sentences.values()):
        speech.save(folder / f"{number:02}.wav")
    rows = [f"{number:02}.wav|{text}\n" for number, text in enumerate(spoken_sentences)]
    (folder / "metadata.csv").write_text("".join(rows), encoding="utf-8")
    return folder


@pytest.fixture(scope="session")
def recorded_voice(corpus, tmp_path_factory):
    """The path of a small recorded voice. Its alignments are in the folder `grids` beside it."""
    path = tmp_path_factory.mktemp("voice") / "small.voice"
    options = ["--source", "Nutq itself", "--licence", "CC0", "--export-textgrids", str(path.parent / "grids")]
    assert main(["voice", "build", str(corpus), "-o", str(path), *options]) == 0
    return path
