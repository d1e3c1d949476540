"""Finding one's way about the page."""

import pytest
import soundfile
from playwright.sync_api import expect


def test_back_returns_to_the_last_passage_at_its_verse(visit):
    page = visit("number=112&lang=en")
    page.select_option("#verse", "112:3")
    page.get_by_role("button", name="Al-Falaq").click()
    expect(page.locator('[data-verse="113:5"]')).to_be_visible()
    page.go_back()
    expect(page.locator(".current")).to_have_attribute("data-verse", "112:3")
    assert page.title() == "Al-Ikhlāṣ · Nutq"


def test_a_verse_can_be_gone_to_and_stays_chosen_by_page_hizb_and_juz(visit):
    page = visit("number=58")
    page.select_option("#verse", "58:12")
    for kind, number in [("page", "544"), ("hizb", "55"), ("juz", "28"), ("sura", "58")]:
        page.select_option("#kind", kind)
        expect(page.locator("#section")).to_have_value(number)
        expect(page.locator('.current[data-verse="58:12"] .word').first).to_be_in_viewport()


def test_a_range_of_verses_says_so_and_can_be_left(visit):
    page = visit("number=112&from=2&to=3&lang=en")
    expect(page.locator("#range")).to_contain_text("Verses 2 to 3")
    page.click("#range")
    expect(page.locator(".number")).to_have_count(4)
    expect(page.locator("#range")).to_be_hidden()


def test_the_signs_of_a_quarter_and_a_sajdah_are_shown_and_sura_9_has_no_basmala(visit):
    page = visit("number=96&from=19")
    expect(page.locator(".ornament")).to_have_text("۩")
    page = visit("number=2&from=26&to=26")
    expect(page.locator(".verse > :first-child .ornament")).to_have_text("۞")
    page = visit("number=9&to=1&istiadha=1")
    assert page.locator(".verse").evaluate_all("(all) => all.map((each) => each.dataset.verse)") == ["0:0", "9:1"]


def test_an_address_with_what_this_server_lacks_still_plays(visit):
    page = visit("number=999&verse=9&from=x&voice=nobody&backend=none&mode=none&hide=0&pace=9")
    expect(page.locator("#hide")).not_to_be_checked()
    page.click("#play")
    expect(page.locator(".word[aria-current]")).to_be_visible()
    assert "nobody" not in page.url


def test_a_change_of_language_does_not_stop_the_recitation(visit):
    page = visit("number=112")
    page.click("#play")
    page.click("#language")
    expect(page.locator("#play")).to_have_attribute("aria-label", "Pause")


def test_typed_text_outlasts_another_tab_and_a_long_one_a_reload(visit):
    text = "نَعَمْ" + " " * 2000 + "لَا"
    page = visit("tab=text")
    page.fill("#text", text)
    page.click("#show-quran")
    page.click("#show-text")
    expect(page.locator("#text")).to_have_value(text)
    page.reload()
    expect(page.locator("#text")).to_have_value(text)


def test_a_stray_bracket_does_not_join_paragraphs(visit):
    page = visit("tab=text&text=قُلْ :(%0Aنَعَمْ")
    expect(page.locator("#reading p")).to_have_count(2)


def test_a_saved_lesson_has_its_repeats_and_gaps(visit, tmp_path):
    def seconds(address):
        page = visit(f"number=112&from=2&to=2&{address}")
        page.click("#show-settings")
        with page.expect_download() as download:
            page.click("#save")
        download.value.save_as(tmp_path / "a.mp3")
        samples, rate = soundfile.read(tmp_path / "a.mp3")
        return len(samples) / rate

    assert seconds("repeat=2&gap=1") == pytest.approx(4 * seconds(""), rel=0.25)


def test_the_servers_key_is_asked_for_once(browser, serve, engine):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{serve(engine, api_key='سر')}/#number=112")
        page.fill("#key", "سر")
        page.keyboard.press("Enter")
        expect(page.locator(".number")).to_have_count(4)
        page.reload()
        expect(page.locator(".number")).to_have_count(4)
