"""Loads that grow with a reaction that they themselves change: friction, and the push between gear teeth."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import sympy as sp
from sympy import Expr, S

from symmech.errors import listing
from symmech.mechanics.kinematics.rates import Motion
from symmech.mechanics.statics.connections import Action, Connection
from symmech.mechanics.statics.equilibrium import Equilibrium, State, Values
from symmech.model.joints import FX, FY, Joint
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
    """`action` has the value `factor` times the magnitude of the connection's force in these `components`."""

    connection: Connection
    action: Action
    factor: Expr
    components: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class _Force:
    """The force whose magnitude N is sought: `base` plus the sum of `slopes` times their forces' N."""

    name: str
    base: Vector
    slopes: dict[_Force, Vector]


def dependent_loads(equilibrium: Equilibrium, motion: Motion) -> list[Dependent]:
    sheet, found = equilibrium.sheet, []
    with sheet.under(Stage.FRICTION):
        for connection in equilibrium.connections:
            pair, label = connection.pair, connection.name
            if isinstance(pair, Joint) and pair.friction != 0 and motion.rate(pair) != 0:
                rate = motion.decisive_rate(pair)
                way = sheet.opaque(Name("sgn", label), sp.sign(rate, evaluate=rate.is_number))
                factor = sheet.define(Name("rho", label), -way * pair.friction * (pair.radius if pair.turns else 1))
                found.append(Dependent(connection, equilibrium.freedom(pair, "f"), factor, (FX, FY)))
            elif pair in equilibrium.configuration.model.gears and pair.pressure_angle != 0:
                factor = sheet.define(ROUTINE, sp.tan(pair.pressure_angle))
                found.append(Dependent(connection, connection.action(FX, Name("F", "r", label)), factor, (FY,)))
    return found


def settle(equilibrium: Equilibrium, respond: Respond, loads: Sequence[Dependent]) -> Values:
    """The values of the dependent loads. Reactions are linear in them, so unit cases give all that is needed."""
    sheet = equilibrium.sheet
    states = [respond(True, {}, "ideal"), *(respond(False, {load.action: 1}, load.connection.name) for load in loads)]
    with sheet.under(Stage.FRICTION):
        # The two ends of a massless rod feel the same force, which makes one unknown of two.
        forces: dict[Dependent, _Force] = {}
        alike: dict[tuple[Vector, ...], _Force] = {}
        for load in loads:
            cases = _measured(equilibrium, load, states)
            opposite = tuple(tuple(-part for part in case) for case in cases)
            if opposite not in alike:
                alike.setdefault(cases, _Force(load.connection.name, cases[0], {}))
            forces[load] = alike.get(opposite) or alike[cases]
        for cases, force in alike.items():
            for load, case in zip(loads, cases[1:]):
                before = force.slopes.get(forces[load], (0,) * len(case))
                force.slopes[forces[load]] = tuple(old + load.factor * new for old, new in zip(before, case))
            for other, slope in list(force.slopes.items()):
                force.slopes[other] = tuple(sheet.define(ROUTINE, part) for part in slope)
                if all(map(absent, force.slopes[other])):
                    del force.slopes[other]
        sizes: dict[_Force, Expr] = {}
        for circle in _circles(list(alike.values())):
            sizes |= zip(circle, _solve(sheet, circle, [_plus(sheet, f.base, f.slopes, sizes) for f in circle]))
        return {load.action: sheet.define(load.action.name, load.factor * sizes[forces[load]]) for load in loads}


def _measured(equilibrium: Equilibrium, load: Dependent, states: list[State]) -> tuple[Vector, ...]:
    """The components that press, in each case. Those that are always zero are left out."""
    axes = load.connection.frame.axes
    if len(load.components) == 2 and axes.z in (Z, -Z):
        axes = IDENTITY
    wrenches = [equilibrium.resultant(state.values, load.connection, axes) for state in states]
    parts = [[equilibrium.sheet.define(ROUTINE, wrench[c]) for wrench in wrenches] for c in load.components]
    return tuple(zip(*([part for part in parts if not all(map(absent, part))] or parts[:1])))


def _circles(forces: list[_Force]) -> list[list[_Force]]:
    """Sets of forces that depend on each other, each after those that it depends on."""
    reach = {}
    for force in forces:
        reached = [force]
        for other in reached:
            reached += [further for further in other.slopes if further not in reached]
        reach[force] = frozenset(reached)
    circles: dict[frozenset[_Force], list[_Force]] = {}
    for force in sorted(forces, key=lambda force: len(reach[force])):
        circles.setdefault(reach[force], []).append(force)
    return list(circles.values())


def _plus(sheet: Worksheet, base: Vector, slopes: dict[_Force, Vector], sizes: dict[_Force, Expr]) -> Vector:
    known = [(slope, sizes[force]) for force, slope in slopes.items() if force in sizes]
    return tuple(
        sheet.define(ROUTINE, total([part, *(times(slope[i], size) for slope, size in known)]))
        for i, part in enumerate(base)
    )


def _solve(sheet: Worksheet, circle: list[_Force], bases: list[Vector]) -> list[Expr]:
    jams = f"Friction in joint {listing(repr(force.name) for force in circle)} jams the mechanism (self-locking)"
    names = [Name("N", force.name) for force in circle]
    if len(circle) == 1 and circle[0] not in circle[0].slopes:
        return [sheet.opaque(names[0], magnitude(bases[0]))]
    if len(circle) == 1:
        size = _grown(sheet, names[0], bases[0], circle[0].slopes[circle[0]])
        sheet.require(size >= 0, Fault.LOCKING, jams, CURE, size)
        return [size]
    if len(circle) == 2 and min(map(len, bases)) == 1:
        order = slice(None, None, -1 if len(bases[1]) > 1 else 1)
        return _journal_and_guide(sheet, circle[order], bases[order], jams)[order]

    def residuals(symbols: list[sp.Symbol]) -> list[tuple[Scalar, Scalar]]:
        found = []
        for force, base, symbol in zip(circle, bases, symbols):
            square = sheet.define(ROUTINE, _dot(*[_plus(sheet, base, force.slopes, dict(zip(circle, symbols)))] * 2))
            found.append(
                (symbol - sheet.define(ROUTINE, sp.Piecewise((sp.sqrt(square), square > 0), (0, True))), scale)
            )
        return found

    scale = sheet.opaque(ROUTINE, magnitude([part for base in bases for part in base]) + S(10) ** -200)
    unknowns = [newton.Unknown(name, 0, scale) for name in names]
    return newton.solve(sheet, unknowns, residuals, False, Fault.LOCKING, f"{jams}, or its iteration does not converge")


def _grown(sheet: Worksheet, name: Name, base: Vector, slope: Vector) -> Expr:
    """The N that is |base + slope N| and grows from |base| as friction does. Negative or NaN where there is none."""
    if all(map(absent, base)):
        return S.Zero
    if len(base) == 1:
        return sheet.opaque(name, magnitude(base) / (1 - slope[0] * sp.sign(base[0], evaluate=base[0].is_number)))
    square, along = sheet.define(ROUTINE, _dot(base, base)), sheet.define(ROUTINE, _dot(base, slope))
    across = sheet.define(ROUTINE, base[0] * slope[1] - base[1] * slope[0])
    return sheet.opaque(name, sp.Piecewise((square / (sp.sqrt(square - across**2) - along), square > 0), (0, True)))


def _journal_and_guide(sheet: Worksheet, circle: list[_Force], bases: list[Vector], jams: str) -> list[Expr]:
    """A guide's force is ±N, which is linear once the side is known. Its side without friction is tried first."""
    (journal, guide), (base, (pressing,)) = circle, bases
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
        size = _grown(sheet, Name("N", journal.name, case=case), *shifted)
        normal = sheet.define(Name("N", guide.name, case=case), start + gain * size)
        # Where the guide changes sides, its force is zero but for rounding.
        holds = sp.And(size >= 0, normal >= -size / 10**12, side * looped < 1)
        trials.append((size, normal, holds))
    first, second = trials
    sizes = [
        sheet.opaque(Name("N", force.name), sp.Piecewise((first[i], first[2]), (second[i], True)))
        for i, force in enumerate(circle)
    ]
    sheet.require(sp.Or(first[2], second[2]), Fault.LOCKING, jams, CURE, *sizes)
    return sizes


def _dot(first: Sequence[Scalar], second: Sequence[Scalar]) -> Scalar:
    return total(map(times, first, second))
