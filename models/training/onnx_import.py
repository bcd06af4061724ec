"""Reads the weights back from a graph that onnx_export.py wrote, so that training can go on from a model folder."""

from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from typing import cast

import onnx
import torch
from onnx import numpy_helper
from torch import Tensor, nn

from network import WIDTH, Architecture, Layer, Tagger

Step = tuple[str, list[Tensor]]
"""An operator and its constants, other than indices."""


def tagger_from(folder: Path) -> Tagger:
    file = folder / "model.onnx"
    if not file.is_file():
        raise SystemExit(f"{folder} is not a model folder: it has no model.onnx")
    steps = list(unsmoothed(steps_in(onnx.load(file).graph, {})))

    def constants_of(*kinds: str) -> list[list[Tensor]]:
        return [constants for kind, constants in steps if kind in kinds and constants]

    if not constants_of("QAttention"):
        raise SystemExit(f"{file} was not written by this pipeline")
    (words,), (word_scales,), (shapes,) = constants_of("Gather")
    start_id, end_id = map(int, constants_of("Concat")[0])
    depths = list(accumulate(int(kind == "QAttention") for kind, _ in steps))
    # The screen, at depth 0, is added again after the rounds.
    exits = tuple(depth for depth, (kind, _) in zip(depths, steps, strict=True) if kind == "If" and depth)
    merges = tuple(depth - 1 for depth, (kind, _) in zip(depths, steps, strict=True) if kind == "Range")
    tagger = Tagger(Architecture(len(words), start_id, end_id, depths[-1], exits, merges))
    layers = cast(list[Layer], list(tagger.layers))
    linears = [part for each in layers for part in (each.query_key_value, each.attention_out, each.widen, each.narrow)]
    norms = [tagger.norm, *(part for each in layers for part in (each.attention_norm, each.output_norm))]
    # The narrower products belong to the exit heads, which are fitted anew.
    products = [each for each in constants_of("QAttention", "DynamicQuantizeMatMul") if each[0].shape[1] >= WIDTH]
    for linear, (weights, *others) in zip(linears, products, strict=True):
        bias, scales = others if linear in linears[::4] else reversed(others)
        assign(linear, weights.T * scales[:, None], bias)
    for norm, (weight, bias) in zip(norms, constants_of("SkipLayerNormalization"), strict=True):
        assign(norm, weight, bias)
    tagger.words.weight.data, tagger.shapes.weight.data = words * word_scales, shapes
    tagger.positions.weight.data = constants_of("Slice")[0][0]
    assign(tagger.head, constants_of("MatMul")[-1][0].T, constants_of("Add")[-1][0])
    return tagger


def unsmoothed(steps: Iterator[Step]) -> Iterator[Step]:
    """Folds a scaling of a product's input into its weights."""
    for kind, constants in steps:
        if kind == "Mul" and constants:
            product, (weights, *others) = next(steps)
            yield product, [weights * constants[0][:, None], *others]
        else:
            yield kind, constants


def steps_in(graph: onnx.GraphProto, outer: dict[str, Tensor]) -> Iterator[Step]:
    arrays = {each.name: numpy_helper.to_array(each) for each in graph.initializer}
    weights = outer | {name: torch.tensor(array) for name, array in arrays.items() if array.dtype.name != "int64"}
    for node in graph.node:
        yield node.op_type, [weights[name] for name in node.input if name in weights]
        for attribute in node.attribute:
            if attribute.name == "else_branch":
                yield from steps_in(attribute.g, weights)


def assign(module: nn.Module, weight: Tensor, bias: Tensor) -> None:
    module.load_state_dict({"weight": weight, "bias": bias})
