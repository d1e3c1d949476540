"""A Piper model cut in two at its durations, with its noise as an input.

The model's one Ceil node gives the frames of each symbol. Cutting there lets them be read and changed before any
sound is made. The model draws its noise inside the graph, so two runs would differ unless the noise is given.
"""

from collections.abc import Collection, Iterable
from pathlib import Path

import onnx
from attrs import frozen
from google.protobuf.message import DecodeError  # type: ignore[import-untyped]
from onnx import GraphProto, ModelProto, NodeProto, TensorProto, helper

NOISE = "nutq/noise"
_INPUTS = {"input", "input_lengths", "scales"}
_SPEAKER = "sid"


@frozen
class Halves:
    """Two serialized models. The first one's outputs, of which one is `frames`, are inputs of the second."""

    timing: bytes
    sound: bytes
    frames: str


def cut(path: Path) -> Halves:
    """Raise ValueError if the file is not a Piper model."""
    try:
        model = onnx.load_model_from_string(path.read_bytes())
    except DecodeError as error:
        raise ValueError("it is not a whole ONNX file") from error
    graph = model.graph
    inputs = {each.name for each in graph.input} - {each.name for each in graph.initializer}
    if inputs - {_SPEAKER} != _INPUTS or not graph.output:
        raise ValueError(
            f"its inputs are {', '.join(sorted(inputs)) or 'missing'}, which are not those of a Piper model"
        )
    ceilings = [node.output[0] for node in graph.node if node.op_type == "Ceil"]
    if len(ceilings) != 1:
        raise ValueError("its durations cannot be found")
    frames, samples = ceilings[0], graph.output[0].name
    graph.input.append(helper.make_tensor_value_info(NOISE, TensorProto.FLOAT, [None]))
    nodes = [part for node in graph.node for part in _with_given_noise(node)]
    first = _needed(nodes, [frames], given=())
    # Constants and shapes are cheap to make twice, but the encoder's work is handed over.
    handed = _handed_over(nodes, first, samples, frames)
    second = _needed(nodes, [samples], given=handed)
    return Halves(_model(model, first, [], handed), _model(model, second, handed, [samples]), frames)


def _with_given_noise(node: NodeProto) -> list[NodeProto]:
    """A node that draws noise becomes nodes that read it, round and round, from the input `NOISE`."""
    if node.op_type != "RandomNormalLike":
        return [node]
    like, result = node.input[0], node.output[0]
    zero, one, size, period, places, wrapped, row, shape = (f"{result}/nutq{step}" for step in range(8))
    return [
        helper.make_node("Constant", [], [zero], value=helper.make_tensor(zero, TensorProto.INT64, [], [0])),
        helper.make_node("Constant", [], [one], value=helper.make_tensor(one, TensorProto.INT64, [], [1])),
        helper.make_node("Size", [like], [size]),
        helper.make_node("Size", [NOISE], [period]),
        helper.make_node("Range", [zero, size, one], [places]),
        helper.make_node("Mod", [places, period], [wrapped]),
        helper.make_node("Gather", [NOISE, wrapped], [row]),
        helper.make_node("Shape", [like], [shape]),
        helper.make_node("Reshape", [row, shape], [result]),
    ]


def _reads(node: NodeProto) -> list[str]:
    """A node's inputs, and those of any branches inside it."""
    inner = [name for attribute in node.attribute for each in attribute.g.node for name in _reads(each)]
    return [*node.input, *inner]


def _needed(nodes: list[NodeProto], outputs: Iterable[str], given: Collection[str]) -> list[NodeProto]:
    """The nodes that make `outputs` from the model's inputs and the tensors that are `given`."""
    wanted, needed = set(outputs), []
    for node in reversed(nodes):
        if any(name in wanted and name not in given for name in node.output):
            needed.append(node)
            wanted.update(_reads(node))
    return needed[::-1]


def _handed_over(nodes: list[NodeProto], first: list[NodeProto], samples: str, frames: str) -> list[str]:
    """The frames, and the results of the first half's convolutions that the second half needs."""
    costly = {node.output[0] for node in first if node.op_type in ("Conv", "MatMul")}
    read = {name for node in _needed(nodes, [samples], given={frames, *costly}) for name in _reads(node)}
    return [frames, *sorted(read & costly)]


def _model(whole: ModelProto, nodes: list[NodeProto], inputs: list[str], outputs: list[str]) -> bytes:
    """A model of some of the nodes. It takes `inputs` and those of the whole that it reads."""
    read = {name for node in nodes for name in _reads(node)}
    part = ModelProto(ir_version=whole.ir_version, opset_import=whole.opset_import, graph=GraphProto(name="half"))
    part.graph.node.extend(nodes)
    part.graph.initializer.extend(each for each in whole.graph.initializer if each.name in read)
    part.graph.input.extend(each for each in whole.graph.input if each.name in read)
    part.graph.input.extend(helper.make_tensor_value_info(name, TensorProto.FLOAT, None) for name in inputs)
    part.graph.output.extend(helper.make_tensor_value_info(name, TensorProto.FLOAT, None) for name in outputs)
    serialized: bytes = part.SerializeToString()
    return serialized
