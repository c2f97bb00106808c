"""The probes of a model: at what parameter values they stand, and the conditions on which their findings rest."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from sympy import Abs, Add, Expr, Rational, S, Symbol

from symmech.mechanics.kinematics.joint_frames import size
from symmech.model.joints import MX
from symmech.model.loads import Spring
from symmech.model.model import Model
from symmech.symbolic.magnitudes import LikeTerms, Scaling, scale_parameters
from symmech.symbolic.probes import is_rounded
from symmech.symbolic.step import Fault
from symmech.symbolic.worksheet import Worksheet

# The fields of the model's records that have no say in where the bodies are.
_LOADS = frozenset({"loads", "speed", "accel"})
_NOT_GEOMETRIC = _LOADS | {
    "gravity", "mass", "com", "inertia", "friction", "radius", "section", "stiffnesses", "misfits", "strains", "near",
    "flank", "efficiency", "pretension",
}  # fmt: skip
_USUAL_TEETH = 30
_OUT_OF_SCALE = 1000  # a dimension so many times the others hides their higher powers in rounded geometry


def is_exact(model: Model) -> bool:
    """Returns whether the geometry and the loads are free of numbers that were rounded to a float's length."""
    parts: list[object] = [(body.points, body.com) for body in model.bodies]
    parts += _of_pairs(model, "teeth", "radii")
    parts += [getattr(load, "wrench", None) for load in model.loads]
    return not any(is_rounded(number) for expr in _formulas(parts) for number in expr.atoms(Rational))


def find_scaling(model: Model, held: bool = False) -> Scaling:
    """Returns the sizes at which to probe. If the geometry is `held`, tiny dimensions stay as they are."""
    symbols = {symbol for expr in _formulas(model, _NOT_GEOMETRIC) for symbol in expr.free_symbols}
    kinds = list(_like_terms(model)) if model.parameters else []
    return scale_parameters(model.parameters, symbols & model.parameters.keys(), kinds, held)


def record_conditions(sheet: Worksheet, model: Model, held: Collection[Symbol]) -> None:
    """Requires what the probes cannot vouch for. `held` are the tiny dimensions that had to stay so."""
    for expr in dict.fromkeys(_formulas(model, _LOADS)):
        if expr.args and expr.free_symbols and expr.free_symbols <= model.parameters.keys():
            sheet.keep_branches(expr)
    if sheet.probes.exact:
        return
    terms = [term for value in _coordinates(model) for term in Add.make_args(S(value))]
    longest = max((abs(model.default(term)) for term in terms if term.is_number), default=0) or _OUT_OF_SCALE
    huge = {s for term in terms if _OUT_OF_SCALE * longest < abs(model.default(term)) for s in term.free_symbols}
    counts = (count for count in _of_pairs(model, "teeth") if model.default(count) > _OUT_OF_SCALE * _USUAL_TEETH)
    huge.update(*(count.free_symbols for count in counts))
    cure = "Derive again with these defaults, or give the geometry without long decimals."
    for symbol, default in model.parameters.items():
        message = f"The formulas were derived for an extreme {symbol} of {float(default):g}, and hold only near that"
        if symbol in held:
            sheet.require(Abs(symbol) <= 10 * abs(default), Fault.PARAMETER, message, cure)
        elif symbol in huge and abs(default) > _OUT_OF_SCALE * min(longest, 1):
            sheet.require(Abs(symbol) >= abs(default) / 10, Fault.PARAMETER, message, cure)


def typical_length(model: Model, usual: Expr) -> Expr:
    """Returns the `usual` length, or a formula that shrinks with the parameters if their defaults make it extreme."""
    terms = {term for value in _coordinates(model) for term in Add.make_args(S(value))}
    if usual < _OUT_OF_SCALE**1.5 or not any(term.free_symbols for term in terms):
        return usual
    return Add(*(Abs(term, evaluate=term.is_number) for term in terms))


def _like_terms(model: Model) -> Iterator[LikeTerms]:
    """Yields the model's values by their dimension. Each kind is measured with those before it."""
    extent = size(model)
    length = Rational(f"{extent:.1g}")
    points = [point for body in model.bodies for point in body.points.values()]
    yield LikeTerms([*_coordinates(model), *(part for body in model.moving for part in body.com)], extent)
    yield LikeTerms([load.free_length for load in model.loads if isinstance(load, Spring)], extent)
    yield from map(LikeTerms, dict.fromkeys(tuple(v) for point in points for v in (point.direction, point.zero) if v))
    sections = list(dict.fromkeys(beam.section for beam in model.beams))
    widths = [value for section in sections if section.shape for _, value in section.shape.dimensions[:2]]
    yield LikeTerms([*widths, *_of_pairs(model, "radius", "radii", "roller", "lead")], extent / 10)
    yield LikeTerms(_of_pairs(model, "friction"), 0.1)
    yield LikeTerms(_of_pairs(model, "helix", "pressure_angle", "flank", "phase", "efficiency"), 1.0)
    yield LikeTerms(_of_pairs(model, "teeth"), _USUAL_TEETH)
    for law in (law for pair in model.pairs for law in pair.laws):
        yield LikeTerms([law.expr], 1.0 if law.follower.turns else extent / 10)

    accelerations = [*model.gravity]
    if driver := model.driver:
        stride = length if driver.turns else S.One
        accelerations += [(driver.speed * stride) ** 2 / length, (driver.accel or 0) * stride]
    yield LikeTerms(accelerations)

    stiffnesses = [
        getattr(section, modulus) * getattr(section, name) / length**power
        for section in sections
        for modulus, name, power in (("E", "Iz", 3), ("E", "Iy", 3), ("G", "J", 3), ("E", "A", 1))
        if getattr(section, modulus) is not None and getattr(section, name) is not None
    ]
    stiffnesses += [section.shear * section.G * section.A / length for section in sections if section.shear is not None]
    stiffnesses += [joint.stiffness / length ** (2 * (joint.component >= MX)) for joint in model.stiffnesses]
    yield LikeTerms(stiffnesses)

    acceleration = Add(*(Abs(part, evaluate=False) for part in accelerations if part != 0))
    forces = [force for load in model.loads for force in _forces(load, length)]
    for lump in model.masses:
        forces += [lump.mass * acceleration, *(lump.inertia[i][i] / length**2 * acceleration for i in range(3))]
    for error in (misfit.error for misfit in model.misfits if stiffnesses):
        forces += [stiffnesses[0] * part for part in (*error.linear, *error.angular * length)]
    for section in (section for section in sections if section.density != 0):
        forces.append(section.density * section.A * length * acceleration)
    forces += [stiffnesses[0] * part.strain * length for part in model.strains if stiffnesses]
    yield LikeTerms([*forces, *_of_pairs(model, "pretension")])
    # Whatever else the model holds, such as a law or a gear's phase, has sums and arguments to balance.
    yield from (LikeTerms([expr]) for expr in dict.fromkeys(_formulas(model)) if expr.args and expr.free_symbols)


def _forces(load: Any, length: Expr) -> Iterator[Expr]:
    """Yields the load's values, each brought to the dimension of a force."""
    if wrench := getattr(load, "wrench", None):
        yield from (*wrench.force, *(part / length for part in wrench.moment))
    for name, factor in ("value", 1), ("intensity", length), ("final", length), ("stiffness", length):
        yield from (expr * factor for expr in _formulas(getattr(load, name, None)))


def _of_pairs(model: Model, *names: str) -> list[Expr]:
    """Returns the values of these fields, in all joints and pairs that have them."""
    return [expr for pair in model.pairs for name in names for expr in _formulas(getattr(pair, name, None))]


def _coordinates(model: Model) -> list[Expr]:
    return [part for body in model.bodies for point in body.points.values() for part in point.origin]


def _formulas(record: object, without: Collection[str] = ()) -> Iterator[Expr]:
    """Yields every expression in a record and the records within it, apart from the fields of these names."""
    pending, seen = [record], set()
    while pending:
        part = pending.pop()
        if isinstance(part, Expr):
            yield part
        elif is_dataclass(part) and id(part) not in seen:
            seen.add(id(part))
            pending += [getattr(part, field.name) for field in fields(part) if field.name not in without]
        elif isinstance(part, Mapping):
            pending += part.values()
        elif isinstance(part, tuple | list):
            pending += part
