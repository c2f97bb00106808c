"""Symbols for the properties of the bars' sections, so that an integral shows EI and not πEd⁴/64."""

from __future__ import annotations

from sympy import Expr, S, Symbol

from symmech.mechanics.derived import Derived
from symmech.model.sections import RIGIDITIES, Section
from symmech.report.worked.solution import NamedQuantity, WorkedSolution
from symmech.symbolic.step import Name

_ORDER = ("E", "G", "A", "Iy", "Iz", "J", "shear")
# The section forces of a plane model: N, Vy and Mz.
_IN_PLANE = (0, 1, 5)


class Sections:
    """The symbols of `all` the different sections' properties. One that is a parameter keeps its symbol."""

    def __init__(self, derivation: Derived, solution: WorkedSolution) -> None:
        self._beams, self._solution = derivation.model.beams, solution
        self.all = list(dict.fromkeys(beam.section for beam in self._beams))
        components = _IN_PLANE if derivation.model.planar else range(6)
        counted = {c for bar in derivation.workings.bars for c in components if bar.rigidities[c] is not None}
        self._used = {name for component in counted for name in RIGIDITIES[component]}
        self._symbols: dict[tuple[str, Expr], Expr] = {}
        for section in self.all:
            for name, value in self.properties(section).items():
                if (name[0], value) not in self._symbols:
                    self._symbols[name[0], value] = value if value.is_Symbol else self._symbol(name, value)

    def properties(self, section: Section) -> dict[str, Expr]:
        """Returns the properties that the analysis uses."""
        given = {name: getattr(section, name) for name in _ORDER if name in self._used}
        return {name: S(value) for name, value in given.items() if value is not None}

    def symbol(self, section: Section, name: str) -> Expr:
        """Returns the symbol of a property, such as "E" or "Iz"."""
        value = S(getattr(section, name))
        return self._symbols.get((name[0], value), value)

    def _symbol(self, name: str, value: Expr) -> Symbol:
        alike = [{its for key, its in self.properties(s).items() if key[0] == name[0]} for s in self.all]
        number = next(number for number, own in enumerate(alike, 1) if value in own)
        axis = name[1:] if len(alike[number - 1]) > 1 else ""
        several = any(own != alike[number - 1] for own in alike if own)
        letter = "kappa" if name == "shear" else name[0]
        return self._solution.symbol(NamedQuantity(Name(letter, axis, number if several else ""), value))
