"""The one evaluator of formulas in floats: the calls that every kernel answers, in memory or written."""

import math
from collections.abc import Callable, Mapping
from operator import length_hint
from types import MappingProxyType
from typing import Any

import numpy as np

from symmech.errors import SymmechError
from symmech.kernels.layout import STREAMED
from symmech.numeric.branch import Reach
from symmech.numeric.faults import complaint
from symmech.numeric.function import one_position
from symmech.numeric.inputs import by_parameter_name, known_parameter, one_number, real_numbers
from symmech.numeric.jit import COMPILING
from symmech.numeric.machine import MachineCode
from symmech.numeric.policy import Examination
from symmech.numeric.results import Metadata, Summary, Sweep
from symmech.numeric.specification import Code, Specification, aligned
from symmech.numeric.summary import summarise, sweep_designs
from symmech.numeric.threads import afford

FLOAT = np.dtype(np.float64)
WORTH_ALIGNING = 2**16  # in a result of so many numbers, quicker stores repay the microsecond that aligning takes


class Evaluator:
    """The calls of a kernel, given the facts about its model and a way to compile its formulas."""

    def __init__(self, spec: Specification, compile: Callable[[int, bool], Code]) -> None:
        self._spec, self._compile, self._compiled = spec, compile, list[MachineCode]()
        self._places = {name: place for place, name in enumerate(spec.parameters)}
        self._shaping = frozenset(name for name, place in self._places.items() if place in spec.shaping)
        index, turns = {name: place for place, name in enumerate(spec.outputs)}, bool(spec.stepping.per_turn)
        self._metadata = Metadata(
            spec.title, spec.driver, turns, index, spec.outputs, spec.undetermined, spec.parameters, spec.stepping.timed
        )

    @property
    def _code(self) -> MachineCode:
        if not self._compiled:
            with COMPILING:
                self._compiled += [] if self._compiled else [MachineCode(self._spec, self._compile)]
        return self._compiled[0]

    @property
    def outputs(self) -> tuple[str, ...]:
        return tuple(self._spec.outputs)

    @property
    def parameters(self) -> Mapping[str, float]:
        """Each parameter's default."""
        return MappingProxyType(self._spec.parameters)

    @property
    def operations(self) -> int:
        """Arithmetic operations and function calls for each position. A Newton iteration counts once."""
        return self._spec.operations

    def sweep(
        self, /, positions: Any = None, unreachable: str = "raise", *, out: Any = None, **parameters: Any
    ) -> Sweep:
        """Returns every output at these positions of the driver, by default 360 a lap over its whole reach.

        With `unreachable="nan"`, positions where the mechanism cannot be assembled give NaN instead of an error.
        `out` is an earlier result, or an array of outputs by positions, whose memory the new result takes over.
        A parameter is one number, or an array with one for each of the given positions.

        Example:
            `k.sweep(np.linspace(0, 2 * np.pi, 360), a=0.07)["A.drive"]`
        """
        if unreachable != "raise":
            choice(unreachable, ("raise", "nan"))
        code = self._compiled[0] if self._compiled else self._code
        parameters = parameters and by_parameter_name(parameters, self._places)
        if parameters and positions is not None and any(map(length_hint, parameters.values())):
            positions, given = self._positions(positions, {}), self._arrays(parameters)
            found = sweep_designs(code, positions, given, self._buffer(out, positions.ravel()))
            return Sweep(self._metadata, found.out, positions, given, found.settle_positions(unreachable == "nan"))
        values = self._values(parameters) if parameters else code.defaults
        flat = positions
        if not (type(flat) is np.ndarray and flat.dtype is FLOAT and flat.ndim == 1 and flat.flags.carray):
            self._afford((getattr(positions, "size", 0) or length_hint(positions)) if out is None else 0)
            positions = self._positions(positions, parameters)
            flat = positions.reshape(-1)
        branch = code.usual if self._shaping.isdisjoint(parameters) else code.tracer.branch(values)
        if branch.unfinished:
            branch = code.tracer.covering(values, self._positions(flat, parameters))
        numbers, refusals = self._buffer(out, flat), None
        if branch.eventful or not code.run(values, branch, flat, numbers):
            real_numbers(flat, "The positions")
            refusals = Examination(code, values, branch, flat, numbers).settle(unreachable == "nan")
        return Sweep(self._metadata, numbers, positions, parameters, refusals)

    def summary(self, /, positions: Any = None, unreachable: str = "warn", **parameters: Any) -> Summary:
        """Returns `peak`, `min`, `max`, `mean` and `rms` of every output over the positions, without storing the sweep.

        Parameters may be arrays, which broadcast to one result for each design. A design that fails at any position
        has NaN figures and is False in `assembled`. `unreachable` says whether to "warn" of those, to "raise", or
        to leave it at "nan". All designs share the positions, by default those of the longest stroke or period.

        Example:
            `k.summary(a=np.linspace(0.05, 0.07, 100))["A.drive"].peak`
        """
        choice(unreachable, ("warn", "nan", "raise"))
        given = self._arrays(by_parameter_name(parameters, self._places))
        positions = self._positions(positions, self._spec.widest(self.reach, given) if positions is None else {})
        if not positions.size:
            raise SymmechError("A summary needs at least one position.")
        return summarise(self._code, self._metadata, positions, given, unreachable)

    def reach(self, /, **parameters: Any) -> Reach:
        """Returns how far the driver can move from the assembly pose, and when motion and loads repeat."""
        values = self._values(by_parameter_name(parameters, self._places))
        for failed in self._code.failures(values):
            if failed.fault == "parameter":
                raise SymmechError(complaint(failed, values[:0], None, ""))
        return self._code.tracer.reach(values)

    def function(self, /, *varying: str, **fixed: Any) -> Any:
        """Returns a numba function `f(position, *varying)` for `@njit` code, which gives the outputs as one array.

        `varying` names the parameters that each call passes. The others take their `fixed` or default values.

        Example:
            `k.function("omega", a=0.07)(1.0, 3.5)`
        """
        for name in varying:
            known_parameter(name, self._places)

        def slowly(position: float, values: np.ndarray) -> np.ndarray:
            return np.array(list(self.sweep(position, **dict(zip(self._places, values.tolist()))).values()))

        base = self._values(by_parameter_name(fixed, self._places))
        return one_position(self._code, base, [self._places[name] for name in varying], slowly)

    def _values(self, parameters: dict[str, Any]) -> np.ndarray:
        """Returns all parameters in order, and makes those given into floats."""
        values = self._code.defaults.copy()
        for name, value in parameters.items():
            if not (name in self._places and isinstance(value, float) and math.isfinite(value)):
                value = parameters[name] = one_number(value, known_parameter(name, self._places))
            values[self._places[name]] = value
        return values

    def _arrays(self, parameters: dict[str, Any]) -> dict[str, np.ndarray]:
        return {name: real_numbers(value, known_parameter(name, self._places)) for name, value in parameters.items()}

    def _positions(self, positions: Any, parameters: dict[str, Any]) -> np.ndarray:
        if positions is None:
            return np.zeros(()) if self._spec.driver is None else self.reach(**parameters).positions()
        return np.require(real_numbers(positions, "The positions", self._metadata.turns), requirements=("C", "A", "W"))

    def _afford(self, count: int) -> None:
        what = f"{len(self._spec.outputs)} outputs at {count:,} positions"
        afford((len(self._spec.outputs) + 1) * count, what, "Compile fewer outputs, sweep in parts, or use `summary`.")

    def _buffer(self, out: Any, positions: np.ndarray) -> np.ndarray:
        shape = len(self._spec.outputs), len(positions)
        if out is None:
            if shape[0] * shape[1] < WORTH_ALIGNING:
                return np.empty(shape)
            if shape[0] * shape[1] >= STREAMED:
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
