"""Hides a few tokens or swaps them for similar ones, so that the written examples cannot be learnt by heart."""

import random

from tokenizers import Tokenizer
from torch import Tensor
from torch.nn.functional import normalize

from encoding import MASK

Neighbours = dict[int, list[int]]
NEAREST, LEAST_SIMILARITY = 8, 0.5
COMMONEST_WORDS = 2200
"""The vocabulary is sorted by frequency, and the first words carry the grammar."""
MASKED_SHARES, SWAPPED_SHARES = (0, 0, 0.06), (0, 0.1, 0.25)


def neighbours_in(embeddings: Tensor, tokenizer: Tokenizer) -> Neighbours:
    vocabulary = tokenizer.get_vocab().items()
    words = sorted(token for word, token in vocabulary if word.isalpha() and word.isascii() and token > COMMONEST_WORDS)
    vectors = normalize(embeddings[words].float())
    nearest = (row for part in vectors.chunk(10) for row in zip(*(part @ vectors.T).topk(NEAREST + 1), strict=True))
    return {
        word: [words[index] for index in indices[similarities > LEAST_SIMILARITY].tolist()]
        for word, (similarities, indices) in zip(words, nearest, strict=True)
    }


def reworded(ids: list[int], neighbours: Neighbours, rng: random.Random) -> list[int]:
    masked, swapped = rng.choice(MASKED_SHARES), rng.choice(SWAPPED_SHARES)

    def changed(token: int) -> int:
        draw = rng.random()
        if draw < masked:
            return MASK
        return rng.choice(neighbours[token]) if draw < masked + swapped and token in neighbours else token

    return [changed(token) for token in ids]
