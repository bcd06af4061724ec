"""Writes the tagger as one int8 ONNX graph of fused operators, with each early exit as an `If`.

An exit lets the whole window go, or else, while no tokens are merged, the clearly harmless ones.
"""

from typing import NamedTuple, cast

import numpy as np
import torch
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor, nn

from encoding import STRETCH, WINDOW
from exit_head import BANDS, FEATURES, ExitHead
from network import EPSILON, HEADS, Layer, Tagger
from onnx_graph import Graph, array
from screen import MEMORY, Screen

FUSED = "com.microsoft"
# Seven bits: on x86 processors without VNNI, products of full-range weights overflow.
LARGEST_WEIGHT = 63
MARGIN, TOPIC_STRIDE = 14, 4
"""In tokens. With less context, a planted question looks like a harmless one that stands alone."""
DROPPED = -10.0
"""The logit of a token that an earlier exit let go."""
ONNX_GATE_ORDER = [0, 3, 1, 2]
"""Input, output, forget and cell, in PyTorch's numbering."""
SHARED_BANDS = {f"band{index}": band for index, band in enumerate(BANDS)}


class Progress(NamedTuple):
    """The names of what one stage hands to the next. A stage is some layers and a head."""

    hidden: str
    """The window's two ends, and the tokens at the positions `kept`."""
    kept: str
    logits: str
    has_left: str


def export_onnx(tagger: Tagger) -> bytes:
    graph = Graph("tagger")
    graph.constants += [numpy_helper.from_array(array(band), name) for name, band in SHARED_BANDS.items()]
    hidden = add_embeddings(graph, tagger)
    positions = graph.op("Slice", graph.indices(*range(WINDOW)), graph.indices(0), graph.op("Shape", "ids"))
    progress = add_stage(graph, tagger, 0, Progress(hidden, positions, "", ""))
    # In a row and not nested, since the runtime packs a branch's weights only if they are at most one graph up.
    for stage in range(1, len(tagger.exit_heads) + 1):
        go_on, skip = graph.branch(f"stage{stage}"), graph.branch(f"skip{stage}")
        branches = {
            "then_branch": skip.as_branch(*progress),
            "else_branch": go_on.as_branch(*add_stage(go_on, tagger, stage, progress)),
        }
        progress = Progress(*graph.ops("If", len(progress), progress.has_left, **branches))
    graph.nodes.append(helper.make_node("Identity", [progress.logits], ["logits"]))
    inputs = [
        helper.make_tensor_value_info("ids", TensorProto.INT32, ["tokens"]),
        helper.make_tensor_value_info("shapes", TensorProto.INT32, ["tokens"]),
        helper.make_tensor_value_info("exit_below", TensorProto.FLOAT, [len(tagger.exit_heads)]),
    ]
    outputs = [helper.make_tensor_value_info("logits", TensorProto.FLOAT, ["tokens"])]
    whole = helper.make_graph(graph.nodes, graph.name, inputs, outputs, graph.constants)
    opsets = [helper.make_opsetid("", 17), helper.make_opsetid(FUSED, 1)]
    return bytes(helper.make_model(whole, opset_imports=opsets, ir_version=8).SerializeToString())


def add_embeddings(graph: Graph, tagger: Tagger) -> str:
    def enclosed(name: str, first: int, last: int) -> str:
        ends = [graph.constant(np.array([value], np.int32)) for value in (first, last)]
        return graph.op("Concat", ends[0], name, ends[1], axis=0)

    ids, shapes = enclosed("ids", tagger.architecture.start_id, tagger.architecture.end_id), enclosed("shapes", 0, 0)
    table, scales = quantised_rows(array(tagger.words.weight), 127)
    words = graph.op("Cast", graph.op("Gather", graph.constant(table), ids), to=TensorProto.FLOAT)
    words = graph.op("Mul", words, graph.op("Gather", graph.constant(scales[:, None]), ids))
    positions = graph.op("Slice", graph.constant(tagger.positions.weight), graph.indices(0), graph.op("Shape", ids))
    extras = graph.op("Add", positions, graph.op("Gather", graph.constant(tagger.shapes.weight), shapes))
    return add_norm(graph, tagger.norm, *(graph.op("Unsqueeze", each, graph.indices(0)) for each in (words, extras)))


def add_stage(graph: Graph, tagger: Tagger, stage: int, before: Progress) -> Progress:
    architecture, hidden, kept = tagger.architecture, before.hidden, before.kept
    start, end = (0, *architecture.exits, architecture.layers)[stage : stage + 2]
    if stage and architecture.stride_at(start) == 1:
        hidden, kept = add_dropping(graph, hidden, kept, add_means(graph, before.logits), add_bound(graph, stage - 1))
    for depth in range(start, end):
        hidden = add_layer(graph, cast(Layer, tagger.layers[depth]), hidden, depth in architecture.merges)
    stride = architecture.stride_at(end)
    if stage == len(tagger.exit_heads):
        logits = add_placing(graph, add_head(graph, tagger.head, hidden), kept, stride)
        return Progress(hidden, kept, logits, before.has_left)
    head = cast(Screen | ExitHead, tagger.exit_heads[stage])
    features = add_features(graph, head.features, hidden)
    column = add_screen(graph, head, features) if isinstance(head, Screen) else add_exit_head(graph, head, features)
    logits = add_placing(graph, graph.op("Reshape", column, graph.indices(-1)), kept, stride)
    peak = graph.op("ReduceMax", add_means(graph, logits), keepdims=0)
    return Progress(hidden, kept, logits, graph.op("Less", peak, add_bound(graph, stage)))


def add_means(graph: Graph, logits: str) -> str:
    row = graph.op("Reshape", logits, graph.indices(1, 1, -1))
    return graph.op("AveragePool", row, kernel_shape=[STRETCH], pads=[STRETCH // 2] * 2)


def add_bound(graph: Graph, stage: int) -> str:
    return graph.op("Gather", "exit_below", graph.indices(stage))


def add_dropping(graph: Graph, hidden: str, kept: str, means: str, bound: str) -> tuple[str, str]:
    """Only the tokens near a stretch that reaches the bound go on, with a few others to tell the topic."""
    nearby = graph.op("MaxPool", means, kernel_shape=[2 * MARGIN + 2], pads=[MARGIN] * 2)
    is_near = graph.op("GreaterOrEqual", graph.op("Reshape", nearby, graph.indices(-1)), bound)
    is_topic = graph.op("Equal", graph.op("Mod", kept, graph.indices(TOPIC_STRIDE)), graph.indices(0))
    stays = graph.op("Or", graph.op("Gather", is_near, kept), is_topic)
    end = graph.constant(np.array([True]))
    rows = graph.op("Reshape", graph.op("NonZero", graph.op("Concat", end, stays, end, axis=0)), graph.indices(-1))
    return graph.op("Gather", hidden, rows, axis=1), graph.op("Compress", kept, stays)


def add_placing(graph: Graph, logits: str, kept: str, stride: int) -> str:
    if stride > 1:
        rows = graph.indices(*(token // stride for token in range(WINDOW)))
        logits = graph.op("Gather", logits, graph.op("Slice", rows, graph.indices(0), graph.op("Shape", kept)))
    dropped = numpy_helper.from_array(np.array([DROPPED], np.float32))
    return graph.op(
        "ScatterElements", graph.op("ConstantOfShape", graph.op("Shape", "ids"), value=dropped), kept, logits
    )


def add_head(graph: Graph, head: nn.Linear, hidden: str) -> str:
    column = graph.op("Add", graph.op("MatMul", hidden, graph.constant(head.weight.T)), graph.constant(head.bias))
    return graph.op("Slice", graph.op("Reshape", column, graph.indices(-1)), graph.indices(1), graph.indices(-1))


def add_features(graph: Graph, linear: nn.Linear, hidden: str) -> str:
    enclosed = graph.op("Reshape", add_linear(graph, linear, hidden), graph.indices(-1, FEATURES))
    return graph.op("Relu", graph.op("Slice", enclosed, graph.indices(1), graph.indices(-1)))


def add_screen(graph: Graph, screen: Screen, features: str) -> str:
    def both_ways(name: str) -> Tensor:
        parts = torch.stack([screen.reader.get_parameter(f"{name}_l0{way}") for way in ("", "_reverse")])
        return parts.reshape(2, 4, -1)[:, ONNX_GATE_ORDER].reshape(parts.shape)

    weights = both_ways("weight_ih"), both_ways("weight_hh"), torch.cat([both_ways("bias_ih"), both_ways("bias_hh")], 1)
    steps = graph.op("Unsqueeze", features, graph.indices(1))
    read = graph.op("LSTM", steps, *map(graph.constant, weights), direction="bidirectional", hidden_size=MEMORY)
    return add_float_linear(graph, screen.out, graph.op("Reshape", read, graph.indices(-1, 2 * MEMORY)))


def add_exit_head(graph: Graph, head: ExitHead, features: str) -> str:
    square = graph.op("Expand", graph.op("Shape", features, end=1), graph.indices(2))
    bands = [graph.op("Slice", name, graph.indices(0, 0), square) for name in SHARED_BANDS]
    nearby = graph.op("Concat", *(graph.op("Gemm", each, features) for each in bands), axis=1)
    overall = graph.op("ReduceMean", features, axes=[0])
    terms = add_float_linear(graph, head.nearby, nearby), add_float_linear(graph, head.overall, overall)
    return add_float_linear(graph, head.out, graph.op("Relu", graph.op("Add", *terms)))


def add_float_linear(graph: Graph, linear: nn.Linear, values: str) -> str:
    return graph.op("Gemm", values, graph.constant(linear.weight), graph.constant(linear.bias), transB=1)


def add_layer(graph: Graph, layer: Layer, hidden: str, merges: bool) -> str:
    weights, scales = add_weights(graph, layer.query_key_value.weight)
    quantised, scale, zero = graph.ops("DynamicQuantizeLinear", 3, hidden)
    bias = graph.constant(layer.query_key_value.bias)
    attended = graph.op("QAttention", quantised, weights, bias, scale, scales, "", zero, domain=FUSED, num_heads=HEADS)
    terms = add_linear(graph, layer.attention_out, attended), hidden
    hidden = add_norm(graph, layer.attention_norm, *(add_pairing(graph, graph.op("Add", *terms)) if merges else terms))
    widen_scales, narrow_scales = layer.channel_scales
    wide = graph.op("Gelu", add_linear(graph, layer.widen, hidden, widen_scales), domain=FUSED)
    return add_norm(graph, layer.output_norm, add_linear(graph, layer.narrow, wide, narrow_scales), hidden)


def add_pairing(graph: Graph, hidden: str) -> tuple[str, str]:
    """The two terms of network.py's `merged`."""
    zero, one, two = map(graph.scalar, range(3))
    rows = graph.op("Gather", graph.op("Shape", hidden), one)
    evens, end = graph.op("Range", zero, graph.op("Add", rows, two), two), graph.op("Sub", rows, one)
    first, second = (graph.op("Clip", each, zero, end) for each in (graph.op("Sub", evens, one), evens))
    return graph.op("Gather", hidden, first, axis=1), graph.op("Gather", hidden, second, axis=1)


def add_linear(graph: Graph, linear: nn.Linear, values: str, channel_scales: Tensor | None = None) -> str:
    matrix: Tensor = linear.weight
    if channel_scales is not None:
        values, matrix = graph.op("Mul", values, graph.constant(1 / channel_scales)), matrix * channel_scales
    weights, scales = add_weights(graph, matrix)
    return graph.op("DynamicQuantizeMatMul", values, weights, scales, "", graph.constant(linear.bias), domain=FUSED)


def add_norm(graph: Graph, norm: nn.LayerNorm, values: str, skipped: str) -> str:
    weight, bias = graph.constant(norm.weight), graph.constant(norm.bias)
    return graph.op("SkipLayerNormalization", values, skipped, weight, bias, domain=FUSED, epsilon=EPSILON)


def add_weights(graph: Graph, matrix: Tensor) -> tuple[str, str]:
    weights, scales = quantised_rows(array(matrix), LARGEST_WEIGHT)
    return graph.constant(np.ascontiguousarray(weights.T)), graph.constant(scales)


def quantised_rows(matrix: NDArray[np.float32], largest: int) -> tuple[NDArray[np.int8], NDArray[np.float32]]:
    scales = np.maximum(np.abs(matrix).max(axis=1), 1e-8) / np.float32(largest)
    return np.round(matrix / scales[:, None]).astype(np.int8), scales.astype(np.float32)
