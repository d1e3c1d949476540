import pytest


def test_units_run_from_the_middle_of_one_sound_to_the_middle_of_the_next(engine):
    speech = engine.say("عَلَامَ نَامَ", backend="diphone")
    assert [unit.name for unit in speech.units][:5] == ["# ʕ", "ʕ a", "a l", "l aː", "aː m"]
    middles = [(phone.start + phone.end) / 2 for phone in speech.timings.phones[:-1]]
    assert [unit.end for unit in speech.units[:-1]] == pytest.approx(middles)
    assert not any(unit.backoff for unit in speech.units)
