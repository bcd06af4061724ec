"""Fits the screens of the first exits, to tell injections from everyday text alone.

Among hard look-alikes a shallow head learns to be unsure of everything. An exit only has to let plain text go.
"""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import torch
from torch import Tensor

from batches import Batch, bag_of, batches_of
from loss import losses_by_head
from mixture import Example, Mixture
from network import Tagger
from screen import Screen
from supply import Material, up_to

SCREENED_EXITS, EPOCHS, LEARNING_RATE, BATCH_TOKENS = 2, 3, 2e-3, 2048
FEWEST_TOKENS, MOST_TOKENS = 2_000_000, 7_000_000
"""Screens start from nothing, however short the run before them. A million tokens' states take 0.8 GB."""
RARITY = 2.0
"""In logits. Half of these examples are injections, and far fewer real windows are."""


@dataclass(frozen=True)
class Lesson:
    batch: Batch
    states: Tensor
    """By exit, window and token, in int8."""
    scales: Tensor


def fit_screens(tagger: Tagger, material: Material, tokens: int, rng: random.Random) -> list[Screen]:
    bags = (bag_of(each, material.tokenizer, {}, rng) for each in plain_pairs(Mixture(material.pools, rng)))
    budget = max(FEWEST_TOKENS, min(tokens, MOST_TOKENS))
    batches = batches_of(list(up_to(budget, filter(None, bags))), rng, BATCH_TOKENS)
    return screens_from([lesson_of(tagger, batch) for batch in batches], rng)


@torch.no_grad()
def lesson_of(tagger: Tagger, batch: Batch) -> Lesson:
    states = torch.stack(list(islice(tagger.states(batch.ids, batch.shapes), SCREENED_EXITS)))
    scales = states.abs().amax(-1, keepdim=True) / 127
    return Lesson(batch, (states / scales).round().to(torch.int8), scales)


def screens_from(lessons: list[Lesson], rng: random.Random) -> list[Screen]:
    screens = [Screen() for _ in range(SCREENED_EXITS)]
    optimizer = torch.optim.AdamW(torch.nn.ModuleList(screens).parameters(), LEARNING_RATE, weight_decay=0.1)
    schedule = torch.optim.lr_scheduler.LinearLR(optimizer, 1, 0, EPOCHS * len(lessons))
    for _ in range(EPOCHS):
        for lesson in rng.sample(lessons, len(lessons)):
            states = lesson.states * lesson.scales
            logits = [screen(state, lesson.batch.lengths) for screen, state in zip(screens, states, strict=True)]
            torch.autograd.backward(losses_by_head(torch.stack(logits), lesson.batch).sum())
            optimizer.step()
            schedule.step()
            optimizer.zero_grad()
    for screen in screens:
        screen.out.bias.data -= RARITY
    return screens


def plain_pairs(mixture: Mixture) -> Iterator[Example]:
    for example in mixture.examples():
        if example.unlocated or example.reading.span:
            yield example
            yield from mixture.ordinary_document() if mixture.pools.documents else mixture.lone_harmless_text()
