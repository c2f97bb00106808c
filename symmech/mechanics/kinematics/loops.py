"""Finding the next joint whose position has a closed form, and writing that form."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial
from itertools import combinations

from sympy import Expr, sqrt

from symmech.mechanics.kinematics.float_sheet import Sheet
from symmech.mechanics.kinematics.invariants import Chain, ClosureEquation, Invariants, equations, invariant_features
from symmech.mechanics.kinematics.placement import GROUND, JointMotion, Move, Passage, Placement
from symmech.symbolic.geometry import IDENTITY, Frame, Rotation, Scalar, Vec, X, Y, Z
from symmech.symbolic.geometry.vectors import total
from symmech.symbolic.step import Name
from symmech.symbolic.worksheet import ROUTINE
from symmech.tolerances import CLEAR_OF_AN_AXIS

# Routes, from the best: a divisor that never changes, a unique solution, and a square root with a sign to choose.
CONSTANT, UNIQUE, ROOT = range(3)
LONGEST_PLANAR_LOOP, LONGEST_SPATIAL_LOOP = 4, 7


@dataclass(frozen=True)
class LoopRoute:
    """How to find the motion of `element`, measured from the frame `base` on its `side`."""

    element: JointMotion
    side: int
    base: Frame
    equations: list[ClosureEquation]
    kind: int
    loop: Chain

    @property
    def node(self) -> int:
        return self.element.nodes[1 - self.side]


def next_route(state: Placement, planar: bool, longest: int | None = None) -> LoopRoute | None:
    """Returns the best closed form for a joint of the shortest loop that has one, or None."""
    invariants = cache(partial(invariant_features, state))  # the joints of a loop share most of their chains
    for loop in _loops(state, longest or (LONGEST_PLANAR_LOOP if planar else LONGEST_SPATIAL_LOOP)):
        members = frozenset(element for element, _ in loop)
        if members in state.unsolvable:
            continue
        routes = []
        for step, rest in _candidates(state, loop):
            if route := _route(state, step, rest, invariants):
                routes.append(route)
                # A planar loop of three that needs a root for one joint needs it for all.
                if route.kind == CONSTANT or (planar and len(loop) == 3 and _all_turn(loop)):
                    break
        if routes:
            return min(routes, key=lambda route: route.kind)
        state.unsolvable.add(members)
    return None


def coefficients(sheet: Sheet, route: LoopRoute) -> ClosureEquation:
    """Returns the one equation of a route that needs a root, with its parts named."""
    equation, label = route.equations[0], route.element.joint.name
    if route.element.move is Move.SLIDE:
        return ClosureEquation(
            1, sheet.define(Name("B", label), equation.b / 2), sheet.define(Name("C", label), equation.c)
        )
    return ClosureEquation(
        *(sheet.define(Name(n, label), part) for n, part in zip("ABC", (equation.a, equation.b, equation.c)))
    )


def discriminant(sheet: Sheet, route: LoopRoute) -> Scalar:
    """Returns the radicand of a route that needs a root. The loop cannot close where it is negative."""
    e, name = coefficients(sheet, route), Name("D", route.element.joint.name)
    if route.element.move is Move.SLIDE:
        return sheet.define(name, e.b**2 + e.c)
    return sheet.define(name, sheet.define(Name("N", route.element.joint.name), e.a**2 + e.b**2) - e.c**2)


def follow(state: Placement, route: LoopRoute, root: Scalar = None) -> list[Scalar]:
    """Closes the route's element, and returns its cosine and sine or its travel. `root` is the signed root."""
    sheet, element, label = state.sheet, route.element, route.element.joint.name
    if element.move is Move.SLIDE:
        if route.kind == ROOT:
            travel = root - coefficients(sheet, route).b
        elif len(route.equations) == 1:
            travel = route.equations[0].c / route.equations[0].b
        else:
            rows = [(sheet.define(ROUTINE, e.b), sheet.define(ROUTINE, e.c)) for e in route.equations]
            travel = total(b * c for b, c in rows) / sheet.define(ROUTINE, total(b * b for b, _ in rows))
        travel = sheet.define(Name("q" if route.side == 0 else "qbar", label), travel)
        state.slide(element, route.side, travel)
        return [travel]
    if route.kind == ROOT:
        e = coefficients(sheet, route)
        square = sheet.define(ROUTINE, e.a**2 + e.b**2)
        parts = (e.a * e.c - e.b * root) / square, (e.b * e.c + e.a * root) / square
        if sheet.is_zero(e.c):
            parts = -e.b / root, e.a / root
    else:
        parts = _linear(sheet, route.equations)
    index = (
        route.node if route.base.axes == IDENTITY and element.joint_frames[1 - route.side].axes == IDENTITY else label
    )
    cos, sin = (sheet.define(Name(letter, index), part) for letter, part in zip("cs", parts))
    state.turn(element, route.side, cos, sin, route.base)
    return [cos, sin]


def pair_balls(state: Placement) -> bool:
    """Replaces two ball joints between the same clusters by the hinge that they form."""
    sheet = state.sheet
    for first, second in combinations([element for element in state.open if element.move is Move.BALL], 2):
        if set(state.ends(first)) != set(state.ends(second)):
            continue
        swapped = state.ends(first) != state.ends(second)
        lines = [
            state.joint_frame(second, side ^ swapped).origin - state.joint_frame(first, side).origin for side in (0, 1)
        ]
        lines = [sheet.vector(ROUTINE, line) for line in lines]
        if any(all(map(sheet.is_zero, line)) for line in lines):
            continue
        joint_frames = []
        span = _norm(sheet, min(lines, key=lambda line: sheet.moves(line.dot(line))))
        for side, line in enumerate(lines):
            axes = _frame_along(sheet, sheet.vector(Name("n", first.joint.name), line * (1 / span)))
            local = sheet.rotation(ROUTINE, state.poses[first.nodes[side]].axes.inverse @ axes)
            joint_frames.append(Frame(first.joint_frames[side].origin, local))
        hinge = JointMotion(first.joint, Move.TURN, first.nodes, (joint_frames[0], joint_frames[1]))
        state.open = [hinge if element is first else element for element in state.open if element is not second]
        return True
    return False


def _norm(sheet: Sheet, vector: Vec) -> Scalar:
    square = sheet.define(ROUTINE, vector.dot(vector))
    return sheet.define(ROUTINE, sqrt(square) if isinstance(square, Expr) else square**0.5)


def _frame_along(sheet: Sheet, z: Vec) -> Rotation:
    """Returns axes with this `z`. Their x is square to a ground axis far from it, so that it stays defined."""
    flat = [axis for axis in (Z, Y, X) if sheet.is_zero(axis.dot(z))]
    # Any axis that is far enough will do, so that small changes of the defaults do not choose another.
    far = min((Z, Y, X), key=lambda axis: max(abs(sheet.nominal(axis.dot(z))), CLEAR_OF_AN_AXIS))
    x = (flat[0] if flat else far).cross(z)
    x = sheet.vector(ROUTINE, x * (1 / _norm(sheet, x)))
    return Rotation(x, sheet.vector(ROUTINE, z.cross(x)), z)


def _linear(sheet: Sheet, rows: list[ClosureEquation]) -> tuple[Scalar, Scalar]:
    """Returns the cosine and the sine that solve two or more linear equations."""
    rows = [ClosureEquation(*(sheet.define(ROUTINE, part) for part in (e.a, e.b, e.c))) for e in rows]
    if len(rows) > 2:
        # Any two may turn parallel at some angle. The normal equations fail only where all of them do.
        aa, ab, bb, ac, bc = (
            sheet.define(ROUTINE, total(getattr(e, one) * getattr(e, other) for e in rows))
            for one, other in ("aa", "ab", "bb", "ac", "bc")
        )
        rows = [ClosureEquation(aa, ab, ac), ClosureEquation(ab, bb, bc)]
    p, q = rows
    determinant = p.a * q.b - p.b * q.a
    if not getattr(determinant, "is_Pow", False):  # a bare square cancels against the numerators
        determinant = sheet.define(ROUTINE, determinant)
    return (p.c * q.b - p.b * q.c) / determinant, (p.a * q.c - p.c * q.a) / determinant


def _route(state: Placement, step: Passage, rest: Chain, invariants: Invariants) -> LoopRoute | None:
    (element, side), sheet = step, state.sheet
    base = state.joint_frame(element, side)
    if element.move is Move.TURN and base.axes.z in (Z, -Z):
        # Measured from a fixed direction, the unknown is the body's own angle, as a textbook has it.
        base = Frame(base.origin, Rotation(X, base.axes.z.cross(X), base.axes.z))

    def route(chosen: list[ClosureEquation], kind: int) -> LoopRoute:
        return LoopRoute(element, side, base, chosen, kind, (step, *rest))

    def reliable(divisor: Scalar) -> bool:
        return sheet.is_steady(divisor) and sheet.nominal(divisor) != 0

    found: list[ClosureEquation] = []
    squares: list[ClosureEquation] = []
    for equation in equations(state, step, base, rest, invariants):
        if element.move is Move.SLIDE and not sheet.is_zero(equation.a):
            squares.append(equation)
        elif element.move is Move.SLIDE and not sheet.is_zero(equation.b):
            if reliable(equation.b):
                return route([equation], CONSTANT)
            found.append(equation)
        elif element.move is Move.TURN and not (sheet.is_zero(equation.a) and sheet.is_zero(equation.b)):
            minors = [earlier.a * equation.b - earlier.b * equation.a for earlier in found]
            for earlier, minor in zip(found, minors):
                if not sheet.is_zero(minor) and reliable(minor):
                    return route([earlier, equation], CONSTANT)
            if not any(map(sheet.is_zero, minors)):
                found.append(equation)
    if len(found) > (element.move is Move.TURN):
        return route(found, UNIQUE)
    return route((found or squares)[:1], ROOT) if found or squares else None


def _all_turn(loop: Chain) -> bool:
    return all(element.move is Move.TURN for element, _ in loop)


def _candidates(state: Placement, loop: Chain) -> list[tuple[Passage, Chain]]:
    """Returns each element with the rest of the loop: turns before slides, and fixed pivots before moving ones."""
    backwards = tuple(passage.reversed for passage in reversed(loop))
    found = [
        (chain[index], chain[index + 1 :] + chain[:index])
        for chain in (loop, backwards)
        for index, (element, side) in enumerate(chain)
        if element.move is not Move.BALL and side == state.base_side(element)
    ]

    def preference(step: Passage) -> tuple[bool, ...]:
        grounded = GROUND in state.ends(step.element)
        return not grounded, step.element.move is Move.SLIDE, grounded and step.element.nodes[step.side] != GROUND

    return sorted(found, key=lambda entry: preference(entry[0]))


def _loops(state: Placement, longest: int) -> Iterator[Chain]:
    """Yields the loops of open elements, the shortest first.

    Away from the ground only loops of up to three can be rigid.
    """
    leaving: dict[int, list[tuple[Passage, int]]] = {}
    for element in state.open:
        for side, cluster in enumerate(ends := state.ends(element)):
            leaving.setdefault(cluster, []).append((Passage(element, side), ends[1 - side]))

    def extend(start: int, path: Chain, visited: tuple[int, ...], remaining: int) -> Iterator[Chain]:
        for step, cluster in leaving.get(visited[-1], ()):
            if remaining == 1 and cluster == start and step.element is not path[0].element:
                yield (*path, step)
            elif remaining > 1 and cluster > start and cluster not in visited:
                yield from extend(start, (*path, step), (*visited, cluster), remaining - 1)

    for length in range(2, longest + 1):
        for start in sorted(leaving) if length <= 3 else [GROUND]:
            yield from extend(start, (), (start,), length)
