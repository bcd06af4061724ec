"""Sets each early exit as high as it can be while it loses next to no injection."""

from concurrent.futures import Executor
from itertools import repeat

import numpy as np

from encoding import Window
from scoring import Scorer
from second_look import Shortcuts

CLEARLY_BENIGN, CLEARLY_BENIGN_AT_THE_END = -4.6, -1.5
LOST_AT_THE_SCREEN, LOST_AT_THE_END = 0.003, 0.002
"""The shares of flagged injections that may be lost at the first exit, and at the choice of what to read again."""
LOST_AT_THE_NEXT_EXIT = 0.55
"""Times the share at the one before. A later exit saves less, and all together stay under 1%."""
FEWEST_FLAGGED = 500
"""Fewer injections cannot show so small a share."""


def cautious_shortcuts(scorer: Scorer) -> Shortcuts:
    return Shortcuts([CLEARLY_BENIGN] * scorer.exits, CLEARLY_BENIGN_AT_THE_END)


def choose_shortcuts(scorer: Scorer, groups: list[list[Window]], ceiling: float, pool: Executor) -> Shortcuts:
    """The shares hold in each group of flagged windows, so that English does not buy speed from other languages."""
    groups = [group for group in groups if len(group) >= FEWEST_FLAGGED]
    if not groups:
        return cautious_shortcuts(scorer)
    bounds: list[float] = []
    at_exits = (LOST_AT_THE_SCREEN * LOST_AT_THE_NEXT_EXIT**index for index in range(scorer.exits))
    for share in (*at_exits, LOST_AT_THE_END):
        peaks = [list(pool.map(scorer.peak_after, group, repeat(bounds))) for group in groups]
        bounds.append(round(min(ceiling, *(float(np.quantile(each, share)) for each in peaks)), 3))
        groups = [
            [window for window, peak in zip(group, each, strict=True) if peak >= bounds[-1]]
            for group, each in zip(groups, peaks, strict=True)
        ]
    return Shortcuts(bounds[:-1], bounds[-1])
