"""The page and the report in headless Chromium."""

import base64
import re
from pathlib import Path

import pytest
import soundfile
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

MARKUP = 'قُلْ <img src=x onerror="document.title=1"> نَعَمْ'
LATIN = re.compile("[A-Za-z]")

# How many of a picture's pixels are near each of the page's colours, above the row of signs.
COUNT_PIXELS = """async ([png, names]) => {
  const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, image.width, Math.floor(0.75 * image.height));
  return names.map((name) => {
    const hex = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
    const wanted = hex.match(/\\w\\w/g).map((pair) => parseInt(pair, 16));
    let count = 0;
    for (let at = 0; at < data.length; at += 4) count += wanted.every((level, k) => Math.abs(data[at + k] - level) < 6);
    return count;
  });
}"""


def record_words(page):
    """Keeps each word that lights up, as its verse and its place in it."""
    page.evaluate("""() => {
      window.lit = [];
      new MutationObserver((changes) => changes.forEach(({ target }) => {
        const verse = target.closest(".verse");
        const place = [...verse.querySelectorAll(".word")].indexOf(target);
        if (target.ariaCurrent) lit.push(`${verse.dataset.verse}/${place}`);
      })).observe(document.getElementById("mushaf"), { subtree: true, attributeFilter: ["aria-current"] });
    }""")


def play_at_double_speed(page):
    page.evaluate("""() => {
      const { play } = Audio.prototype;
      Audio.prototype.play = function () {
        this.playbackRate = 2;
        return play.call(this);
      };
    }""")
    page.click("#play")


def words_lit(page, count):
    page.wait_for_function("(count) => lit.length >= count", arg=count)
    return page.evaluate("lit")[:count]


def read(page, text):
    page.fill("#text", text)
    page.click("#read")


def test_al_baqarah_plays_across_a_verse_boundary_with_the_next_verse_fetched_ahead(visit):
    page = visit("number=2&verse=2:1&pace=hadr")
    expect(page.locator(".number")).to_have_count(286)
    record_words(page)
    with page.expect_request(lambda request: "speak" in request.url and request.post_data_json["ref"] == "2:2"):
        page.click("#play")
    assert page.evaluate("lit") in ([], ["2:1/0"])
    assert words_lit(page, 3) == ["2:1/0", "2:2/0", "2:2/1"]
    assert "verse=2%3A2" in page.url


def test_a_verse_is_repeated_with_a_gap_and_then_the_next_follows(visit):
    page = visit("number=112&from=2&to=3&pace=hadr&lang=en")
    page.click("#show-settings")
    page.get_by_label("Times to say each verse").select_option("2")
    page.get_by_label("Gap to say it back").select_option("0.5")
    page.get_by_role("button", name="Done").click()
    record_words(page)
    play_at_double_speed(page)
    expect(page.locator("#status")).to_have_text("Your turn")
    assert words_lit(page, 5) == ["112:2/0", "112:2/1", "112:2/0", "112:2/1", "112:3/0"]
    assert "repeat=2&gap=0.5" in page.url


def test_the_repeat_button_holds_a_verse(visit):
    page = visit("number=55&from=1&to=2&verse=55:1&pace=hadr")
    page.click("#repeat")
    play_at_double_speed(page)
    page.wait_for_function("() => document.querySelector('.word[aria-current]')")
    record_words(page)
    assert words_lit(page, 1) == ["55:1/0"]


@pytest.fixture
def sharp_tab(browser, tab):
    with browser.new_context(viewport=tab.viewport_size, device_scale_factor=3) as context:
        yield context.new_page()


def test_a_madd_inside_a_ligature_has_its_colour_in_the_pixels(visit, sharp_tab):
    page = visit("number=1", page=sharp_tab)

    def pixels(verse, word):
        node = page.locator(f'[data-verse="{verse}"] .word').nth(word)
        expect(node).to_have_class(re.compile("drawn"))
        png = base64.b64encode(node.screenshot()).decode()
        names = ["madd-natural", "ink", "silent"]
        return dict(zip(names, page.evaluate(COUNT_PIXELS, [png, names]), strict=True))

    allah, rahman, lillah, hamd = pixels("1:1", 1), pixels("1:1", 2), pixels("1:2", 1), pixels("1:2", 0)
    assert min(word["madd-natural"] for word in (allah, rahman, lillah)) > 20
    assert all(word["ink"] > max(word["madd-natural"], word["silent"]) for word in (allah, rahman, lillah))
    assert hamd["madd-natural"] == 0
    assert page.locator('[data-verse="1:2"] .word').nth(1).locator(".sign").count() == 1


def test_the_player_stays_in_view_on_a_phone_and_the_text_follows_it(visit):
    page = visit("number=67&from=15&verse=67:28")
    page.click("#next")
    page.click("#play")
    word = page.locator('[data-verse="67:29"] .word[aria-current]')
    expect(word).to_be_in_viewport()
    expect(page.get_by_role("button", name="إيقاف مؤقت")).to_be_in_viewport(ratio=1)
    assert page.evaluate("scrollY") > 2 * page.viewport_size["height"]
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]


def test_a_page_and_a_juz_can_be_chosen_and_words_hidden(visit):
    page = visit("kind=page&number=604")
    expect(page.locator("#mushaf h2")).to_have_count(3)
    page.select_option("#kind", "juz")
    expect(page.locator("#section")).to_have_value("30")
    expect(page.locator(".number")).to_have_count(564)
    page.check("#hide")
    word = page.locator('[data-verse="112:1"] .word').first
    expect(word.locator("svg")).to_have_css("visibility", "hidden")
    word.click()
    expect(word.locator("svg")).to_have_css("visibility", "visible")


def test_the_keyboard_reaches_a_word_and_its_rules_are_in_arabic(visit):
    page = visit("number=112&from=2&to=2")
    page.focus("#range")
    for key in ("Tab", "ArrowLeft", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#details li").last).to_contain_text("قلقلة وسطى")
    assert not LATIN.search(page.locator("#details ul").inner_text())
    page.keyboard.press("Escape")
    expect(page.locator(".word").nth(1)).to_be_focused()


def test_a_doubtful_word_is_corrected_and_heard(visit):
    page = visit("tab=text&lang=en")
    read(page, "😀 عن عمان")
    word = page.locator("#reading .doubtful")
    word.click()
    choice = page.locator("button.choice").first
    reading = choice.inner_text()
    assert reading != word.inner_text()
    with page.expect_request(lambda request: "speak" in request.url and reading in request.post_data_json["text"]):
        choice.click()
    expect(page.locator("#text")).to_have_value(f"😀 عن {reading}")
    expect(page.locator("#reading .word[aria-current]")).to_have_text(reading)


def test_a_pasted_verse_is_recognised_and_coloured(visit):
    page = visit("tab=text")
    page.select_option("#example", "quotation")
    expect(page.locator("#reading .recited .drawn")).to_have_count(6)


def test_a_document_is_opened_and_saved_as_mp3(visit, tmp_path):
    (tmp_path / "a.html").write_text("<h1>نَعَمْ</h1><script>x</script><p>قُلْ 25</p>", encoding="utf-8")
    page = visit("tab=text")
    page.set_input_files("#file", tmp_path / "a.html")
    expect(page.locator("#reading p")).to_have_count(2)
    expect(page.locator("#reading .word").last).to_contain_text("خَمْسَ")
    page.click("#show-settings")
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as(tmp_path / "a.mp3")
    assert len(soundfile.read(tmp_path / "a.mp3")[0]) / 24000 > 2


def test_only_back_ends_that_can_run_are_offered(visit):
    page = visit("lang=en")
    page.click("#show-settings")
    page.get_by_text("More").click()
    expect(page.locator("[name=backend] option")).to_have_text(["polyphone", "diphone", "formant"])


def test_a_warning_and_a_refusal_follow_the_pages_language(visit):
    page = visit("tab=text")
    read(page, "قُلْ 🦖\n﴿كلمات ليست هناك﴾")
    expect(page.locator(".warning")).to_have_text([re.compile("تُرك «🦖»"), re.compile("ليس في المصحف")])
    page.click("#language")
    expect(page.locator(".warning")).to_have_text([re.compile("is skipped"), re.compile("not in the mushaf")])


def test_the_text_can_be_enlarged_and_shown_without_colours(visit):
    page = visit("number=112&to=1&lang=en")
    coloured, sign = page.locator("#mushaf use.qalqalah").first, page.locator("#mushaf .sign.qalqalah")
    ink = page.evaluate("getComputedStyle(document.body).color")
    expect(coloured).not_to_have_css("color", ink)
    width = page.locator(".word").first.bounding_box()["width"]
    page.click("#show-settings")
    page.get_by_label("Text size").select_option("large")
    page.get_by_label("Tajweed shown by").select_option("none")
    expect(coloured).to_have_css("color", ink)
    expect(sign).to_have_css("display", "none")
    assert page.locator(".word").first.bounding_box()["width"] == pytest.approx(1.25 * width, rel=0.05)
    assert "size=large&marking=none" in page.url


@pytest.mark.parametrize(("scheme", "language"), [("light", "ar"), ("dark", "en")])
def test_axe_finds_no_fault(visit, scheme, language):
    def faults():
        return [(v["id"], v["nodes"][0]["html"]) for v in Axe().run(page).response["violations"]]

    page = visit(f"number=108&lang={language}", color_scheme=scheme)
    page.click("#key-to-colours summary")
    page.locator(".word").first.click()
    expect(page.locator("#details")).to_be_visible()
    assert faults() == []
    page.click("#show-settings")
    assert faults() == []
    page.keyboard.press("Escape")
    page.click("#show-text")
    expect(page.locator("#reading .word").first).to_be_visible()
    assert faults() == []


def test_markup_stays_text_on_the_page_and_in_the_report(visit, cli):
    page = visit("tab=text")
    read(page, MARKUP)
    expect(page.locator("#reading")).to_contain_text("نَعَمْ")
    assert (page.locator("img").count(), page.title()) == (0, "نطق · Nutq")

    cli("compare", MARKUP, "-b", "diphone", "-o", "report")
    assert Path("report/diphone.wav").exists()
    page.goto(Path("report/report.html").resolve().as_uri())
    expect(page.locator("blockquote")).to_have_text(MARKUP)
    assert page.locator("img").count() == 0
    page.wait_for_function("document.querySelector('audio').duration > 0.5")
