"""The calls that every kernel answers."""

import math
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from operator import length_hint
from types import MappingProxyType
from typing import Any

import numpy as np

from symmech.errors import SymmechError
from symmech.numeric.guide import SEARCHED_TURNS, Reach
from symmech.numeric.inputs import known_parameter, one_number, real_numbers, respelt
from symmech.numeric.layout import STREAMED
from symmech.numeric.machine import Machine, aligned
from symmech.numeric.model import Model
from symmech.numeric.results import Catalogue, Summary, Sweep
from symmech.numeric.single import one_position
from symmech.numeric.survey import survey
from symmech.numeric.verdict import Run
from symmech.numeric.workers import afford

FLOAT = np.dtype(np.float64)


class Engine:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._places = {name: place for place, name in enumerate(model.parameters)}
        self._shaping = frozenset(name for name, place in self._places.items() if place in model.shaping)
        index = {name: place for place, name in enumerate(model.outputs)}
        quantities = {name: output[0] for name, output in model.outputs.items()}
        self._catalogue = Catalogue(
            model.title, model.driver, bool(model.pace[1]), index, quantities, model.undetermined, model.parameters
        )

    @cached_property
    def _machine(self) -> Machine:
        return Machine(self._model)

    @property
    def outputs(self) -> tuple[str, ...]:
        return tuple(self._model.outputs)

    @property
    def parameters(self) -> Mapping[str, float]:
        """Each parameter's default."""
        return MappingProxyType(self._model.parameters)

    @property
    def operations(self) -> int:
        """Arithmetic operations and function calls for each position. A Newton iteration counts once."""
        return self._model.operations

    def sweep(
        self, /, positions: Any = None, unreachable: str = "raise", *, out: Any = None, **parameters: Any
    ) -> Sweep:
        """Every output at these positions of the driver, by default 360 a lap over its whole reach.

        With `unreachable="nan"`, positions where the mechanism cannot be assembled give NaN instead of an error.
        `out` is an earlier result, or an array of outputs by positions, whose memory the new result takes over.
        """
        if unreachable != "raise":
            choice(unreachable, ("raise", "nan"))
        machine = self._machine
        parameters = parameters and respelt(parameters, self._places)
        values = self._values(parameters) if parameters else machine.defaults
        flat = positions
        if not (type(flat) is np.ndarray and flat.dtype is FLOAT and flat.ndim == 1 and flat.flags.carray):
            self._afford((getattr(positions, "size", 0) or length_hint(positions)) if out is None else 0)
            positions = self._positions(positions, parameters)
            flat = positions.reshape(-1)
        guide = machine.usual if self._shaping.isdisjoint(parameters) else machine.guide(values)
        if guide.unfinished and (turns := guide.turns_to(self._positions(flat, parameters))):
            guide = machine.guide(values, turns)
        numbers = self._buffer(out, flat)
        status, refusals = machine.run(values, guide, flat, numbers), None
        if status is not None or guide.eventful:
            real_numbers(flat, "The positions")
            status = np.zeros(len(flat), np.uint16) if status is None else status
            refusals = Run(machine, values, guide, flat, numbers, status).settle(unreachable == "nan")
        return Sweep(self._catalogue, numbers, positions, parameters, refusals)

    def summary(self, /, positions: Any = None, unreachable: str = "warn", **parameters: Any) -> Summary:
        """`peak`, `min`, `max`, `mean` and `rms` of every output over the positions, without storing the sweep.

        Parameters may be arrays, which broadcast to one result for each design. A design that fails at any position
        has NaN figures and is False in `assembled`. `unreachable` says whether to "warn" of those, to "raise", or
        to leave it at "nan". The default positions are those of the default design.
        """
        choice(unreachable, ("warn", "nan", "raise"))
        parameters = respelt(parameters, self._places)
        given = {name: real_numbers(value, known_parameter(name, self._places)) for name, value in parameters.items()}
        positions = self._positions(positions, {})
        if not positions.size:
            raise SymmechError("A summary needs at least one position.")
        return survey(self._machine, self._catalogue, positions, given, unreachable)

    def reach(self, /, **parameters: Any) -> Reach:
        """How far the driver can move from the assembly pose, and when motion and loads repeat."""
        values = self._values(respelt(parameters, self._places))
        for check in self._machine.standing(values, self._machine.idle):
            if check.fault == "parameter":
                raise SymmechError(f"{check.message.rstrip('.')}. {check.cure}".strip())
        if self._model.driver is None:
            return Reach(0.0, 0.0, None, False, False)
        guide = self._machine.guide(values, SEARCHED_TURNS)
        cycles: list[float] = []
        with np.errstate(all="ignore"), suppress(ValueError, ArithmeticError):  # a sweep names a load with no value
            cycles = self._model.cycles(values, guide.gains)
        return guide.reach(cycles)

    def function(self, /, *varying: str, **fixed: Any) -> Any:
        """A numba function `f(position, *varying)` for use in `@njit` code. It returns the outputs as one array.

        `varying` names the parameters that each call passes. The others take their `fixed` or default values.
        """
        for name in varying:
            known_parameter(name, self._places)

        def slowly(position: float, values: np.ndarray) -> np.ndarray:
            return np.array(list(self.sweep(position, **dict(zip(self._places, values.tolist()))).values()))

        base = self._values(respelt(fixed, self._places))
        return one_position(self._machine, base, [self._places[name] for name in varying], slowly)

    def _values(self, parameters: dict[str, Any]) -> np.ndarray:
        """All parameters in order. It also makes those given into floats."""
        values = self._machine.defaults.copy()
        for name, value in parameters.items():
            if not (name in self._places and isinstance(value, float) and math.isfinite(value)):
                value = parameters[name] = one_number(value, known_parameter(name, self._places))
            values[self._places[name]] = value
        return values

    def _positions(self, positions: Any, parameters: dict[str, Any]) -> np.ndarray:
        if positions is None:
            return np.zeros(()) if self._model.driver is None else self.reach(**parameters).positions()
        return np.require(
            real_numbers(positions, "The positions", bool(self._model.pace[1])), requirements=("C", "A", "W")
        )

    def _afford(self, count: int) -> None:
        what = f"{len(self._model.outputs)} outputs at {count:,} positions"
        afford((len(self._model.outputs) + 1) * count, what, "Compile fewer outputs, sweep in parts, or use `summary`.")

    def _buffer(self, out: Any, positions: np.ndarray) -> np.ndarray:
        shape = len(self._model.outputs), len(positions)
        if out is None:
            if shape[0] * shape[1] < STREAMED:
                return np.empty(shape)
            self._afford(len(positions))
            return aligned(*shape, make=np.empty)
        numbers = getattr(out, "_numbers", out)
        fits = type(numbers) is np.ndarray and numbers.shape == shape and numbers.dtype == FLOAT
        if not (fits and numbers.flags.carray) or np.may_share_memory(numbers, positions):
            raise SymmechError(
                f"out must be an earlier result of this size, or a writable array such as np.empty({shape}), "
                "apart from the positions."
            )
        return numbers


def choice(unreachable: object, allowed: tuple[str, ...]) -> None:
    if unreachable not in allowed:
        raise SymmechError(f"unreachable must be {' or '.join(map(repr, allowed))}, not {unreachable!r}.")
