"""MiniLM as a token tagger, with a head at each early exit and after the last layer."""

from collections.abc import Iterator

import torch
from huggingface_hub import hf_hub_download
from safetensors.torch import load_file
from torch import Tensor, nn

from encoding import BASE_MODEL, WINDOW

WIDTH, HEADS, INNER, LAYERS, VOCABULARY, SHAPES = 384, 12, 1536, 6, 30522, 4
EPSILON = 1e-12
TAGGED_LAYERS = (1, 2, 3, 4, 6)


class Layer(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.query_key_value = nn.Linear(WIDTH, 3 * WIDTH)
        self.attention_out = nn.Linear(WIDTH, WIDTH)
        self.attention_norm = nn.LayerNorm(WIDTH, EPSILON)
        self.widen = nn.Linear(WIDTH, INNER)
        self.narrow = nn.Linear(INNER, WIDTH)
        self.output_norm = nn.LayerNorm(WIDTH, EPSILON)

    def forward(self, hidden: Tensor, padding: Tensor) -> Tensor:
        rows, length, _ = hidden.shape
        query, key, value = self.query_key_value(hidden).view(rows, length, 3, HEADS, -1).permute(2, 0, 3, 1, 4)
        # Spelt out, because on a CPU this is faster than the fused attention in bfloat16.
        weights = (query * (WIDTH // HEADS) ** -0.5) @ key.transpose(-1, -2)
        attended = ((weights + padding).softmax(-1) @ value).transpose(1, 2).flatten(2)
        hidden = self.attention_norm(hidden + self.attention_out(attended))
        output: Tensor = self.output_norm(hidden + self.narrow(nn.functional.gelu(self.widen(hidden))))
        return output


class Tagger(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.words = nn.Embedding(VOCABULARY, WIDTH).requires_grad_(False)
        self.positions = nn.Embedding(WINDOW + 2, WIDTH).requires_grad_(False)
        self.shapes = nn.Embedding.from_pretrained(torch.zeros(SHAPES, WIDTH), freeze=False)  # type: ignore[no-untyped-call]
        self.norm = nn.LayerNorm(WIDTH, EPSILON)
        self.layers = nn.ModuleList(Layer() for _ in range(LAYERS))
        self.heads = nn.ModuleList(nn.Linear(WIDTH, 1) for _ in TAGGED_LAYERS)

    def forward(self, ids: Tensor, shapes: Tensor) -> Tensor:
        """Logits by head, window and token, without the two special tokens."""
        tagged = zip(self.heads, self.states(ids, shapes), strict=True)
        return torch.stack([head(state)[..., 0].float() for head, state in tagged])

    def states(self, ids: Tensor, shapes: Tensor) -> Iterator[Tensor]:
        """What each head reads."""
        hidden = self.norm(self.words(ids) + self.positions.weight[: ids.shape[1]] + self.shapes(shapes))
        padding = (ids == 0)[:, None, None, :].to(hidden.dtype) * -1e4
        for depth, layer in enumerate(self.layers, 1):
            hidden = layer(hidden, padding)
            if depth in TAGGED_LAYERS:
                yield hidden[:, 1:-1]


def pretrained_tagger() -> Tagger:
    base = load_file(hf_hub_download(BASE_MODEL, "model.safetensors"))
    positions = base["embeddings.position_embeddings.weight"] + base["embeddings.token_type_embeddings.weight"][0]
    tagger = Tagger()
    state = tagger.state_dict()
    state["words.weight"] = base["embeddings.word_embeddings.weight"]
    state["positions.weight"] = positions[: WINDOW + 2]
    renamed = {
        "query_key_value": ["attention.self.query", "attention.self.key", "attention.self.value"],
        "attention_out": ["attention.output.dense"],
        "attention_norm": ["attention.output.LayerNorm"],
        "widen": ["intermediate.dense"],
        "narrow": ["output.dense"],
        "output_norm": ["output.LayerNorm"],
    }
    for part in ("weight", "bias"):
        state[f"norm.{part}"] = base[f"embeddings.LayerNorm.{part}"]
        for index in range(LAYERS):
            for ours, theirs in renamed.items():
                pieces = [base[f"encoder.layer.{index}.{name}.{part}"] for name in theirs]
                state[f"layers.{index}.{ours}.{part}"] = torch.cat(pieces)
    tagger.load_state_dict(state)
    return tagger
