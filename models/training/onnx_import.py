"""Reads the weights back from a graph that onnx_export.py wrote, so that training can go on from a model folder."""

from collections.abc import Iterator
from pathlib import Path
from typing import cast

import onnx
import torch
from onnx import numpy_helper
from torch import Tensor, nn

from network import LAYERS, TAGGED_LAYERS, WIDTH, Layer, Tagger

Step = tuple[str, list[Tensor]]
"""An operator and its float or int8 constants."""


def tagger_from(folder: Path) -> Tagger:
    file = folder / "model.onnx"
    if not file.is_file():
        raise SystemExit(f"{folder} is not a model folder: it has no model.onnx")
    steps = list(steps_in(onnx.load(file).graph))

    def constants_of(*kinds: str) -> list[list[Tensor]]:
        return [constants for kind, constants in steps if kind in kinds and constants]

    tagger = Tagger()
    layers = cast(list[Layer], list(tagger.layers))
    linears = [part for each in layers for part in (each.query_key_value, each.attention_out, each.widen, each.narrow)]
    norms = [tagger.norm, *(part for each in layers for part in (each.attention_norm, each.output_norm))]
    # The narrower products belong to the screens, which are fitted anew.
    products = [each for each in constants_of("QAttention", "DynamicQuantizeMatMul") if each[0].shape[1] >= WIDTH]
    if len(products) != len(linears):
        raise SystemExit(f"{file} was not written by this pipeline")
    for linear, (weights, *others) in zip(linears, products, strict=True):
        bias, scales = others if linear in linears[::4] else reversed(others)
        assign(linear, weights.T * scales[:, None], bias)
    for norm, (weight, bias) in zip(norms, constants_of("SkipLayerNormalization"), strict=True):
        assign(norm, weight, bias)
    (words,), (scales,), (shapes,) = constants_of("Gather")
    tagger.words.weight.data, tagger.shapes.weight.data = words * scales, shapes
    tagger.positions.weight.data = constants_of("Slice")[0][0]
    heads = heads_in(steps)
    for depth, head in zip(TAGGED_LAYERS, tagger.heads, strict=True):
        # A screened exit has no head, and an older model has fewer exits. The next head above is a good start.
        assign(head, *next(heads[above] for above in range(depth, LAYERS + 1) if above in heads))
    return tagger


def steps_in(graph: onnx.GraphProto) -> Iterator[Step]:
    arrays = {each.name: numpy_helper.to_array(each) for each in graph.initializer}
    weights = {name: torch.tensor(array) for name, array in arrays.items() if array.dtype.name in ("float32", "int8")}
    for node in graph.node:
        yield node.op_type, [weights[name] for name in node.input if name in weights]
        for attribute in node.attribute:
            if attribute.name == "else_branch":
                yield from steps_in(attribute.g)


def heads_in(steps: list[Step]) -> dict[int, tuple[Tensor, Tensor]]:
    """The weight and bias of each head, by the number of layers under it."""
    depth, heads = 0, {}
    for index, (kind, constants) in enumerate(steps):
        depth += kind == "QAttention"
        if kind == "MatMul":
            heads[depth] = (constants[0].T, steps[index + 1][1][0])
    return heads


def assign(module: nn.Module, weight: Tensor, bias: Tensor) -> None:
    module.load_state_dict({"weight": weight, "bias": bias})
