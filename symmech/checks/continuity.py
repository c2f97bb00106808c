"""Angles do not leap by whole turns, as they do where a motion is wrongly taken to repeat."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from symmech import tolerances
from symmech.numeric.continuation import LIMITED
from symmech.numeric.coverage import switches
from symmech.numeric.evaluate import float_parameters
from symmech.numeric.faults import place
from symmech.numeric.interpreter import interpreter
from symmech.numeric.kernel import Kernel, examine
from symmech.symbolic.step import Angle

if TYPE_CHECKING:
    from symmech.mechanics.derived import Derived

_POSITIONS, _HALVINGS, _MOST_TURNS = 2000, 24, 64


def leaps_of_turns(
    d: Derived, kernel: Kernel | None, positions: Sequence[float], parameters: Mapping[str, Any]
) -> list[tuple[float, str]]:
    """Follows the angles from the assembly pose past these positions, and some turns past the laws' last switches.

    Each large step is halved again and again. Returns what is left of each in whole turns, and where.
    """
    program, values = d.program, float_parameters(d.program, parameters)
    counted = {step.symbol for step in program.steps if isinstance(step, Angle)}
    names = [name for name, output in program.outputs.items() if not counted.isdisjoint(output.expr.free_symbols)]
    compiled = [name for name in names if kernel and name in kernel.outputs]
    if not names or not program.swept:
        return []

    def angles(at: np.ndarray) -> np.ndarray:
        steps = interpreter(program)
        found = steps.along(steps.tracer.covering(values, at, 2), values, [program.outputs[n].expr for n in names], at)
        if kernel and compiled:
            rows = examine(kernel, at, values).out[[kernel.outputs.index(name) for name in compiled]]
            found[[names.index(name) for name in compiled]] = rows
        return found

    start, turn = program.swept.start, math.tau if program.turns else program.swept.scale
    marks = [start, *positions, *(mark for mark in switches(program, values) if abs(mark - start) < _MOST_TURNS * turn)]
    low, high = min(marks) - 3 * turn, max(marks) + 3 * turn
    # No angle can be followed beyond the ends of the motion.
    branch = interpreter(program).tracer.covering(values, np.array([low, high]), 2)
    low = max(low, branch.span[0]) if branch.below == LIMITED else low
    high = min(high, branch.span[1]) if branch.above == LIMITED else high
    grid = np.linspace(low, high, _POSITIONS)[1:-1]
    rows, columns = np.nonzero(abs(np.diff(angles(grid))) > math.pi)
    ends, leaps = np.array([grid[columns], grid[columns + 1]]), np.zeros(0)
    for _ in range(_HALVINGS if len(rows) else 0):
        three = np.array([ends[0], ends.mean(0), ends[1]])
        steps = abs(np.diff(angles(three.ravel())[np.tile(rows, 3), np.arange(three.size)].reshape(3, -1), axis=0))
        ends, leaps = np.where(steps[0] > steps[1], three[:2], three[1:]), np.nan_to_num(steps.max(0)) / math.tau
    return [
        (float(round(leap)), f"a leap of {names[row]} at {place(at, program.turns)}")
        for leap, row, at in zip(leaps, rows, ends[0])
        if abs(leap - round(leap)) < tolerances.WHOLE_LEAP
    ]
