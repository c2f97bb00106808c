"""The names of outputs that studies ask for, and programs in which a parameter counts as an output."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from sympy import Symbol

from symmech.mechanics.derived import Derived
from symmech.symbolic.program import Output, Program, Quantity
from symmech.symbolic.step import Name


def program_for(derivation: Derived, names: Iterable[str]) -> Program:
    """Returns the program of just these outputs or parameters."""
    derivation = derivation.including(names := list(names))
    outputs = {name: output_of(derivation, name) for name in names}
    return replace(derivation.program, outputs=outputs).only(outputs)


def output_of(derivation: Derived, name: str) -> Output:
    """Returns the output of this name, or one that stands for the parameter of this name."""
    if name in derivation.parameters and name not in derivation:
        return Output(Symbol(name), Quantity.RATIO, Name("p", name))
    return derivation.program.output(name)


def moment_parts(derivation: Derived, pair: str) -> list[str]:
    return [f"{pair}.M{axis}" for axis in ("z" if derivation.model.planar else "xyz")]


def force_parts(derivation: Derived, pair: str) -> list[str]:
    return [f"{pair}.F{axis}" for axis in ("xy" if derivation.model.planar else "xyz")]


def reactions(derivation: Derived) -> list[str]:
    """Returns the names of each pair's force and, unless a plane pin or contact carries none, of its moment."""
    names = []
    for pair in derivation.model.pairs:
        has_moment = not derivation.model.planar or pair.bends_in_plane
        names += [f"{pair.name}.F", *[f"{pair.name}.M"] * has_moment]
    return names
