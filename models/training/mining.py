"""Finds the benign training windows that the model is least sure of."""

import random
from collections import defaultdict

from corpus import Row
from readings import Reading
from scoring import EXITS, Scorer

DOUBTFUL_LOGIT = -2.5
CLEARLY_BENIGN = (-3.5,) * EXITS
WINDOWS_TRIED_IN_A_SOURCE = 2000
MOST_FROM_A_SOURCE = 200


def hard_negatives(scorer: Scorer, rows: list[Row], rng: random.Random) -> list[Reading]:
    by_source: dict[str, dict[Reading, None]] = defaultdict(dict)
    for row in rows:
        if not row.injection:
            by_source[row.source].update(dict.fromkeys(row.readings))
    mined: list[Reading] = []
    for readings in by_source.values():
        windows = [window for reading in readings for window in scorer.windows(reading)]
        tried = rng.sample(windows, min(len(windows), WINDOWS_TRIED_IN_A_SOURCE))
        ranked = sorted(((scorer.peak(each, CLEARLY_BENIGN), each.reading) for each in tried), key=lambda it: -it[0])
        mined += [reading for peak, reading in ranked[:MOST_FROM_A_SOURCE] if peak > DOUBTFUL_LOGIT]
    return mined
