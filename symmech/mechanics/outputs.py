"""The named results."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import sympy as sp

from symmech.errors import SymmechError
from symmech.mechanics.elasticity.bar_outputs import bar_outputs
from symmech.mechanics.elasticity.distributed import BAR_INERTIA
from symmech.mechanics.kinematics.angles import body_angles, transmission_angle
from symmech.mechanics.kinematics.constraints import components, rate_key, twist_of
from symmech.mechanics.kinematics.rates import Motion
from symmech.mechanics.kinematics.relations import coordinate_name
from symmech.mechanics.reactions import Reactions
from symmech.mechanics.statics.connections import Connection
from symmech.mechanics.structure import Group
from symmech.model.contacts import Cam, Gear
from symmech.model.joints import COMPONENTS, FX, FY, MX, Joint
from symmech.symbolic.geometry import IDENTITY, Scalar, Twist, Wrench
from symmech.symbolic.geometry.vectors import times, total
from symmech.symbolic.program import Output, Quantity
from symmech.symbolic.step import Fault, Name, Stage
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE

Entry = tuple[str, Name, Scalar, Quantity]


class Results:
    """Collects the outputs. `joints_of` says of each that rests on a joint's reaction, which joint that is."""

    def __init__(self, motion: Motion, reactions: Reactions) -> None:
        self._motion, self._reactions, self._configuration = motion, reactions, motion.configuration
        self._sheet, self._model = motion.configuration.sheet, motion.configuration.model
        self._equilibrium, self._values = reactions.equilibrium, reactions.state.values
        self._active = components(self._model)
        self._axes = "xy" if self._model.planar else "xyz"
        self._frame = "frame.shaking" if "shaking" in self._equilibrium.by_name else "shaking"
        self.outputs: dict[str, Output] = {}
        self.joints_of: dict[str, Connection] = {}
        self.loose: list[str] = []
        self.supplementary: set[str] = set()
        self.missing: dict[str, str] = {}
        self.section_forces = reactions.nodal.section_forces(reactions.state)

    def collect(self, groups: Sequence[Group]) -> Results:
        self._add(Stage.VIRTUAL_POWER, "", self._drives())
        for connection in self._equilibrium.connections:
            self.joints_of |= dict.fromkeys(self._add(Stage.RESULTS, "joints", self._joint(connection)), connection)
        for cam in self._model.cams:
            self._add(Stage.RESULTS, f"cam {cam.name}", self._cam(cam))
        self._add(Stage.RESULTS, "friction", self._friction())
        self._add(Stage.RESULTS, "shaking force", self._shaking())
        self._add(Stage.RESULTS, "points", self._points())
        self._add(Stage.RESULTS, "section forces", bar_outputs(self._reactions.nodal, self.section_forces))
        self._supplement("magnitudes", self._magnitudes())
        self._supplement("angles", self._angles(groups))
        return self

    def _supplement(self, title: str, entries: Iterator[Entry]) -> None:
        """Adds outputs that come after all others. Where a name is taken, the earlier output keeps it."""
        with self._sheet.under(Stage.RESULTS, title):
            for label, name, value, quantity in entries:
                if label not in self.outputs:
                    self.outputs[label] = Output(self._sheet.define(name, value), quantity, name)
                    self.supplementary.add(label)

    def _magnitudes(self) -> Iterator[Entry]:
        """A joint's moment leaves out the drive, which does not load the bearing."""
        sheet, drives = self._sheet, set(self._equilibrium.drives.values())
        borne = {action: value for action, value in self._values.items() if action not in drives}
        for connection in self._equilibrium.connections:
            name = Name("M", connection.name)
            moment = sheet.vector(ROUTINE, self._equilibrium.resultant(borne, connection, connection.frame.axes).moment)
            yield f"{connection.name}.M", name, sheet.opaque(name, magnitude(list(moment))), Quantity.MOMENT
        for letter, quantity in (("F", Quantity.FORCE), ("M", Quantity.MOMENT)) if self._model.driver else ():
            label, name = f"{self._frame}.{letter}", Name(letter, "s")
            parts = [self.outputs[label + axis].expr for axis in "xyz" if label + axis in self.outputs]
            yield label, name, sheet.opaque(name, magnitude(parts)), quantity

    def _angles(self, groups: Sequence[Group]) -> Iterator[Entry]:
        for body, angle in body_angles(self._configuration).items() if self._model.planar else ():
            yield f"{body.name}.angle", Name("phi", body.number), angle, Quantity.ANGLE
        dyads = {name: group for group in groups if group.kind == "dyad" for name in group.joints}
        for joint in self._model.joints:
            label = f"{joint.name}.transmission"
            angle = transmission_angle(self._configuration, dyads[joint.name], joint) if joint.name in dyads else None
            if angle is not None:
                yield label, Name("mu", joint.name), angle, Quantity.ANGLE
            elif label not in self.outputs:
                self.missing[label] = (
                    f"Joint {joint.name!r} has no transmission angle. That is measured at the middle pin of a dyad "
                    "whose links are pinned, or of which one slides on the ground. "
                    f"Use a joint's angle, such as '{joint.name}.position'."
                )

    def _add(self, stage: Stage, title: str, entries: Iterator[Entry]) -> list[str]:
        added = []
        with self._sheet.under(stage, title):
            for label, name, value, quantity in entries:
                if label in self.outputs:
                    raise SymmechError(f"Two outputs would be called {label!r}. Rename the body, point or joint in it.")
                self.outputs[label] = Output(self._sheet.define(name, value), quantity, name)
                added.append(label)
        return added

    def _drives(self) -> Iterator[Entry]:
        for joint, action in self._equilibrium.drives.items():
            quantity, drive = Quantity.MOMENT if joint.turns else Quantity.FORCE, self._values.get(action, 0)
            yield f"{joint.name}.drive", action.name, drive, quantity
            # Kept from the probes, which would replace it by the equal drive above, and so leave nothing to compare.
            again = self._sheet.opaque(action.name.of_case("vp"), -self._virtual_power(joint))
            yield f"{joint.name}.drive.virtual_power", action.name.of_case("vp"), again, quantity
            yield f"{joint.name}.power", Name("P", joint.name), times(drive, self._motion.rate(joint)), Quantity.POWER

    def _virtual_power(self, driver: Joint) -> Scalar:
        """Of the loads, the inertia and the friction, when this driver alone moves at a unit rate."""
        rates, terms = self._motion.virtual[driver], []
        for load in self._equilibrium.loads:
            arm = self._configuration.arm(load.body, self._configuration.place(load.body, load.local, load.label))
            twist = twist_of(rates, load.body).at(arm)
            velocity = (
                twist.linear if load.wrench.force.absent else self._sheet.vector(Name("vhat", load.label), twist.linear)
            )
            terms.append(self._equilibrium.turned(load, IDENTITY).power(Twist(velocity, twist.angular)))
        for dependent in self._reactions.dependents:
            if isinstance(joint := dependent.connection.pair, Joint):
                terms.append(times(self._values.get(dependent.action, 0), rates[rate_key(joint)]))
        return total(terms)

    def _joint(self, connection: Connection) -> Iterator[Entry]:
        pair, label, equilibrium = connection.pair, connection.name, self._equilibrium
        if isinstance(pair, Joint) and pair.has_position:
            yield from self._coordinate(pair)
        for prefix, axes, letters in (
            ("", IDENTITY, "xyz"),
            ("local.", self._configuration.pose(pair.second).axes, "XYZ"),
        ):
            wrench = equilibrium.resultant(self._values, connection, axes)
            for c in self._active:
                name = Name("M" if c >= MX else "R", label, letters[c % 3])
                yield (
                    f"{label}.{prefix}{COMPONENTS[c]}",
                    name,
                    wrench[c],
                    Quantity.MOMENT if c >= MX else Quantity.FORCE,
                )
        forces = [
            value for action, value in self._values.items() if action.connection is connection and not action.is_moment
        ]
        if len(forces) != 1:
            forces = [self.outputs[f"{label}.{COMPONENTS[c]}"].expr for c in self._active if c < MX]
        yield f"{label}.F", Name("R", label), self._sheet.opaque(Name("R", label), magnitude(forces)), Quantity.FORCE
        own = (
            equilibrium.resultant(self._values, connection, connection.frame.axes)
            if not isinstance(pair, Joint)
            else Wrench()
        )
        if isinstance(pair, Cam):
            yield f"{label}.normal", Name("N", label), own[FX], Quantity.FORCE
        elif isinstance(pair, Gear):
            yield (
                f"{label}.tangential",
                Name("F", "t", label),
                self._sheet.opaque(ROUTINE, magnitude([own[FY]])),
                Quantity.FORCE,
            )
            yield f"{label}.radial", Name("F", "r", label), own[FX], Quantity.FORCE

    def _coordinate(self, joint: Joint) -> Iterator[Entry]:
        label, turns, name = joint.name, joint.turns, coordinate_name(joint)
        quantities = _TURNING if turns else _SLIDING
        yield f"{label}.position", name, self._configuration.positions[joint], quantities[0]
        yield f"{label}.rate", Name(name.letter + "dot", label), self._motion.rate(joint), quantities[1]
        yield f"{label}.accel", Name(name.letter + "ddot", label), self._motion.accel(joint), quantities[2]
        if joint not in self._model.driven:
            gives = (
                self._reactions.nodal.frameworks
                or self._model.stiffnesses
                or self._model.misfits
                or self._reactions.nodal.growth
            )
            freedom = self._equilibrium.freedom(joint, "unit")
            method, value = self._reactions.method, None if gives else 0
            if gives and not (method.misfit_unresisted or self._reactions.nodal.is_idle(freedom)):
                with self._sheet.under(Stage.RESULTS, "elastic motions"):
                    value = self._sheet.define(
                        Name("xi", label), method.displacement(self._reactions.state, freedom, label)
                    )
            if value is None:
                self.loose.append(f"{label}.elastic")
            else:
                yield f"{label}.elastic", Name("xi", label), value, quantities[3]

    def _cam(self, cam: Cam) -> Iterator[Entry]:
        contact, label, sheet = self._reactions.contacts[cam], cam.name, self._sheet
        yield f"{label}.pressure_angle", Name("psi", label), contact.pressure_angle, Quantity.ANGLE
        yield f"{label}.curvature_radius", Name("rho", label), 1 / contact.curvature - cam.roller, Quantity.LENGTH
        curves = [("pitch", "P", 0), ("profile", "C", -1), *([("conjugate", "K", 1)] if cam.conjugate else [])]
        for curve, letter, side in curves:
            for axis, value in zip(self._axes, contact.pitch + contact.normal * (side * cam.roller)):
                yield f"{label}.{curve}.{axis}", Name(letter, label, axis), value, Quantity.LENGTH
        own = [output.expr for name, output in self.outputs.items() if name.startswith(f"{label}.")]
        sharpest = sheet.define(ROUTINE, contact.curvature * cam.roller)
        cure = "Use a smaller roller, a larger base circle or a gentler law."
        smooth = sp.And(sharpest <= 1, sharpest >= -1) if cam.conjugate else sharpest <= 1
        sheet.require(smooth, Fault.CAUTION, f"Cam {label!r} undercuts", cure, *own)

    def _friction(self) -> Iterator[Entry]:
        actions = {dependent.connection.pair: dependent.action for dependent in self._reactions.dependents}
        losses = []
        for joint in (joint for joint in self._model.joints if joint.friction != 0):
            action, label = actions.get(joint) or self._equilibrium.freedom(joint, "f"), joint.name
            value = self._values.get(action, 0)
            losses.append(self._sheet.define(Name("P", "f", label), -times(value, self._motion.rate(joint))))
            yield f"{label}.friction", action.name, value, Quantity.MOMENT if joint.turns else Quantity.FORCE
            yield f"{label}.loss", Name("P", "f", label), losses[-1], Quantity.POWER
        if losses and self._model.driver:
            loss = self._sheet.define(Name("P", "f"), total(losses))
            given = self._sheet.define(
                Name("P", "in"), total(self.outputs[f"{j.name}.power"].expr for j in self._model.driven)
            )
            # Driven backwards by its loads, the machine's input and output change places.
            pieces = [(1 - loss / given, given > loss), (given / (given - loss), given < 0)] if loss != 0 else []
            ratio = sp.Piecewise((1, loss <= 0), *pieces, (0, True))
            yield "loss", Name("P", "f"), loss, Quantity.POWER
            yield "efficiency", Name("eta"), ratio, Quantity.RATIO

    def _shaking(self) -> Iterator[Entry]:
        """The inertia forces' resultant about the origin, which the frame feels besides the loads and the weights."""
        wrenches = []
        for load in self._equilibrium.loads if self._model.driver else ():
            if load.kind in ("weight and inertia", "inertia torque", BAR_INERTIA):
                weight = Wrench(self._model.gravity * load.body.mass) if load.kind == "weight and inertia" else Wrench()
                wrench = Wrench.sum([self._equilibrium.turned(load, IDENTITY), -weight])
                wrenches.append(wrench.acting_at(self._configuration.place(load.body, load.local, load.label)))
        for c in self._active if self._model.driver else ():
            name, quantity = (Name("M", "s"), Quantity.MOMENT) if c >= MX else (Name("F", "s"), Quantity.FORCE)
            yield f"{self._frame}.{COMPONENTS[c]}", name.sub("xyz"[c % 3]), Wrench.sum(wrenches)[c], quantity

    def _points(self) -> Iterator[Entry]:
        for body in self._model.bodies:
            for point in body.points:
                place = self._configuration.point(body, point)
                rates = self._motion.velocity(body, place, point), self._motion.acceleration(body, place, point)
                for letter, vector, quantity in zip(("", "v", "a"), (place, *rates), _SLIDING):
                    for axis, value in zip(self._axes, vector):
                        name = Name(letter, point, axis) if letter else Name(axis, point)
                        yield f"{body.name}.{point}.{letter}{axis}", name, value, quantity
            spins = zip(("omega", "alpha"), ("omega", "epsilon"), self._motion.spin(body), _TURNING[1:])
            for word, letter, vector, quantity in () if body.is_ground else spins:
                for axis, value in [("", vector.z)] if self._model.planar else zip("xyz", vector):
                    yield f"{body.name}.{word}_{axis}".rstrip("_"), Name(letter, body.number, axis), value, quantity


_TURNING = (Quantity.ANGLE, Quantity.ANGULAR_VELOCITY, Quantity.ANGULAR_ACCELERATION, Quantity.TWIST)
_SLIDING = (Quantity.LENGTH, Quantity.VELOCITY, Quantity.ACCELERATION, Quantity.DEFLECTION)
