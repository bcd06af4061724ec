"""The pretrained model that training starts from."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import torch
from huggingface_hub import hf_hub_download
from safetensors.torch import load_file

from encoding import WINDOW
from network import Architecture, Tagger
from vocabulary import pruned

NAME = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
LAYERS, EXITS, MERGES = 12, (1, 2, 4, 6, 8), (4, 8)
SETTLED_LAYERS = 2
PARTS = {
    "query_key_value": ["attention.self.query", "attention.self.key", "attention.self.value"],
    "attention_out": ["attention.output.dense"],
    "attention_norm": ["attention.output.LayerNorm"],
    "widen": ["intermediate.dense"],
    "narrow": ["output.dense"],
    "output_norm": ["output.LayerNorm"],
}


def base_files() -> list[Path]:
    return [Path(hf_hub_download(NAME, file)) for file in ("model.safetensors", "tokenizer.json")]


def pretrained(texts: Mapping[str, list[str]]) -> tuple[Tagger, str]:
    """The tagger and its tokenizer.json, with a vocabulary that suits `texts`, which are by language."""
    weights_file, tokenizer_file = base_files()
    base = load_file(weights_file)
    vocabulary = pruned(tokenizer_file.read_text("utf-8"), base["embeddings.word_embeddings.weight"], texts)
    size = len(vocabulary.embeddings)
    tagger = Tagger(Architecture(size, start_id=size - 2, end_id=size - 1, layers=LAYERS, exits=EXITS))
    positions = base["embeddings.position_embeddings.weight"] + base["embeddings.token_type_embeddings.weight"][0]
    state = {**tagger.state_dict(), "words.weight": vocabulary.embeddings, "positions.weight": positions[: WINDOW + 2]}
    for part in ("weight", "bias"):
        state[f"norm.{part}"] = base[f"embeddings.LayerNorm.{part}"]
        for index in range(LAYERS):
            for ours, theirs in PARTS.items():
                pieces = [base[f"encoder.layer.{index}.{name}.{part}"] for name in theirs]
                state[f"layers.{index}.{ours}.{part}"] = torch.cat(pieces)
    tagger.load_state_dict(state)
    return tagger, vocabulary.tokenizer_json


def prepare_for_last_round(tagger: Tagger) -> None:
    """Merges tokens and stops training the lowest layers. Together they halve the cost of a token."""
    if tagger.architecture.layers == LAYERS:
        tagger.architecture = replace(tagger.architecture, merges=MERGES)
        for settled in (tagger.shapes, tagger.norm, *tagger.layers[:SETTLED_LAYERS]):
            settled.requires_grad_(False)
