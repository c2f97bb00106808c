"""The harmonic orders of outputs, as balancing and vibration work needs them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from symmech.errors import SymmechError
from symmech.numeric.inputs import one_number
from symmech.numeric.orders import Orders, orders_of
from symmech.studies.subject import Names, Parameters, Subject, derivation_of, names_of, values_of
from symmech.studies.tabular import ByOutput, Columns, columns_of

_HEADINGS = ("output", "order", "amplitude", "phase", "cos", "sin")


@dataclass(frozen=True, eq=False, repr=False)
class Harmonics(ByOutput[Orders]):
    """Maps each output's name to its `orders`, `amplitudes`, `phases`, `cosines`, `sines` and `rest`."""

    _entries: Mapping[str, Orders]

    def _title(self) -> str:
        return "Harmonic orders"

    def _columns(self) -> Columns:
        return columns_of(_HEADINGS, self._rows())

    def _shown(self) -> Columns:
        return columns_of(_HEADINGS, (row for row in self._rows() if row[2] or not row[1]))

    def _notes(self) -> list[str]:
        rests = ", ".join(f"{name} {found.rest:.3g}" for name, found in self.items())
        return ["Each term is amplitude·cos(order·x − phase), in radians.", f"RMS of the higher orders: {rests}."]

    def _rows(self) -> Iterator[tuple[str | float, ...]]:
        for name, found in self.items():
            table = np.column_stack([found.orders, found.amplitudes, found.phases, found.cosines, found.sines])
            yield from ((name, *row) for row in table.tolist())


def harmonics(
    subject: Subject, outputs: Names, *, highest: float = 12, parameters: Parameters = None, period: float | None = None
) -> Harmonics:
    """The mean and the harmonic orders of any outputs over one period.

    Args:
        subject: A mechanism, its derivation or its kernel.
        outputs: One name or several.
        highest: The last order. Orders count cycles in a turn of the driver, or in a period of any other input.
        parameters: Values in place of the defaults.
        period: The range of positions after which the outputs repeat, if it is not that of the motion and its loads.

    Example:
        `studies.harmonics(m, "shaking.Fx", highest=6)["shaking.Fx"].amplitudes`
    """
    derivation, names = derivation_of(subject), names_of(outputs)
    highest = one_number(highest, "The highest order")
    period = None if period is None else one_number(period, "The period")
    if highest < 0 or (period is not None and period <= 0):
        raise SymmechError("The highest order must not be negative, and the period must be positive.")
    return Harmonics(orders_of(derivation.program, names, values_of(derivation, parameters), highest, period))
