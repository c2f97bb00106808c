"""`Derivation`: a mechanism's formulas, and everything that users do with them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sympy import Add, Expr

from symmech import display
from symmech.files import PathLike
from symmech.mechanics.derived import Derived
from symmech.printing import Printable
from symmech.symbolic.program import Program
from symmech.symbolic.step import Require, Step

if TYPE_CHECKING:
    from symmech.checks import Checks
    from symmech.checks.kernel import CheckedKernel
    from symmech.formulas import Formula
    from symmech.formulas.compatibility import Compatibility

display.register()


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

    def _repr_mimebundle_(self, include: Any = None, exclude: Any = None) -> dict[str, str]:
        """`sympy.init_printing` claims all tuples, and IPython then passes over `_repr_latex_`."""
        return {"text/latex": self._repr_latex_()}


class Derivation(Printable, Derived):
    """An ordered list of small named equations. `Mechanism.derive` makes one.

    `model`, `options`, `program` and `workings` serve symmech's own modules, and may change between releases.
    """

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """The equations in order. Each has a `title`, and all but an iteration have a `symbol` and an `expr`."""
        return Steps((step for step in self.program.steps if not isinstance(step, Require)), self.program)

    def closed_form(self, name: str, /, **values: Any) -> Expr:
        """Returns an output as one expression in the position and the parameters alone.

        Args:
            name: The output.
            values: Parameters to put in exactly.

        Example:
            `d.closed_form("A.drive", alpha=0)`
        """
        from symmech.formulas import closed_form

        return closed_form(self.including(name).program, name, values)

    def formula(
        self, name: str, values: Mapping[str, Any] | None = None, using: Iterable[str] = (), assume: Any = ()
    ) -> Formula:
        """One output as a paper would print it: a short result, its "where" lines and its conditions.

        Args:
            name: The output.
            values: Parameters to put in exactly, by name. A value may hold new symbols, or be `sympy.oo`.
            using: Outputs that may stand as symbols of their own, such as a link's angle.
            assume: Inequalities in the parameters and the position that the formula may rely on.

        Example:
            `d.formula("G.accel", values={"L": R / lam}, assume=[lam < 1]).series(lam, 3)`
        """
        from symmech.formulas import formula

        using = [using] if isinstance(using, str) else list(using)
        return formula(self.including([name, *using]), name, values, using, assume)

    @cached_property
    def compatibility(self) -> Compatibility:
        """The force method's equations δ·X + δ₀ = 0, with `redundants`, `delta`, `delta0` and `integral(i, j)`.

        Example:
            `m.derive(energy="bending", redundants=["D.Fx"]).compatibility.integral(1, 0)`
        """
        from symmech.formulas.compatibility import Compatibility

        return Compatibility(self)

    def unit_load_integral(self, name: str) -> Expr:
        """A deflection as a sum of unevaluated Mohr integrals along the bars, plus the terms of bearings and misfits.

        Args:
            name: The deflection.

        Example:
            `d.unit_load_integral("shaft.W.uy").doit()`
        """
        from symmech.formulas.unit_load import unit_load_terms

        return Add(*(term.expr for term in unit_load_terms(self, name)))

    def compile(self, outputs: Iterable[str] | None = None) -> CheckedKernel:
        """Compiles a kernel, which computes outputs for many positions or designs at once.

        Args:
            outputs: Their names; by default, all. The kernel does only the work that these need.

        Example:
            `d.compile(["A.drive"]).sweep(np.linspace(0, 2 * np.pi, 360), a=0.07)["A.drive"]`
        """
        from symmech.checks.kernel import CheckedCompleteKernel, CheckedKernel

        return CheckedCompleteKernel(self) if outputs is None else CheckedKernel(self, outputs)

    def write_kernel(self, path: PathLike, outputs: Iterable[str] | None = None) -> Path:
        """Writes a module with a kernel's `sweep`, `summary`, `reach` and `function`. It needs numpy and numba only.

        Args:
            path: The `.py` file.
            outputs: Their names; by default, all.

        Example:
            `d.write_kernel("ratchet_kernel.py", ["A.drive", "C.F"])`
        """
        from symmech.numeric.standalone import write

        return write(self.program, path, outputs)

    def export(self, path: PathLike, outputs: Iterable[str] | None = None, *, positions: Any = None) -> Path:
        """Writes the formulas alone, as a function that is named after the file.

        Args:
            path: Its suffix is the language: `.py` for numba, `.c` with its `.h`, `.m` for MATLAB and Octave, or
                `.xlsx` for a workbook of live formulas.
            outputs: Their names; by default, all. The results keep the order of `d.outputs`.
            positions: A workbook's rows. A motion that does not repeat is followed at least so far, in any language.

        Example:
            `d.export("ratchet.c", ["A.drive", "C.F"])`
        """
        from symmech.numeric.export import export

        return export(self.program, path, outputs, positions)

    def check(self, /, positions: Any = None, **parameters: Any) -> Checks:
        """Compiles the kernel and cross-checks it. The result is true if every check holds, and prints each one.

        Args:
            positions: Where to check; by default, a few all over the motion.
            parameters: Values in place of the defaults.

        Example:
            `assert d.check(a=0.07)`
        """
        return self.compile().check(positions, **parameters)

    def latex(self, name: str | None = None, symbols: Mapping[str, str] | None = None) -> str:
        """Returns one result with the definitions that it needs, or all steps, for amsmath.

        Args:
            name: The output. For a short formula of it, see `formula`.
            symbols: LaTeX by the name of a parameter, a step or an output.

        Example:
            `d.latex("A.drive", symbols={"a": "r_1"})`
        """
        from symmech.report import latex

        return latex(self.including(str(name)), name, symbols)

    def report(self, path: PathLike, **options: Any) -> Path:
        """Writes the whole derivation as `.tex`, `.html` or `.pdf`. For the options see `symmech.report.write`.

        Example:
            `d.report("ratchet.pdf", units="SI", summary=True)`
        """
        from symmech.formulas.unit_load import laid_out_for, with_unit_loads
        from symmech.report import write

        names = options.get("outputs")
        if isinstance(names, Iterable) and not isinstance(names, str):
            names = options["outputs"] = list(map(str, names))
        named = names if isinstance(names, list) else [str(names)]
        return write(with_unit_loads(laid_out_for(self, named, options.get("parameters")), named), path, **options)

    def __repr__(self) -> str:
        return f"<Derivation of {self.name!r}: {len(self.steps)} steps, {len(self.outputs)} outputs>"

    def _repr_latex_(self) -> str:
        from symmech.report.notebook import derivation_latex

        return derivation_latex(self)
