"""What each parameter and each typed number measures, read from the places where the model uses it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from itertools import permutations
from typing import Any, NamedTuple

import sympy as sp
from sympy import Expr, S, Symbol
from sympy.core.relational import Relational

from symmech.errors import listing
from symmech.model.drawing import Toothing
from symmech.model.joints import MX
from symmech.model.loads import JointLoad, LineLoad, PointLoad, Spring
from symmech.model.model import Model
from symmech.report import dimensions
from symmech.report.dimensions import ANGLE, FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, TIME, Dimension, travel
from symmech.symbolic.curve import Curve


class ParameterRole(NamedTuple):
    meaning: str
    dimension: Dimension


class TypedNumber(NamedTuple):
    """A datum that the model has as one or several numbers, and not as a parameter."""

    values: tuple[float, ...]
    role: ParameterRole


class _Use(NamedTuple):
    """A place where the model holds these values. A `spatial` one is a vector, or the diagonal of a tensor."""

    values: Iterable[Any]
    meaning: str
    dimension: Dimension
    owner: str = ""
    spatial: bool = False


SECTION_PROPERTIES = {
    "E": ParameterRole("Young's modulus", dimensions.STRESS),
    "G": ParameterRole("shear modulus", dimensions.STRESS),
    "A": ParameterRole("area", Dimension(length=2)),
    "Iy": ParameterRole("second moment", Dimension(length=4)),
    "Iz": ParameterRole("second moment", Dimension(length=4)),
    "J": ParameterRole("torsion constant", Dimension(length=4)),
    "shear": ParameterRole("shear coefficient", NUMBER),
    "density": ParameterRole("density", dimensions.DENSITY),
}
_BY_DIMENSION = {NUMBER: "factor", travel(True, 1): "angular frequency", travel(False, 1): "speed"}


def roles(model: Model) -> dict[Symbol, ParameterRole]:
    """Returns the role of each parameter whose use tells it. A number beside one may carry a unit, and so hides it."""
    pairs = [(S(value), use) for use in (*_data(model), *_geometry_and_laws(model)) for value in use.values]
    owners: dict[tuple[Expr, str], dict[str, None]] = {}
    for value, use in pairs:
        owners.setdefault((value, use.meaning), {})[use.owner] = None
    uses = [(value, _role(use, owners[value, use.meaning], value.is_Add)) for value, use in pairs]
    found: dict[Symbol, ParameterRole] = {}
    if driver := model.driver:
        found[driver.position] = ParameterRole("", travel(driver.turns) if driver.joint else TIME)
    for joint in (joint for joint in model.joints if joint.has_position):
        found |= {joint.position: ParameterRole("", travel(joint.turns))}
        found |= {joint.rate: ParameterRole("", travel(joint.turns, 1))}
    for expr, role in uses:
        if (bare := expr.as_coeff_Mul()[1]) in model.parameters and abs(expr / bare) == 1:
            found.setdefault(bare, role)
    calls = sorted({call for expr, _ in uses for call in expr.atoms(sp.cos, sp.sin, sp.tan)}, key=str)
    terms = [(term, ParameterRole("angle", ANGLE)) for call in calls for term in _terms(call.args[0])]
    terms += [(term, role) for expr, role in uses for term in _terms(expr)]
    for seam in sorted({seam for expr, _ in uses for seam in expr.atoms(Relational)}, key=str):
        for side, other in permutations(seam.args):
            terms += [(term, found[side]._replace(meaning="in a condition")) for term in _terms(other) if side in found]
    # Half the sum or the difference of a mesh's teeth is a pure number, whose factor in a length is the module.
    meshes = (shape.teeth for _, shape in model.shapes(Toothing) if shape.teeth)
    halves = {abs(first + sign * second) / 2 for first, second in meshes for sign in (1, -1)}
    for term, role in terms[:]:
        number, rest = term.as_coeff_Mul()
        terms += [(rest, ParameterRole("module", LENGTH))] if role.dimension == LENGTH and abs(number) in halves else []
    for _ in model.parameters:
        before = len(found)
        for term, role in terms:
            found |= _inferred(term, role, found, model)
        if len(found) == before:
            break
    return found


def _role(use: _Use, owners: Collection[str], is_part: bool = False) -> ParameterRole:
    meaning = f"{use.meaning} {listing(owners, 3 if len(owners) == 3 else 2)}".strip()
    return ParameterRole(f"in the {meaning}" if is_part and use.owner else meaning, use.dimension)


def typed_numbers(model: Model) -> list[TypedNumber]:
    """Returns the data that are numbers, apart from the points' places. Equal ones are listed once."""
    alike: dict[tuple[tuple[float, ...], str], list[_Use]] = {}
    for use in _data(model):
        values = [S(value) for value in use.values]
        given = [value for value in values if value != 0]
        if given and all(value.is_number for value in given):
            # The sketch shows the direction of a vector along one axis.
            values = [abs(given[0])] if use.spatial and len(given) == 1 else values
            values = values[:2] if use.spatial and model.planar else values
            alike.setdefault((tuple(map(float, values)), use.meaning), []).append(use)
    return [
        TypedNumber(numbers, _role(uses[0], dict.fromkeys(use.owner for use in uses)))
        for (numbers, _), uses in alike.items()
    ]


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
    """Returns the role of the one unknown parameter of a product, if the others tell it."""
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
    return {unknown[0]: ParameterRole(role.meaning if alike else _BY_DIMENSION.get(dimension, ""), dimension)}


def _data(model: Model) -> Iterator[_Use]:
    """Yields the uses of the data that a table lists."""
    for section in (beam.section for beam in model.beams):
        for name, size in section.shape.dimensions[:2] if section.shape else ():
            yield _Use([size], name.partition(",")[0], LENGTH)
        for name, role in SECTION_PROPERTIES.items():
            follows = section.shape and name in ("A", "Iy", "Iz", "J")
            if getattr(section, name) is not None and not follows:
                yield _Use([getattr(section, name)], *role)
    for pair in model.pairs:
        for detail in pair.details():
            yield _Use(detail.values, f"{detail.words} of", dimensions.OF_QUANTITY[detail.quantity], pair.name)
    for mass in model.masses:
        word, owner = ("at", mass.point) if mass.point else ("of", mass.body.name)
        yield _Use([mass.mass], f"mass {word}", dimensions.MASS, owner)
        yield _Use([mass.inertia[i][i] for i in range(3)], f"inertia {word}", dimensions.INERTIA, owner, True)
    yield _Use(model.gravity, "gravity", dimensions.ACCELERATION, spatial=True)
    if (driver := model.driver) and driver.joint:
        yield _Use([driver.speed], "driver's speed", travel(driver.turns, 1))
        yield _Use([driver.accel or 0], "driver's acceleration", travel(driver.turns, 2))
    for load in model.loads:
        if isinstance(load, PointLoad):
            yield _Use(load.wrench.force, "force on", FORCE, load.body.name, True)
            yield _Use(load.wrench.moment, "torque on", MOMENT, load.body.name, True)
        elif isinstance(load, LineLoad):
            yield from (_Use(end, "line load", LINE_LOAD, spatial=True) for end in (load.intensity, load.final or ()))
        elif isinstance(load, JointLoad):
            yield _Use([load.value], "load in", MOMENT if load.joint.turns else FORCE, load.joint.name)
        elif isinstance(load, Spring):
            yield _Use([load.stiffness], "spring rate", LINE_LOAD)
            yield _Use([load.free_length], "spring's free length", LENGTH)
    for spring in model.stiffnesses:
        yield _Use([spring.stiffness], "stiffness of", dimensions.stiffness(spring.component >= MX), spring.pair.name)
    yield from (_Use([part.strain], "thermal strain of", NUMBER, part.body.name) for part in model.strains)
    for misfit in model.misfits:
        yield _Use(misfit.error.linear, "offset in", LENGTH, misfit.pair.name, True)
        yield _Use(misfit.error.angular, "tilt in", ANGLE, misfit.pair.name, True)


def _geometry_and_laws(model: Model) -> Iterator[_Use]:
    for point in (point for body in model.bodies for point in body.points.values()):
        yield _Use(point.origin, "length", LENGTH)
        yield _Use((part for part in point.direction if not S(part).is_Symbol), "", NUMBER)
    for mass in model.masses:
        yield _Use(mass.com, "length", LENGTH)
        yield _Use((entry for row in mass.inertia for entry in row), "product of inertia", dimensions.INERTIA)
    if driver := model.driver:
        yield _Use(driver.stroke, *(("end of the stroke", travel(driver.turns)) if driver.joint else ("period", TIME)))
    for law in (*model.motions, *(law for pair in model.pairs for law in pair.given_laws())):
        yield _Use([law.expr], f"in the law of {law.follower.joint}", travel(law.follower.turns))
