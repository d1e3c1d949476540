"""The server's messages, as the page words them."""

import ast
import re
from pathlib import Path

import pytest

import nutq

ROOT = Path(__file__).parents[3]
LATIN = re.compile("[A-Za-z]")
WORD_IN = """async ([language, message]) => {
  document.documentElement.lang = language;
  return (await import("./messages.js")).explained(message);
}"""


@pytest.fixture(scope="module")
def blank_page(tab, url):
    tab.goto(f"{url}/words.css")
    return tab


def strings_in(path):
    """Each string of a Python file, with {} for what an f-string fills in."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.JoinedStr):
            yield "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.value


def test_every_translated_phrase_is_still_in_the_source(blank_page):
    """If this fails, a message was reworded: give page/translations.js its new words."""
    strings = [
        text for folder in ("core", "plugins") for path in (ROOT / folder).rglob("*.py") for text in strings_in(path)
    ]
    scripts = [path for path in (ROOT / "plugins").rglob("*.js") if path.name != "translations.js"]
    source = "\n".join([*strings, *(path.read_text(encoding="utf-8") for path in scripts)])
    entries = blank_page.evaluate("async () => (await import('./translations.js')).TRANSLATIONS")
    assert [phrase for phrases, *_ in entries for phrase in phrases if phrase not in source] == []


@pytest.mark.parametrize(
    ("text", "arabic"),
    [
        ("...", "لا يوجد نص"),
        ("قُلْ 🦖", "تُرك «🦖»"),
        ("كَُتَبَ", "والصواب: كَ"),
        ("﴿قل هو الله واحد﴾", "(١١٢:١)، لا «واحد»؛ فقُرئ نثرًا"),
        ("﴿قل هو الله الواحد أحد﴾", "ليس في المصحف «الواحد»"),
        ("﴿قُلْ هُوَ اللَّهَ أَحَدٌ﴾", "كما كُتبت، وفي المصحف «"),
        ("﴿كلمات ليست هناك﴾", "ليس في المصحف؛ راجع الكتابة"),
    ],
)
def test_a_message_is_in_the_pages_language_and_names_no_flag(blank_page, engine, text, arabic):
    messages = []
    try:
        engine.phonemize(text, on_warning=messages.append)
    except nutq.InputError as error:
        messages.append(error)
    in_arabic, in_english = (blank_page.evaluate(WORD_IN, [language, str(messages[0])]) for language in ("ar", "en"))
    assert arabic in in_arabic
    assert not LATIN.search(in_arabic)
    assert LATIN.search(in_english)
    assert not re.search(r"\s--?\w|line 1|setting", in_english)


@pytest.mark.parametrize("quoted", ["is encrypted", "a; --b", "$& ‹0›", "it's"])
def test_the_users_words_are_not_taken_for_part_of_the_message(blank_page, quoted):
    message = f"line 1, column 1: {quoted!r} is not Arabic and is skipped"
    assert blank_page.evaluate(WORD_IN, ["ar", message]) == f"تُرك «{quoted}» لأنه لا يُقرأ."
    assert blank_page.evaluate(WORD_IN, ["en", message]) == f"{quoted!r} is not Arabic and is skipped."


def test_an_unknown_message_names_its_words(blank_page):
    assert blank_page.evaluate(WORD_IN, ["ar", "'قط' is odd; try 'كلب'"]).startswith("راجع «قط»،")
