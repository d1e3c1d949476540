import numpy as np
import pytest

import nutq
from nutq import Document, Paragraph, Run, Span


def document(*runs, **fields):
    return Document((Paragraph(runs, **fields),))


def cues(*timed):
    return Document(tuple(Paragraph((Run(text),), f"cue {n}", cue=cue) for n, (text, *cue) in enumerate(timed, 1)))


def test_a_document_without_directions_sounds_like_its_text(engine):
    text = "ذَهَبَ الْوَلَدُ. ثُمَّ عَادَ"
    assert np.allclose(engine.say(document(Run(text[:7]), Run(text[7:]))).samples, engine.say(text).samples, atol=1e-4)


def test_each_sentence_of_a_subtitle_is_explained(engine):
    explained = [sentence for sentence, _ in engine.plan(cues(("نَعَمْ. لَا.", 0.0, 5.0))).explain()]
    assert [(each.readers, each.timed_by) for each in explained] == [(("frontend_msa",), "core")] * 2


def test_the_pause_after_a_paragraph_follows_the_rate(engine):
    plain, paused = (engine.say(document(Run("قُمْ"), pause=pause), rate=2).duration for pause in (0.0, 1.0))
    assert paused - plain == pytest.approx(0.5, abs=0.001)


def test_a_long_pause_comes_in_short_chunks(engine):
    chunks = list(engine.stream(document(Run("قُمْ ", pause=0.0), Run("الْآنَ", pause=70.0))))
    assert max(chunk.duration for chunk in chunks) <= 30
    assert sum(chunk.duration for chunk in chunks) > 70


@pytest.mark.parametrize("ending", ["", ".", " 😀", " 中文", " _ "])
def test_each_mark_comes_once_and_in_order(engine, ending):
    pieces = ["", "نَعَمْ", "، ", "😀 ", "لَا. ", "3 ", "+ ", "4", ending, ""]
    runs = [Run(text, mark=str(number)) for number, text in enumerate(pieces)]
    marks = engine.say(document(*runs), on_warning=lambda _: None).timings.marks
    assert [mark.text for mark in marks] == [run.mark for run in runs]
    assert [mark.start for mark in marks] == sorted(mark.start for mark in marks)


def test_a_sentence_comes_before_the_next_is_read():
    class Counter:
        sentences = 0

        @nutq.hookimpl
        def nutq_revise_phones(self):
            self.sentences += 1

    counter = Counter()
    next(nutq.Engine([counter]).stream(document(Run("نَعَمْ. لَا."), Run("", mark="end"))))
    assert counter.sentences == 1


def test_cues_start_at_their_times(engine):
    words = engine.say(cues(("نَعَمْ", 1.0, 2.0), ("لَا", 2.5, 3.0), ("قُمْ", 65.0, 66.0))).timings.words
    assert [word.start for word in words] == pytest.approx([1.0, 2.5, 65.0], abs=0.002)


def test_a_cue_is_sped_up_to_fit(engine):
    text = "ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ"
    usual = engine.say(text).timings.words
    room = 0.8 * (usual[-1].end - usual[0].start)
    words = engine.say(cues((text, 0.0, room), ("نَعَمْ", room, 9.0))).timings.words
    assert words[-1].start == pytest.approx(room, abs=0.03)


def test_a_cue_that_cannot_fit_warns_and_the_later_ones_catch_up(engine):
    warnings = []
    late = cues(("ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ", 0.0, 0.3), ("نَعَمْ", 0.3, 4.0), ("لَا", 5.0, 6.0))
    words = engine.say(late, on_warning=warnings.append).timings.words
    assert [str(warning)[:32] for warning in warnings] == ["cue 1: this subtitle is too long"]
    assert words[-2].start >= words[-3].end
    assert words[-1].start == pytest.approx(5.0, abs=0.002)


def test_a_missing_mode_warns(engine):
    with pytest.warns(nutq.NutqWarning, match="no mode 'hum', so this is read as msa"):
        assert engine.transcribe(document(Run("قُمْ", mode="hum")), "phones") == "q u m _"


def test_spans_and_places_lead_back_to_the_source(engine):
    source = "<p>\n  قُمْ <b>中</b>"
    marked = Document((Paragraph((Run("قُمْ ", Span(6, 11)), Run("中", Span(14, 15)))),), source)
    with pytest.warns(nutq.NutqWarning, match="line 2, column 11"):
        assert [word.span for word in engine.phonemize(marked).words] == [(6, 10)]


def test_a_file_goes_by_content_then_suffix_and_a_format_overrides_both(engine, tmp_path):
    page, table = tmp_path / "page.csv", tmp_path / "TABLE.CSV"
    page.write_text("<html><p>أ,ب", encoding="utf-8")
    table.write_text("أ,ب", encoding="utf-8")
    assert engine.read(page).text == engine.read(table, input_format="text").text == "أ,ب\n"
    assert engine.read(table).text == engine.read(table.read_bytes(), name="a.csv").text == "أ\nب\n"
    with pytest.raises(nutq.OptionError, match="did you mean 'html'"):
        engine.read(page, input_format="htm")


def test_a_pipe_is_plain_text_unless_a_format_is_given(cli):
    assert cli("normalize", stdin="قُمْ,نَمْ".encode()).out.count("\n") == 1
    assert cli("normalize", "--input-format", "csv", stdin="قُمْ,نَمْ".encode()).out.count("\n") == 2


@pytest.mark.parametrize("run", [Run("قُمْ", rate=0), Run("قُمْ", pause=-1), Run("قُمْ", phones="q ! m")])
def test_a_document_that_makes_no_sense_is_refused(engine, run):
    with pytest.raises(nutq.InputError, match="not valid"):
        engine.say(document(run))


def test_a_named_voice_speaks_with_its_own_habits(cli, monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    cli("voice", "derive", "--hertz", "120", "--pitch-range", "0.5", "-o", "flat.voice")
    cli("voice", "install", "flat.voice")

    def melody(run_voice, call_voice):
        (sentence,) = nutq.Engine().plan(document(Run("ذَهَبَ الْوَلَدُ", voice=run_voice)), voice=call_voice).sentences()
        return sentence.prosody.pitch

    assert melody("flat", None) == melody(None, "flat") != melody(None, None) == melody("builtin", "flat")
