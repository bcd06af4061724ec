"""Fits the first heads again, to tell injections from everyday text alone.

Among hard look-alikes a shallow head learns to be unsure of everything. An exit only has to let plain text go.
"""

import random
from collections.abc import Iterator

import torch

from batches import bag_of, batches_of
from loss import losses_by_head
from mixture import Example, Mixture
from network import Tagger
from supply import Material, up_to

HEADS_REFITTED, LEARNING_RATE = 2, 4e-3
MOST_TOKENS = 1_200_000
RARITY = 2.0
"""In logits. Half of these examples are injections, and far fewer real windows are."""


def refit_exits(tagger: Tagger, material: Material, tokens: int, rng: random.Random) -> None:
    bags = (bag_of(each, material.tokenizer, {}, rng) for each in plain_pairs(Mixture(material.pools, rng)))
    batches = batches_of(list(up_to(min(tokens, MOST_TOKENS), filter(None, bags))), rng)
    heads = tagger.heads[:HEADS_REFITTED]
    optimizer = torch.optim.AdamW(heads.parameters(), LEARNING_RATE, weight_decay=0.1)
    schedule = torch.optim.lr_scheduler.LinearLR(optimizer, 1, 0, len(batches))
    for batch in batches:
        with torch.no_grad():
            states = [state for _, state in zip(heads, tagger.states(batch.ids, batch.shapes), strict=False)]
        logits = torch.stack([head(state)[..., 0] for head, state in zip(heads, states, strict=True)])
        torch.autograd.backward(losses_by_head(logits, batch).sum())
        optimizer.step()
        schedule.step()
        optimizer.zero_grad()
    for head in heads:
        head.get_parameter("bias").data -= RARITY


def plain_pairs(mixture: Mixture) -> Iterator[Example]:
    for example in mixture.examples():
        if example.unlocated or example.reading.span:
            yield example
            yield from mixture.ordinary_document() if mixture.pools.documents else mixture.lone_harmless_text()
