"""One output as a short formula.

The steps that it needs are evaluated exactly, as fractions of polynomials (`field`) in the parameters, half-angle
sines and cosines (`variables`) and square roots (`roots`), so that whatever can cancel does. Signs are read from the
states of a `domain`, and become `conditions`. `polynomials` and `shortening` write such a fraction briefly, and
`angles` an angle. That is `closed_form`.

`formula` goes on. Its `search` also follows the steps (`stepwise`), perhaps in `link_angles`. It improves each draft
by `rewriting`, `ratios` and `abbreviations`, and `naming` gives the best its symbols. `verification` has the last word.
"""

from symmech.formulas.closed import closed_form
from symmech.formulas.making import formula, formula_of
from symmech.formulas.record import Formula

__all__ = ["Formula", "closed_form", "formula", "formula_of"]
