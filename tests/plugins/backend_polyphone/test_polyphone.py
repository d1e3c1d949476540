from itertools import pairwise

import pytest

from nutq_polyphone.inventory import cut


@pytest.mark.parametrize(
    "unit",
    ["a l i", "a r t", "t w a", "a l j a", "a lː a", "# ʕ a", "uː r #", "sˤ rˤ #", "a j r #", "a ʔ u", "a ʔ t", "s t"],
)
def test_the_inventory_never_cuts_a_transient_or_a_hamza(unit):
    sounds = f"b {unit} b".split()
    assert [" ".join(sounds[a : b + 1]) for a, b in pairwise(cut(sounds))][1:-1] == [unit]


def test_the_longest_unit_wins(engine):
    units = engine.say("عَلِمَ", backend="polyphone").units
    assert [(unit.name, unit.backoff) for unit in units] == [
        ("# ʕ a", None),
        ("a l i", None),
        ("i m", None),
        ("m #", None),
    ]


@pytest.mark.parametrize(("text", "unit"), [("هُوَ ٱللَّهُ", "a ɫː ɑː"), ("عَبْدُ ٱللَّهِ", "u ɫː ɑː")])
def test_the_name_of_god_has_its_two_units(engine, text, unit):
    assert unit in [used.name for used in engine.say(text, mode="quran", backend="polyphone").units]


def test_a_missing_unit_backs_off_to_shorter_ones_and_then_to_similar_sounds(engine):
    units = {unit.name: unit.backoff for unit in engine.say("ڤْلَا", backend="polyphone").units}
    assert units["l aː"] == "part of the missing [v l aː]"
    assert units["v l"].startswith("part of the missing [v l aː], made from [f ")
