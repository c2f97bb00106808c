"""Whether the default positions show the loads as they are, or miss a pulse between them or beyond them."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

import numpy as np
import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech.errors import SymmechError
from symmech.numeric.branch import Reach
from symmech.numeric.cycles import linear_forms
from symmech.numeric.faults import place
from symmech.numeric.interpreter import interpreter
from symmech.symbolic.curve import Curve
from symmech.symbolic.program import Program
from symmech.symbolic.sampling import constant, sample
from symmech.symbolic.step import Define, Role
from symmech.tolerances import BESIDE_A_SWITCH, MISSED_PULSE

# The search is so many times finer than the default positions, and goes so many times their range beyond them.
_FINER, _FURTHER, _MOST_POSITIONS = 32, 8, 40_000
_PULSES = (sp.Piecewise, Curve, sp.exp, sp.Heaviside, sp.sign, sp.Min, sp.Max, sp.tanh, sp.cosh, sp.atan, sp.floor)


def with_caution(program: Program, values: np.ndarray, reach: Reach) -> Reach:
    """Returns the reach, with a warning for its positions if they miss a part of a load."""
    if not _pulsed(program, reach.periodic):
        return reach
    return replace(reach, caution=_missed_pulse(program, values.tobytes(), reach))


def caution_at_defaults(program: Program) -> str:
    """Returns that warning for a written kernel, which cannot search its loads."""
    if not _pulsed(program, False):
        return ""
    values = np.array([constant(value) for value in program.parameters.values()])
    try:
        return with_caution(program, values, interpreter(program).tracer.reach(values)).caution
    except SymmechError:  # the kernel will name that
        return ""


def switches(program: Program, values: np.ndarray) -> np.ndarray:
    """Returns the positions at which the laws and loads may switch or peak, as far as their formulas say."""
    known, found = dict(zip(program.parameters, values)), [np.zeros(0)]
    with np.errstate(all="ignore"):
        for form, levels in _thresholds(program):
            start, end = (sample(form, known | {program.position: np.float64(at)}) for at in (0, 1))
            found.append((np.array(levels) - start) / (end - start))
    return np.unique([place for place in np.concatenate(found) if np.isfinite(place)])


@lru_cache(maxsize=8)
def _pulsed(program: Program, repeats: bool) -> tuple[Symbol, ...]:
    """Returns the loads that hold a switch, a table or a sharp function, and those made from them.

    Such speeds count too, and so do such laws unless the motion `repeats`.
    """
    moving, loads, pulsed = {program.position}, set[Symbol](), dict[Symbol, None]()
    roles = (Role.LOAD, Role.VELOCITY) if repeats else (Role.LOAD, Role.VELOCITY, Role.POSITION)
    for step in program.steps if program.swept and not program.swept.stroke else ():
        if not moving.isdisjoint(uses := step.uses):
            moving.update(step.defines)
            if not (isinstance(step, Define) and step.role in roles):
                continue
            if (step.role is Role.LOAD and not uses.isdisjoint(loads)) or _is_sharp(step.expr, program.position):
                loads.update(step.defines if step.role is Role.LOAD else ())
                pulsed[step.symbol] = None
    return tuple(pulsed)


def _is_sharp(expr: Expr, position: Symbol) -> bool:
    powers = (power for power in expr.atoms(sp.Pow) if power.has(position))
    return expr.has(*_PULSES) or any(not (power.exp.is_Integer and 0 < power.exp <= 4) for power in powers)


@lru_cache(maxsize=8)
def _thresholds(program: Program) -> list[tuple[Expr, tuple[float, ...]]]:
    """Returns formulas that are linear in the position, each with the values of it at which something happens."""
    linear, found = linear_forms(program), dict[tuple[Expr, tuple[float, ...]], None]()

    def note(expr: Basic, levels: tuple[float, ...] = (0.0,)) -> None:
        if (form := linear(expr)) is not None:
            found[form, levels] = None

    for step in program.steps:
        sharp = isinstance(step, Define) and _is_sharp(step.expr, program.position)
        for part in sp.preorder_traversal(step.expr) if isinstance(step, Define) and sharp else ():
            if isinstance(part, Curve):
                note(part.args[0], part.args[1].knots)
            elif part.is_Relational or isinstance(part, sp.Min | sp.Max):
                note(part.args[0] - part.args[1])
            elif part.is_Add:
                note(part)
    return list(found)


@lru_cache(maxsize=64)
def _missed_pulse(program: Program, packed: bytes, reach: Reach) -> str:
    values, steps, loads = np.frombuffer(packed), interpreter(program), _pulsed(program, reach.periodic)
    usual, span, marks = reach.positions(), reach.high - reach.low, switches(program, np.frombuffer(packed))
    marks = (marks[:, None] + np.array([-1, 1]) * BESIDE_A_SWITCH * span).ravel()
    low = usual[0] if reach.limited_below else reach.low - _FURTHER * span
    high = usual[-1] if reach.limited_above else reach.high + _FURTHER * span
    fine = reach.positions(min(_FINER * len(usual), _MOST_POSITIONS))
    near = np.linspace(low, high, min(2 * _FURTHER * len(usual) + 1, _MOST_POSITIONS))
    branch = steps.tracer.covering(values, near[[0, -1]], 2)
    if reach.limited or branch.unfinished:
        marks = marks[(low <= marks) & (marks <= high)]
    positions = np.concatenate([usual, fine, near, marks])
    outermost = (positions < low + span) & (low < reach.low) | (positions > high - span) & (high > reach.high)
    outermost[len(positions) - len(marks) :] = False
    for row in steps.along(branch, values, loads, positions):
        for signed in (row, -row) if np.isfinite(row[: len(usual)]).any() else ():
            seen, peak = np.nanmax(signed[: len(usual)]), np.nanmax(signed)
            margin, inner = MISSED_PULSE * (peak - np.nanmin(signed)), np.nanmax(signed[~outermost])
            # A load that grows without end, as a wound spring's does, has no pulse to miss.
            if peak - seen > margin and peak - inner <= margin / 5:
                missed = positions[signed >= peak - margin]
                where = missed[abs(missed - (reach.low + reach.high) / 2).argmin()]
                cure = "more positions" if reach.low <= where <= reach.high else "positions that reach there"
                return (
                    f"The default positions miss a pulse or a step of a load or a law at "
                    f"{place(where, program.turns)}, so peaks and means may be wrong. Give {cure}."
                )
    return ""
