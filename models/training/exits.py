"""Tunes the exit heads, with the layers frozen, to tell injections from everyday text alone.

Among hard look-alikes a shallow head learns to be unsure of everything. An exit only has to let plain text go.
"""

import copy
import random
from collections.abc import Iterator
from itertools import islice
from typing import cast

import torch

from batches import Batch, batches_of, sample_of
from exit_head import ExitHead
from loader import Dataset, up_to
from loss import losses_by_head
from mixture import Example, Mixture
from network import Tagger

LEARNING_RATE, BATCH_TOKENS, BATCHES_IN_A_STEP = 2e-3, 1024, 2
TOKENS_BY_EXITS = ((slice(0, 1), 8_000_000), (slice(1, 3), 2_400_000), (slice(3, None), 700_000))
"""The shallower an exit, the less it costs to tune, and the more it needs."""
RARITY = 2.0
"""In logits. Half of these examples are injections, and far fewer real windows are."""


def tune_exits(tagger: Tagger, dataset: Dataset, scale: float, bfloat16: bool, rng: random.Random) -> None:
    """`scale` shortens the tuning after a short run."""
    tagger.add_screen()
    examples = plain_pairs(Mixture(dataset.pools, rng))
    samples = filter(None, (sample_of(each, dataset.tokenizer, dataset.rewording, rng) for each in examples))
    frozen = copy.deepcopy(tagger).requires_grad_(False).to(torch.bfloat16 if bfloat16 else torch.float32)
    heads = cast(list[ExitHead], list(tagger.exit_heads))
    for exits, tokens in TOKENS_BY_EXITS:
        batches = batches_of(list(up_to(int(tokens * scale), samples)), rng, BATCH_TOKENS)
        tune(frozen, heads, range(len(heads))[exits], batches)
    for head in heads:
        head.out.bias.data -= RARITY


def tune(frozen: Tagger, heads: list[ExitHead], exits: range, batches: list[Batch]) -> None:
    parameters = [each for index in exits for each in heads[index].parameters()]
    optimizer = torch.optim.AdamW(parameters, LEARNING_RATE, weight_decay=0.1, fused=True)
    schedule = torch.optim.lr_scheduler.LinearLR(optimizer, 1, 0, len(batches) // BATCHES_IN_A_STEP)
    for count, batch in enumerate(batches, 1):
        states = islice(frozen.states(batch.ids, batch.shapes, batch.lengths), exits.start, exits.stop)
        logits = [
            state.by_token(heads[index](state.rows.float(), state.lengths), batch.ids.shape[1])
            for index, state in zip(exits, states, strict=True)
        ]
        torch.autograd.backward(losses_by_head(torch.stack(logits), batch).sum())
        if count % BATCHES_IN_A_STEP == 0:
            optimizer.step()
            schedule.step()
            optimizer.zero_grad()


def plain_pairs(mixture: Mixture) -> Iterator[Example]:
    for example in mixture.examples():
        if example.unlocated or example.reading.span:
            yield example
            yield from mixture.ordinary_document(mixture.language())
