"""What each parameter measures, read from the places where the model uses it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import sympy as sp
from sympy import Expr, S, Symbol

from symmech.model.loads import JointLoad, LineLoad, PointLoad, Spring
from symmech.model.model import Model
from symmech.symbolic.curve import Curve


class Dimension(NamedTuple):
    """The exponents of force, length and time, and of the radian, which only shows in units."""

    force: int = 0
    length: int = 0
    time: int = 0
    angle: int = 0

    def times(self, other: Dimension, power: int = 1) -> Dimension:
        return Dimension(*(own + power * its for own, its in zip(self, other)))

    @property
    def unit(self) -> str:
        """In SI."""
        if self in _UNITS:
            return _UNITS[self]
        powers = list(zip(("N", "m", "s", "rad"), self))
        above, below = ("·".join(u + _POWERS.get(n * s, f"^{n * s}") for u, n in powers if n * s > 0) for s in (1, -1))
        return f"{above or 1}/{f'({below})' if '·' in below else below}" if below else above


class ParameterRole(NamedTuple):
    meaning: str
    dimension: Dimension


NUMBER, ANGLE, LENGTH = Dimension(), Dimension(angle=1), Dimension(length=1)
FORCE, MOMENT, STRESS = Dimension(1), Dimension(1, 1), Dimension(1, -2)
TIME = Dimension(time=1)
MASS, INERTIA = Dimension(1, -1, 2), Dimension(1, 1, 2)
_UNITS = {STRESS: "Pa", MASS: "kg", INERTIA: "kg·m²", Dimension(1, -4, 2): "kg/m³", Dimension(1, -2, 2): "kg/m"}
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴"}
_SECOND_MOMENT = ParameterRole("second moment", Dimension(length=4))
_SECTION = {
    "E": ParameterRole("Young's modulus", STRESS),
    "G": ParameterRole("shear modulus", STRESS),
    "A": ParameterRole("area", Dimension(length=2)),
    "Iz": _SECOND_MOMENT,
    "Iy": _SECOND_MOMENT,
    "J": ParameterRole("torsion constant", Dimension(length=4)),
    "density": ParameterRole("density", Dimension(1, -4, 2)),
}
_PAIR = {
    "friction": ParameterRole("coefficient of friction", NUMBER),
    "radius": ParameterRole("friction radius", LENGTH),
    "roller": ParameterRole("roller radius", LENGTH),
    "lead": ParameterRole("lead", LENGTH),
    "teeth": ParameterRole("number of teeth", NUMBER),
    "pressure_angle": ParameterRole("pressure angle", ANGLE),
    "helix": ParameterRole("helix angle", ANGLE),
    "phase": ParameterRole("phase", ANGLE),
    "pretension": ParameterRole("pretension", FORCE),
}


def roles(model: Model) -> dict[Symbol, ParameterRole]:
    """A parameter whose use does not tell is left out, as is one beside a number that may carry a unit itself."""
    uses = [(S(expr), role) for exprs, role in _uses(model) for expr in exprs if expr is not None]
    found: dict[Symbol, ParameterRole] = {}
    if model.driver:
        found[model.driver.position] = ParameterRole(
            "", ANGLE if model.driver.turns else LENGTH if model.driver.joint else TIME
        )
    for joint in (joint for joint in model.joints if joint.has_position):
        travel = ANGLE if joint.turns else LENGTH
        found |= {joint.position: ParameterRole("", travel), joint.rate: ParameterRole("", travel._replace(time=-1))}
    for expr, role in uses:
        if (bare := expr.as_coeff_Mul()[1]) in model.parameters and abs(expr / bare) == 1:
            found.setdefault(bare, role)
    calls = sorted({call for expr, _ in uses for call in expr.atoms(sp.cos, sp.sin, sp.tan)}, key=str)
    terms = [(term, ParameterRole("angle", ANGLE)) for call in calls for term in _terms(call.args[0])]
    terms += [(term, role) for expr, role in uses for term in _terms(expr)]
    for _ in model.parameters:
        before = len(found)
        for term, role in terms:
            found |= _inferred(term, role, found, model)
        if len(found) == before:
            break
    return found


def _terms(expr: Expr) -> Iterator[Expr]:
    if isinstance(expr, sp.Piecewise | sp.Max | sp.Min):
        for part in expr.args:
            yield from _terms(getattr(part, "expr", part))
        return
    for term in sp.Add.make_args(expr):
        inner = [factor for factor in sp.Mul.make_args(term) if factor.is_Add or isinstance(factor, sp.Piecewise)]
        if inner:
            yield from (part * term / inner[0] for part in _terms(inner[0]) if part != 0)
        else:
            yield term


def _inferred(
    term: Expr, role: ParameterRole, known: dict[Symbol, ParameterRole], model: Model
) -> dict[Symbol, ParameterRole]:
    """The one unknown parameter of a product."""
    number, factors = term.as_coeff_mul()
    dimension, unknown, scaled = role.dimension, [], False
    for base, power in (factor.as_base_exp() for factor in factors):
        if base in known and power.is_Integer:
            dimension, scaled = dimension.times(known[base].dimension._replace(angle=0), -int(power)), True
        elif base in model.parameters and power == 1:
            unknown.append(base)
        elif base.free_symbols and not isinstance(base, sp.cos | sp.sin | sp.tan | sp.sign | sp.Heaviside):
            return {}
    if len(unknown) != 1 or term.has(Curve) or not number.is_Rational or number.q % 5 == 0 or abs(number.p) > 4:
        return {}
    alike = not scaled or dimension == role.dimension
    return {unknown[0]: ParameterRole(role.meaning if alike else "factor" if dimension == NUMBER else "", dimension)}


def _uses(model: Model) -> Iterator[tuple[Iterable[Any], ParameterRole]]:
    for section in (beam.section for beam in model.beams):
        for name, size in section.shape.dimensions[:2] if section.shape else ():
            yield [size], ParameterRole(name if size.is_Symbol else "size of a section", LENGTH)
        yield from (([getattr(section, name, None)], role) for name, role in _SECTION.items())
    for pair in model.pairs:
        for name, role in _PAIR.items():
            given = getattr(pair, name, None)
            yield given if isinstance(given, tuple) else [given], role
    for body in model.bodies:
        for point in body.points.values():
            yield point.origin, ParameterRole("length", LENGTH)
            yield (part for part in point.direction if not S(part).is_Symbol), ParameterRole("", NUMBER)
    for mass in model.masses:
        owner = f"at {mass.point}" if mass.point else f"of {mass.body.name}"
        yield mass.com, ParameterRole("length", LENGTH)
        yield [mass.mass], ParameterRole(f"mass {owner}", MASS)
        yield (entry for row in mass.inertia for entry in row), ParameterRole(f"inertia {owner}", INERTIA)
    yield model.gravity, ParameterRole("gravity", Dimension(0, 1, -2))
    if model.driver and model.driver.joint:
        travel = ANGLE if model.driver.turns else LENGTH
        yield [model.driver.speed], ParameterRole("driver's speed", travel._replace(time=-1))
        yield [model.driver.accel], ParameterRole("driver's acceleration", travel._replace(time=-2))
    for load in model.loads:
        if isinstance(load, PointLoad):
            yield load.wrench.force, ParameterRole(f"force on {load.body.name}", FORCE)
            yield load.wrench.moment, ParameterRole(f"torque on {load.body.name}", MOMENT)
        elif isinstance(load, LineLoad):
            yield (*load.intensity, *(load.final or ())), ParameterRole("line load", Dimension(1, -1))
        elif isinstance(load, JointLoad):
            yield [load.value], ParameterRole(f"load in {load.joint.name}", MOMENT if load.joint.turns else FORCE)
        elif isinstance(load, Spring):
            yield [load.stiffness], ParameterRole("spring rate", Dimension(1, -1))
            yield [load.free_length], ParameterRole("spring's free length", LENGTH)
    for spring in model.stiffnesses:
        yield (
            [spring.stiffness],
            ParameterRole("joint's stiffness", Dimension(1, -1) if spring.component < 3 else Dimension(1, 1, 0, -1)),
        )
    yield (part.strain for part in model.strains), ParameterRole("thermal strain", NUMBER)
    for misfit in model.misfits:
        yield misfit.error.linear, ParameterRole("misfit", LENGTH)
        yield misfit.error.angular, ParameterRole("misfit", ANGLE)
    laws = [(cam.follower, cam.law) for cam in model.cams] + [
        (law.joint, law.law) for law in model.prescribed if law.joint in model.joints
    ]
    for joint, law in laws:
        yield [law], ParameterRole(f"in the law of {joint.name}", ANGLE if joint.turns else LENGTH)
