"""Telling which recordings do not say their text."""

from collections.abc import Sequence

import numpy as np

from nutq.building.aligner import Alignment

_SPREADS = 4.0
_LEAST_RATIO = 1.8
_HOPELESS = 6.0


def mismatches(alignments: Sequence[Alignment | None]) -> list[str | None]:
    """For each alignment, why it is not to be believed. The measure is how well the other recordings fit."""
    misfits = np.array([alignment.misfit for alignment in alignments if alignment] or [0])
    usual = float(np.median(misfits))
    spread = 1.48 * float(np.median(np.abs(misfits - usual)))
    limit = min(_HOPELESS, max(usual + _SPREADS * spread, _LEAST_RATIO * usual))
    return [_reason(alignment, limit) for alignment in alignments]


def _reason(alignment: Alignment | None, limit: float) -> str | None:
    if alignment is None:
        return "mismatched: the audio is too short for its text"
    if alignment.misfit > limit:
        return f"mismatched: the audio does not fit its text (misfit {alignment.misfit:.1f}, limit {limit:.1f})"
    return None
