"""The figures of many designs, chunk by chunk."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from symmech.derivation import Derivation
from symmech.mechanics.extras import program_for
from symmech.mechanism import Mechanism
from symmech.numeric.faults import warn
from symmech.numeric.inputs import known_parameter, real_numbers
from symmech.numeric.kernel import Kernel
from symmech.numeric.results import FIGURES, Figures
from symmech.numeric.summary import shape_of
from symmech.numeric.threads import afford
from symmech.studies.chunks import Shipped, in_chunks
from symmech.studies.subject import Names, by_name, derivation_of, names_of, whole_number
from symmech.studies.tabular import ByOutput, Columns, columns_of

OPERATIONS_IN_A_CHUNK = 2e9  # a few tenths of a second: long beside a message, short beside one's patience


@dataclass(frozen=True, eq=False, repr=False)
class Scan(ByOutput[Figures]):
    """Each output's `min`, `max`, `peak`, `mean` and `rms`, in the shape that the designs broadcast to."""

    parameters: Mapping[str, np.ndarray]
    positions: np.ndarray
    quantities: Mapping[str, str]
    _numbers: np.ndarray
    _failures: dict[str, np.ndarray]

    def __post_init__(self) -> None:
        figures = {name: Figures(*numbers) for name, numbers in zip(self.quantities, self._numbers)}
        object.__setattr__(self, "_entries", figures)

    @property
    def assembled(self) -> np.ndarray:
        """Which designs work at every position. The figures of the others are NaN."""
        return ~np.isnan(self._numbers[0, 0])

    def reasons(self) -> dict[str, np.ndarray]:
        """Returns why designs failed: each cause, with a mask of the designs that it stopped."""
        masks = {cause: np.zeros(self._numbers.shape[2:], bool) for cause in self._failures}
        for cause, designs in self._failures.items():
            masks[cause].flat[designs] = True
        return masks

    def _title(self) -> str:
        return f"Scan of {self.assembled.size:,} designs, {np.count_nonzero(self.assembled):,} of them assembled"

    def _columns(self) -> Columns:
        given = {name: np.broadcast_to(value, self.assembled.shape) for name, value in self.parameters.items()}
        found = {f"{name}.{kind}": getattr(self[name], kind) for name in self for kind in FIGURES}
        return {name: np.ravel(column) for name, column in (given | {"assembled": self.assembled} | found).items()}

    def _shown(self) -> Columns:
        peaks = {name: np.asarray(self[name].peak)[self.assembled] for name in self if self.assembled.any()}
        return columns_of(("output", "lowest peak", "highest peak"), ((n, p.min(), p.max()) for n, p in peaks.items()))


def scan(
    subject: Any,
    designs: Mapping[str, Any],
    outputs: Names,
    *,
    positions: Any = None,
    executor: Any = None,
    chunk: int | None = None,
    progress: bool | None = None,
) -> Scan:
    """Returns a kernel's `summary` of many designs, in chunks of `chunk` designs, on any executor or Dask client.

    `designs` maps parameters to numbers or arrays, which broadcast. `subject` may also be an imported kernel module.
    The result depends neither on the chunks nor on the executor.

    Example:
        `studies.scan(kernel, {"x_D": np.linspace(0.14, 0.2, 10**6)}, "A.drive")["A.drive"].peak`
    """
    plan = _Plan.of(subject, designs, outputs, positions)
    count = math.prod(plan.shape)
    what = f"{len(plan.quantities)} outputs of {count:,} designs"
    afford(4 * len(plan.quantities) * count, what, "Use scan_chunks, and keep what you need of each chunk.")
    numbers, start = np.empty((len(plan.quantities), 4, count)), 0
    failures: dict[str, list[np.ndarray]] = {}
    for part, failed in plan.run(executor, chunk, progress):
        numbers[:, :, start : start + part.shape[2]] = part
        for cause, indices in failed.items():
            failures.setdefault(cause, []).append(start + indices)
        start += part.shape[2]
    joined = {cause: np.concatenate(failures[cause]) for cause in sorted(failures)}
    for cause, indices in joined.items():
        warn(f"{cause.rstrip('.')} in {len(indices):,} of {count:,} designs. Their figures are NaN: see `assembled`.")
    return Scan(plan.designs, plan.positions, plan.quantities, numbers.reshape(len(numbers), 4, *plan.shape), joined)


def scan_chunks(
    subject: Any,
    designs: Mapping[str, Any],
    outputs: Names,
    *,
    positions: Any = None,
    executor: Any = None,
    chunk: int | None = None,
    progress: bool | None = None,
) -> Iterator[Scan]:
    """Like `scan`, but yields one flat `Scan` for each chunk, in order, so that memory does not grow at all."""
    plan, start = _Plan.of(subject, designs, outputs, positions), 0
    for part, failed in plan.run(executor, chunk, progress):
        yield Scan(plan.slice(start, start + part.shape[2]), plan.positions, plan.quantities, part, failed)
        start += part.shape[2]


@dataclass(frozen=True)
class _Plan:
    kernel: Any
    designs: dict[str, np.ndarray]
    shape: tuple[int, ...]
    positions: np.ndarray
    quantities: dict[str, str]

    @staticmethod
    def of(subject: Any, designs: Any, outputs: Names, positions: Any) -> _Plan:
        names = names_of(outputs)
        engine = getattr(subject, "ENGINE", subject)
        if isinstance(subject, Mechanism | Derivation) or not hasattr(engine, "summary"):
            subject = engine = Kernel(program_for(derivation_of(subject), names))
        given = by_name(designs, "designs")
        arrays = {name: real_numbers(value, known_parameter(name, engine.parameters)) for name, value in given.items()}
        if positions is None:
            fixed = {name: float(value) for name, value in arrays.items() if not value.ndim}
            # A kernel module of an earlier release has none.
            widest: Any = getattr(getattr(engine, "_spec", None), "widest", lambda *_: {})
            positions = engine.reach(
                **(fixed if len(fixed) == len(arrays) else widest(engine.reach, arrays))
            ).positions()
        # A trial of no designs checks the names and the positions before any work is sent out.
        trial = engine.summary(positions, "nan", **dict.fromkeys(arrays, np.empty(0)))
        for name in names:
            trial[name]
        quantities = {name: trial.quantities[name] for name in names}
        return _Plan(subject, arrays, shape_of(arrays), trial.positions, quantities)

    def slice(self, start: int, stop: int) -> dict[str, np.ndarray]:
        spread = {name: np.broadcast_to(value, self.shape) for name, value in self.designs.items()}
        return {
            name: value[start:stop] if value.ndim == 1 else value.flat[start:stop] for name, value in spread.items()
        }

    def run(self, executor: Any, chunk: int | None, progress: bool | None) -> Iterator[tuple[np.ndarray, Any]]:
        shipped, names = Shipped(self.kernel), tuple(self.quantities)
        cost = (getattr(self.kernel, "ENGINE", self.kernel).operations + 20) * (self.positions.size + 100)
        size = math.ceil(OPERATIONS_IN_A_CHUNK / cost) if chunk is None else whole_number(chunk, "chunk", 1)

        def arguments(start: int, stop: int) -> tuple[Any, ...]:
            return shipped, names, self.positions, self.slice(start, stop)

        return in_chunks(summarise, arguments, math.prod(self.shape), size, executor, progress)


def summarise(
    shipped: Shipped, names: tuple[str, ...], positions: np.ndarray, designs: dict[str, np.ndarray]
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Returns the figures as outputs × (min, max, mean, rms) × designs, and the designs that each cause stopped."""
    summary = shipped.kernel.summary(positions, "nan", **designs)
    figures = (summary[name] for name in names)
    numbers = np.array([(each.min, each.max, each.mean, each.rms) for each in figures]).reshape(len(names), 4, -1)
    return numbers, {cause: np.flatnonzero(mask) for cause, mask in summary.reasons().items()}
