"""The kernel of all outputs. Its results also give those that are derived on demand, once they are read."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from copy import deepcopy
from functools import cache, cached_property
from typing import Any

from symmech.errors import SymmechWarning
from symmech.numeric.kernel import Kernel
from symmech.numeric.results import Result, Summary, Sweep
from symmech.symbolic.program import Program


class _OnDemand:
    """A result that computes an on-demand output when it is read.

    Like a `defaultdict`, it does not list what it can make. A pickled copy holds the listed outputs only.
    """

    def __init__(self, listed: Result[Any], program: Program, compute: Callable[[str], Result[Any]]) -> None:
        for slot in *Result.__slots__, *type(listed).__slots__:
            setattr(self, slot, getattr(listed, slot))
        self._listed, self._offered, self._compute = listed, program.on_demand, compute

    def __getitem__(self, name: str) -> Any:
        return (self._compute(name) if name in self._offered else self._listed)[name]

    def __reduce__(self) -> tuple[Any, ...]:
        return _itself, (self._listed,)


class _SweepOnDemand(_OnDemand, Sweep):
    pass


class _SummaryOnDemand(_OnDemand, Summary):
    pass


def _itself(result: Result[Any]) -> Result[Any]:
    return result


class CompleteKernel(Kernel):
    """A kernel whose sweeps and summaries also give the outputs that are derived on demand."""

    def sweep(
        self, /, positions: Any = None, unreachable: str = "raise", *, out: Any = None, **parameters: Any
    ) -> Sweep:
        listed = super().sweep(positions, unreachable, out=out, **parameters)
        return _SweepOnDemand(listed, self.program, self._repeating(Kernel.sweep, listed, unreachable))

    def summary(self, /, positions: Any = None, unreachable: str = "warn", **parameters: Any) -> Summary:
        listed = super().summary(positions, unreachable, **parameters)
        return _SummaryOnDemand(listed, self.program, self._repeating(Kernel.summary, listed, unreachable))

    @cached_property
    def _kernel_for(self) -> Callable[[str], Kernel]:
        program = self.program
        return cache(lambda name: Kernel(program, [name]))

    def _repeating(self, call: Callable[..., Any], result: Result[Any], unreachable: str) -> Callable[[str], Any]:
        """Returns the same call for one more output. The arguments are copied, since their owner may change them."""
        positions, parameters = result.positions.copy(), deepcopy(result._given)

        @cache
        def compute(name: str) -> Any:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", SymmechWarning)  # the first call has said it all
                return call(self._kernel_for(name), positions, unreachable, **parameters)

        return compute
