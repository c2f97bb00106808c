"""The kinematics of each group: its loops' equations and their solution, for position, velocity and acceleration."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sympy import Add, Expr, S, Symbol

from symmech.mechanics.derived import Derived
from symmech.mechanics.structure import Group
from symmech.model.pair import Pair
from symmech.report.typesetting.statements import Relation, Statement
from symmech.report.worked.constraints import find_constraints
from symmech.report.worked.coordinates import PATH, POSITION, Coordinates, PrintedCoordinate, Solved
from symmech.report.worked.loops import Loops, VectorLoop, differentiated, solved_for, solved_together, stated
from symmech.report.worked.polynomials import expanded, size
from symmech.report.worked.solution import NamedQuantity, WorkedSolution
from symmech.symbolic.step import Stage, Topic

# The stages of the first and the second derivative.
RATE_STAGES = (Stage.VELOCITY, Stage.ACCELERATION)


@dataclass(frozen=True)
class GroupPosition:
    """The position of a group: the `equations` of its `loops`, its pairs' `constraints`, and their solution.

    The `iterated` coordinates have no formula.
    """

    group: Group
    loops: Sequence[VectorLoop]
    equations: Sequence[Statement]
    solved: Sequence[Solved]
    iterated: Sequence[PrintedCoordinate]
    constraints: Mapping[Pair, Sequence[Statement]]

    @property
    def coordinates(self) -> list[PrintedCoordinate]:
        return [*self.iterated, *(part.coordinate for part in self.solved)]


@dataclass(frozen=True)
class GroupRates:
    """The linear `equations` for the `unknowns`, from which the `further` rates follow.

    `formulas` solve for some of them more shortly than the steps do.
    """

    group: Group
    equations: Sequence[Statement]
    unknowns: Sequence[NamedQuantity]
    further: Sequence[NamedQuantity]
    formulas: dict[Symbol, Expr]


class WorkedMotion:
    """Solves all positions at once, since every later chapter is written in them. Rates follow on request.

    If `implicit`, a plane group without a closed form is left at its loops' equations, in place of its steps.
    """

    def __init__(self, derivation: Derived, solution: WorkedSolution, implicit: bool = True) -> None:
        self._implicit = implicit
        self._solution, self._program = solution, derivation.program
        self._coordinates, self._loops = Coordinates(derivation, solution), Loops(derivation, solution)
        self._equations: dict[Group, list[Expr]] = {}
        self._rates: dict[Symbol, Expr] = {}
        self._planar = derivation.model.planar
        self._constraints = find_constraints(derivation) if implicit else []
        self._followers = {law.follower.joint for law in derivation.model.laws}
        self._ties: dict[Group, list[Expr]] = {}
        paths = [Group(PATH, (), (path.name,)) for path in derivation.model.paths]
        self._unplaced = {joint for group in derivation.structure.groups for joint in group.joints}
        self.positions = [self._position(g) for g in (*paths, *derivation.structure.groups) if self._program.swept]

    @property
    def link_angles(self) -> dict[str, Expr]:
        """The angle of each plane link that turns."""
        return self._coordinates.link_angles

    @property
    def coordinates(self) -> dict[Symbol, PrintedCoordinate]:
        return self._coordinates.found

    @property
    def speed(self) -> Expr:
        """The swept position's rate, once `drivers` has been asked."""
        return self._rates.get(self._program.position, S.Zero)

    @property
    def is_intricate(self) -> bool:
        """Whether a loop has the general solution with two angles, which no closed form of a result shortens."""
        return any(part.general for position in self.positions for part in position.solved)

    def is_given(self, position: GroupPosition) -> bool:
        """Returns whether laws give all of the group's coordinates."""
        return all(not coordinate.link and coordinate.owner in self._followers for coordinate in position.coordinates)

    def drivers(self, order: int) -> list[NamedQuantity]:
        """Returns the swept position's own rate, unless it is a number or a parameter. `order` is 0 for velocity."""
        position, solution = self._program.position, self._solution
        driver = self._coordinates.found.get(position)
        value = driver.rates[order].value if driver and driver.rates else S.One if order == 0 else S.Zero
        own = [driver.rates[order]] if driver and solution.rank(value) >= 0 else []
        of = position if order == 0 else self._rates[position]
        if of.is_Symbol:
            self._rates[of] = solution.symbol(own[0]) if own else value
        return own

    def rates(self, position: GroupPosition, order: int) -> GroupRates:
        """Returns a group's velocities or accelerations. Groups must be asked in turn, and for velocities first."""
        solution, group = self._solution, position.group
        coordinates = [coordinate for coordinate in position.coordinates if len(coordinate.rates) > order]
        unknowns = [coordinate.rates[order] for coordinate in coordinates]
        symbols = [solution.symbol(unknown) for unknown in unknowns]
        for coordinate, symbol in zip(coordinates, symbols):
            self._rates[solution.symbol(coordinate.rates[0] if order else coordinate.position)] = symbol
        for known in self._equations, self._ties:
            found = (differentiated(equation, self._rates, solution) for equation in known[group])
            known[group] = [equation for equation in found if equation is not None]
        ties, equations = self._ties[group], [*self._equations[group], *self._ties[group]]
        closers = {part.coordinate for part in position.solved if part.closes and part.coordinate in coordinates}
        tied = {symbol for tie in ties for symbol in tie.free_symbols}
        chief = [s for s, c in zip(symbols, coordinates) if self._planar or c in closers or s in tied or not closers]
        formulas, closing = {}, list(equations if self._planar else ties)
        for place, (symbol, coordinate) in enumerate(zip(symbols, coordinates)):
            own = [e for e in equations if not self._planar and e.free_symbols & set(symbols[place:]) == {symbol}]
            if own:
                formulas[symbol] = solved_for(symbol, own[0], solution)
                closing += own[:1] if coordinate in closers and own[0] not in closing else []
        solution.declare(unknowns)
        if self._planar and order and len(symbols) == len(equations) == 2:
            formulas = self._shorter(unknowns, solved_together(symbols, equations, solution))
        relations = _unsolved([stated(Topic(RATE_STAGES[order]), e, chief) for e in closing], chief)
        by_symbol = dict(zip(symbols, unknowns))
        further = [unknown for symbol, unknown in by_symbol.items() if symbol not in chief]
        return GroupRates(
            group, [*solution.prepare(closing), *relations], [by_symbol[s] for s in chief], further, formulas
        )

    def _shorter(self, unknowns: Sequence[NamedQuantity], formulas: dict[Symbol, Expr]) -> dict[Symbol, Expr]:
        """Returns the formulas, if each unknown has one and together they are shorter than the steps."""
        steps = sum(size(self._solution.formula_by_steps(unknown)) for unknown in unknowns)
        return formulas if len(formulas) == len(unknowns) and sum(map(size, formulas.values())) < steps else {}

    def _position(self, group: Group) -> GroupPosition:
        solution, candidates = self._solution, self._coordinates.candidates(group)
        loops = self._loops.closed_by(group)
        free = [c for c in candidates if (c.link or not c.turns) and solution.iterates([c.position.value])]
        iterated = self._coordinates.declare(free) if self._implicit and 0 < len(free) <= 2 * len(loops) else []
        solved = list(self._coordinates.solve([c for c in candidates if not iterated or c not in free]))
        gaps = [gap for loop in loops for gap in self._loops.equations(loop, self.link_angles)]
        unknowns = [solution.symbol(c.position) for c in (*iterated, *(part.coordinate for part in solved))]
        gaps = [gap for gap in gaps if not gap.free_symbols.isdisjoint(unknowns)]
        own = [part.coordinate.equation for part in solved if part.closes or not self._planar]
        self._equations[group] = gaps if loops else [equation for equation in own if equation is not None]
        relations: list[Relation] = [stated(POSITION, gap, unknowns) for gap in gaps]
        equations, ties = [*solution.prepare(gaps), *relations], self._tied(group, unknowns)
        self._ties[group] = [tie for tie in ties.values() if tie != 0]
        constraints = {
            pair: [*solution.prepare([tie]), *_unsolved([stated(POSITION, tie, unknowns)], unknowns)]
            if tie != 0
            else []
            for pair, tie in ties.items()
        }
        return GroupPosition(group, loops, equations, solved, iterated, constraints)

    def _tied(self, group: Group, unknowns: Sequence[Symbol]) -> dict[Pair, Expr]:
        """Returns the constraints whose last joints this group places, each as an expression that is zero."""
        found = {}
        self._unplaced -= set(group.joints)
        for pair, weights, positions, offset in self._constraints:
            joints = {coordinate.joint for coordinate in weights}
            if joints.isdisjoint(self._unplaced) and not joints.isdisjoint(group.joints):
                tie = expanded(Add(*(weight * self._printed(positions[c]) for c, weight in weights.items())) - offset)
                found[pair] = S.Zero if tie.free_symbols.isdisjoint(unknowns) else tie
        return found

    def _printed(self, position: Expr) -> Expr:
        """Returns a joint's position as one of the reader's coordinates, if it is one."""
        signed = (sign * symbol for symbol in (self._program.position, *self.coordinates) for sign in (1, -1))
        same = (symbol for symbol in signed if self._solution.samples.equal(symbol, position))
        return next(same, None) or self._solution.opened(position)


def _unsolved(relations: list[Relation], unknowns: Sequence[Symbol]) -> list[Relation]:
    """Returns the equations, unless there is only one and it would merely be repeated as its own solution."""
    if len(relations) == len(unknowns) == 1:
        left, right = relations[0].left, relations[0].right
        return [] if left == unknowns[0] or (right == 0 and not left.is_Add) else relations
    return relations
