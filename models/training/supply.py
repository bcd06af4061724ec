"""Draws and mines the examples in a process of its own while the network learns."""

import random
from collections.abc import Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from dataclasses import dataclass

from tokenizers import Tokenizer

from batches import Bag, bag_of
from mining import is_worth_training_on
from mixture import Mixture
from pools import Pools
from rewording import Neighbours
from scoring import Scorer


@dataclass(frozen=True)
class Material:
    pools: Pools
    tokenizer: Tokenizer
    neighbours: Neighbours


class Supply(ProcessPoolExecutor):
    def __init__(self, material: Material) -> None:
        super().__init__(1, initializer=keep, initargs=(material,))

    def order(self, tokens: int, seed: str, model: bytes | None) -> Future[list[Bag]]:
        """With a model, mostly examples that it gets wrong."""
        return self.submit(draw, tokens, seed, model)


kept: Material


def keep(material: Material) -> None:
    global kept
    kept = material


def draw(tokens: int, seed: str, model: bytes | None) -> list[Bag]:
    rng = random.Random(seed)
    scorer = Scorer(model, kept.tokenizer, threads=1) if model else None
    bags = (bag_of(each, kept.tokenizer, kept.neighbours, rng) for each in Mixture(kept.pools, rng).examples())
    return list(up_to(tokens, (bag for bag in bags if bag and (not scorer or is_worth_training_on(bag, scorer, rng)))))


def up_to(tokens: int, bags: Iterator[Bag]) -> Iterator[Bag]:
    while tokens > 0:
        bag = next(bags)
        tokens -= sum(len(window.ids) + 2 for window in bag)
        yield bag
