"""Loads that grow with a reaction that they themselves change: friction, the push between teeth, a belt's pull."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import sympy as sp
from sympy import Expr, S

from symmech import tolerances
from symmech.errors import listing
from symmech.mechanics.kinematics.rates import Motion
from symmech.mechanics.statics.connections import Action, Connection, along_coordinate
from symmech.mechanics.statics.equilibrium import Equilibrium, State, Values
from symmech.mechanics.statics.friction_cautions import caution_at_rest, caution_unless_unique
from symmech.model.joints import Joint
from symmech.model.pair import DependentLoad
from symmech.symbolic import newton
from symmech.symbolic.geometry import IDENTITY, Scalar, Z
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.step import Fault, Name, Stage
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE, Worksheet

Respond = Callable[[bool, Values, str], State]
Vector = tuple[Expr, ...]
CURE = "Lower the friction or the journals' radii, improve the transmission angle, or drive another joint."


@dataclass(frozen=True, eq=False)
class Dependent:
    """A pair's dependent `load`, whose `action` has the value `factor` times the magnitude of a reaction."""

    connection: Connection
    load: DependentLoad
    action: Action
    factor: Expr


@dataclass(frozen=True, eq=False)
class _Force:
    """The force whose magnitude N is sought: `base` plus the sum of `slopes` times their forces' N."""

    name: str
    base: Vector
    slopes: dict[_Force, Vector]
    load: DependentLoad

    @property
    def plain(self) -> bool:
        return self.load.gain is None and self.load.least == 0

    def size(self, parts: Vector) -> Expr:
        """Returns N for these components."""
        size = magnitude(parts) * (self.load.gain(_sign(parts[0])) if self.load.gain else 1)
        return size if self.load.least == 0 else sp.Max(size, self.load.least, evaluate=False)


class _Trial(NamedTuple):
    """The forces in a journal and a guide if the guide bears on one side, and the condition that it does."""

    sizes: tuple[Expr, Expr]
    holds: Expr


def dependent_loads(equilibrium: Equilibrium, motion: Motion) -> list[Dependent]:
    """Returns the loads of all pairs that grow with those pairs' own reactions."""
    configuration, sheet, found = equilibrium.configuration, equilibrium.sheet, []
    with sheet.under(Stage.FRICTION):
        for connection in equilibrium.connections:
            pair, sense = connection.pair, S.Zero
            if (resisted := pair.resisted) and motion.velocities.get(resisted, 0) != 0:
                rate = motion.decisive_rate(configuration.model.joint(resisted.joint))
                sense = sheet.opaque(Name("sgn", resisted.joint), _sign(rate))
            if isinstance(pair, Joint) and pair.friction != 0:
                caution_at_rest(motion, pair, sense)
            for load in pair.dependent_loads(configuration, sense):
                if load.closes and pair in equilibrium.flanks:
                    continue
                if load.component is not None:
                    action, factor = connection.action(load.component, load.name), sheet.define(ROUTINE, load.factor)
                elif resisted:
                    action = along_coordinate(configuration, resisted, load.name)
                    action = connection.action(resisted.freedom, load.name) if resisted.joint == pair.name else action
                    factor = sheet.define(Name("rho", pair.name), -sense * load.factor)
                found.append(Dependent(connection, load, action, factor))
    return found


def solve_dependents(equilibrium: Equilibrium, respond: Respond, loads: Sequence[Dependent]) -> Values:
    """Returns the values of the dependent loads. Reactions are linear in them, so unit cases suffice."""
    sheet = equilibrium.sheet
    states = [respond(True, {}, "ideal"), *(respond(False, {load.action: 1}, load.connection.name) for load in loads)]
    with sheet.under(Stage.FRICTION):
        # The two ends of a massless rod feel the same force, which makes one unknown of two.
        forces: dict[Dependent, _Force] = {}
        alike: dict[tuple[Vector, ...], _Force] = {}
        measured: dict[_Force, tuple[Vector, ...]] = {}
        for load in loads:
            cases = _measured(equilibrium, load, states)
            force = _Force(load.connection.name, cases[0], {}, load.load)
            opposite = tuple(tuple(-part for part in case) for case in cases)
            forces[load] = alike.get(opposite) or alike.setdefault(cases, force) if force.plain else force
            measured.setdefault(forces[load], cases)
        for force, cases in measured.items():
            for load, case in zip(loads, cases[1:]):
                before = force.slopes.get(forces[load], (0,) * len(case))
                force.slopes[forces[load]] = tuple(old + load.factor * new for old, new in zip(before, case))
            for other, slope in list(force.slopes.items()):
                force.slopes[other] = tuple(sheet.define(ROUTINE, part) for part in slope)
                if all(map(absent, force.slopes[other])):
                    del force.slopes[other]
        sizes: dict[_Force, Expr] = {}
        for group in _strong_components(list(measured)):
            sizes |= zip(group, _solve(sheet, group, [_with_known(sheet, f.base, f.slopes, sizes) for f in group]))
            if all(force.plain for force in group) and (len(group) > 1 or group[0] in group[0].slopes):
                slopes = [[force.slopes.get(other, ()) for other in group] for force in group]
                caution_unless_unique(sheet, [force.name for force in group], slopes, [sizes[f] for f in group])
        return {load.action: sheet.define(load.action.name, load.factor * sizes[forces[load]]) for load in loads}


def _measured(equilibrium: Equilibrium, load: Dependent, states: list[State]) -> tuple[Vector, ...]:
    """Returns the components that press, in each case. Those that are always zero are left out."""
    axes = load.connection.frame.axes
    if len(load.load.measured) == 2 and axes.z in (Z, -Z):
        axes = IDENTITY
    wrenches = [equilibrium.resultant(state.values, load.connection, axes) for state in states]
    parts = [[equilibrium.sheet.define(ROUTINE, wrench[c]) for wrench in wrenches] for c in load.load.measured]
    return tuple(zip(*([part for part in parts if not all(map(absent, part))] or parts[:1])))


def _strong_components(forces: list[_Force]) -> list[list[_Force]]:
    """Returns the sets of forces that depend on each other, each after those that it depends on."""
    reach = {}
    for force in forces:
        reached = [force]
        for other in reached:
            reached += [further for further in other.slopes if further not in reached]
        reach[force] = frozenset(reached)
    groups: dict[frozenset[_Force], list[_Force]] = {}
    for force in sorted(forces, key=lambda force: len(reach[force])):
        groups.setdefault(reach[force], []).append(force)
    return list(groups.values())


def _with_known(sheet: Worksheet, base: Vector, slopes: dict[_Force, Vector], sizes: dict[_Force, Expr]) -> Vector:
    known = [(slope, sizes[force]) for force, slope in slopes.items() if force in sizes]
    return tuple(
        sheet.define(ROUTINE, total([part, *(times(slope[i], size) for slope, size in known)]))
        for i, part in enumerate(base)
    )


def _solve(sheet: Worksheet, group: list[_Force], bases: list[Vector]) -> list[Expr]:
    """Returns the magnitudes of forces that depend on each other, in closed form if possible, and else by Newton."""
    jams = f"Friction in joint {listing(repr(force.name) for force in group)} jams the mechanism (self-locking)"
    names = [Name("N", force.name) for force in group]
    force = group[0]
    if len(group) == 1 and (force not in force.slopes or force.load.least == 0):
        if force in force.slopes:
            size = _self_coupled(sheet, names[0], bases[0], force.slopes[force], force.load.gain)
        else:
            size = sheet.opaque(names[0], force.size(bases[0]))
        if force in force.slopes or force.load.gain:
            sheet.require(size >= 0, Fault.LOCKING, jams, CURE, size)
        return [size]
    if len(group) == 2 and min(map(len, bases)) == 1 and all(force.plain for force in group):
        order = slice(None, None, -1 if len(bases[1]) > 1 else 1)
        return _journal_and_guide(sheet, group[order], bases[order], jams)[order]

    def residuals(symbols: list[sp.Symbol]) -> list[tuple[Scalar, Scalar]]:
        found = []
        for force, base, symbol in zip(group, bases, symbols):
            parts = _with_known(sheet, base, force.slopes, dict(zip(group, symbols)))
            square = sheet.define(ROUTINE, _dot(parts, parts))
            size = sp.Piecewise((sp.sqrt(square), square > 0), (0, True)) if force.plain else force.size(parts)
            found.append((symbol - sheet.define(ROUTINE, size), scale))
        return found

    parts = [part for force, base in zip(group, bases) for part in (*base, force.load.least)]
    scale = sheet.opaque(ROUTINE, magnitude(parts) + sp.Rational(str(tolerances.NO_FORCE)))
    unknowns = [newton.NewtonUnknown(name, 0, scale) for name in names]
    sizes = newton.solve(
        sheet, unknowns, residuals, False, Fault.LOCKING, f"{jams}, or its iteration does not converge"
    )
    for size in (size for force, size in zip(group, sizes) if force.load.gain):
        sheet.require(size >= -scale * sp.Rational(str(tolerances.SIDE_CHANGE)), Fault.LOCKING, jams, CURE, *sizes)
    return sizes


def _self_coupled(
    sheet: Worksheet, name: Name, base: Vector, slope: Vector, gain: Callable[[Expr], Expr] | None = None
) -> Expr:
    """Returns the N = |base + slope N| that grows from |base|. It is negative or NaN where there is none."""
    if all(map(absent, base)):
        return S.Zero
    if len(base) == 1:
        side = _sign(base[0])
        weight = gain(side) if gain else 1
        return sheet.opaque(name, magnitude(base) * weight / (1 - slope[0] * weight * side))
    square, along = sheet.define(ROUTINE, _dot(base, base)), sheet.define(ROUTINE, _dot(base, slope))
    across = sheet.define(ROUTINE, base[0] * slope[1] - base[1] * slope[0])
    return sheet.opaque(name, sp.Piecewise((square / (sp.sqrt(square - across**2) - along), square > 0), (0, True)))


def _journal_and_guide(sheet: Worksheet, group: list[_Force], bases: list[Vector], jams: str) -> list[Expr]:
    """Returns the magnitudes of a journal's force and a guide's, which depend on each other.

    The guide's force is ±N, which is linear once its side is known. Its side without friction is tried first.
    """
    (journal, guide), (base, (pressing,)) = group, bases
    own, mutual = journal.slopes.get(journal, (0,) * len(base)), journal.slopes[guide]
    (fed,), (looped,) = guide.slopes[journal], guide.slopes.get(guide, (0,))
    usual = sheet.opaque(Name("sigma", guide.name), sp.Piecewise((1, pressing >= 0), (-1, True)))
    trials = []
    for side, case in (usual, "a"), (-usual, "b"):
        start, gain = (sheet.define(ROUTINE, part / (side - looped)) for part in (pressing, fed))
        shifted = [
            tuple(sheet.define(ROUTINE, v + m * by) for v, m in zip(vector, mutual))
            for vector, by in ((base, start), (own, gain))
        ]
        size = _self_coupled(sheet, Name("N", journal.name, case=case), shifted[0], shifted[1])
        normal = sheet.define(Name("N", guide.name, case=case), start + gain * size)
        # Where the guide changes sides, its force is zero but for rounding.
        holds = sp.And(size >= 0, normal >= -size * sp.Rational(str(tolerances.SIDE_CHANGE)), side * looped < 1)
        trials.append(_Trial((size, normal), holds))
    first, second = trials
    sizes = [
        sheet.opaque(Name("N", force.name), sp.Piecewise((size, first.holds), (otherwise, True)))
        for force, size, otherwise in zip(group, first.sizes, second.sizes)
    ]
    sheet.require(sp.Or(first.holds, second.holds), Fault.LOCKING, jams, CURE, *sizes)
    return sizes


def _sign(value: Expr) -> Expr:
    return sp.sign(value, evaluate=value.is_number)


def _dot(first: Sequence[Scalar], second: Sequence[Scalar]) -> Scalar:
    return total(map(times, first, second))
