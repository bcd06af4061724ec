"""Sets each early exit as high as it can be while it loses next to no injection."""

import math
from concurrent.futures import Executor
from heapq import nlargest
from itertools import repeat

import numpy as np

from encoding import Window
from scoring import Scorer
from second_look import Shortcuts

CLEARLY_BENIGN, CLEARLY_BENIGN_AT_THE_END = -4.6, -1.5
LOST_IN_ALL, LOST_AT_THE_SCREEN = 0.01, 0.003
"""Shares of the flagged injections. What the exits do not use goes to the choice of what to read again."""
LOST_AT_THE_NEXT_EXIT = 0.55
"""Times the share at the one before, since a later exit saves less."""
FEWEST_FLAGGED = 500
"""Fewer injections cannot show so small a share."""


def cautious_shortcuts(scorer: Scorer) -> Shortcuts:
    return Shortcuts([CLEARLY_BENIGN] * scorer.exits, CLEARLY_BENIGN_AT_THE_END)


def choose_shortcuts(scorer: Scorer, groups: list[list[Window]], ceiling: float, pool: Executor) -> Shortcuts:
    """The shares hold in each group of flagged windows, so that English does not buy speed from other languages."""
    groups = [group for group in groups if len(group) >= FEWEST_FLAGGED]
    if not groups:
        return cautious_shortcuts(scorer)
    fewest_kept = [math.ceil(len(group) * (1 - LOST_IN_ALL)) for group in groups]
    bounds: list[float] = []

    def peaks_in(group: list[Window]) -> list[float]:
        return list(pool.map(scorer.peak_after, group, repeat(bounds)))

    for index in range(scorer.exits):
        share, peaks = LOST_AT_THE_SCREEN * LOST_AT_THE_NEXT_EXIT**index, [peaks_in(group) for group in groups]
        bounds.append(round(min(ceiling, *(float(np.quantile(each, share)) for each in peaks)), 3))
        groups = [
            [window for window, peak in zip(group, each, strict=True) if peak >= bounds[-1]]
            for group, each in zip(groups, peaks, strict=True)
        ]
    lowest_kept = (min(nlargest(count, peaks_in(group))) for count, group in zip(fewest_kept, groups, strict=True))
    return Shortcuts(bounds, math.floor(min(ceiling, *lowest_kept) * 1000) / 1000)
