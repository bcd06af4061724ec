"""MiniLM as a token tagger, with a head at each early exit and after the last layer."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import torch
from torch import Tensor, nn

from encoding import WINDOW
from exit_head import ExitHead
from screen import Screen

WIDTH, HEADS, INNER, SHAPES = 384, 12, 1536, 4
"""Every MiniLM has these."""
EPSILON = 1e-12


@dataclass(frozen=True)
class Architecture:
    vocabulary: int
    start_id: int
    end_id: int
    layers: int
    exits: tuple[int, ...]
    """The number of layers under each early exit."""
    merges: tuple[int, ...] = ()
    """The layers, counted from 0, that merge neighbouring tokens in pairs. Each halves the cost of all that follows."""

    def stride_at(self, depth: int) -> int:
        """How many tokens share a row above that many layers."""
        return 1 << sum(merge < depth for merge in self.merges)


@dataclass(frozen=True)
class State:
    """What a head reads: the rows between a window's ends, each of which stands for `stride` tokens."""

    rows: Tensor
    lengths: Tensor
    stride: int

    def by_token(self, logits: Tensor, tokens: int) -> Tensor:
        return logits.repeat_interleave(self.stride, 1)[:, :tokens]


def merged(hidden: Tensor, lengths: Tensor) -> Tensor:
    """Adds tokens in pairs. A window's ends keep their own rows, and an odd token out is paired with the end."""
    evens = torch.arange(0, hidden.shape[1] + 2, 2)
    windows, end = torch.arange(len(hidden))[:, None], lengths[:, None] + 1
    return hidden[windows, (evens - 1).clamp(min=0).minimum(end)] + hidden[windows, evens.minimum(end)]


class Layer(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.query_key_value = nn.Linear(WIDTH, 3 * WIDTH)
        self.attention_out = nn.Linear(WIDTH, WIDTH)
        self.attention_norm = nn.LayerNorm(WIDTH, EPSILON)
        self.widen = nn.Linear(WIDTH, INNER)
        self.narrow = nn.Linear(INNER, WIDTH)
        self.output_norm = nn.LayerNorm(WIDTH, EPSILON)
        # For the inputs of `widen` and `narrow`. Only the export reads them: see smoothing.py.
        self.channel_scales: tuple[Tensor | None, Tensor | None] = (None, None)

    def forward(self, hidden: Tensor, lengths: Tensor, merges: bool) -> Tensor:
        rows, length, _ = hidden.shape
        padding = (torch.arange(length) > lengths[:, None] + 1)[:, None, None, :].to(hidden.dtype) * -1e4
        query, key, value = self.query_key_value(hidden).view(rows, length, 3, HEADS, -1).permute(2, 0, 3, 1, 4)
        # Spelt out, because on a CPU this is faster than the fused attention in bfloat16.
        weights = (query * (WIDTH // HEADS) ** -0.5) @ key.transpose(-1, -2)
        attended = ((weights + padding).softmax(-1) @ value).transpose(1, 2).flatten(2)
        hidden = hidden + self.attention_out(attended)
        hidden = self.attention_norm(merged(hidden, lengths) if merges else hidden)
        output: Tensor = self.output_norm(hidden + self.narrow(nn.functional.gelu(self.widen(hidden))))
        return output


class Tagger(nn.Module):
    def __init__(self, architecture: Architecture) -> None:
        super().__init__()
        self.architecture = architecture
        # Frozen, so that languages with few examples stay aligned with those that have many.
        self.words = nn.Embedding(architecture.vocabulary, WIDTH).requires_grad_(False)
        self.positions = nn.Embedding(WINDOW + 2, WIDTH).requires_grad_(False)
        self.shapes = nn.Embedding.from_pretrained(torch.zeros(SHAPES, WIDTH), freeze=False)  # type: ignore[no-untyped-call]
        self.norm = nn.LayerNorm(WIDTH, EPSILON)
        self.layers = nn.ModuleList(Layer() for _ in range(architecture.layers))
        self.exit_heads = nn.ModuleList(ExitHead(WIDTH) for _ in architecture.exits)
        self.head = nn.Linear(WIDTH, 1)

    def forward(self, ids: Tensor, shapes: Tensor, lengths: Tensor) -> Tensor:
        """Logits by head, window and token."""
        *early, last = self.states(ids, shapes, lengths)
        tokens = ids.shape[1]
        logits = [
            state.by_token(head(state.rows, state.lengths), tokens)
            for head, state in zip(self.exit_heads, early, strict=True)
        ]
        return torch.stack([*logits, last.by_token(self.head(last.rows)[..., 0], tokens)]).float()

    def states(self, ids: Tensor, shapes: Tensor, lengths: Tensor) -> Iterator[State]:
        """One for each head. The tokens that mark a window's ends are added and dropped here."""
        architecture = self.architecture
        ids = nn.functional.pad(ids, (1, 1), value=architecture.start_id)
        ids = ids.scatter(1, lengths[:, None] + 1, architecture.end_id)
        extras = self.positions.weight[: ids.shape[1]] + self.shapes(nn.functional.pad(shapes, (1, 1)))
        hidden = self.norm(self.words(ids) + extras)
        for depth, layer in enumerate(self.layers):
            if depth in architecture.exits:
                yield State(hidden[:, 1:-1], lengths, architecture.stride_at(depth))
            hidden = layer(hidden, lengths, depth in architecture.merges)
            if depth in architecture.merges:
                lengths = (lengths + 1) // 2
        yield State(hidden[:, 1:-1], lengths, architecture.stride_at(architecture.layers))

    def add_screen(self) -> None:
        """An exit under the first layer. It has nothing to teach the layers, so it need not train with them."""
        self.architecture = replace(self.architecture, exits=(0, *self.architecture.exits))
        self.exit_heads.insert(0, Screen(WIDTH))
