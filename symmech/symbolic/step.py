"""The kinds of step. Producers write them; evaluation, differentiation, reports and kernels read them."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property

from sympy import Basic, Expr, S, Symbol, atan2, sign


class Stage(Enum):
    """The chapters of a derivation, in reading order."""

    GEOMETRY = "Geometry"
    POSITION = "Position"
    VELOCITY = "Velocity"
    ACCELERATION = "Acceleration"
    LOADS = "Loads"
    REACTIONS = "Reactions"
    UNIT_LOADS = "Unit loads"
    FLEXIBILITY = "Flexibility coefficients"
    COMPATIBILITY = "Compatibility"
    SUPERPOSITION = "Superposition"
    STIFFNESS = "Displacement method"
    FRICTION = "Friction and tooth forces"
    VIRTUAL_POWER = "Virtual power"
    RESULTS = "Results"
    DERIVATIVES = "Derivatives"


class Role(Enum):
    """What a step's value depends on. Numerical methods go by this, and never by the chapter that prints it."""

    DIMENSION = "the parameters"
    POSITION = "the configuration"
    VELOCITY = "the velocities"
    EQUILIBRIUM = "the equations of equilibrium, whose divisors are geometric"
    LOAD = "the loads or the accelerations"
    RESULT = "anything before it"


_USUAL_ROLES = {
    Stage.GEOMETRY: Role.DIMENSION,
    Stage.POSITION: Role.POSITION,
    Stage.VELOCITY: Role.VELOCITY,
    Stage.ACCELERATION: Role.LOAD,
    Stage.LOADS: Role.LOAD,
    Stage.REACTIONS: Role.EQUILIBRIUM,
    Stage.UNIT_LOADS: Role.EQUILIBRIUM,
}


@dataclass(frozen=True, init=False)
class Topic:
    """The heading that a step stands under, and its role. `title` is plain text and may hold the user's names.

    The role is by default the usual one of the stage, and stays when `replace` moves a step to another heading.
    """

    stage: Stage
    title: str
    role: Role = field(compare=False)

    def __init__(self, stage: Stage, title: str = "", role: Role | None = None) -> None:
        object.__setattr__(self, "stage", stage)
        object.__setattr__(self, "title", title)
        object.__setattr__(self, "role", role or _USUAL_ROLES.get(stage, Role.RESULT))

    def __str__(self) -> str:
        return f"{self.stage.value}: {self.title}" if self.title else self.stage.value


@dataclass(frozen=True, init=False)
class Name:
    """How a symbol is written: `Name("omega", 2, "z")` is ω with the subscript 2z.

    `letter` is a Latin letter, a Greek letter's name or a short word, with an optional suffix `dot`, `ddot`, `bar`
    or `hat`. An index is plain text. `case` is a superscript that tells load cases apart. A `routine` step is a
    by-product of the algebra that a reader may skip.
    """

    letter: str
    index: tuple[str, ...]
    case: str
    routine: bool

    def __init__(self, letter: str, *index: object, case: str = "", routine: bool = False) -> None:
        object.__setattr__(self, "letter", letter)
        object.__setattr__(self, "index", tuple(str(part) for part in index if part != ""))
        object.__setattr__(self, "case", case)
        object.__setattr__(self, "routine", routine)

    def sub(self, *index: object) -> Name:
        """Returns the name with further subscripts."""
        return Name(self.letter, *self.index, *index, case=self.case, routine=self.routine)

    def of_case(self, case: str) -> Name:
        """Returns the name with this load case as its superscript."""
        return Name(self.letter, *self.index, case=case, routine=self.routine)


class Fault(Enum):
    """What it means when a requirement fails."""

    PARAMETER = "parameter"  # these parameter values describe no valid machine, at any position
    ASSEMBLY = "assembly"  # the position is unreachable
    SINGULAR = "singular"  # the position is reachable, but the formulas have no finite or accurate value there
    LOCKING = "locking"  # friction jams the mechanism
    CONVERGENCE = "convergence"
    RANGE = "range"  # a table is read outside its rows
    CAUTION = "caution"  # the numbers stand, with a warning


@dataclass(frozen=True)
class _Titled:
    topic: Topic

    @property
    def title(self) -> str:
        return str(self.topic)

    @property
    def role(self) -> Role:
        return self.topic.role


@dataclass(frozen=True)
class _Single(_Titled):
    symbol: Symbol

    @property
    def defines(self) -> tuple[Symbol, ...]:
        return (self.symbol,)


@dataclass(frozen=True)
class Define(_Single):
    """The equation `symbol = expr`, in terms of the position, the parameters and earlier steps.

    When it is evaluated, a result no larger than `floor` is taken as rounding, and counts as zero.
    """

    expr: Expr
    floor: Expr = field(default=S.Zero, repr=False)

    @cached_property
    def uses(self) -> set[Symbol]:
        return self.expr.free_symbols | self.floor.free_symbols


@dataclass(frozen=True)
class Branch(_Single):
    """The sign of a square root of `discriminant`.

    It is `start` in the assembly pose. It flips at a change point, where the discriminant touches zero and rises
    again, so that the signed root stays smooth.
    """

    discriminant: Expr
    start: int

    @property
    def expr(self) -> Expr:
        return sign(self.start)

    @cached_property
    def uses(self) -> set[Symbol]:
        return self.discriminant.free_symbols


@dataclass(frozen=True)
class Angle(_Single):
    """The angle `atan2(sin, cos)`, with the whole turns that keep it continuous. It is near `start` at assembly."""

    cos: Expr
    sin: Expr
    start: float

    @property
    def expr(self) -> Expr:
        return atan2(self.sin, self.cos, evaluate=False)

    @cached_property
    def uses(self) -> set[Symbol]:
        return self.cos.free_symbols | self.sin.free_symbols


@dataclass(frozen=True)
class Solve(_Titled):
    """Finds the `unknowns` at which the `residuals` vanish, by Newton's method.

    One iteration works through `body` and subtracts `corrections` from the unknowns. It has converged when each
    correction and each residual is negligible beside its entry in `scales` and `residual_scales`. Later steps may
    use the body's symbols, which then hold their values at the solution. As the corrections are Newton's, an
    unknown's derivative is minus its correction's, taken with the unknowns held.

    If `follows`, `start` holds numbers, the solution in the assembly pose at the default parameters, and the
    solution wanted is the one that continues it. Otherwise `start` holds expressions to iterate from. `fault` and
    `message` say what a failure means.
    """

    unknowns: tuple[Symbol, ...]
    start: tuple[Expr, ...]
    body: tuple[Define, ...]
    residuals: tuple[Expr, ...]
    corrections: tuple[Expr, ...]
    scales: tuple[Expr, ...]
    residual_scales: tuple[Expr, ...]
    follows: bool
    fault: Fault
    message: str

    @property
    def defines(self) -> tuple[Symbol, ...]:
        return (*self.unknowns, *(step.symbol for step in self.body))

    @cached_property
    def uses(self) -> set[Symbol]:
        parts = (*self.start, *self.residuals, *self.corrections, *self.scales, *self.residual_scales)
        used = set().union(*(part.free_symbols for part in parts), *(step.uses for step in self.body))
        return used - set(self.defines)


@dataclass(frozen=True)
class Require(_Titled):
    """A `condition` that the formulas rely on. A NaN fails it.

    It applies whenever one of the symbols that it `protects` is computed, and always if there are none. `message`
    is a clause such as "Joint C cannot close", to which the reader of the step adds the positions, then `cure`.
    """

    condition: Basic
    fault: Fault
    message: str
    cure: str = ""
    protects: tuple[Symbol, ...] = ()

    @property
    def defines(self) -> tuple[Symbol, ...]:
        return ()

    @cached_property
    def uses(self) -> set[Symbol]:
        return self.condition.free_symbols


Step = Define | Branch | Angle | Solve | Require
