"""Running every cross-check that applies."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np

from symmech import tolerances
from symmech.checks import continuity, kinematics, statics
from symmech.checks.instant import Instant
from symmech.checks.resonance import resonances
from symmech.checks.verdicts import Check, Checks, Finding
from symmech.errors import SymmechError, SymmechWarning
from symmech.mechanics.kinematics.joint_frames import size
from symmech.mechanics.options import Options
from symmech.mechanics.reduced import LOAD, has_mass
from symmech.numeric.faults import warn
from symmech.symbolic.program import Quantity as Q

if TYPE_CHECKING:
    from symmech.mechanics.derived import Derived
    from symmech.numeric.kernel import Kernel

POSITIONS = 12
_RATES = "rates are derivatives"
# A kind that is zero throughout has no peak of its own, so it is measured with its partner, through the size.
_PER_LENGTH = {
    Q.MOMENT: Q.FORCE,
    Q.LENGTH: Q.ANGLE,
    Q.VELOCITY: Q.ANGULAR_VELOCITY,
    Q.ACCELERATION: Q.ANGULAR_ACCELERATION,
    Q.DEFLECTION: Q.TWIST,
}


def check(d: Derived, kernel: Kernel | None, positions: Any, parameters: Mapping[str, Any]) -> Checks:
    """Returns the outcome of every check that applies. Without a kernel, only the formulas are checked."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", SymmechWarning)
        instants = _instants(d, kernel, positions, parameters)
        routes: dict[str, Callable[[Instant], Iterable[Finding]]] = {
            "kernel equals formulas": lambda instant: _differences(d, instant.outputs, instant.formulas),
            "joints close": kinematics.closure,
            "bodies in equilibrium": statics.equilibrium,
        }
        if kernel is None:
            del routes["kernel equals formulas"]
        if d.model.driver:
            routes[_RATES] = kinematics.rates
            routes["drive equals virtual power"] = _two_drives
            routes["power balance"] = statics.power_balance
        if LOAD in d.program.outputs and has_mass(d.model):
            routes["equation of motion"] = statics.equation_of_motion
        if (d.model.beams or d.model.stiffnesses) and _sections_are_whole(d):
            routes["force method equals displacement method"] = _two_methods(d, parameters)
        checks = {name: _judge(name, route, instants) for name, route in routes.items()}
        if rates := checks.get(_RATES):
            leaps = continuity.leaps_of_turns(d, kernel, [instant.position for instant in instants], parameters)
            checks[_RATES] = Check.worst(_RATES, rates.tolerance, [(rates.error, rates.detail), *leaps])
        notes = tuple(map(str, resonances(d, parameters)))
    for note in notes if kernel else ():
        warn(note)
    return Checks(tuple(checks.values()), notes)


def _instants(d: Derived, kernel: Kernel | None, positions: Any, parameters: Mapping[str, Any]) -> list[Instant]:
    """Returns the mechanism at each position. Without given `positions`, singular and locked ones are passed over."""
    instants, refusal = [], SymmechError("There are no positions to check. Give some, or leave them out.")
    for position in _spread(d, parameters) if positions is None else np.ravel(positions):
        try:
            found = kernel.sweep([position], **parameters) if kernel else d.evaluate(position, 15, **parameters)
            outputs = {name: float(np.ravel(found[name])[0]) for name in found}
        except SymmechError as error:
            if positions is not None:
                raise
            refusal = error
        else:
            instants.append(Instant(d, float(position), parameters, outputs if kernel else {}))
    if not instants:
        raise refusal
    return instants


def _spread(d: Derived, parameters: Mapping[str, Any]) -> np.ndarray:
    """Returns positions over the whole motion, off the round angles where laws change pieces."""
    if not d.model.driver:
        return np.zeros(1)
    grid = d.reach(**parameters).positions(97)
    return np.interp((np.arange(POSITIONS) + 0.382) / POSITIONS, np.linspace(0, 1, len(grid)), grid)


def _judge(name: str, route: Callable[[Instant], Iterable[Finding]], instants: list[Instant]) -> Check:
    """Returns the worst finding of a route over all instants, relative to the largest value of its kind."""
    findings = [(*finding, instant.where) for instant in instants for finding in route(instant)]
    peaks: dict[str, float] = {}
    for _, value, kind, _, _ in findings:
        peaks[kind] = max(peaks.get(kind, tolerances.FLOAT_ROUNDING**2), value)
    return Check.worst(
        name, tolerances.CHECK, ((error / peaks[kind], what + where) for error, _, kind, what, where in findings)
    )


def _differences(d: Derived, found: Mapping[str, float], true: Mapping[str, float]) -> Iterator[Finding]:
    scale = size(d.model)
    for name in (name for name in found if name in true):
        value = float(true[name])
        base, _, parameter = (
            name.rpartition("/") if d.program.outputs[name].quantity is Q.DERIVATIVE else (name, "", "")
        )
        quantity = d.program.outputs.get(base, d.program.outputs[name]).quantity
        arm = scale if quantity in _PER_LENGTH else 1
        kind = name if name.endswith("curvature_radius") else _PER_LENGTH.get(quantity, quantity).value + parameter
        yield Finding(abs(float(found[name]) - value) / arm, abs(value) / arm, kind, name)
        if d.parameters.get(parameter) and base in true:  # a slope that is zero throughout has no peak of its own
            yield Finding(0, tolerances.IDLE_DRIVE * abs(float(true[base]) / d.parameters[parameter]) / arm, kind, name)


def _two_drives(instant: Instant) -> Iterator[Finding]:
    forces = max((value for name, value in instant.outputs.items() if name.endswith(".F")), default=0.0)
    for joint in instant.model.driven:
        if f"{joint.name}.drive" in instant.outputs:
            drive, again = (instant.outputs[f"{joint.name}.drive{route}"] for route in ("", ".virtual_power"))
            # A drive that is zero throughout is the rounding of the reactions.
            floor = tolerances.IDLE_DRIVE * forces * (instant.size if joint.turns else 1)
            yield Finding(abs(drive - again), max(abs(drive), floor), joint.name, f"{joint.name}.drive")


def _sections_are_whole(d: Derived) -> bool:
    """Returns whether every section has all the properties that the displacement method needs."""
    return not any(beam.section.lacking(d.model.section_properties) for beam in d.model.beams)


@lru_cache(maxsize=1)
def _by_both_methods(d: Derived) -> tuple[Derived, Derived]:
    """Returns the model derived by its own method and by the other one, both with all the strain energy."""
    own = d if d.options.energy == "all" else type(d).of(d.model, Options())
    return own, type(d).of(d.model, Options("force" if d.options.method == "stiffness" else "stiffness"))


def _two_methods(d: Derived, parameters: Mapping[str, Any]) -> Callable[[Instant], Iterable[Finding]]:
    """Returns the route that compares the outputs of the two methods."""
    own, other = _by_both_methods(d)

    def route(instant: Instant) -> Iterable[Finding]:
        found = instant.outputs if own is d else own.evaluate(instant.position, **parameters)
        return _differences(own, found, other.evaluate(instant.position, **parameters))

    return route
