"""From an utterance to a waveform: targets, selection, timing and TD-PSOLA."""

from collections.abc import Sequence

from nutq import Context, Prosody, UnitUse, Utterance, Waveform
from nutq_unitsel.colour import plan_colouring
from nutq_unitsel.grains import plan_grains
from nutq_unitsel.inventory import Inventory, inventory_of
from nutq_unitsel.overlap import overlap_add
from nutq_unitsel.selection import select
from nutq_unitsel.targets import OPENING, Melody, make_targets
from nutq_unitsel.timing import Piece, lay_out, runs_of


def synthesize(utterance: Utterance, prosody: Prosody, context: Context) -> Waveform:
    inventory = inventory_of(context.voice())
    recordings, rate = inventory.recordings, inventory.recordings.sample_rate
    melody = Melody.of(prosody, inventory.voice.pitch)
    targets = make_targets(utterance, prosody.durations, melody)
    pieces = lay_out(targets, select(targets, inventory), inventory)
    runs = runs_of(pieces)
    grains, colouring = plan_grains(runs, recordings, melody), plan_colouring(pieces, inventory)
    samples = overlap_add(grains, colouring, recordings, round(sum(prosody.durations) * rate))
    return Waveform(samples, rate, tuple(_describe(run, inventory) for run in runs))


def _describe(run: Sequence[Piece], inventory: Inventory) -> UnitUse:
    rate = inventory.recordings.sample_rate
    sounds = [piece.half.sound for piece in run if piece is run[0] or piece.half.side == OPENING]
    backoffs = dict.fromkeys(filter(None, (inventory.backoff(piece.half, piece.row) for piece in run)))
    return UnitUse(" ".join(sounds), run[0].place[0] / rate, run[-1].place[1] / rate, "; ".join(backoffs) or None)
