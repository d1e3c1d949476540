from pathlib import Path

import numpy as np
import pytest
import soundfile

from nutq.batch import chapters

BOOK = "---\ntitle: كتابي\nauthor: المؤلف\n---\n# بَابٌ\n\nقُمْ\n\n# فَصْلٌ\n\nنَمْ\n"


@pytest.fixture
def narrate(cli):
    def run(text, *options):
        Path("book.md").write_text(text, encoding="utf-8")
        return cli("say", "-i", "book.md", "--each-chapter", "-o", "book", *options)

    return run


@pytest.mark.parametrize("suffix", ["mp3", "opus", "flac", "wav"])
def test_tagged_files_and_a_playlist(narrate, suffix):
    assert narrate(BOOK, "--type", suffix) == (0, "", "")
    with soundfile.SoundFile(f"book/002.{suffix}") as sound:
        assert (sound.title, sound.album, sound.artist, sound.tracknumber) == ("فَصْلٌ", "كتابي", "المؤلف", "2")
        assert "Synthetic" in sound.comment
        seconds = round(sound.frames / sound.samplerate)
    playlist = Path("book/playlist.m3u").read_text(encoding="utf-8").splitlines()
    assert playlist[0] == "#EXTM3U"
    assert playlist[-3:] == [f"001.{suffix}", f"#EXTINF:{seconds},فَصْلٌ", f"002.{suffix}"]


def test_only_a_changed_chapter_is_made_again(narrate):
    def written():
        return [path.stat().st_mtime_ns for path in sorted(Path("book").glob("*.mp3"))]

    narrate(BOOK)
    before = written()
    narrate(BOOK.replace("قُمْ", "قُمْ\n\nالْآنَ"))
    assert [old == new for old, new in zip(before, written(), strict=True)] == [False, True]


def test_pieces_and_processes_do_not_change_the_sound(narrate, engine, monkeypatch):
    monkeypatch.setattr(chapters, "_PIECE_CHARACTERS", 1)
    result = narrate("# بَابٌ\n\n﴿قُلْ هُوَ ٱللَّهُ أَحَدٌ\n\nٱللَّهُ ٱلصَّمَدُ﴾\n\n؟؟\n\nقُمْ 中", "--type", "flac", "--jobs", "2")
    assert result.status == 0
    assert result.err.startswith("nutq: warning: line 9: ")
    whole = engine.say(Path("book.md"), on_warning=lambda _: None).samples
    samples = soundfile.read("book/001.flac")[0]
    assert np.abs(samples[samples != 0].sum() - whole[np.abs(whole) > 2e-5].sum()) < 0.1
    assert len(samples) == pytest.approx(len(whole), rel=0.05)


def test_a_chapter_that_fails_stops_no_other(narrate):
    result = narrate("# ؟\n\n# فَصْلٌ")
    assert result.status == 2
    assert "line 1: the chapter has no readable word (001.mp3 was not written)" in result.err
    assert sorted(path.name for path in Path("book").iterdir()) == ["002.mp3", "playlist.m3u"]


def test_a_text_without_chapters_is_one_file(narrate):
    assert "no chapters" in narrate("قُمْ").err
    assert soundfile.SoundFile("book/001.mp3").title == "book 1"


def test_plain_text_has_chapters_at_its_title_lines(cli):
    text = "الفصل الأول\nالفصل الدراسي طويل\nالفصل 2: العودة\nنَمْ"
    assert cli("say", "--each-chapter", "-o", "book", "--type", "flac", stdin=text.encode()) == (0, "", "")
    titles = [soundfile.SoundFile(path).title for path in sorted(Path("book").glob("*.flac"))]
    assert titles == ["الفصل الأول", "الفصل 2: العودة"]


@pytest.mark.parametrize("suffix", ["mp3", "opus", "flac", "wav"])
@pytest.mark.parametrize("each", ["--each-chapter", "--each-line"])
def test_a_file_that_was_cut_short_is_made_again(cli, each, suffix):
    def speak():
        assert cli("say", "الْبَابُ 1", each, "-o", "book", "--type", suffix) == (0, "", "")
        (path,) = Path("book").glob(f"*.{suffix}")
        return path

    path = speak()
    whole, frames, written = path.read_bytes(), soundfile.info(path).frames, path.stat().st_mtime_ns
    assert speak().stat().st_mtime_ns == written
    for size in (len(whole) // 2, len(whole) - 200):
        path.write_bytes(whole[:size])
        assert (speak().stat().st_size, soundfile.info(path).frames) == (len(whole), frames)
