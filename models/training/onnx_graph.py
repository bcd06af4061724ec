"""A builder for an ONNX graph and its branches."""

from typing import Any, Self

import numpy as np
import onnx
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor


class Graph:
    def __init__(self, name: str, constants: list[TensorProto] | None = None) -> None:
        self.name = name
        self.nodes: list[onnx.NodeProto] = []
        self.constants = [] if constants is None else constants

    def branch(self, name: str) -> Self:
        """Its constants go to this graph. The runtime copies a branch's own several times over while it loads."""
        return type(self)(name, self.constants)

    def constant(self, value: Tensor | NDArray[Any]) -> str:
        name = f"constant{len(self.constants)}"
        self.constants.append(numpy_helper.from_array(array(value) if isinstance(value, Tensor) else value, name))
        return name

    def indices(self, *values: int) -> str:
        return self.constant(np.array(values, np.int64))

    def scalar(self, value: int) -> str:
        return self.constant(np.array(value, np.int64))

    def op(self, kind: str, *inputs: str, **attributes: Any) -> str:
        return self.ops(kind, 1, *inputs, **attributes)[0]

    def ops(self, kind: str, outputs: int, *inputs: str, **attributes: Any) -> list[str]:
        """An operator with several outputs."""
        names = [f"{self.name}/{kind}{len(self.nodes)}.{index}" for index in range(outputs)]
        self.nodes.append(helper.make_node(kind, inputs, names, **attributes))
        return names

    def as_branch(self, *outputs: str) -> onnx.GraphProto:
        # A branch may not hand back a value of the outer graph as it is.
        own = [name if name.startswith(f"{self.name}/") else self.op("Identity", name) for name in outputs]
        return helper.make_graph(self.nodes, self.name, [], [helper.make_empty_tensor_value_info(each) for each in own])


def array(tensor: Tensor) -> NDArray[np.float32]:
    return tensor.detach().numpy()
