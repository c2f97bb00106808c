"""A kernel that knows its derivation, and so can be checked against it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from symmech.checks import Checks, check
from symmech.numeric.complete import CompleteKernel
from symmech.numeric.kernel import Kernel

if TYPE_CHECKING:
    from symmech.mechanics.derived import Derived


class CheckedKernel(Kernel):
    """A compiled kernel that keeps its `derivation`, so that `check` can compare the two."""

    def __init__(self, derivation: Derived, outputs: Iterable[str] | None = None) -> None:
        outputs = list(outputs) if isinstance(outputs, Iterator) else outputs
        self.derivation = derivation if outputs is None else derivation.including(outputs)
        super().__init__(self.derivation.program, outputs)

    def check(self, /, positions: Any = None, **parameters: Any) -> Checks:
        """Cross-checks this kernel at `positions`, by default twelve over its motion, and at these `parameters`.

        The result is true if every check holds, and prints as a table.

        >>> assert kernel.check(L=0.25)
        """
        return check(self.derivation, self, positions, parameters)


class CheckedCompleteKernel(CheckedKernel, CompleteKernel):
    """The kernel of all of a derivation's outputs."""
