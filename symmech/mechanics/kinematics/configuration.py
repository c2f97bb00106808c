"""The position stage, and its result."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

import numpy as np
from sympy import Add, Expr, Rational, S, Symbol

from symmech import tolerances
from symmech.errors import SymmechError, listing
from symmech.mechanics.kinematics.assembly import Assembled, assemble
from symmech.mechanics.kinematics.closures import Closure
from symmech.mechanics.kinematics.joint_frames import find_joint_frames, origin, size
from symmech.mechanics.kinematics.placement import Placement
from symmech.mechanics.kinematics.probing import find_scaling, is_exact, record_conditions
from symmech.mechanics.kinematics.symbolic_placer import OutOfReach, SymbolicPlacer, law_value
from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.model.model import Model
from symmech.model.pair import Geometry, Pair
from symmech.model.relations import Coordinate, Law, LinearRelation
from symmech.numeric.evaluate import sample
from symmech.symbolic.calculus import derivative
from symmech.symbolic.geometry import Frame, Pose, Vec
from symmech.symbolic.magnitudes import Scaling
from symmech.symbolic.probes import Probes
from symmech.symbolic.program import Program, SweptInput, needed
from symmech.symbolic.step import Define, Name, Stage
from symmech.symbolic.worksheet import ROUTINE, Worksheet

# The probes move this far from the assembly, or less if the mechanism cannot follow.
SPREADS = (0.04, 0.01, 0.001, 0.00003)
# Beside a flat position, the driver must move much further than the parameters.
ATTEMPTS = (*zip(SPREADS, SPREADS), (SPREADS[0], SPREADS[-1]))
_PLAINLY_NEAR = 0.4  # of the mechanism's size, as the places in `near` are rough


@dataclass(frozen=True)
class Configuration:
    """Every body's pose and every joint's position, in ground axes. `order` is the order of placing."""

    geometry: Geometry
    model: Model
    size: float
    swept: SweptInput | None
    relations: list[LinearRelation]
    order: list[Body]
    positions: dict[Joint, Expr]
    _placement: Placement
    closures: tuple[Closure, ...] = ()
    _frames: dict[tuple[Pair, Body], Frame] = field(default_factory=dict)

    @property
    def sheet(self) -> Worksheet:
        return self.geometry.sheet

    @property
    def round_size(self) -> Expr:
        """The size as a short exact number, for use in formulas."""
        return Rational(f"{self.size:.1g}")

    @cached_property
    def squared_length(self) -> Expr:
        """The sum of the squares of the bodies' dimensions, by which equations of different units can be added."""
        model, usual = self.model, self.round_size
        parts = (S(part) for body in model.moving for point in body.points.values() for part in point.origin)
        sizes = dict.fromkeys(usual if part.is_number else part.as_coeff_Mul()[1] for part in parts if part != 0)
        total = Add(*(size**2 for size in sizes if size.is_Atom))
        return total if model.default(total) > 0 else usual**2

    def sample(self, exprs: list[Expr], count: int, parameters: Mapping[str, float]) -> tuple[np.ndarray, np.ndarray]:
        """Returns positions all over the motion, and the floats of these expressions wherever all have one."""
        sheet, steps = self.sheet, needed(self.sheet.steps, exprs)
        program = Program(self.model.name, sheet.position, self.swept, self.model.parameters, steps, {}, sheet.names)
        positions, values = sample(program, exprs, count, parameters)
        finite = np.isfinite(values).all(axis=0)
        return positions[finite], values[:, finite]

    def pose(self, body: Body) -> Pose:
        return self._placement.poses[body.number]

    def place(self, body: Body, local: Vec, label: str) -> Vec:
        """Returns the ground place of a point that is given in the body's frame. `label` names its steps."""
        return self._placement.place(body.number, local, label)

    def point(self, body: Body, name: str) -> Vec:
        """Returns the ground place of the body's point of this name."""
        return self.place(body, origin(self.sheet, body, name), name)

    def anchor_name(self, body: Body) -> str:
        """Returns the point about which the body's motion and its moments are taken."""
        return self._placement.anchor_name(body.number)

    def arm(self, body: Body, place: Vec) -> Vec:
        """Returns the vector from the body's anchor to a place."""
        return self.sheet.vector(ROUTINE, place - self.pose(body).place)

    def carried(self, body: Body, local: Frame, label: str) -> Frame:
        """Returns in ground axes a frame that is given in the body's."""
        axes = self.sheet.rotation(ROUTINE, self.pose(body).axes @ local.axes)
        return Frame(self.place(body, local.origin, label), axes)

    def frame(self, pair: Pair, body: Body) -> Frame:
        """Returns the pair's frame on that body."""
        if (pair, body) not in self._frames:
            self._frames[pair, body] = self.carried(body, self.geometry.frames[pair.point, body], pair.point)
        return self._frames[pair, body]

    def position(self, coordinate: Coordinate) -> Expr:
        return S(self._placement.coordinates[coordinate])

    def slopes(self, law: Law) -> tuple[Expr, Expr]:
        """Returns the law's first and second derivative by its leader."""
        leader, unit = self.position(law.leader), {law.variable: S.One}
        first = derivative(law.expr, unit)
        with self.sheet.under(Stage.POSITION, self.model.joint(law.follower.joint).second.name):
            return (
                law_value(self.sheet, law, leader, first, Name("i", law.name)),
                law_value(self.sheet, law, leader, derivative(first, unit), Name("j", law.name)),
            )


def find_configuration(model: Model) -> Configuration:
    """Writes the position steps, and returns the poses of all bodies.

    A body whose point follows a path is first tried parallel to the ground, as a delta robot's platform stays. That
    leaves a closed form for each leg. The velocity constraints do not assume it.
    """
    if model.paths:
        with suppress(SymmechError):
            found = _configure(replace(model, paths=tuple(path.without_turns() for path in model.paths)))
            if _is_near(found):
                return replace(found, model=model)
    return _configure(model)


def _is_near(configuration: Configuration) -> bool:
    """Returns whether this is plainly the assembly that the model asks for."""
    model, nominal = configuration.model, configuration.sheet.nominal
    for name, wanted in model.assembly.near:
        body = [body for body in model.bodies if name in body.points][-1]
        place = configuration.pose(body).out(body.points[name].origin)
        if math.dist(place.map(nominal), wanted.map(model.default)) > _PLAINLY_NEAR * configuration.size:
            return False
    return True


def _configure(model: Model) -> Configuration:
    """Assembles in floats and then in symbols, with the probes ever closer until the mechanism reaches them."""
    scaling = find_scaling(model)
    geometry, relations = _geometry(model, (0.0, 0.0, 0.0), SPREADS[0], scaling)
    scale = size(model)
    assembled = assemble(geometry.sheet, model, Placement.of(geometry.sheet, model, geometry.frames), relations, scale)
    stride = 3 * assembled.onward * model.input_scale(scale)
    failures = []
    # Tiny dimensions are probed at a usual size, and are held as they are only if the mechanism cannot follow.
    tiny = [symbol for symbol in scaling.sizes if symbol in scaling.geometric and model.parameters[symbol] != 0]
    for held, (travel, spread) in product([[], tiny] if tiny else [[]], ATTEMPTS):
        positions = tuple(assembled.start + stride * travel * share for share in (0, 0.6180339887, 1.1415926535))
        scaling = find_scaling(model, held=True) if held else scaling
        try:
            geometry, relations = _geometry(model, positions if model.driver else (0, 0, 0), spread, scaling)
            record_conditions(geometry.sheet, model, held)
            return _write(model, assembled, scale, geometry, relations)
        except OutOfReach as failure:
            failures.append(failure)
    raise SymmechError(_only_at_defaults(model, failures[len(SPREADS) - 1]))


def _geometry(
    model: Model, positions: tuple[float, ...], spread: float, scaling: Scaling
) -> tuple[Geometry, list[LinearRelation]]:
    turning = not model.driver or model.driver.turns
    name = "theta_1" if not model.driver else model.driver.letter + "_1" * bool(model.driver.joint)
    while Symbol(name) in model.parameters:
        name += "_"
    position = Symbol(name, real=True)
    sheet = Worksheet(
        position, Probes(position, positions, model.parameters, spread, is_exact(model), scaling), turning
    )
    geometry = Geometry(sheet, model.planar, model.joints, find_joint_frames(sheet, model))
    return geometry, [relation for pair in model.pairs for relation in pair.relations(geometry)]


def _write(
    model: Model, assembled: Assembled, scale: float, geometry: Geometry, relations: list[LinearRelation]
) -> Configuration:
    sheet = geometry.sheet
    placer = SymbolicPlacer(sheet, model, relations, assembled.placement)
    state = placer.start(Placement.of(sheet, model, geometry.frames), sheet.position)
    related = {coordinate for relation in relations for coordinate in relation.ratios}
    while state.open:
        (state,) = placer.advance(state)
    for element in state.elements:
        with sheet.under(Stage.POSITION, state.labels[max(element.nodes, key=[0, *state.order].index)]):
            lengths, angles = state.gaps(element)
            for gap, unit in [
                *((gap, scale) for gap in lengths),
                *((gap, 1) for gap in angles + state.stretches(element)),
            ]:
                if not all(abs(value) <= unit * sheet.probes.tolerance for value in sheet.probes.of(S(gap))[1:]):
                    raise OutOfReach(sheet, element.joint.name, gap)
            key = element.coordinate
            if key and key not in state.coordinates and (element.joint.has_position or key in related):
                state.coordinates[key] = placer.read(state, element)
    for relation in relations:
        if not sheet.is_steady(excess := relation.excess(state.coordinates)):
            raise OutOfReach(sheet, relation.name, excess)
    driver, numbered = model.driver, {body.number: body for body in model.bodies}
    span = scale if driver and driver.turns else model.input_scale(scale)
    periodic = bool(driver and driver.joint is None and driver.stroke)
    swept = SweptInput(driver.name, driver.quantity, assembled.start, span, model.stroke, periodic) if driver else None
    order = [numbered[node] for node in state.order if node in numbered]
    positions = {joint: state.coordinates[joint.coordinate] for joint in model.joints if joint.has_position}
    return Configuration(geometry, model, scale, swept, relations, order, positions, state, tuple(placer.closures))


def _only_at_defaults(model: Model, failure: OutOfReach) -> str:
    """Returns the error message for a joint that closes at the defaults, but not at the probes."""
    if failure.gap is None:
        return (
            f"Joint {failure.joint!r} closes at the default parameters, but not at values near them. If the mechanism "
            "needs a relation between parameters, write it into the model: use one symbol for equal lengths, or an "
            "expression of the others. If it is at the limit of its reach, give m.assemble(at=) another position."
        )
    sheet = failure.sheet
    steps = needed(sheet.steps, [S(failure.gap)], requirements=False)
    slopes = {}
    for symbol in model.parameters:
        known = dict(sheet.probes.known[0])
        nudge = sheet.probes.mp.mpf(tolerances.SEARCH_STEP) * (abs(model.default(symbol)) or 1)
        known[symbol] += nudge
        for step in (step for step in steps if isinstance(step, Define)):
            known[step.symbol] = sheet.probes.arithmetic.value(step.expr, known)
        change = sheet.probes.arithmetic.value(S(failure.gap), known) - sheet.nominal(failure.gap)
        if not abs(change) < tolerances.FLOAT_ROUNDING:
            slopes[symbol] = model.default(symbol)
    values = listing(f"{symbol.name} = {value:g}" for symbol, value in slopes.items())
    if not slopes and is_exact(model) and abs(sheet.nominal(failure.gap)) < tolerances.FLOAT_ZERO:
        return (
            f"Joint {failure.joint!r} lies at a singular position all along the motion, or closes only nearly. "
            "Check for links that stay in line, and give dimensions that must agree as exact SymPy expressions."
        )
    if not slopes:
        return (
            f"Joint {failure.joint!r} closes only nearly, because dimensions that must agree are rounded. "
            "Give them as exact SymPy expressions, or to the full length of a float."
        )
    return (
        f"Joint {failure.joint!r} closes only because of a relation between parameters that holds for their defaults "
        f"({values}) and not in general. Write that relation into the model: use one symbol for equal lengths, an "
        "expression for one that follows from others, and a number or m.misfit() for one that must be zero."
    )
