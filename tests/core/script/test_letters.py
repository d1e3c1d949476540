import pytest

from nutq import Span
from nutq.script import locate_letters, split_letters, strip_marks


@pytest.mark.parametrize("marks", ["\u0651\u064c", "\u064c\u0651"])
def test_marks_count_in_either_order(marks):
    first, second = split_letters(f"حَق{marks}")
    assert (first.base, first.vowel, first.tanween, first.shadda) == ("ح", "a", False, False)
    assert (second.base, second.vowel, second.tanween, second.shadda) == ("ق", "u", True, True)


def test_stripping_leaves_the_letters():
    assert strip_marks("ٱلرَّحْمَـٰنِ") == "ٱلرحمن"


def test_letters_and_their_marks_are_found_in_the_input():
    assert locate_letters("قل", "- قُل", Span(2, 5)) == [((2, 3), (3, 4)), ((4, 5), (4, 5))]


def test_a_letter_that_was_not_typed_takes_its_neighbours_place():
    assert [letter for letter, _ in locate_letters("هاذا", "هذا", Span(0, 3))] == [(0, 1), (0, 1), (1, 2), (2, 3)]


def test_a_numbers_letters_all_point_to_its_digits():
    assert set(locate_letters("عشر", "10", Span(0, 2))) == {((0, 2), (0, 2))}
