"""The loops' equations in the reader's coordinates, and their derivatives by time."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import sympy as sp
from sympy import Expr, S, Symbol, cos, sin
from sympy.simplify.fu import TR8

from symmech.mechanics.derived import Derived
from symmech.mechanics.structure import Group
from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.report.typesetting.statements import Relation
from symmech.report.worked.polynomials import expanded, size, tidy
from symmech.report.worked.solution import WorkedSolution
from symmech.symbolic.geometry import ZERO, Vec
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Topic

_LONGEST = 60


@dataclass(frozen=True)
class VectorLoop:
    """The `joints` round a plane loop, and its gaps along x and y, with a pair of symbols for each body's direction."""

    joints: tuple[str, ...]
    gaps: tuple[Expr, Expr]


@dataclass(frozen=True)
class _Route:
    """The joints from the ground to a body, and the place of the body's origin that they give."""

    joints: tuple[str, ...]
    origin: Vec


class Loops:
    """A tree of joints that grows group by group. Each joint that it does not need closes a loop."""

    def __init__(self, derivation: Derived, solution: WorkedSolution) -> None:
        self._derivation, self._solution = derivation, solution
        self._routes = {derivation.model.ground: _Route((), ZERO)}
        self._waiting: list[Joint] = []

    def closed_by(self, group: Group) -> list[VectorLoop]:
        model = self._derivation.model
        # A driver between two moving bodies waits until a later group reaches one of them.
        waiting = self._waiting
        waiting += [j for j in model.joints if j.name in group.joints and model.planar and self._slide(j) is not None]
        waiting.sort(key=lambda joint: not any(body in self._routes for body in joint.bodies))
        found = []
        while joint := next((j for j in waiting if any(body in self._routes for body in j.bodies)), None):
            waiting.remove(joint)
            first, second = (self._routes.get(body) for body in joint.bodies)
            step = _arm(joint.first, joint.name) + (self._slide(joint) or ZERO) - _arm(joint.second, joint.name)
            if first and second:
                shared = set(first.joints) & set(second.joints)
                joints = (name for name in (*first.joints, joint.name, *second.joints[::-1]) if name not in shared)
                gap = first.origin + step - second.origin
                found.append(VectorLoop(tuple(joints), (S(gap.x), S(gap.y))))
            elif first:
                self._routes[joint.second] = _Route((*first.joints, joint.name), first.origin + step)
            elif second:
                self._routes[joint.first] = _Route((*second.joints, joint.name), second.origin - step)
        for path in (path for path in model.paths if path.second.name in group.bodies and path.second in self._routes):
            route, outputs = self._routes[path.second], self._derivation.program.outputs
            place = route.origin + _arm(path.second, path.led)
            x, y = (S(part - outputs[f"{path.name}.{axis}"].expr) for part, axis in zip(place, "xy"))
            found.append(VectorLoop((*route.joints, path.led), (x, y)))
        return found

    def equations(self, loop: VectorLoop, angles: Mapping[str, Expr]) -> list[Expr]:
        """Returns the loop's gaps, which are zero, in the links' `angles` and the other coordinates."""
        solution, turns = self._solution, dict[Symbol, Expr]()
        for name, pose in self._derivation.workings.poses.items():
            parts = (cos(angles[name]), sin(angles[name])) if name in angles else (pose.axes.x.x, pose.axes.x.y)
            turns |= zip(_direction(name), map(S, parts))
        gaps = (gap.xreplace(turns) for gap in loop.gaps)
        found = (expanded(gap.xreplace({s: solution.opened(s) for s in gap.free_symbols})) for gap in gaps)
        return [gap for gap in found if gap != 0 and solution.samples.equal(gap, S.Zero)]

    def _slide(self, joint: Joint) -> Vec | None:
        """Returns the vector from the first body's point to the second's, if the joint's position alone gives it."""
        poses = self._derivation.workings.poses
        output = self._derivation.program.outputs.get(f"{joint.name}.position")
        slides = output and output.quantity is Quantity.LENGTH
        slide = self._derivation.workings.frames[joint.name].axes.z * output.expr if output and slides else ZERO
        first, second = (poses[body.name].out(body.points[joint.name].origin) for body in joint.bodies)
        agree = (self._solution.samples.equal(S(a + b + 1), S(c + 1)) for a, b, c in zip(first, slide, second))
        return slide if all(agree) else None


def _direction(body: str) -> tuple[Symbol, Symbol]:
    """Returns the symbols that stand for the cosine and the sine of a body's angle until that angle is known."""
    return Symbol(f"cos\t{body}"), Symbol(f"sin\t{body}")


def _arm(body: Body, point: str) -> Vec:
    (c, s), own = _direction(body.name), body.points[point].origin
    return Vec(c * own.x - s * own.y, s * own.x + c * own.y, 0)


def differentiated(equation: Expr, rates: Mapping[Symbol, Expr], solution: WorkedSolution) -> Expr | None:
    """Returns the derivative by time from the symbols' rates, unless something else moves or it grows too long."""
    moving = sorted(equation.free_symbols & rates.keys(), key=str)
    found = expanded(sp.Add(*(equation.diff(symbol) * rates[symbol] for symbol in moving)))
    return found if found != 0 and size(found) <= _LONGEST and solution.samples.equal(found, S.Zero) else None


def stated(topic: Topic, equation: Expr, unknowns: Collection[Symbol]) -> Relation:
    """Returns the equation with its unknowns on the left."""
    left, right = _sides(equation, unknowns)
    if left == 0:
        left, right = -right, left
    flip = all(term.could_extract_minus_sign() for term in sp.Add.make_args(left))
    left, right = (-left, -right) if flip else (left, right)
    return Relation(topic, *(tidy(side) if size(side) > _LONGEST / 5 else side for side in (left, right)))


def solved_for(unknown: Symbol, equation: Expr, solution: WorkedSolution) -> Expr:
    """Returns the unknown from an equation that is linear in it."""
    left, right = _sides(equation, [unknown])
    factor = tidy(left.xreplace({unknown: S.One}))
    short = solution.samples.product(factor) if size(factor) > 2 else None
    return tidy(tidy(right) / (factor if short is None else short))


def solved_together(
    unknowns: Sequence[Symbol], equations: Sequence[Expr], solution: WorkedSolution
) -> dict[Symbol, Expr]:
    """Solves two linear equations by Cramer's rule, with the products of cosines and sines as those of differences."""
    (a, b), (c, d) = ([equation.diff(unknown) for unknown in unknowns] for equation in equations)
    e, f = (_sides(equation, unknowns)[1] for equation in equations)
    determinant = _in_differences(a * d - b * c)
    tops = (_in_differences(top) for top in (e * d - b * f, a * f - e * c))
    found = {unknown: tidy(top / determinant) for unknown, top in zip(unknowns, tops) if determinant != 0}
    return {unknown: expr for unknown, expr in found.items() if solution.samples.equal(expr, unknown)}


def _in_differences(expr: Expr) -> Expr:
    return min(tidy(sp.expand(TR8(sp.expand(expr)))), tidy(expanded(expr)), key=size)


def _sides(equation: Expr, unknowns: Collection[Symbol]) -> tuple[Expr, Expr]:
    left = sp.Add(*(term for term in sp.Add.make_args(equation) if not term.free_symbols.isdisjoint(unknowns)))
    return left, left - equation
