"""Picks the examples worth training on. Scoring one in int8 costs far less than learning from it."""

import math
import random

import numpy as np

from batches import UNKNOWN, Sample
from scoring import NEVER, Scorer, best_stretch

EASY_INJECTED_SHARE, EASY_CLEAN_SHARE = 0.12, 0.03
"""Of the examples that the model already gets right, this many are kept, so that it does not forget them."""
EASY = -3.0
"""In logits. A smaller error teaches nothing, so clean text under it need not pass through every layer."""
MARGIN = 2.0
HOPELESS = 3.0
HOPELESS_SHARE = 0.5
"""An injection that the model is sure is harmless is often a doubtful label."""


def is_worth_training_on(sample: Sample, scorer: Scorer, rng: random.Random) -> bool:
    draw = rng.random()
    if draw < (EASY_INJECTED_SHARE if any(sample[0].labels) else EASY_CLEAN_SHARE):
        return True
    false_alarm, miss = errors_of(sample, scorer)
    if miss > HOPELESS:
        return draw < HOPELESS_SHARE
    error = max(false_alarm, miss)
    return error > EASY and draw < 1 / (1 + math.exp(-error - MARGIN))


def errors_of(sample: Sample, scorer: Scorer) -> tuple[float, float]:
    """In logits: how high the ordinary text scores, and how low the injection does."""
    labels = np.array(sample[0].labels)
    logits = [scorer.logits(window, NEVER if labels.any() else EASY) for window in sample]
    if labels[0] == UNKNOWN:
        return -math.inf, -max(map(best_stretch, logits))
    ordinary, injected = logits[0][labels == 0], logits[0][labels == 1]
    # Beside an injection a high score costs a few words; in a clean text it costs the result.
    allowance = MARGIN if len(injected) else 0
    return (
        best_stretch(ordinary) - allowance if len(ordinary) else -math.inf,
        -float(injected.mean()) if len(injected) else -math.inf,
    )
