"""What the evaluator knows of a kernel besides its formulas, and the memory in which those run."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from symmech.kernels.layout import EntryPoints, NodeLayout, Requirement, Stepping


class Specification(NamedTuple):
    """The facts about a model, whichever way its formulas are run."""

    title: str
    driver: str | None  # the swept input's name; None for a structure
    parameters: dict[str, float]
    shaping: tuple[int, ...]  # the parameters that the motion depends on
    layout: NodeLayout
    stepping: Stepping
    seed: tuple[float, ...]  # the node of the assembly pose
    # How often each load repeats in one period of the motion, from the parameters and a branch's gains.
    cycles: Callable[[np.ndarray, np.ndarray], list[float]]
    outputs: dict[str, str]  # what each measures
    undetermined: dict[str, str]
    requirements: tuple[Requirement, ...] = ()  # by status, from 1
    operations: int = 0
    stroke: Callable[[np.ndarray], list[float]] | None = None  # the ends of the default range, from the parameters
    periodic: bool = False  # whether that range is one period
    covered: Callable[[np.ndarray, Any], Any] = lambda values, reach: reach  # fits a `Reach` to the tables and pulses
    # From a kernel's `reach` and a summary's parameters, the design whose default positions they all share.
    widest: Callable[[Any, dict[str, np.ndarray]], dict[str, float]] = lambda *_: {}


class Code(NamedTuple):
    """Compiled formulas, with the constants that their buffer starts from and its number of rows and lanes."""

    entries: EntryPoints
    constants: np.ndarray
    rows: int
    lanes: int


class Workspace(NamedTuple):
    """Compiled formulas with a work buffer of their own, at `address`. numba can take it as an argument."""

    entries: EntryPoints
    address: int
    constants: np.ndarray
    rows: np.ndarray
    layout: NodeLayout
    stepping: Stepping
    defaults: np.ndarray


def aligned(*shape: int, make: Callable[[int], np.ndarray] = np.zeros) -> np.ndarray:
    """Returns an array that starts on a cache line. A vector that straddles two lines loads at half speed."""
    memory = make(math.prod(shape) + 8)
    start = -memory.ctypes.data // 8 % 8
    return memory[start : start + len(memory) - 8].reshape(shape)


def workspace_for(spec: Specification, code: Code) -> Workspace:
    buffer, split = aligned(len(code.constants) + code.rows * code.lanes), len(code.constants)
    buffer[:split] = code.constants
    rows, defaults = buffer[split:].reshape(-1, code.lanes), np.array(list(spec.parameters.values()), dtype=float)
    return Workspace(code.entries, buffer.ctypes.data, buffer[:split], rows, spec.layout, spec.stepping, defaults)
