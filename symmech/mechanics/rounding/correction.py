"""Deriving a model as it was meant, where its rounding alone would change its structure."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from symmech.errors import SymmechError, listing
from symmech.mechanics.kinematics.configuration import Configuration, find_configuration
from symmech.mechanics.kinematics.idle import LoadedIdleFreedom
from symmech.mechanics.rounding.beams import remaining_kinks, straighten_beams
from symmech.mechanics.rounding.dimensions import Offset
from symmech.mechanics.rounding.loops import close_loops
from symmech.mechanics.rounding.spins import centre_on_spin_axes
from symmech.model.model import Model
from symmech.numeric.faults import warn

Result = TypeVar("Result")


def with_exact_geometry(model: Model, stages: Callable[[Configuration], Result]) -> Result:
    """Runs the stages that follow the positions, on corrected geometry if need be, and warns of each correction."""
    offsets: list[Offset] = []
    if correction := straighten_beams(model):
        model, offsets = correction.model, list(correction.offsets)
    try:
        try:
            configuration = find_configuration(model)
        except SymmechError:
            if not (correction := close_loops(model, None)):
                raise
        else:
            correction = close_loops(model, configuration)
        if correction:
            offsets += correction.offsets
            configuration = find_configuration(model := correction.model)
        if offsets and (kinks := remaining_kinks(model)):
            warn(
                f"Rounding leaves a kink in {model.name!r}, which would go by moving {_named(kinks)}. That would open "
                "a joint or bend another beam, so the kink counts as real. Give these points as exact expressions."
            )
        try:
            result = stages(configuration)
        except LoadedIdleFreedom:
            if not (correction := centre_on_spin_axes(model)):
                raise
            offsets += correction.offsets
            result = stages(find_configuration(correction.model))
    except SymmechError as error:
        if not offsets:
            raise
        raise SymmechError(f"{error} Its rounded geometry was taken as exact, by moving {_named(offsets)}.") from None
    if offsets:
        warn(
            f"Rounding alone would change the structure of {model.name!r}, so its geometry is taken as exact, by "
            f"moving {_named(offsets)}. If that offset is real, give it with m.misfit() or as a parameter.",
        )
    return result


def _named(offsets: list[Offset]) -> str:
    return listing(sorted(offsets, key=lambda offset: -offset.share), 3)
