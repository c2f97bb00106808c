"""The outcome of cross-checks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from symmech.errors import SymmechError, suggestion
from symmech.printing import Printable


class Finding(NamedTuple):
    """An `error` in `what`. It is measured against the largest `size` among the findings of its `kind`."""

    error: float
    size: float
    kind: str
    what: str


@dataclass(frozen=True)
class Check:
    """The outcome of one check. `error` is relative to the largest value of its kind, and `detail` says where it is."""

    name: str
    error: float
    tolerance: float
    detail: str

    @property
    def passed(self) -> bool:
        return self.error <= self.tolerance

    @staticmethod
    def worst(name: str, tolerance: float, errors: Iterable[tuple[float, str]]) -> Check:
        error, detail = max(errors, key=lambda entry: (entry[0] != entry[0], entry[0]), default=(0.0, ""))
        return Check(name, float(error), tolerance, detail if error else "")


@dataclass(frozen=True, repr=False)
class Checks(Printable):
    """The outcome of all checks, which is true if every one passed, and prints as a table.

    Index it by a check's name. `notes` say where the model itself may not hold, as near a resonance. They fail no
    check.

    >>> assert checks["power balance"].error < 1e-12
    """

    checks: tuple[Check, ...]
    notes: tuple[str, ...] = ()

    def __iter__(self) -> Iterator[Check]:
        return iter(self.checks)

    def __len__(self) -> int:
        return len(self.checks)

    def __getitem__(self, name: str) -> Check:
        by_name = {check.name: check for check in self}
        if name not in by_name:
            raise SymmechError(f"There is no check {name!r}. {suggestion(name, by_name)}")
        return by_name[name]

    def __bool__(self) -> bool:
        return all(check.passed for check in self)

    def __repr__(self) -> str:
        width = max(len(check.name) for check in self)
        rows = (
            f"{'ok' if c.passed else 'FAILED':6}  {c.name:{width}}  error {c.error:.1e}, limit {c.tolerance:.0e}"
            + ("" if c.passed else f", in {c.detail}")
            for c in self
        )
        return "\n".join([*rows, *(f"{'note':6}  {note}" for note in self.notes)])
