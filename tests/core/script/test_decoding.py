import pytest

from nutq import InputError, OptionError
from nutq.script.decoding import decode_text

TEXTS = ["ذهب الولد إلى المدرسة، ثم عاد.\r\n", "كَتَبَ الطَّالِبُ", "السلام عليكم", "في 3 ساعات"]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1256", "iso-8859-6"]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("text", TEXTS)
def test_each_encoding_is_recognised(text, encoding):
    assert decode_text(text.encode(encoding), "a.txt", lambda _: None) == text


def test_a_clear_choice_gives_no_warning():
    for encoding in ("cp1256", "iso-8859-6"):
        assert decode_text(TEXTS[0].encode(encoding), "a.txt", pytest.fail) == TEXTS[0]


def test_a_doubtful_choice_names_the_flag_that_settles_it():
    warnings, data = [], "قلم".encode("cp1256").replace(b"\xde", b"\xda")
    decode_text(data, "a.txt", warnings.append)
    assert "--encoding" in warnings[0]
    assert decode_text(data, "a.txt", pytest.fail, "iso-8859-6") == data.decode("iso-8859-6") != data.decode("cp1256")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"%PDF-1.7\n", "is a PDF file"),
        (b"PK\x03\x04....word/document.xml", "is a Word document"),
        (bytes(range(256)), "is a binary file"),
        ("سطر أول\nسطر ثان ".encode() + b"\xff", "line 2: not valid utf-8"),
    ],
)
def test_what_is_not_text_is_refused_by_name(data, message):
    with pytest.raises(InputError, match=f"a.txt.* {message}"):
        decode_text(data, "a.txt", pytest.fail)


def test_an_unknown_encoding():
    with pytest.raises(OptionError, match="did you mean 'windows-1256'"):
        decode_text(b"x", "a.txt", pytest.fail, "windos-1256")
