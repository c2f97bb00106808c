"""`Derivation`: a mechanism's formulas, and everything that users do with them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sympy import Expr, ImmutableMatrix, Symbol

from symmech.engine import Options, derive
from symmech.engine.exhibits import Exhibits
from symmech.engine.structure import Structure
from symmech.errors import SymmechError
from symmech.files import PathLike
from symmech.model.model import Model
from symmech.steps.evaluate import evaluate, reach
from symmech.steps.program import Program
from symmech.steps.step import Angle, Branch, Define, Require, Step

if TYPE_CHECKING:
    from symmech.checks import Checks
    from symmech.checks.kernel import CheckedKernel


class Steps(tuple[Step, ...]):
    """A tuple that a notebook typesets, as it does its slices."""

    _program: Program

    def __new__(cls, steps: Iterable[Step], program: Any = None) -> Steps:
        self = super().__new__(cls, steps)
        self._program = program
        return self

    def __getitem__(self, key: Any) -> Any:
        found = super().__getitem__(key)
        return Steps(found, self._program) if isinstance(key, slice) else found

    def _repr_latex_(self) -> str:
        from symmech.report.notebook import steps_latex

        return steps_latex(self, self._program)


@dataclass(frozen=True, eq=False, repr=False)
class Derivation:
    """An ordered list of small named equations. `Mechanism.derive` makes one.

    `model`, `options`, `program` and `exhibits` serve symmech's own modules, and may change between releases.
    """

    model: Model
    options: Options
    program: Program
    structure: Structure
    exhibits: Exhibits
    _plain: Program | None = None
    _differentiated: tuple[str, ...] = ()

    @staticmethod
    def of(model: Model, options: Options) -> Derivation:
        derived = derive(model, options)
        return Derivation(model, options, derived.program, derived.structure, derived.exhibits)

    @property
    def name(self) -> str:
        return self.model.name

    @property
    def position(self) -> Symbol:
        """The driver's position."""
        return self.program.position

    @property
    def parameters(self) -> dict[str, float]:
        """The defaults, by name."""
        return {symbol.name: float(value) for symbol, value in self.program.parameters.items()}

    @property
    def outputs(self) -> tuple[str, ...]:
        return tuple(self.program.outputs)

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """The equations in order. Each has a `title`, and all but an iteration have a `symbol` and an `expr`."""
        return Steps((step for step in self.program.steps if not isinstance(step, Require)), self.program)

    @property
    def delta(self) -> ImmutableMatrix:
        """The force method's flexibility coefficients δ_ij, in terms of the steps. Rows follow `redundants`."""
        if self.exhibits.compatibility is None:
            raise SymmechError(
                "There is no δ matrix. It needs redundant constraints, beams that they strain, and method='force'."
            )
        return ImmutableMatrix([[self._opened(entry) for entry in row] for row in self.exhibits.compatibility.delta])

    @property
    def redundants(self) -> tuple[str, ...]:
        """What the force method cut: X_1, X_2 and so on."""
        return self.exhibits.compatibility.redundants if self.exhibits.compatibility else ()

    def __getitem__(self, name: str) -> Expr:
        """One output, in terms of earlier steps."""
        return self._opened(self.program.output(name).expr)

    def __contains__(self, name: object) -> bool:
        return name in self.program.outputs

    def closed_form(self, name: str, /, **values: Any) -> Expr:
        """One expression in the position and the parameters alone, with `values` put in exactly."""
        from symmech.closed_form import closed_form

        return closed_form(self.program, name, values)

    def evaluate(self, /, position: Any = 0, digits: int = 30, **parameters: Any) -> Mapping[str, Any]:
        """Every output in arbitrary precision, by name. Uses no generated code."""
        return evaluate(self.program, position, digits, parameters)

    def reach(self, /, **parameters: Any) -> Any:
        """The range or period of the driver's positions. Its `positions(count)` spreads that many over it."""
        return reach(self.program, parameters)

    def differentiate(self, *parameter_names: str | Iterable[str]) -> Derivation:
        """A derivation that also has the exact derivatives of all outputs, named like `"A.drive/x_D"`."""
        from symmech.steps.differentiate import differentiate

        plain = self._plain or self.program
        given = (name for part in parameter_names for name in (part if isinstance(part, list | tuple) else [part]))
        names = tuple(dict.fromkeys((*self._differentiated, *map(str, given))))
        return replace(self, program=differentiate(plain, names), _plain=plain, _differentiated=names)

    def compile(self, outputs: Iterable[str] | None = None) -> CheckedKernel:
        """A numba kernel that computes only what these outputs need; by default, all."""
        from symmech.checks.kernel import CheckedKernel

        return CheckedKernel(self, outputs)

    def write_kernel(self, path: PathLike, outputs: Iterable[str] | None = None) -> Path:
        """Writes a readable module with the same `sweep`, which needs numpy and numba only."""
        from symmech.kernels import write

        return write(self.program, path, outputs)

    def check(self, /, positions: Any = None, **parameters: Any) -> Checks:
        """Compiles the kernel and cross-checks it. The result is true if every check holds."""
        return self.compile().check(positions, **parameters)

    def latex(self, name: str | None = None, symbols: Mapping[str, str] | None = None) -> str:
        """One result with the definitions that it needs, or all steps, for amsmath. `symbols` maps names to LaTeX."""
        from symmech.report import latex

        return latex(self, name, symbols)

    def report(self, path: PathLike, **options: Any) -> Path:
        """Writes the whole derivation as `.tex`, `.html` or `.pdf`. For the options see `symmech.report.write`."""
        from symmech.report import write

        return write(self, path, **options)

    def __repr__(self) -> str:
        return f"<Derivation of {self.name!r}: {len(self.steps)} steps, {len(self.outputs)} outputs>"

    def _repr_latex_(self) -> str:
        from symmech.report.notebook import derivation_latex

        return derivation_latex(self)

    @cached_property
    def _formulas(self) -> dict[Symbol, Expr]:
        return {step.symbol: step.expr for step in self.steps if isinstance(step, Define | Angle | Branch)}

    def _opened(self, expr: Expr) -> Expr:
        return expr.xreplace(self._formulas)
