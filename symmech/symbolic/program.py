"""Steps with their inputs and outputs: all that a consumer of a derivation sees."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum

from sympy import Expr, Symbol

from symmech.errors import SymmechError, suggestion
from symmech.symbolic.step import Branch, Fault, Name, Require, Solve, Step


class Quantity(Enum):
    """What an output measures. Outputs of one quantity share a unit, so they can be compared and plotted together."""

    LENGTH = "length"
    ANGLE = "angle"
    VELOCITY = "velocity"
    ANGULAR_VELOCITY = "angular velocity"
    ACCELERATION = "acceleration"
    ANGULAR_ACCELERATION = "angular acceleration"
    FORCE = "force"
    MOMENT = "moment"
    DEFLECTION = "elastic displacement"
    TWIST = "elastic rotation"
    STRESS = "stress"
    POWER = "power"
    RATIO = "ratio"
    DERIVATIVE = "derivative"
    TIME = "time"
    MASS = "mass"
    MASS_SLOPE = "mass per length"
    INERTIA = "moment of inertia"


@dataclass(frozen=True)
class Output:
    """A named result of a derivation. Its `expr` is usually one step's symbol, its negative or a number."""

    expr: Expr
    quantity: Quantity
    name: Name


@dataclass(frozen=True)
class SweptInput:
    """The variable that a sweep runs over. `start` is a regular value of it at, or just beside, the assembly pose."""

    name: str  # what messages and axes call it
    quantity: Quantity
    start: float
    scale: float  # a typical range, which sizes the steps along an input that is no angle
    stroke: tuple[Expr, ...] = ()  # the two ends of the range that is swept by default, if the model gives one
    periodic: bool = False  # whether that range is one period

    @property
    def timed(self) -> bool:
        return self.quantity is Quantity.TIME

    @property
    def turns(self) -> bool:
        return self.quantity is Quantity.ANGLE


@dataclass(frozen=True, eq=False)
class Program:
    """The steps of a derivation, with their parameters and outputs.

    `swept` is None for a structure. `undetermined` maps each output that has no value to the reason.
    """

    title: str
    position: Symbol
    swept: SweptInput | None
    parameters: Mapping[Symbol, Expr]
    steps: tuple[Step, ...]
    outputs: Mapping[str, Output]
    names: Mapping[Symbol, Name]
    undetermined: Mapping[str, str] = field(default_factory=dict)
    legend: tuple[str, ...] = ()  # lines of plain text that explain the indices
    on_demand: frozenset[str] = frozenset()  # further outputs, which the program that `extended` gives for them has
    extended: Callable[[Iterable[str]], Program] | None = None

    @property
    def turns(self) -> bool:
        """Whether its positions are angles."""
        return bool(self.swept and self.swept.turns)

    @property
    def timed(self) -> bool:
        """Whether its positions are times."""
        return bool(self.swept and self.swept.timed)

    def output(self, name: str) -> Output:
        """Returns the output of this name, or raises an error that says why there is none."""
        if name in self.outputs:
            return self.outputs[name]
        if name in self.undetermined:
            raise SymmechError(self.undetermined[name])
        if name in self.on_demand:
            raise SymmechError(
                f"{name} is derived only on demand. Name it among the outputs, as in compile([{name!r}])."
            )
        raise SymmechError(f"There is no output {name!r}. {suggestion(name, [*self.outputs, *sorted(self.on_demand)])}")

    def including(self, names: Iterable[str]) -> Program:
        """Returns this program, or a longer one if some of these outputs are derived on demand."""
        wanted = [name for name in names if name in self.on_demand and name not in self.outputs]
        return self.extended(wanted) if wanted and self.extended else self

    def only(self, names: Iterable[str]) -> Program:
        """Returns the program cut down to these outputs."""
        program = self.including(names := list(names))
        outputs = {name: program.output(name) for name in names}
        steps = needed(program.steps, (out.expr for out in outputs.values()))
        return replace(program, outputs=outputs, steps=steps, extended=None)


def needed(steps: Sequence[Step], results: Iterable[Expr], requirements: bool = True) -> tuple[Step, ...]:
    """Returns the steps that `results` rest on, in order, with the requirements that apply to them.

    Among those count the steps that say where the mechanism can go, and where it passes change points.
    """
    source = {symbol: index for index, step in enumerate(steps) for symbol in step.defines}
    guards: dict[Symbol, list[int]] = {}
    pending: list[int] = []
    for index, step in enumerate(steps if requirements else ()):
        if isinstance(step, Require):
            for symbol in step.protects:
                guards.setdefault(symbol, []).append(index)
            if not step.protects:
                pending.append(index)
        elif isinstance(step, Branch) or (isinstance(step, Solve) and step.fault is Fault.ASSEMBLY):
            pending.append(index)
    pending += [source[symbol] for result in results for symbol in result.free_symbols if symbol in source]
    kept: set[int] = set()
    while pending:
        index = pending.pop()
        if index not in kept:
            kept.add(index)
            pending += [source[symbol] for symbol in steps[index].uses if symbol in source]
            pending += [guard for symbol in steps[index].defines for guard in guards.get(symbol, ())]
    return tuple(steps[index] for index in sorted(kept))
