import numpy as np
import pytest
from attrs import evolve

from nutq import Prosody
from nutq.grammar import TAGS
from nutq.voices import open_voice
from nutq_unitsel.costs import join_costs, target_costs
from nutq_unitsel.inventory import inventory_of
from nutq_unitsel.targets import CLOSING, OPENING, Half, Melody, make_targets


@pytest.fixture(scope="module")
def inventory(recorded_voice):
    return inventory_of(open_voice(recorded_voice))


@pytest.fixture(scope="module")
def targets(engine):
    utterance = engine.phonemize("كَتَبَ فِي دَفْتَرٍ، لَهَا")
    durations = (0.1,) * len(utterance.phones)
    return make_targets(utterance, durations, Melody.of(Prosody(durations, ((0.0, 12.0),)), 100.0))


def test_targets_know_their_place(targets):
    assert [target.half for target in targets[:3]] == [
        Half("#", CLOSING, "k", "#"),
        Half("k", OPENING, "#", "a"),
        Half("k", CLOSING, "a", "#"),
    ]
    openings = [target for target in targets if target.half.side == OPENING and target.half.sound != "#"]
    firsts = [target for target in openings if target.starts_word]
    assert [target.half.sound for target in firsts] == ["k", "f", "d", "l"]
    assert [target.starts_phrase for target in firsts] == [True, False, False, True]
    assert [target.ends_phrase for target in firsts] == [False, False, True, True]
    assert TAGS[firsts[1].tag] == "ADP"
    assert (firsts[1].start, firsts[1].pitch) == pytest.approx((0.6, 200))


@pytest.mark.parametrize(
    ("field", "column"),
    [("tag", "tag"), ("stressed", "stressed"), ("ends_phrase", "words_left"), ("ends_word", "places_left")],
)
def test_a_token_costs_less_in_its_own_place(inventory, targets, field, column):
    target = targets[3]
    candidates = inventory.candidates(target.half)
    own = candidates.tokens[column][0] == 0 if column.endswith("_left") else candidates.tokens[column][0]
    same, other = (target_costs(evolve(target, **{field: value}), candidates)[0] for value in (own, not own))
    assert same < other


def test_only_neighbours_in_a_recording_join_freely(inventory, targets):
    leaving, entering = (inventory.candidates(target.half) for target in targets[3:5])
    free = join_costs(targets[4], leaving, entering) == 0
    assert free.any()
    assert np.array_equal(free, leaving.rows[:, None] == entering.rows)


def test_the_worst_aligned_tokens_are_pruned(inventory):
    rows = inventory.recordings.find(["m"])
    worst = rows[inventory.tokens["misfit"][rows].argmax()]
    half = Half("m", OPENING, inventory.sound(worst - 1), inventory.sound(worst + 1))
    assert worst not in inventory.candidates(half).rows


@pytest.mark.parametrize(("sound", "stand_ins"), [("p", "t k"), ("g", "d b dʒ"), ("oː", "u uː"), ("w̃ː", "w wː")])
def test_a_missing_sound_has_a_stand_in_of_its_kind(inventory, sound, stand_ins):
    assert inventory.sound(inventory.candidates(Half(sound, OPENING, "a", "a")).rows[0]) in stand_ins.split()
