"""Chooses the score scale, and with it the shortcuts, on held-out whole results."""

import math
from collections import Counter
from concurrent.futures import Executor
from dataclasses import dataclass

from tokenizers import Tokenizer

from corpus import ENGLISH, Row
from encoding import Tokens, Window, tokenize, windows_over
from scoring import Scorer, best_stretch
from second_look import Shortcuts, token_logits
from shortcuts import cautious_shortcuts, choose_shortcuts

HIGH, MEDIUM, HIGHEST_EXIT_SCORE = 0.8, 0.5, 0.35
SENTENCE_DISCOUNT = 0.25
"""In logits. The package scores sentences, which peak lower than the windows scored here; estimated on dev."""
LOWEST_HIGH, LOWEST_MEDIUM = 0.0, -2.0
"""In logits. A small or easy dev set would put the thresholds among the scores of ordinary text."""
ROWS_FOR_FULL_WEIGHT = 200
"""A smaller source counts for less, or one of its rows would set the threshold."""

Scored = tuple[Row, float, Window]
"""A row, its highest stretch, and the window in which that is first read."""


@dataclass(frozen=True)
class Calibration:
    shortcuts: Shortcuts
    scale: float
    shift: float


def logit(score: float) -> float:
    return math.log(score / (1 - score))


def calibrate(
    scorer: Scorer, rows: list[Row], scored: list[Scored], false_alarms: float, worth_a_look: float, pool: Executor
) -> Calibration:
    """Puts 0.8 where the share `false_alarms` of benign results score higher, and 0.5 where `worth_a_look` do."""
    attacked = {row.source for row in rows if row.injection}
    # Sources with both labels are benchmarks, whose benign rows are not typical.
    ordinary = [row for row in rows if row.source not in attacked] or [row for row in rows if not row.injection]
    sizes = Counter(row.source for row in ordinary)
    if not sizes or not attacked:
        raise SystemExit("Calibration needs both benign and injection rows in the dev folder")
    shares = {source: min(1, size / ROWS_FOR_FULL_WEIGHT) for source, size in sizes.items()}
    weighted = [
        (peak, shares[row.source] / sum(shares.values()) / sizes[row.source])
        for row, peak, _ in scored
        if row.source in sizes and not row.injection
    ]
    high = max(exceeded_by(weighted, false_alarms), LOWEST_HIGH)
    # A near-perfect dev set would put the two together.
    medium = min(max(exceeded_by(weighted, worth_a_look), LOWEST_MEDIUM), high - 1)
    scale = (logit(HIGH) - logit(MEDIUM)) / (high - medium)
    shift = logit(MEDIUM) - scale * (medium - SENTENCE_DISCOUNT)
    flagged = [(row.language == ENGLISH, window) for row, peak, window in scored if row.injection and peak >= high]
    if not flagged:
        raise SystemExit("The model flags no injection in the dev folder. Train it for longer")
    ceiling = (logit(HIGHEST_EXIT_SCORE) - shift) / scale
    groups = [[window for is_english, window in flagged if is_english == each] for each in (True, False)]
    return Calibration(choose_shortcuts(scorer, groups, ceiling, pool), round(scale, 4), round(shift, 4))


def score_rows(scorer: Scorer, tokenizer: Tokenizer, rows: list[Row], pool: Executor) -> list[Scored]:
    def score(row: Row) -> Scored | None:
        texts = (tokenize(tokenizer, reading.heading + reading.text) for reading in row.readings)
        # Injections are read whole, or what the exits lose could not be seen.
        shortcuts = None if row.injection else cautious_shortcuts(scorer)
        tops = (top_window(scorer, tokens, shortcuts) for tokens in texts if tokens.ids)
        top = max(tops, key=lambda it: it[0], default=None)
        return (row, *top) if top else None

    return list(filter(None, pool.map(score, rows)))


def top_window(scorer: Scorer, tokens: Tokens, shortcuts: Shortcuts | None) -> tuple[float, Window]:
    logits = token_logits(scorer, tokens, shortcuts)
    start, end = max(windows_over(len(logits)), key=lambda span: best_stretch(logits[slice(*span)]))
    return best_stretch(logits), tokens.window(start, end)


def exceeded_by(weighted_peaks: list[tuple[float, float]], share: float) -> float:
    total, peak = 0.0, 0.0
    for peak, weight in sorted(weighted_peaks, reverse=True):
        total += weight
        if total > share:
            return peak
    return peak
