"""Checks that need the whole model, made when it is derived."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from sympy import Basic, S, Symbol, preorder_traversal

from symmech.errors import SymmechError, listing, suggestion
from symmech.model.loads import JointLoad, LineLoad, PointLoad, Spring
from symmech.model.model import Model
from symmech.model.pair import Bound
from symmech.symbolic.arithmetic import SUPPORTED

MOST_BODIES = 400
MOST_BARS = 1000
MOST_NODES_IN_A_FORMULA = 20_000


def validate(model: Model) -> None:
    """Refuses a model that is incomplete, too large or inconsistent, with the cause and the cure."""
    _check_size(model)
    _check_connected(model)
    parameters = set(model.parameters)
    position = {model.driver.position} if model.driver else set()
    motion = position | {
        symbol for joint in model.joints if joint.has_position for symbol in (joint.position, joint.rate)
    }
    for what, values in _constants(model):
        check_formulas(what, values, parameters, model)
    if model.driver:
        check_formulas(
            "The driver's speed", [model.driver.speed, model.driver.accel or 0], parameters | position, model
        )
    elif model.prescribed:
        name = model.prescribed[0].joint.name
        raise SymmechError(
            f"Joint {name!r} follows a law, but there is no main driver. Add m.drive(joint) or m.time()."
        )
    _check_laws(model)
    _check_stroke(model)
    for load in model.loads:
        if isinstance(load, Spring):
            check_formulas("A spring", [load.stiffness, load.free_length], parameters | motion, model)
        elif isinstance(load, JointLoad):
            check_formulas(f"The load along joint {load.joint.name!r}", [load.value], parameters | motion, model)
        else:
            values = load.wrench if isinstance(load, PointLoad) else [*load.intensity, *(load.final or ())]
            check_formulas(f"A load on body {load.body.name!r}", values, parameters | motion, model)
    for bound in bounds(model):
        value = model.default(bound.value)
        for holds, fault, cure in bound.conditions(value):
            if not holds:
                raise SymmechError(f"{fault}: it is {value:g}. {cure}")
    for point, _ in model.assembly.near:
        if not any(point in body.points for body in model.bodies):
            known = dict.fromkeys(name for body in model.bodies for name in body.points)
            raise SymmechError(f"assemble() names a point {point!r} that no body has. {suggestion(point, known)}")


def bounds(model: Model) -> Iterator[Bound]:
    """Yields the limits on the model's values, which are checked on the defaults here, and on others by the kernels."""
    for mass in model.masses:
        owner = f"at point {mass.point!r} " * bool(mass.point) + f"of body {mass.body.name!r}"
        yield Bound(mass.mass, f"The mass {owner}", False)
        yield from (Bound(S(mass.inertia[axis][axis]), f"A moment of inertia {owner}", False) for axis in range(3))
    for pair in model.pairs:
        yield from pair.bounds()
    for spring in model.stiffnesses:
        yield Bound(spring.stiffness, f"A stiffness of joint {spring.pair.name!r}", True)
    for body, section in dict.fromkeys((beam.body, beam.section) for beam in model.beams):
        if shape := section.shape:
            for word, size in shape.dimensions:
                yield Bound(size, f"The {word} of a {shape.name} section of body {body.name!r}", True)
        for name in (*model.section_properties, *(() if section.shear is None else ("G", "shear"))):
            if getattr(section, name) is not None:
                yield Bound(getattr(section, name), f"{name} of a section of body {body.name!r}", True)
        yield Bound(section.density, f"The density of a section of body {body.name!r}", False)


def _constants(model: Model) -> Iterator[tuple[str, Iterable[Any]]]:
    """Yields the values that may depend on the parameters alone, each group with its description."""
    yield "Gravity", model.gravity
    yield "assemble()", [model.assembly.at, *(part for _, place in model.assembly.near for part in place)]
    for body in model.bodies:
        for name, point in body.points.items():
            yield f"Point {name!r} of body {body.name!r}", [*point.origin, *point.direction, *(point.zero or ())]
    for mass in model.masses:
        yield (
            f"The mass or inertia of body {mass.body.name!r}",
            [*mass.com, *(part for row in mass.inertia for part in row)],
        )
    for part in model.strains:
        yield f"The thermal strain of body {part.body.name!r}", [part.strain]
    for misfit in model.misfits:
        yield f"The misfit of joint {misfit.pair.name!r}", misfit.error
    for bound in bounds(model):
        yield bound.what, [bound.value]
    for pair in model.pairs:
        yield f"A dimension of {pair.kind} {pair.name!r}", pair.constants()


def _check_laws(model: Model) -> None:
    moved, paths = {law.follower for law in model.motions}, {path.name for path in model.paths}
    for law in model.motions:
        check_formulas(
            f"The law of {'point' if law.name in paths else 'joint'} {law.name!r}",
            [law.expr],
            {*model.parameters, law.variable},
            model,
        )
    for pair, law in ((each, law) for each in model.pairs for law in each.laws):
        if law.follower in moved:
            raise SymmechError(
                f"Joint {law.follower.joint!r} is driven, but {pair.kind} {pair.name!r} sets its position. "
                f"A {pair.kind} cannot be driven from its follower: drive its shaft {law.leader.joint!r}."
            )
        check_formulas(f"The law of {pair.kind} {pair.name!r}", [law.expr], {*model.parameters, law.variable}, model)
    if len(model.actuators) != len(model.motions):
        motors, motions = len(model.actuators), len(model.motions)
        cure = (
            "Too few motors: add one with m.actuate(joint)."
            if motors < motions
            else "Too many motors: take one away, or make twins of two with m.actuate(joint, twin). "
            "m.prescribe() puts a motor too, unless it is given motor=False."
        )
        raise SymmechError(
            f"The mechanism has {motors} motor{'s' * (motors != 1)} for {motions} prescribed "
            f"motion{'s' * (motions != 1)}, and needs one for each. {cure}"
        )
    if model.driver and not model.motions:
        raise SymmechError("Nothing moves with time. Give a law with m.prescribe(joint, law) or m.move().")
    if len(moved) < len(model.motions):
        names = [law.name for law in model.motions if model.joint(law.name).has_position]
        twice = next(name for name in names if names.count(name) > 1)
        raise SymmechError(f"The motion of joint {twice!r} is given twice. Give it one law, or drive it.")


def _check_stroke(model: Model) -> None:
    if model.driver and model.driver.stroke:
        what = "The stroke" if model.driver.joint else "The period"
        check_formulas(what, model.driver.stroke, set(model.parameters), model)
        low, high = map(model.default, model.driver.stroke)
        if not low < high:
            raise SymmechError(f"{what} runs from {low:g} to {high:g}. Give it an end above its start.")


def check_formulas(what: str, values: Iterable[Any], allowed: set[Symbol], model: Model) -> None:
    """Refuses formulas that are too long, or hold an unsupported function or a symbol that is not `allowed`."""
    for value in values:
        for count, part in enumerate(preorder_traversal(value) if isinstance(value, Basic) else ()):
            if count > MOST_NODES_IN_A_FORMULA:
                raise SymmechError(
                    f"{what} is a formula of over {MOST_NODES_IN_A_FORMULA} terms. Give it as a symmech.Table."
                )
            if not isinstance(part, SUPPORTED):
                raise SymmechError(
                    f"{what} uses {type(part).__name__}, which symmech cannot compute. Write it with the elementary "
                    "functions, Piecewise, Abs, sign, Min, Max, Heaviside and Mod, or give it as a symmech.Table."
                )
            if isinstance(part, Symbol) and part not in allowed:
                raise SymmechError(f"{what} holds the symbol {part.name!r}, {_why_stray(part, allowed, model)}")


def _why_stray(symbol: Symbol, allowed: set[Symbol], model: Model) -> str:
    if any(symbol in (joint.position, joint.rate) for joint in model.joints if joint.has_position):
        others = sorted(other.name for other in allowed - set(model.parameters))
        return f"but may depend only on {listing(['the parameters', *others])}."
    if any(symbol.name == known.name for known in allowed):
        return "which is not the model's own symbol of that name. Use the one that m.parameters() returned."
    return "which is not a parameter. Declare it with m.parameters(), or use a joint's .position or .rate."


def _check_size(model: Model) -> None:
    if not any(body.is_ground for body in model.bodies):
        raise SymmechError(f"Mechanism {model.name!r} has no ground. Add m.ground(points).")
    if not model.moving:
        raise SymmechError(f"Mechanism {model.name!r} has only a ground. Add bodies with m.body().")
    for what, count, most in ("bodies", len(model.moving), MOST_BODIES), ("bars", len(model.beams), MOST_BARS):
        if count > most:
            raise SymmechError(f"The model has {count} {what}, and the limit is {most}. Derive it in parts.")
    for part in model.strains:
        if part.start and not any(beam.body is part.body for beam in model.beams):
            raise SymmechError(
                f"Body {part.body.name!r} has a thermal strain along a path, but no bars. Add them with m.beam(), or "
                "leave out the path."
            )
    for load in model.loads:
        if isinstance(load, LineLoad) and not any(beam.body is load.body for beam in model.beams):
            raise SymmechError(f"Body {load.body.name!r} has a line load but no bars. Add them with m.beam().")


def _check_connected(model: Model) -> None:
    reached, grown = {model.ground}, True
    while grown:
        joined = {body for joint in model.joints if not reached.isdisjoint(joint.bodies) for body in joint.bodies}
        grown = not joined <= reached
        reached |= joined
    if loose := [body.name for body in model.moving if body not in reached]:
        raise SymmechError(
            f"No joint connects {listing(map(repr, loose))} to the ground, so the mobility is wrong. "
            "Add the missing joints, or remove the bodies."
        )
