"""One output as a short formula.

The steps that it needs are evaluated exactly, as fractions of polynomials (`field`) in the parameters, half-angle
sines and cosines, square roots and opaque functions (`generators`). Whatever can cancel then does. `shortening`
searches the ways to write the result, and `verification` compares the shortest with the steps.
`shortcuts` avoids steps that swell on the way.
"""

from symmech.formulas.closed import closed_form
from symmech.formulas.making import formula, formula_of
from symmech.formulas.record import Formula

__all__ = ["Formula", "closed_form", "formula", "formula_of"]
