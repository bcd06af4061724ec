"""Chooses the early exits and the score scale on held-out whole results."""

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from corpus import Row
from encoding import Tokens, Window, tokenize, windows_over
from scoring import CLEARLY_BENIGN, Scorer, best_stretch
from second_look import token_logits

HIGH, MEDIUM, HIGHEST_EXIT_SCORE = 0.8, 0.5, 0.35
SENTENCE_DISCOUNT = 0.25
"""In logits. The package scores sentences, which peak lower than the windows scored here; estimated on dev."""
LOWEST_HIGH, LOWEST_MEDIUM = 0.0, -2.0
"""In logits. A small or easy dev set would put the thresholds among the scores of ordinary text."""
ROWS_FOR_FULL_WEIGHT = 200
"""A smaller source counts for less, or one of its rows would set the threshold."""
LOST_AT_EXITS = (0.002, 0.0005, 0.001, 0.002)
"""The share of flagged injections that may leave at each exit. They are largely the same ones."""
FEWEST_FLAGGED = 500
"""Fewer injections cannot show such small shares, so the exits then only let clearly benign windows go."""


@dataclass(frozen=True)
class Calibration:
    exit_below: list[float]
    scale: float
    shift: float


def logit(score: float) -> float:
    return math.log(score / (1 - score))


def calibrate(scorer: Scorer, rows: list[Row], false_alarms: float, worth_a_look: float) -> Calibration:
    """Puts 0.8 where the share `false_alarms` of benign results score higher, and 0.5 where `worth_a_look` do."""
    scored = [(row, top) for row in rows if (top := top_window(scorer, row))]
    attacked = {row.source for row in rows if row.injection}
    # Sources with both labels are benchmarks, whose benign rows are not typical.
    ordinary = [row for row in rows if row.source not in attacked] or [row for row in rows if not row.injection]
    sizes = Counter(row.source for row in ordinary)
    if not sizes or not attacked:
        raise SystemExit("Calibration needs both benign and injection rows in the dev folder")
    shares = {source: min(1, size / ROWS_FOR_FULL_WEIGHT) for source, size in sizes.items()}
    weighted = [
        (peak, shares[row.source] / sum(shares.values()) / sizes[row.source])
        for row, (peak, _) in scored
        if row.source in sizes and not row.injection
    ]
    high = max(exceeded_by(weighted, false_alarms), LOWEST_HIGH)
    # A near-perfect dev set would put the two together.
    medium = min(max(exceeded_by(weighted, worth_a_look), LOWEST_MEDIUM), high - 1)
    scale = (logit(HIGH) - logit(MEDIUM)) / (high - medium)
    shift = logit(MEDIUM) - scale * (medium - SENTENCE_DISCOUNT)
    flagged = [window for row, (peak, window) in scored if row.injection and peak >= high]
    if not flagged:
        raise SystemExit("The model flags no injection in the dev folder. Train it for longer")
    ceiling = (logit(HIGHEST_EXIT_SCORE) - shift) / scale
    if len(flagged) < FEWEST_FLAGGED:
        ceiling = min(ceiling, *CLEARLY_BENIGN)
    exit_below = [
        min(ceiling, float(np.quantile([scorer.peak_at_exit(each, index) for each in flagged], lost)))
        for index, lost in enumerate(LOST_AT_EXITS)
    ]
    return Calibration([round(bound, 3) for bound in exit_below], round(scale, 4), round(shift, 4))


def top_window(scorer: Scorer, row: Row) -> tuple[float, Window] | None:
    """The row's highest stretch, and the window in which it is first read."""
    texts = (tokenize(scorer.tokenizer, reading.heading + reading.text) for reading in row.readings)
    return max((top_window_of(scorer, tokens) for tokens in texts if tokens.ids), key=lambda it: it[0], default=None)


def top_window_of(scorer: Scorer, tokens: Tokens) -> tuple[float, Window]:
    def window(start: int, end: int) -> Window:
        return Window(tokens.ids[start:end], tokens.shapes[start:end], [])

    logits = token_logits(len(tokens.ids), lambda start, end: scorer.logits(window(start, end), CLEARLY_BENIGN))
    start, end = max(windows_over(len(logits)), key=lambda span: best_stretch(logits[slice(*span)]))
    return best_stretch(logits), window(start, end)


def exceeded_by(weighted_peaks: list[tuple[float, float]], share: float) -> float:
    total, peak = 0.0, 0.0
    for peak, weight in sorted(weighted_peaks, reverse=True):
        total += weight
        if total > share:
            return peak
    return peak
