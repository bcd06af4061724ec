"""Tunes the exit heads, with the layers frozen, to tell injections from everyday text alone.

Among hard look-alikes a shallow head learns to be unsure of everything. An exit only has to let plain text go.
"""

import copy
import math
import random
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import torch
from torch import nn

from batches import Batch, batches_of, sample_of
from fit import save
from loader import Dataset, up_to
from loss import losses_by_head
from mixture import Example, Mixture
from network import Tagger

BATCH_TOKENS, TOKENS_IN_A_SHARD = 2048, 1_000_000


@dataclass(frozen=True)
class Tuning:
    exits: slice
    tokens: int
    learning_rate: float
    rarity: float
    """In logits. Half of these examples are injections, and far fewer real windows are."""


# The shallower an exit, the less it costs to tune, and the more it needs.
TUNINGS = (
    Tuning(slice(0, 1), 24_000_000, 3e-3, rarity=1),
    Tuning(slice(1, 3), 2_400_000, 2e-3, rarity=2),
    Tuning(slice(3, None), 500_000, 1e-3, rarity=2),
)


def tune_exits(tagger: Tagger, dataset: Dataset, scale: float, bfloat16: bool, seed: int, stem: Path) -> None:
    """`scale` shortens the tuning after a short run. The checkpoints' names begin with `stem`."""
    tagger.add_screen()
    frozen = copy.deepcopy(tagger).requires_grad_(False).to(torch.bfloat16 if bfloat16 else torch.float32)
    for number, tuning in enumerate(TUNINGS, 1):
        heads, checkpoint = tagger.exit_heads[tuning.exits], Path(f"{stem}-{number}.pt")
        if checkpoint.exists():
            heads.load_state_dict(torch.load(checkpoint))
            continue
        torch.manual_seed(seed)
        tune(frozen, heads, tuning, batches_for(dataset, int(tuning.tokens * scale), random.Random(f"{seed}/{number}")))
        save(heads.state_dict(), checkpoint)


def tune(frozen: Tagger, heads: nn.ModuleList, tuning: Tuning, batches: Iterator[tuple[Batch, float]]) -> None:
    optimizer = torch.optim.AdamW(heads.parameters(), weight_decay=0.1, fused=True)
    for batch, progress in batches:
        states = islice(frozen.states(batch.ids, batch.shapes, batch.lengths), tuning.exits.start, None)
        logits = [
            state.by_token(head(state.rows.float(), state.lengths), batch.ids.shape[1])
            for head, state in zip(heads, states, strict=False)
        ]
        torch.autograd.backward(losses_by_head(torch.stack(logits), batch).sum())
        nn.utils.clip_grad_norm_(heads.parameters(), 50)
        optimizer.param_groups[0]["lr"] = tuning.learning_rate * (1 - progress)
        optimizer.step()
        optimizer.zero_grad()
    for head in heads:
        head.get_parameter("out.bias").data -= tuning.rarity


def batches_for(dataset: Dataset, tokens: int, rng: random.Random) -> Iterator[tuple[Batch, float]]:
    """Each with the share of the tuning that comes before it."""
    examples = plain_pairs(Mixture(dataset.pools, rng))
    samples = filter(None, (sample_of(each, dataset.tokenizer, dataset.rewording, rng) for each in examples))
    shards = math.ceil(tokens / TOKENS_IN_A_SHARD)
    for shard in range(shards):
        batches = batches_of(list(up_to(tokens // shards, samples)), rng, BATCH_TOKENS)
        yield from ((batch, (shard + index / len(batches)) / shards) for index, batch in enumerate(batches))


def plain_pairs(mixture: Mixture) -> Iterator[Example]:
    for example in mixture.examples():
        if example.unlocated or example.reading.span:
            yield example
            yield from mixture.ordinary_document(mixture.language())
