"""The equation of motion of a machine with one freedom: drive = J·q̈ + ½·(dJ/dq)·q̇² − Q."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from sympy import S

from symmech.mechanics.elasticity.distributed import BAR_INERTIA, load_bars
from symmech.mechanics.kinematics.constraints import twist_of
from symmech.mechanics.kinematics.mobility import Mobility
from symmech.mechanics.kinematics.rates import Motion, find_motion
from symmech.mechanics.reactions import Reactions
from symmech.mechanics.statics.loading import Applied
from symmech.model.model import Model
from symmech.symbolic.geometry import IDENTITY, Scalar, Wrench
from symmech.symbolic.geometry.vectors import times, total
from symmech.symbolic.program import Output, Quantity
from symmech.symbolic.step import Name, Stage
from symmech.symbolic.worksheet import ROUTINE

REDUCED = INERTIA, SLOPE, LOAD = "reduced.inertia", "reduced.slope", "reduced.load"


def why_not_reduced(model: Model) -> str | None:
    """Returns the reason why the machine has no equation of motion of its own, if there is one."""
    driver, count = model.driver, len(model.motions)
    if driver is None:
        return f"{model.name!r} is a structure, and has no equation of motion. Name its driver with m.drive()."
    if driver.joint is None:
        return (
            f"{model.name!r} follows laws in time, and has no joint to reduce its masses to. "
            "Sweep the motor's joint with m.drive() instead."
        )
    if count == 1 and len(model.driven) > 1:
        return f"{model.name!r} has twin motors, and an equation of motion needs just one. Model one with their sum."
    if count > 1:
        return (
            f"{model.name!r} has motors at {len(model.driven)} joints, and an equation of motion needs just one. "
            "Couple the others to the driver by gears or cams."
        )
    return None


def has_mass(model: Model) -> bool:
    lumped = any(lump.mass != 0 or not all(axis.absent for axis in lump.inertia) for lump in model.masses)
    return lumped or any(beam.section.density != 0 for beam in model.beams)


def reduced_outputs(motion: Motion, reactions: Reactions) -> Iterator[tuple[str, Output | str]]:
    configuration, model, sheet = motion.configuration, motion.configuration.model, motion.configuration.sheet
    if (reason := why_not_reduced(model)) or not model.driver:
        yield from ((name, str(reason)) for name in REDUCED)
        return
    # At a unit speed, velocities and accelerations are the first and second derivatives by the driver's position.
    earlier = set(sheet.names)
    if has_mass(model):
        steady = replace(model, driver=replace(model.driver, speed=S.One, accel=S.Zero))
        unit = find_motion(replace(configuration, model=steady), Mobility(reactions.equilibrium.groups, ()))
    else:
        unit = replace(motion, velocities=next(iter(motion.virtual.values())))
    starting = replace(unit, velocities={}, accelerations=unit.velocities)
    if model.driver.turns:
        kinds, letter = (Quantity.INERTIA, Quantity.INERTIA, Quantity.MOMENT), "J"
    else:
        kinds, letter = (Quantity.MASS, Quantity.MASS_SLOPE, Quantity.FORCE), "m"
    names = Name(letter, "red"), Name(letter, "red", "q"), Name("Q", "red")
    with sheet.under(Stage.VIRTUAL_POWER, "equation of motion"):
        inertia, half_slope = (_inertia(state, unit, reactions) for state in (starting, unit))
        values = inertia, 2 * half_slope, _load(unit, reactions)
        sheet.names |= {symbol: name.of_case("u") for symbol, name in sheet.names.items() if symbol not in earlier}
        found = [Output(sheet.opaque(name, value), kind, name) for name, value, kind in zip(names, values, kinds)]
    outputs: dict[str, Output | str] = dict(zip(REDUCED, found))
    if sheet.undetermined_among({LOAD: found[-1].expr}):
        outputs[LOAD] = f"{LOAD} is statically indeterminate, as are the reactions whose friction it holds."
    yield from outputs.items()


def _inertia(state: Motion, unit: Motion, reactions: Reactions) -> Scalar:
    """Returns the drive that the masses alone need in this state of motion."""
    configuration, sheet, terms = unit.configuration, unit.configuration.sheet, []
    for lump in configuration.model.masses:
        body, label = lump.body, lump.point or f"G{lump.body.number}"
        if lump.mass != 0:
            place = configuration.place(body, sheet.vector(Name("p", label), lump.com), label)
            terms.append(lump.mass * unit.velocity(body, place, label).dot(state.acceleration(body, place, label)))
        if not all(axis.absent for axis in lump.inertia):
            # The gyroscopic moment is square to the spin, and so does no work.
            axes = configuration.pose(body).axes
            spin, change = (sheet.vector(ROUTINE, axes.into(v)) for v in (unit.spin(body)[0], state.spin(body)[1]))
            terms.append(spin.dot(lump.inertia.out(change)))
    heavy = {
        body: replace(framework, loadings={})
        for body, framework in reactions.nodal.frameworks.items()
        if any(beam.body is body and beam.section.density != 0 for beam in configuration.model.beams)
    }
    bars = (load for load in load_bars(state, heavy, []) if load.kind == BAR_INERTIA)
    return total([*terms, *(-_power(unit, reactions, load) for load in bars)])


def _load(unit: Motion, reactions: Reactions) -> Scalar:
    """Returns the power of the loads, the weights and the friction for each unit of the driver's speed."""
    terms = []
    for load in reactions.equilibrium.loads:
        if load.mass != 0:
            load = replace(load, wrench=Wrench(unit.configuration.model.gravity * load.mass))
        if load.kind not in (BAR_INERTIA, "inertia torque") and not load.wrench.absent:
            terms.append(_power(unit, reactions, load))
    for dependent in reactions.dependents:
        if dependent.load.component is None and (resisted := dependent.connection.pair.resisted):
            terms.append(times(reactions.state.values.get(dependent.action, 0), unit.velocities[resisted]))
    return total(terms)


def _power(unit: Motion, reactions: Reactions, load: Applied) -> Scalar:
    configuration = unit.configuration
    arm = configuration.arm(load.body, configuration.place(load.body, load.local, load.label))
    return reactions.equilibrium.turned(load, IDENTITY).power(twist_of(unit.velocities, load.body).at(arm))
