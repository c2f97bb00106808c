"""The named results."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import sympy as sp

from symmech.errors import SymmechError
from symmech.mechanics.elasticity.bar_outputs import bar_outputs
from symmech.mechanics.elasticity.distributed import BAR_INERTIA
from symmech.mechanics.kinematics.angles import body_angles, transmission_angle
from symmech.mechanics.kinematics.constraints import components, twist_of
from symmech.mechanics.kinematics.rates import Motion
from symmech.mechanics.reactions import Reactions
from symmech.mechanics.statics.connections import Connection
from symmech.mechanics.structure import Group
from symmech.model.joints import COMPONENTS, MX, Joint
from symmech.model.pair import Caution, PairOutput
from symmech.model.relations import Coordinate
from symmech.symbolic.geometry import IDENTITY, Scalar, Twist, Wrench
from symmech.symbolic.geometry.vectors import absent, times, total
from symmech.symbolic.linear import Elimination
from symmech.symbolic.program import Output, Quantity
from symmech.symbolic.step import Name, Stage
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE


class _Quantities(NamedTuple):
    """What the outputs of an angle or of a length measure."""

    position: Quantity
    rate: Quantity
    accel: Quantity
    elastic: Quantity


_TURNING = _Quantities(Quantity.ANGLE, Quantity.ANGULAR_VELOCITY, Quantity.ANGULAR_ACCELERATION, Quantity.TWIST)
_SLIDING = _Quantities(Quantity.LENGTH, Quantity.VELOCITY, Quantity.ACCELERATION, Quantity.DEFLECTION)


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
        self.cautions: list[tuple[Caution, list[str]]] = []  # each with the outputs that it concerns
        self._later: list[PairOutput] = []
        self.section_forces = reactions.nodal.section_forces(reactions.state)

    def collect(self, groups: Sequence[Group]) -> Results:
        self._add(Stage.VIRTUAL_POWER, "", self._drives())
        connections, own = self._equilibrium.connections, {}
        drives = [f"{joint.name}.drive" for joint in self._model.driven]
        for connection in connections:
            own[connection] = self._add(Stage.RESULTS, "joints", self._joint(connection), drives)
            self.joints_of |= dict.fromkeys(own[connection], connection)
        for connection in connections:
            entries = _prefixed(connection.name, connection.contact.outputs)
            self._add(Stage.RESULTS, f"{connection.pair.kind} {connection.name}", entries, own[connection])
        self._add(Stage.RESULTS, "friction", self._friction())
        self._add(Stage.RESULTS, "shaking force", self._shaking())
        self._add(Stage.RESULTS, "points", self._points())
        self._add(Stage.RESULTS, "section forces", bar_outputs(self._reactions.nodal, self.section_forces))
        self._supplement("joints", self._later)
        self._supplement("magnitudes", self._magnitudes())
        self._supplement("angles", self._angles(groups))
        return self

    def _supplement(self, title: str, entries: Iterable[PairOutput]) -> None:
        """Adds outputs that come after all others. Where a name is taken, the earlier output keeps it."""
        with self._sheet.under(Stage.RESULTS, title):
            for label, name, value, quantity, _ in entries:
                if label not in self.outputs:
                    self.outputs[label] = Output(self._sheet.define(name, value), quantity, name)
                    self.supplementary.add(label)

    def _magnitudes(self) -> Iterator[PairOutput]:
        """Yields the magnitudes of the joints' moments, without their drives, and of the shaking wrench."""
        sheet, drives = self._sheet, set(self._equilibrium.drives.values())
        borne = {action: value for action, value in self._values.items() if action not in drives}
        for connection in self._equilibrium.connections:
            name = Name("M", connection.name)
            moment = sheet.vector(ROUTINE, self._equilibrium.resultant(borne, connection, connection.frame.axes).moment)
            yield PairOutput(f"{connection.name}.M", name, sheet.opaque(name, magnitude(list(moment))), Quantity.MOMENT)
        for letter, quantity in (("F", Quantity.FORCE), ("M", Quantity.MOMENT)) if self._model.driver else ():
            label, name = f"{self._frame}.{letter}", Name(letter, "s")
            parts = [self.outputs[label + axis].expr for axis in "xyz" if label + axis in self.outputs]
            yield PairOutput(label, name, sheet.opaque(name, magnitude(parts)), quantity)

    def _angles(self, groups: Sequence[Group]) -> Iterator[PairOutput]:
        for body, angle in body_angles(self._configuration).items() if self._model.planar else ():
            yield PairOutput(f"{body.name}.angle", Name("phi", body.number), angle, Quantity.ANGLE)
        dyads = {name: group for group in groups if group.kind == "dyad" for name in group.joints}
        for joint in self._model.joints:
            label = f"{joint.name}.transmission"
            angle = transmission_angle(self._configuration, dyads[joint.name], joint) if joint.name in dyads else None
            if angle is not None:
                yield PairOutput(label, Name("mu", joint.name), angle, Quantity.ANGLE)
            elif label not in self.outputs:
                self.missing[label] = (
                    f"Joint {joint.name!r} has no transmission angle. That is measured at the middle pin of a dyad "
                    "whose links are pinned, or of which one slides on the ground. "
                    f"Use a joint's angle, such as '{joint.name}.position'."
                )

    def _add(
        self, stage: Stage, title: str, entries: Iterable[PairOutput | Caution], also: Sequence[str] = ()
    ) -> list[str]:
        """Adds these outputs, and returns their labels. A caution concerns those, and `also` these."""
        added, cautions = [], []
        with self._sheet.under(stage, title):
            for entry in entries:
                if isinstance(entry, Caution):
                    cautions.append(entry)
                elif entry.supplementary:
                    self._later.append(entry)
                elif (label := entry.label) in self.outputs:
                    raise SymmechError(f"Two outputs would be called {label!r}. Rename the body, point or joint in it.")
                else:
                    self.outputs[label] = Output(
                        self._sheet.define(entry.name, entry.value), entry.quantity, entry.name
                    )
                    added.append(label)
        self.cautions += [(caution, [*added, *also]) for caution in cautions]
        return added

    def _drives(self) -> Iterator[PairOutput]:
        """Yields each drive and its power, and the same drive from the balance of virtual power."""
        sheet, actions, rows, sides = self._sheet, self._equilibrium.drives, [], []
        joints = {actions[actuator.joints[0]]: actuator.joints for actuator in self._model.actuators}
        for (moved, rates), main in zip(self._motion.virtual.items(), joints):
            shares = {a: total(rates.get(j.coordinate, 0) for j in js) for a, js in joints.items()}
            rows.append({action: sp.S(share) for action, share in shares.items() if not absent(share)})
            # Kept from the probes, which would replace it by the equal drive, and so leave nothing to compare.
            sides.append(sheet.opaque(main.name.of_case("vp"), -self._virtual_power(moved)))
        again = Elimination(sheet, rows).solve(sides, lambda action: action.name.of_case("vp")) if rows else {}
        for joint, action in actions.items():
            quantity, drive = Quantity.MOMENT if joint.turns else Quantity.FORCE, self._values.get(action, 0)
            yield PairOutput(f"{joint.name}.drive", action.name, drive, quantity)
            yield PairOutput(f"{joint.name}.drive.virtual_power", action.name.of_case("vp"), again[action], quantity)
            yield PairOutput(
                f"{joint.name}.power", Name("P", joint.name), times(drive, self._motion.rate(joint)), Quantity.POWER
            )

    def _virtual_power(self, moved: Coordinate) -> Scalar:
        """Returns the power of the loads, inertia and friction, when this coordinate alone moves at a unit rate."""
        rates, terms = self._motion.virtual[moved], []
        for load in self._equilibrium.loads:
            arm = self._configuration.arm(load.body, self._configuration.place(load.body, load.local, load.label))
            twist = twist_of(rates, load.body).at(arm)
            velocity = (
                twist.linear if load.wrench.force.absent else self._sheet.vector(Name("vhat", load.label), twist.linear)
            )
            terms.append(self._equilibrium.turned(load, IDENTITY).power(Twist(velocity, twist.angular)))
        for dependent in self._reactions.dependents:
            if dependent.load.component is None and (resisted := dependent.connection.pair.resisted):
                terms.append(times(self._values.get(dependent.action, 0), rates[resisted]))
        return total(terms)

    def _joint(self, connection: Connection) -> Iterator[PairOutput | Caution]:
        pair, label, equilibrium = connection.pair, connection.name, self._equilibrium
        for joint in (joint for joint in self._configuration.positions if joint is pair):
            yield from self._coordinate(joint)
        own_axes = self._configuration.pose(pair.second).axes
        for prefix, axes, letters in ("", IDENTITY, "xyz"), ("local.", own_axes, "XYZ"):
            wrench = equilibrium.resultant(self._values, connection, axes)
            for c in self._active:
                letter, quantity = ("M", Quantity.MOMENT) if c >= MX else ("R", Quantity.FORCE)
                yield PairOutput(
                    f"{label}.{prefix}{COMPONENTS[c]}", Name(letter, label, letters[c % 3]), wrench[c], quantity
                )
        forces = [value for a, value in self._values.items() if a.connection is connection and not a.is_moment]
        if len(forces) != 1 or connection.contact.coupled:
            forces = [self.outputs[f"{label}.{COMPONENTS[c]}"].expr for c in self._active if c < MX]
        yield PairOutput(
            f"{label}.F", Name("R", label), self._sheet.opaque(Name("R", label), magnitude(forces)), Quantity.FORCE
        )
        wrench = equilibrium.resultant(self._values, connection, connection.frame.axes)
        yield from _prefixed(label, pair.outputs(self._configuration, wrench))

    def _coordinate(self, joint: Joint) -> Iterator[PairOutput]:
        label, name, kinds = joint.name, joint.coordinate.name, _TURNING if joint.turns else _SLIDING
        yield PairOutput(f"{label}.position", name, self._configuration.positions[joint], kinds.position)
        yield PairOutput(f"{label}.rate", Name(name.letter + "dot", label), self._motion.rate(joint), kinds.rate)
        yield PairOutput(f"{label}.accel", Name(name.letter + "ddot", label), self._motion.accel(joint), kinds.accel)
        if joint in self._model.driven:
            return
        nodal, method, freedom = self._reactions.nodal, self._reactions.method, self._equilibrium.freedom(joint, "unit")
        if nodal.gives and (method.misfit_unresisted or nodal.is_idle(freedom)):
            self.loose.append(f"{label}.elastic")
            return
        with self._sheet.under(Stage.RESULTS, "elastic motions"):
            motion = method.displacement(self._reactions.state, freedom, label) if nodal.gives else 0
            value = self._sheet.define(Name("xi", label), motion)
        yield PairOutput(f"{label}.elastic", Name("xi", label), value, kinds.elastic)

    def _friction(self) -> Iterator[PairOutput]:
        losses = []
        for pair, resisted in ((pair, pair.resisted) for pair in self._model.pairs if pair.resisted):
            own = (d for d in self._reactions.dependents if d.connection.pair is pair and d.load.component is None)
            letter, quantity = ("M", Quantity.MOMENT) if resisted.turns else ("F", Quantity.FORCE)
            name, value = Name(letter, "f", pair.name), total(self._values.get(d.action, 0) for d in own)
            power = -times(self._sheet.define(name, value), self._motion.velocities.get(resisted, 0))
            losses.append(self._sheet.define(Name("P", "f", pair.name), power))
            yield PairOutput(f"{pair.name}.friction", name, value, quantity)
            yield PairOutput(f"{pair.name}.loss", Name("P", "f", pair.name), losses[-1], Quantity.POWER)
        if losses and self._model.driver:
            loss = self._sheet.define(Name("P", "f"), total(losses))
            given = self._sheet.define(
                Name("P", "in"), total(self.outputs[f"{j.name}.power"].expr for j in self._model.driven)
            )
            # Driven backwards by its loads, the machine's input and output change places.
            # Where friction takes all the power, or no power is given, none comes through either way.
            passes = loss != 0 and given not in (0, loss)
            pieces = [(1 - loss / given, given > loss), (given / (given - loss), given < 0)] if passes else []
            ratio = sp.Piecewise((1, loss <= 0), *pieces, (0, True))
            yield PairOutput("loss", Name("P", "f"), loss, Quantity.POWER)
            yield PairOutput("efficiency", Name("eta"), ratio, Quantity.RATIO)

    def _shaking(self) -> Iterator[PairOutput]:
        """Yields the inertia forces' resultant about the origin, which the frame feels besides loads and weights."""
        wrenches = []
        for load in self._equilibrium.loads if self._model.driver else ():
            if load.kind in ("weight and inertia", "inertia torque", BAR_INERTIA):
                weight = Wrench(self._model.gravity * load.mass)
                wrench = Wrench.sum([self._equilibrium.turned(load, IDENTITY), -weight])
                wrenches.append(wrench.acting_at(self._configuration.place(load.body, load.local, load.label)))
        for c in self._active if self._model.driver else ():
            name, quantity = (Name("M", "s"), Quantity.MOMENT) if c >= MX else (Name("F", "s"), Quantity.FORCE)
            yield PairOutput(
                f"{self._frame}.{COMPONENTS[c]}", name.sub("xyz"[c % 3]), Wrench.sum(wrenches)[c], quantity
            )

    def _points(self) -> Iterator[PairOutput]:
        for body in self._model.bodies:
            for point in body.points:
                place = self._configuration.point(body, point)
                rates = self._motion.velocity(body, place, point), self._motion.acceleration(body, place, point)
                for letter, vector, quantity in zip(("", "v", "a"), (place, *rates), _SLIDING):
                    for axis, value in zip(self._axes, vector):
                        name = Name(letter, point, axis) if letter else Name(axis, point)
                        yield PairOutput(f"{body.name}.{point}.{letter}{axis}", name, value, quantity)
            kinds = _TURNING.rate, _TURNING.accel
            spins = zip(("omega", "alpha"), ("omega", "epsilon"), self._motion.spin(body), kinds)
            for word, letter, vector, quantity in () if body.is_ground else spins:
                for axis, value in [("", vector.z)] if self._model.planar else zip("xyz", vector):
                    yield PairOutput(
                        f"{body.name}.{word}_{axis}".rstrip("_"), Name(letter, body.number, axis), value, quantity
                    )


def _prefixed(owner: str, entries: Iterable[PairOutput | Caution]) -> Iterator[PairOutput | Caution]:
    return (e._replace(label=f"{owner}.{e.label}") if isinstance(e, PairOutput) else e for e in entries)
