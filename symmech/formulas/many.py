"""The closed forms of many expressions of one derivation, such as the entries of a matrix, which share their work."""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property

import numpy as np
from sympy import Basic, Expr, Symbol

from symmech import tolerances
from symmech.errors import SymmechError, SymmechWarning
from symmech.formulas.algebra import NoFormula
from symmech.formulas.conditions import fewest, relied_on, scattered_states
from symmech.formulas.domain import Domain
from symmech.formulas.exact_forms import deep_recursion
from symmech.formulas.field import TooLarge
from symmech.formulas.premises import read_premises
from symmech.formulas.roots import SettledSign
from symmech.formulas.substitution import Substitution
from symmech.numeric.evaluate import reach, values
from symmech.symbolic.arithmetic import Arithmetic, Number
from symmech.symbolic.program import Program


class ClosedForms:
    """Finds closed forms in one algebra, and collects the conditions that they rely on."""

    def __init__(self, program: Program) -> None:
        self._program, self._premises, self._arithmetic = program, read_premises(program, {}), Arithmetic(40)
        self._algebra = Substitution(program, Domain(self._premises, wide=True))

    def of(self, expr: Expr) -> Expr | None:
        """Returns one expression in the position and the parameters, if a readable one agrees with the steps."""
        try:
            with np.errstate(all="ignore"), deep_recursion(len(self._program.steps)):
                found = self._algebra.formula(expr)
        except (TooLarge, NoFormula, ZeroDivisionError, OverflowError):
            return None
        pairs = [[self._arithmetic.value(side, known) for side in (found, expr)] for known in self._states]
        allowed = tolerances.FORMULA * max((abs(truth) for _, truth in pairs), default=0) + tolerances.FORMULA_FLOOR
        return found if pairs and all(abs(value - truth) <= allowed for value, truth in pairs) else None

    def conditions(self, positive: Iterable[Expr] = ()) -> tuple[Basic, ...]:
        """Returns the relations that the closed forms so far rely on, and those that keep these `positive`."""
        with np.errstate(all="ignore"):
            for expr in positive:
                with suppress(TooLarge, NoFormula, ZeroDivisionError):
                    self._algebra.roots.settled.append(SettledSign(self._algebra.ratio(expr)))
            return fewest(relied_on(self._algebra), self._premises, scattered_states(self._premises))

    @cached_property
    def _states(self) -> list[dict[Symbol, Number]]:
        """The steps' values at a few positions all over the motion."""
        span, found = reach(self._program), []
        for share in (0.08, 0.29, 0.61, 0.83) if self._program.swept else (0,):
            try:
                with warnings.catch_warnings():
                    warnings.simplefilter("ignore", SymmechWarning)
                    known = values(self._program, span.low + share * (span.high - span.low), 40)
            except SymmechError:
                continue
            found.append({symbol: self._arithmetic.context.mpf(value._mpf_) for symbol, value in known.items()})
        return found
