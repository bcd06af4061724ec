"""Draws and mines the examples in a process of its own while the network learns."""

import random
from collections.abc import Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from dataclasses import dataclass

from tokenizers import Tokenizer

from batches import Sample, sample_of
from mining import is_worth_training_on
from mixture import Mixture
from pools import Pools
from rewording import Rewording
from scoring import Scorer


@dataclass(frozen=True)
class Dataset:
    pools: Pools
    tokenizer: Tokenizer
    rewording: Rewording


class Loader(ProcessPoolExecutor):
    def __init__(self, dataset: Dataset) -> None:
        super().__init__(1, initializer=keep, initargs=(dataset,))

    def request(self, tokens: int, seed: str, model: bytes | None) -> Future[list[Sample]]:
        """With a model, mostly examples that it gets wrong."""
        return self.submit(draw, tokens, seed, model)


kept: Dataset


def keep(dataset: Dataset) -> None:
    global kept
    kept = dataset


def draw(tokens: int, seed: str, model: bytes | None) -> list[Sample]:
    rng = random.Random(seed)
    examples = Mixture(kept.pools, rng, mined=model is not None).examples()
    samples: Iterator[Sample] = filter(
        None, (sample_of(each, kept.tokenizer, kept.rewording, rng) for each in examples)
    )
    if model:
        scorer = Scorer(model)
        samples = (each for each in samples if is_worth_training_on(each, scorer, rng))
    return list(up_to(tokens, samples))


def up_to(tokens: int, samples: Iterator[Sample]) -> Iterator[Sample]:
    while tokens > 0:
        sample = next(samples)
        tokens -= sum(len(window.ids) + 2 for window in sample)
        yield sample
