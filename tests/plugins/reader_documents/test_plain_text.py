import textwrap

import pytest

from nutq import Source
from nutq.script import strip_marks

PROSE = (
    "خرج الرجل من بيته مبكرا ليلحق بالقطار الذي يغادر المحطة عند السابعة، ولكنه وجد الطريق مزدحما بالسيارات "
    "والمارة فقرر أن يمشي على قدميه حتى يصل إلى عمله قبل أن يبدأ الاجتماع الذي انتظره طويلا."
)
POEM = """على قدر أهل العزم تأتي العزائم وتأتي على قدر الكرام المكارم
وتعظم في عين الصغير صغارها وتصغر في عين العظيم العظائم
يكلف سيف الدولة الجيش همه وقد عجزت عنه الجيوش الخضارم."""
HALF_VERSES = """قفا نبك من ذكرى حبيب ومنزل
بسقط اللوى بين الدخول فحومل
فتوضح فالمقراة لم يعف رسمها
لما نسجتها من جنوب وشمأل."""


@pytest.fixture
def spoken(engine):
    def paragraphs(text):
        document = engine.readers["text"].read(Source(text, "", print, modes=("msa",), spoken=True))
        return [" ".join(p.text.split()) for p in document.paragraphs] if document else text.splitlines()

    return paragraphs


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (" ### 3 نصائح للنوم", "ثلاث نصائح للنوم"),
        ("انظر [الصفحة](docs/page.md)", "انظر الصفحة"),
        ("<speak>أهلا</speak>", "أهلا"),
        ("مرحبا&nbsp;بكم", "مرحبا بكم"),
    ],
)
def test_markup_is_not_said(engine, text, words):
    assert strip_marks(engine.normalize(text)) == words


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("## عنوان ##", "عنوان"),
        (
            "**مهم** و*مائل* و**غليظ** و ~~محذوف~~ و `رمز` و __قوي__ و _خفيف_",
            "مهم ومائل وغليظ و محذوف و رمز و قوي و خفيف",
        ),
        ("***كلاهما*** و **فيه *مائل* هنا** و **آخره *مائل***", "كلاهما و فيه مائل هنا و آخره مائل"),
        ("1. **الأول:** نم 8 ساعات", "1. الأول: نم 8 ساعات"),
        ("+ بند\n- [x] 3 بنود\n  * فرع", "بند|3 بنود|فرع"),
        ("> > قول\n---\n===", "قول"),
        ('[![شعار](a.png)](https://a.org/x_(y) "t") بعده', "شعار بعده"),
        ("انظر [هذا][1] الآن[^2]【4:0†source】\n\n[1]: https://a.org", "انظر هذا الآن"),
        ("| الاسم | العمر |\n|:--|--:|\n| أحمد | 30 |", "الاسم، العمر|أحمد، 30"),
        ('<p dir="rtl">أول</p><p>ثان<br/>ثا<b>لث</b>.</p><p>رابع</p>', "أول، ثان، ثالث. رابع"),
        ("قبل<style>p {a: b}</style><!-- x\ny --> بعد", "قبل|بعد"),
        ("&quot;نعم&amp;quot; &#1604;&#x627; &lt;b&gt;", '"نعم" لا <b>'),
        ("\x1b[1;31mخطأ\x1b(B\x1b[m \x1b]8;;http://a\x1b\\هنا\x1b]8;;\x07", "خطأ هنا"),
        ("قال: ﴿**قل هو الله أحد**﴾", "قال: ﴿قل هو الله أحد﴾"),
        ("```\nقفا نبك\n```", "قفا نبك"),
        (r"1\. نجمة \* هنا", "1. نجمة * هنا"),
    ],
)
def test_what_is_left(lines, text, left):
    assert lines(text) == left.split("|")


@pytest.mark.parametrize("input_format", ["text", "markdown"])
@pytest.mark.parametrize(
    ("text", "signs"),
    [
        ("> 5", 1),
        (">٥٫٥ كغ", 1),
        ("العمر\n\n- > 5 سنوات\n- >= 20%", 2),
        ("> 5%\n> 10%", 2),
        ("> 5 نصائح مهمة للنوم الجيد", 0),
        ("> 3 أسباب:", 0),
        ("> 1. أولا", 0),
        ("> قال الطبيب\n> 5 سنوات", 0),
    ],
)
def test_a_sign_before_an_amount_is_no_quotation_mark(lines, input_format, text, signs):
    left = "".join(lines(text, input_format))
    assert left.count(">") == signs
    assert "\\" not in left


@pytest.mark.parametrize(
    "text",
    [
        "3 < 5 و 7 > 2",
        "a <b and c> d",
        "2*3*4 و 2**3**4 و 2 * 3 * 4 و (1+2)*3*(4)",
        "- 5 درجات",
        "> 5",
        "#وسم_طويل_هنا و file_name_here",
        "{قل هو الله أحد *الله الصمد* لم يلد}",
        "(قل هو الله أحد*الله الصمد*لم يلد)",
        "﴿قل هو الله أحد﴾ [الإخلاص](1) [البقرة][255]",
        "شطر أول *** شطر ثان *** شطر ثالث",
        "أحمد | محمد",
        "AT&T و R&D; و &c;",
        "سطر\nوسطر",
    ],
)
def test_what_is_not_markup_stands(engine, text):
    assert engine.readers["text"].read(Source(text, "", print, modes=("msa",), spoken=True)) is None


def test_code_is_skipped_with_a_warning(lines):
    warnings = []
    assert lines('قبل\n```python\nprint("مرحبا")\n```\nبعد', on_warning=warnings.append) == ["قبل", "بعد"]
    assert ["code" in str(warning) for warning in warnings] == [True]


def test_a_line_comes_out_for_each_that_goes_in(engine):
    assert strip_marks(engine.normalize("# باب\r\n---\r\n\r\n**نص**")).split("\n") == ["باب", "", "", "نص"]


def test_spans_index_the_callers_text(engine):
    text = "# باب\n**ذهب** [الولد](a.md)&nbsp;&#1607;نا"
    assert [text[slice(*word.span)] for word in engine.phonemize(text).words] == ["باب", "ذهب", "الولد", "&#1607;نا"]


def test_markup_stays_in_the_quran_and_in_the_plain_format(lines):
    assert lines("<b>قل</b>", mode="quran") == lines("<b>قل</b>", "plain") == ["<b>قل</b>"]


@pytest.mark.parametrize("width", [30, 40, 60, 72, 80, 100])
def test_wrapped_lines_flow_on(spoken, width):
    assert spoken(f"عنوان\n{textwrap.fill(PROSE, width)}\n{textwrap.fill(PROSE, width)}") == ["عنوان", PROSE, PROSE]


def test_a_short_line_that_ends_in_a_preposition_flows_on(spoken):
    assert spoken("ذهب الولد إلى\nالمدرسة") == ["ذهب الولد إلى المدرسة"]
    assert spoken("من\nإلى\nعن") == ["من", "إلى", "عن"]


def test_wrapped_text_sounds_as_if_unwrapped(engine):
    wrapped, whole = (next(engine.plan(text).sentences()) for text in (textwrap.fill(PROSE, 60), PROSE))
    assert wrapped.utterance == whole.utterance
    assert len(engine.normalize(textwrap.fill(PROSE, 60)).splitlines()) == 4


@pytest.mark.parametrize(
    "text",
    [
        POEM,
        HALF_VERSES,
        "1. اغسل يديك بالماء والصابون قبل تناول الطعام\n2. نم مبكرا واستيقظ مبكرا كل يوم من الأسبوع.",
        "تفاح\nبرتقال\nموز",
        "ذهب الولد إلى المدرسة في الصباح الباكر\nالطقس اليوم معتدل مع رياح خفيفة جدا",
    ],
)
def test_poems_and_lists_keep_their_lines(spoken, text):
    assert spoken(text) == text.splitlines()


def test_the_fields_of_a_form_keep_their_lines(spoken):
    fields = ["الاسم: أحمد محمد عبد الله السالم", "العنوان: شارع الملك فهد، الرياض", "المهنة: مهندس برمجيات في شركة."]
    assert spoken("\n".join(fields)) == fields
