import os
import re
from itertools import product

import numpy as np
import pytest

from nutq import OptionError
from nutq_formant.codes import ADDED_PHONES, PHONES
from nutq_formant.rules import joining_rule, matrix, rule, unit_names
from nutq_formant.units import BUILT_IN, COLUMNS, FORMANTS, open_table

TABLE = BUILT_IN.read_text(encoding="utf-8")


def edited(unit, column, value):
    line = re.search(rf"^{unit} .*", TABLE, re.MULTILINE).group()
    cells = line.split()
    cells[1 + list(COLUMNS).index(column)] = value
    return TABLE.replace(f"\n{line}", "\n" + " ".join(cells))


def test_the_matrix_has_one_to_six_units_for_each_pair():
    rules = matrix()
    assert [len(row) for row in rules] == [36] * 36
    assert all(1 <= len(units) <= 6 for row in rules for units in row)
    assert rules[16 - 1][7 - 1] == ("closure", "k.burst.i", "k.release.i", "i~velar", "i")


def test_the_table_holds_just_the_units_that_the_rules_use():
    assert set(open_table().rows) == set(unit_names())
    assert len(unit_names()) <= 255
    for pair in product([*PHONES, *ADDED_PHONES], repeat=2):
        assert set(joining_rule(*pair).units) <= set(unit_names())


def test_a_stop_is_not_released_into_its_like():
    assert set(rule("tˤ", "t").units) == {"closure"}
    assert "tˤ.burst" in rule("tˤ", "f").units


def test_formants_are_in_order_and_vowels_are_where_they_belong():
    table = open_table()
    assert not (np.diff(table.parameters[:, FORMANTS]) <= 0).any()
    f1, f2 = ({vowel: table.parameters[table.rows[vowel], FORMANTS][n] for vowel in "aɐɑeiou"} for n in (0, 1))
    assert f2["i"] > f2["e"] > f2["a"] > f2["ɐ"] > f2["ɑ"] > f2["u"]
    assert f1["a"] > max(f1["e"], f1["o"]) > max(f1["i"], f1["u"])


def test_an_edited_table_is_heard_and_read_again_when_it_changes(engine, band, tmp_path):
    path = tmp_path / "units.txt"
    for stamp, hertz in enumerate((1200, 2100)):
        path.write_text(edited("aː", "F2", str(hertz)), encoding="utf-8")
        os.utime(path, (stamp, stamp))
        speech = engine.say("بَاب", backend="formant", rate=0.25, settings={"formant.units": str(path)})
        vowel = speech.timings.phones[1]
        powers = {f2: band(speech, vowel.start + 0.15, vowel.end - 0.15, f2 - 100, f2 + 100) for f2 in (1200, 2100)}
        assert max(powers, key=powers.get) == hertz


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (edited("aː", "F2", "high"), r"line \d+, unit aː: F2 must be a number from 100 to 7900, not 'high'"),
        (edited("aː", "B1", "0"), "B1 must be a number from 40"),
        (edited("aː", "voice", "nan"), "voice must be a number"),
        (edited("aː", "ms", "-"), "ms must be a number"),
        (edited("aː", "ms", ""), "it has 24 values, not 25"),
        (TABLE + TABLE, "listed twice"),
        (TABLE.replace("\nfade ", "\nfaded "), "lacks 1 of the units that the rules use, such as fade"),
        (TABLE + "".join(f"extra{n} 10{' -' * 24}\n" for n in range(20)), "the most is 255"),
        ("".join(f"{name} 10{' -' * 24}\n" for name in unit_names()), "gives no unit a value for F1"),
    ],
    ids=lambda value: value[:12],
)
def test_a_faulty_table_is_refused_with_the_cause(tmp_path, text, message):
    path = tmp_path / "units.txt"
    path.write_text(text, encoding="utf-8")
    with pytest.raises(OptionError, match=message):
        open_table(path)


def test_a_missing_table_is_one_message(cli):
    result = cli("say", "-b", "formant", "--set", "formant.units=none.txt", "-o", "out.wav", "بَاب")
    assert result.status == 2
    assert "cannot read the unit table none.txt" in result.err
