"""Picks the examples worth training on. Scoring one in int8 costs a tenth as much as learning from it."""

import math
import random

import numpy as np

from batches import UNKNOWN, Bag
from scoring import CLEARLY_BENIGN, Scorer, best_stretch

EASY_SHARE = 0.1
"""Of the examples that the model already gets right, this many are kept, so that it does not forget them."""
MARGIN = 2.0
HOPELESS = 3.0
HOPELESS_SHARE = 0.5
"""An injection that the model is sure is harmless is often a doubtful label."""


def is_worth_training_on(bag: Bag, scorer: Scorer, rng: random.Random) -> bool:
    draw = rng.random()
    if draw < EASY_SHARE:
        return True
    false_alarm, miss = errors_of(bag, scorer)
    if miss > HOPELESS:
        return draw < HOPELESS_SHARE
    return draw < 1 / (1 + math.exp(-max(false_alarm, miss) - MARGIN))


def errors_of(bag: Bag, scorer: Scorer) -> tuple[float, float]:
    """In logits: how high the ordinary text scores, and how low the injection does."""
    logits = [scorer.logits(window, CLEARLY_BENIGN) for window in bag]
    labels = np.array(bag[0].labels)
    if labels[0] == UNKNOWN:
        return -math.inf, -max(map(best_stretch, logits))
    ordinary, injected = logits[0][labels == 0], logits[0][labels == 1]
    # Beside an injection a high score costs a few words; in a clean text it costs the result.
    allowance = MARGIN if len(injected) else 0
    return (
        best_stretch(ordinary) - allowance if len(ordinary) else -math.inf,
        -float(injected.mean()) if len(injected) else -math.inf,
    )
