"""The arguments of `derive`."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from symmech.errors import SymmechError
from symmech.model.values import choice, sequence, text


@dataclass(frozen=True)
class Options:
    """The method of a derivation, the strain energy that it counts, and the redundants that the user chose."""

    method: str = "force"
    energy: str = "all"
    redundants: tuple[str, ...] | None = None
    unit_loads: tuple[str, ...] = ()  # deflections whose unit-load cases the workings are to hold

    @staticmethod
    def checked(method: Any, energy: Any, redundants: Any) -> Options:
        choice(method, "`method`", "force", "stiffness")
        choice(energy, "`energy`", "all", "bending")
        if method == "stiffness" and (energy != "all" or redundants is not None):
            raise SymmechError(
                "`energy` and `redundants` belong to the force method. Leave them out, or use method='force'."
            )
        if redundants is None:
            return Options(method, energy)
        names = [redundants] if isinstance(redundants, str) else sequence(redundants, "`redundants`", "a list of names")
        return Options(method, energy, tuple(text(name, "a redundant") for name in names))
