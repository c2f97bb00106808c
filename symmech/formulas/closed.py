"""One output as one expression, or a refusal that says why there is none."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np
import sympy as sp
from sympy import Basic, Expr

from symmech.errors import SymmechError, SymmechWarning
from symmech.formulas.algebra import NoFormula
from symmech.formulas.conditions import Least, fewest, relied_on, scattered_states, truth
from symmech.formulas.domain import Domain
from symmech.formulas.exact_forms import ExactForm, check_digits, deep_recursion, exact_forms
from symmech.formulas.field import TooLarge
from symmech.formulas.polynomials import MOST_OPERATIONS
from symmech.formulas.premises import Premises, holds, read_premises
from symmech.formulas.verification import Claim, Design, Verifier, designs_where
from symmech.symbolic.program import Program

NO_ONE_EXPRESSION = (
    "no one expression holds over its whole cycle at these values, as when links lie flat at a change point "
    "only because two lengths happen to be equal (pass that equality as a value, as in c=a)"
)
_MOST_REGIMES = 3
_DESIGNS_TRIED = 3


def closed_form(program: Program, name: str, values: Mapping[str, object]) -> Expr:
    """Returns one expression for the output, in the position and the parameters that `values` leave.

    Where other proportions than the defaults' need another expression, it is a `Piecewise` that names them.
    """
    premises = read_premises(program, values, new_symbols=False)
    try:
        return _by_regimes(premises, name)
    except SymmechError:
        # A drive is derived twice, and one route may swell where the other does not.
        if f"{name}.virtual_power" in program.outputs:
            with suppress(SymmechError):
                return _by_regimes(premises, f"{name}.virtual_power")
        raise


def _by_regimes(premises: Premises, name: str) -> Expr:
    """Returns the formula at the defaults, and one more for each design in which those before it are wrong."""
    output, pieces = premises.program.output(name).expr, list[tuple[Expr, Basic]]()
    with np.errstate(all="ignore"):
        states, here = scattered_states(premises), premises
        open_states = holds((symbol * premises.nominal[symbol] >= 0 for symbol in premises.dimensions), states)
        expr, algebra = _found(premises, name)
        while True:
            relations = fewest(relied_on(algebra), here, states)
            verifier, decisive, other = Verifier(premises, output, Claim(expr)), [], None
            for relation in relations:
                broken = open_states & ~truth(relation, premises, states)
                if design := verifier.counterexample(designs_where(states, broken, premises), _DESIGNS_TRIED):
                    decisive.append(relation)
                    other = other or (design if _is_of_lengths(relation, premises) else None)
            is_unsure = algebra.loses_turns or any(relation.has(Least) for relation in decisive)
            if is_unsure and pieces:
                return sp.Piecewise(*pieces, evaluate=False)
            if is_unsure:
                message = f"At other values of the parameters, the closed form of {name} may be off by whole turns."
                warnings.warn(f"{message} Pass those values, or see d.formula({name!r}).", SymmechWarning, stacklevel=4)
            pieces.append((expr, sp.And(*(relation for relation in decisive if not relation.has(Least)))))
            if pieces[-1][1] is sp.true or (found := _other_regime(premises, name, other, len(pieces))) is None:
                return pieces[0][0] if pieces[0][1] is sp.true else sp.Piecewise(*pieces, evaluate=False)
            open_states = open_states & ~truth(pieces[-1][1], premises, states)
            expr, algebra = found
            here = algebra.domain.premises


def _is_of_lengths(relation: Basic, premises: Premises) -> bool:
    """Returns whether a relation tells proportions apart. A shaft bent past a right angle needs no formula."""
    return not relation.has(premises.program.position, sp.sin, sp.cos, sp.tan)


def _other_regime(premises: Premises, name: str, design: Design | None, count: int) -> ExactForm | None:
    if design is not None and count < _MOST_REGIMES:
        with suppress(SymmechError):
            return _found(replace(premises, nominal=design), name)
    return None


def _found(premises: Premises, name: str) -> ExactForm:
    program = premises.program
    try:
        with deep_recursion(len(program.steps)):
            for form in exact_forms(Domain(premises, wide=True), name):
                check_digits(form.expr)
                if Verifier(premises, program.output(name).expr, Claim(form.expr)).agrees():
                    return form
        reason = NO_ONE_EXPRESSION
    except (TooLarge, OverflowError):
        reason = (
            f"it outgrows the search, which ends at {MOST_OPERATIONS} operations (giving more parameters a simple "
            "value may help, and so may SymPy expressions in place of computed floats)"
        )
    except NoFormula as cause:
        reason = str(cause)
    except ZeroDivisionError:
        reason = "its steps divide by zero at these values"
    raise SymmechError(
        f"{name} has no readable closed form: {reason}. d.formula({name!r}) may abbreviate. Its steps are exact "
        f"formulas too: see d[{name!r}], d.steps and d.latex({name!r})."
    )
