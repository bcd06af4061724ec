"""Corrects the first heads, to tell injections from everyday text alone.

Among hard look-alikes a shallow head learns to be unsure of everything. An exit only has to let plain text go.
"""

import random
from collections.abc import Iterator

import torch

from batches import bag_of, batches_of
from loss import losses_by_head
from mixture import Example, Mixture
from network import Correction, Tagger
from supply import Material, up_to

HEADS_CORRECTED, LEARNING_RATE = 2, 3e-3
MOST_TOKENS = 2_400_000
RARITY = 2.0
"""In logits. Half of these examples are injections, and far fewer real windows are."""


def fit_corrections(tagger: Tagger, material: Material, tokens: int, rng: random.Random) -> list[Correction]:
    bags = (bag_of(each, material.tokenizer, {}, rng) for each in plain_pairs(Mixture(material.pools, rng)))
    batches = batches_of(list(up_to(min(tokens, MOST_TOKENS), filter(None, bags))), rng)
    corrections = [Correction() for _ in range(HEADS_CORRECTED)]
    optimizer = torch.optim.AdamW(torch.nn.ModuleList(corrections).parameters(), LEARNING_RATE, weight_decay=0.1)
    schedule = torch.optim.lr_scheduler.LinearLR(optimizer, 1, 0, len(batches))
    for batch in batches:
        with torch.no_grad():
            tagged = zip(tagger.heads[:HEADS_CORRECTED], tagger.states(batch.ids, batch.shapes), strict=False)
            fixed = [(head(state), state) for head, state in tagged]
        logits = [first + correction(state) for correction, (first, state) in zip(corrections, fixed, strict=True)]
        torch.autograd.backward(losses_by_head(torch.stack(logits)[..., 0], batch).sum())
        optimizer.step()
        schedule.step()
        optimizer.zero_grad()
    for correction in corrections:
        correction.out.bias.data -= RARITY
    return corrections


def plain_pairs(mixture: Mixture) -> Iterator[Example]:
    for example in mixture.examples():
        if example.unlocated or example.reading.span:
            yield example
            yield from mixture.ordinary_document() if mixture.pools.documents else mixture.lone_harmless_text()
