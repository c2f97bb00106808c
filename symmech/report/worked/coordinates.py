"""The angles and travels by which a reader follows the motion, each with the equation that gives it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import sympy as sp
from sympy import Expr, S, Symbol, cos, sin

from symmech.mechanics.derived import Derived
from symmech.mechanics.kinematics.closures import Closure
from symmech.mechanics.structure import Group
from symmech.report.typesetting.statements import Relation, Statement
from symmech.report.worked.polynomials import common_factor, expanded, size, tidy
from symmech.report.worked.solution import NamedQuantity, WorkedSolution
from symmech.symbolic.program import Quantity
from symmech.symbolic.step import Angle, Name, Stage, Topic

POSITION = Topic(Stage.POSITION)
# The kind of the group that holds the given coordinates of a point.
PATH = "path"
# A coefficient up to this size stands in its equation, and a longer one is called A, B or C.
_SHORT = 4


@dataclass(frozen=True)
class PrintedCoordinate:
    """A link's angle or a joint's position. `owner` is the name of the `link` or else of the joint.

    An angle that is found from its cosine and sine has them as its `direction`. `equation` is zero, and fixes the
    coordinate from the earlier ones.
    """

    owner: str
    link: bool
    turns: bool
    position: NamedQuantity
    rates: tuple[NamedQuantity, ...]
    direction: tuple[Expr, Expr] | None = None
    equation: Expr | None = None


@dataclass(frozen=True)
class Solved:
    """The `statements` that give a coordinate. They start from an equation if it `closes` a loop.

    That equation is `general` if none of its three coefficients is zero.
    """

    coordinate: PrintedCoordinate
    statements: Sequence[Statement]
    closes: bool = False
    general: bool = False


class Coordinates:
    """Works through the groups in order. `found` holds the coordinates so far, by their symbols."""

    def __init__(self, derivation: Derived, solution: WorkedSolution) -> None:
        self._derivation, self._solution, self._program = derivation, solution, derivation.program
        self._angles = {step.symbol: step for step in self._program.steps if isinstance(step, Angle)}
        self._moving = {self._program.position}
        for step in self._program.steps:
            self._moving.update(() if self._moving.isdisjoint(step.uses) else step.defines)
        self.found: dict[Symbol, PrintedCoordinate] = {}
        self.link_angles: dict[str, Expr] = {}

    def candidates(self, group: Group) -> list[PrintedCoordinate]:
        """Returns the group's moving coordinates, in the order in which the steps find them."""
        found = [*self._led(group)] if group.kind == PATH else [*self._links(group), *self._joints(group)]
        for closure in (closure for closure in self._derivation.workings.closures if closure.joint in group.joints):
            if not any(self._turned(closure, other) is not None for other in found):
                angle = NamedQuantity(Name("phi", closure.joint), sp.atan2(closure.sin, closure.cos, evaluate=False))
                found.append(PrintedCoordinate(closure.joint, False, True, angle, (), (closure.cos, closure.sin)))
        found = [replace(c, position=c.position._replace(coordinate=True)) for c in found]
        moving = (c for c in found if not self._moving.isdisjoint(c.position.value.free_symbols))
        return sorted(moving, key=lambda c: max(map(self._solution.rank, c.direction or [c.position.value])))

    def solve(self, candidates: Sequence[PrintedCoordinate]) -> Iterator[Solved]:
        """Yields each coordinate's solution. One that merely repeats an earlier coordinate is left out."""
        for candidate in candidates:
            if self._is_new(candidate):
                solved = self._solved(candidate)
                self._add(solved.coordinate)
                yield solved

    def declare(self, candidates: Sequence[PrintedCoordinate]) -> list[PrintedCoordinate]:
        """Takes the links' angles and the travels as found, for a plane group that has no closed form."""
        self._solution.take_as_solved(candidate.position.value for candidate in candidates)
        found = []
        for candidate in sorted(candidates, key=lambda candidate: not candidate.link):
            if self._is_new(candidate):
                self._solution.declare([candidate.position], stated=True)
                self._add(candidate)
                found.append(candidate)
        return found

    def _led(self, group: Group) -> Iterator[PrintedCoordinate]:
        for given in (given for given in self._derivation.model.prescribed if given.joint.name in group.joints):
            point, axis = given.joint.name, "xyz"[given.coordinate.freedom]
            for position in self._outputs(point, axis):
                rates = (rate._replace(coordinate=True) for rate in self._outputs(point, f"v{axis}", f"a{axis}"))
                yield PrintedCoordinate(point, False, False, position, tuple(rates))

    def _links(self, group: Group) -> Iterator[PrintedCoordinate]:
        model = self._derivation.model
        for body in (body for body in model.moving if body.name in group.bodies and model.planar):
            x = self._derivation.workings.poses[body.name].axes.x
            direction = S(x.x), S(x.y)
            own = self._outputs(body.name, "angle")
            angle = (
                own[0] if own else NamedQuantity(Name("phi", body.number), sp.atan2(*direction[::-1], evaluate=False))
            )
            yield PrintedCoordinate(body.name, True, True, angle, self._outputs(body.name, "omega", "alpha"), direction)

    def _joints(self, group: Group) -> Iterator[PrintedCoordinate]:
        for joint in group.joints:
            for position in self._outputs(joint, "position"):
                turns = self._program.outputs[f"{joint}.position"].quantity is Quantity.ANGLE
                sign, symbol = position.value.as_coeff_Mul()
                step = self._angles.get(symbol) if abs(sign) == 1 else None
                direction = (step.cos, sign * step.sin) if step else None
                yield PrintedCoordinate(joint, False, turns, position, self._outputs(joint, "rate", "accel"), direction)

    def _outputs(self, owner: str, *endings: str) -> tuple[NamedQuantity, ...]:
        outputs = (self._program.outputs.get(f"{owner}.{ending}") for ending in endings)
        return tuple(NamedQuantity(output.name, output.expr) for output in outputs if output)

    def _is_new(self, candidate: PrintedCoordinate) -> bool:
        solution, value, position = self._solution, candidate.position.value, self._program.position
        if value == position and not candidate.link:
            self.found[position] = candidate
            return False
        if not candidate.turns:
            return not any(solution.samples.equal(value, sign * other) for other in self.found for sign in (1, -1))
        known = solution.samples.sum_of_angles(value, solution.angles)
        if known is None and candidate.link and candidate.direction:
            # The samples do not recognise an angle whose law is not analytic.
            x, y = map(solution.opened, candidate.direction)
            known = next((angle for angle in solution.angles if (x, y) == (cos(angle), sin(angle))), None)
        if known is None or (candidate.direction is None and len(known.free_symbols) == 1 and known.is_Add):
            return True
        if candidate.link:
            self.link_angles[candidate.owner] = known
            return len(known.free_symbols) > 1
        return candidate.direction is None and not solution.iterates([value]) and bool(solution.effort([value]))

    def _add(self, coordinate: PrintedCoordinate) -> None:
        symbol = self._solution.symbol(coordinate.position)
        self.found[symbol] = coordinate
        if coordinate.link:
            self.link_angles[coordinate.owner] = symbol
        if coordinate.turns:
            self._solution.add_angle(symbol, differences=self._derivation.model.planar)
        else:
            self._solution.add_length(symbol)

    def _solved(self, candidate: PrintedCoordinate) -> Solved:
        solution = self._solution
        if candidate.direction is None:
            return Solved(candidate, solution.define([candidate.position]))
        symbol = solution.symbol(candidate.position)
        for closure in self._derivation.workings.closures:
            if (turned := self._turned(closure, candidate)) is not None and solution.pending([closure.root]):
                return self._closed(candidate, closure, turned)
        formula, equation = solution.samples.sum_of_angles(symbol, solution.angles), None
        if formula is None:
            x, y = map(solution.opened, candidate.direction)
            equation = y * cos(symbol) - x * sin(symbol)
            x, y = map(solution.rewritten, candidate.direction)
            scale = self._scale([x, y])
            formula = sp.atan2(tidy(y / scale), tidy(x / scale), evaluate=False)
        return Solved(replace(candidate, equation=equation), solution.define([candidate.position], {symbol: formula}))

    def _turned(self, closure: Closure, candidate: PrintedCoordinate) -> Expr | None:
        """Returns the closure's angle by the candidate's, if they differ by a sign and right angles at most."""
        if candidate.direction is None:
            return None
        angle, symbol = sp.atan2(closure.sin, closure.cos, evaluate=False), self._solution.symbol(candidate.position)
        turned = self._solution.samples.sum_of_angles(angle, [symbol])
        return turned if turned is not None and abs(turned.coeff(symbol)) == 1 else None

    def _closed(self, candidate: PrintedCoordinate, closure: Closure, turned: Expr) -> Solved:
        """States `A cos q + B sin q = C`, and solves it in the form that suits its coefficients."""
        solution, q = self._solution, self._solution.symbol(candidate.position)
        left = closure.a * cos(turned) + closure.b * sin(turned)
        a, b, c = (solution.opened(part, 24) for part in (left.coeff(cos(q)), left.coeff(sin(q)), closure.c))
        scale, sign = self._scale([a, b]), solution.rewritten(closure.sign) * turned.coeff(q)
        if all(part.could_extract_minus_sign() or part == 0 for part in (a, b)):
            scale, sign = -scale, -sign
        a, b, c = (tidy(part / scale) for part in (a, b, c))
        equation = solution.opened(a) * cos(q) + solution.opened(b) * sin(q) - solution.opened(c)
        found = solution.prepare([a, b, c])
        if 0 not in (a, b, c) or max(map(size, (a, b, c))) > 3 * _SHORT:
            parts = []
            for letter, part in zip("ABC", (a, b, c)):
                symbol, lines = solution.abbreviate(Name(letter, closure.joint), part) if part != 0 else (part, [])
                parts.append(symbol)
                found += lines
            a, b, c = parts
        found.append(Relation(POSITION, a * cos(q) + b * sin(q), c))
        if c == 0 and 0 not in (a, b) and not self._derivation.model.planar:
            found.append(Relation(POSITION, sp.tan(q), _with_tangents(tidy(-a / b))))
        found += solution.define([candidate.position], {q: self._root(a, b, c, sign)})
        solution.means(closure.root, closure.a * sin(turned) - closure.b * cos(turned))
        return Solved(replace(candidate, equation=expanded(equation)), found, closes=True, general=0 not in (a, b, c))

    def _root(self, a: Expr, b: Expr, c: Expr, sign: Expr) -> Expr:
        """Returns the solution at which `a sin q − b cos q` has this sign."""
        if c == 0:
            return sp.atan2(tidy(sign * a), tidy(-sign * b), evaluate=False)
        alone = a + b if 0 in (a, b) else None
        if alone is not None and sign.is_Integer and self._has_one_sign(alone):
            sign, ratio = sign * (1 if self._solution.samples.is_positive(alone) else -1), tidy(c / alone)
            if b == 0:
                return sign * sp.acos(ratio, evaluate=False)
            return sp.asin(ratio) if sign < 0 else sp.pi - sp.asin(ratio)
        return sp.atan2(b, a, evaluate=False) + sign * sp.acos(c / sp.sqrt(a**2 + b**2), evaluate=False)

    def _has_one_sign(self, expr: Expr) -> bool:
        """Returns whether it is a product of lengths, which the report takes to be positive."""
        factors = sp.Mul.make_args(expr.as_coeff_Mul()[1])
        return all(f == 1 or self._program.parameters.get(f.as_base_exp()[0], 0) > 0 for f in factors)

    def _scale(self, parts: Sequence[Expr]) -> Expr:
        """Returns the positive factor that they share."""
        return sp.Mul(*(f for f in sp.Mul.make_args(common_factor(parts)) if self._has_one_sign(f)))


def _with_tangents(expr: Expr) -> Expr:
    for angle in sorted({call.args[0] for call in expr.atoms(sin)}, key=str):
        for ratio, tangent in (sin(angle) / cos(angle), sp.tan(angle)), (cos(angle) / sin(angle), 1 / sp.tan(angle)):
            expr = min(expr, expr / ratio * tangent, key=size)
    return expr
