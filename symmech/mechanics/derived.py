"""A derived mechanism: its formulas, and the calls that need nothing else. Checks, plots and reports start from it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, Protocol, Self, runtime_checkable

from sympy import Expr, ImmutableMatrix, Symbol

from symmech.errors import SymmechError
from symmech.mechanics.families import usual_families
from symmech.mechanics.on_demand import Evaluated, Recipe
from symmech.mechanics.options import Options
from symmech.mechanics.structure import Structure
from symmech.mechanics.workings import Workings
from symmech.model.model import Model
from symmech.numeric.evaluate import evaluate, reach
from symmech.symbolic.program import Program, needed
from symmech.symbolic.step import Angle, Branch, Define


@runtime_checkable
class Derivable(Protocol):
    """A `Mechanism`, as the layers below it see one."""

    _model: Model

    def derive(self) -> Derived: ...


@dataclass(frozen=True, eq=False, repr=False)
class Derived:
    """`model`, `options`, `program` and `workings` serve symmech's own modules, and may change between releases."""

    model: Model
    options: Options
    program: Program
    structure: Structure
    workings: Workings
    _recipe: Recipe

    @classmethod
    def of(cls, model: Model, options: Options) -> Self:
        try:
            return cls._made(Recipe(model, options, usual_families(model)))
        except RecursionError:
            raise SymmechError(
                f"A load or a law of {model.name!r} is nested too deeply for SymPy. "
                "Write it as a sum of terms, or give it as a symmech.Table."
            ) from None

    @classmethod
    def _made(cls, recipe: Recipe) -> Self:
        outcome = recipe.outcome
        return cls(outcome.model, recipe.options, recipe.program, outcome.structure, outcome.workings, recipe)

    def rederived(self, options: Options, defaults: dict[Symbol, Expr] | None = None) -> Self:
        """The same model and outputs with other options or defaults. It serves symmech's own modules."""
        model = replace(self._recipe.model, parameters=defaults or self.model.parameters)
        return self._made(Recipe(model, options, self._recipe.families, self._recipe.differentiated))

    def including(self, names: str | Iterable[str]) -> Self:
        """Returns a derivation that also lists these outputs, which are derived on demand, and the rest of their
        family.

        Calls that take an output's name do this by themselves. It serves those that take all outputs.

        >>> d.including("shaft.W.uy").compile().sweep()
        """
        recipe = self._recipe.including(
            names if isinstance(names, Iterable) and not isinstance(names, str) else [str(names)]
        )
        if recipe is not self._recipe and recipe not in self._including:
            self._including[recipe] = self._made(recipe)
        return self._including.get(recipe, self)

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
        """Their names. Those that are derived on demand, such as deflections, are listed only by `including`."""
        return tuple(self.program.outputs)

    @property
    def delta(self) -> ImmutableMatrix:
        """The force method's flexibility coefficients δ_ij, in terms of the steps. Rows follow `redundants`."""
        if self.workings.compatibility is None:
            raise SymmechError(
                "There is no delta. It needs redundant constraints, beams that they strain, and method='force'."
            )
        return ImmutableMatrix([[self._opened(entry) for entry in row] for row in self.workings.compatibility.delta])

    @property
    def redundants(self) -> tuple[str, ...]:
        """What the force method cut: X_1, X_2 and so on."""
        return self.workings.compatibility.redundants if self.workings.compatibility else ()

    def __getitem__(self, name: str) -> Expr:
        """Returns one output, in terms of earlier steps."""
        whole = self.including(name)
        expr = whole.program.output(name).expr
        if whole is self:
            return self._opened(expr)
        meanings: dict[Symbol, Expr] = {}
        for step in needed(whole.program.steps, [expr], requirements=False):
            if isinstance(step, Define) and step.symbol not in self.program.names:
                meanings[step.symbol] = step.expr.xreplace(meanings)
        return expr.xreplace(meanings) if expr.free_symbols & meanings.keys() else self._opened(expr)

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and name in self.including(name).program.outputs

    def evaluate(self, /, position: Any = 0, digits: int = 30, **parameters: Any) -> Mapping[str, Any]:
        """Returns every output at one position, by name and to so many `digits`. It uses no generated code.

        Example:
            `d.evaluate(sympy.pi / 3, a=0.07)["A.drive"]`
        """
        return Evaluated(self.program, partial(evaluate, position=position, digits=digits, parameters=parameters))

    def reach(self, /, **parameters: Any) -> Any:
        """Returns the range or period of the driver's positions. Its `positions(count)` spreads that many over it."""
        return reach(self.program, parameters)

    def differentiate(self, *parameter_names: str | Iterable[str]) -> Self:
        """Returns a derivation that also has the exact derivatives of all outputs, named like `"A.drive/x_D"`.

        Example:
            `d.differentiate("x_D").compile(["A.drive/x_D"])`
        """
        given = (name for part in parameter_names for name in (part if isinstance(part, list | tuple) else [part]))
        names = tuple(dict.fromkeys((*self._recipe.differentiated, *map(str, given))))
        return self._made(replace(self._recipe, differentiated=names))

    @cached_property
    def _including(self) -> dict[Recipe, Self]:
        return {}

    @cached_property
    def _formulas(self) -> dict[Symbol, Expr]:
        return {step.symbol: step.expr for step in self.program.steps if isinstance(step, Define | Angle | Branch)}

    def _opened(self, expr: Expr) -> Expr:
        return expr.xreplace(self._formulas)
