"""What each kind of joint and pair must satisfy, written from its textbook description and not from its chain."""

from __future__ import annotations

from collections.abc import Iterator
from functools import singledispatch

import numpy as np
import sympy as sp

from symmech import tolerances
from symmech.checks.instant import STEP, Instant
from symmech.checks.verdicts import Finding
from symmech.model.joints import MX, Joint
from symmech.model.joints.screw import Screw
from symmech.model.joints.slot import Slot
from symmech.model.joints.universal import Universal
from symmech.model.pair import Pair
from symmech.model.pairs.belt import Belt
from symmech.model.pairs.cam import Cam
from symmech.model.pairs.coupling import Coupling
from symmech.model.pairs.gear import Gear


@singledispatch
def misalignment(joint: Joint, instant: Instant, gap: np.ndarray, turn: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Returns the parts of the second frame's offset and rotation, in the first frame, that the joint forbids."""
    position = instant.outputs.get(f"{joint.name}.position")
    for axis in (freedom for freedom in joint.freedoms if freedom < MX):
        gap[axis] -= gap[axis] if position is None else position
    angle = (np.arctan2(turn[1, 0], turn[0, 0]) if position is None else position) if joint.turns else 0.0
    wanted = np.array([[np.cos(angle), -np.sin(angle), 0], [np.sin(angle), np.cos(angle), 0], [0, 0, 1]])
    return gap, np.zeros(1) if joint.is_ball else turn - wanted


@misalignment.register
def _(joint: Screw, instant: Instant, gap: np.ndarray, turn: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    gap[2] -= instant.number(joint.lead) * instant.outputs[f"{joint.name}.position"] / (2 * np.pi)
    return misalignment.dispatch(Joint)(joint, instant, gap, turn)


@misalignment.register
def _(joint: Universal, instant: Instant, gap: np.ndarray, turn: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return gap, turn[2, 2:]


@misalignment.register
def _(joint: Slot, instant: Instant, gap: np.ndarray, turn: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return gap[:2], turn[:, 2] - [0, 1, 0]


@singledispatch
def lost_power(pair: Pair, instant: Instant) -> float:
    """Returns the power that friction takes in the pair."""
    return 0.0


@lost_power.register
def _(joint: Joint, instant: Instant) -> float:
    if joint.friction == 0:
        return 0.0
    force, moment = (_in_joint_frame(instant, joint, kind) for kind in "FM")
    pressing, radius = np.hypot(force[0], force[1]), instant.number(joint.radius)
    resisting = pressing * radius if joint.turns else pressing + (abs(moment[2]) / radius if radius else 0)
    rate = instant.outputs[f"{joint.name}.rate"]
    return _or_stated(instant.number(joint.friction) * resisting * abs(rate), joint, instant)


@lost_power.register
def _(joint: Screw, instant: Instant) -> float:
    """A block on a wedge takes tan(λ + ρ) times its load to push up, and gives tan(λ − ρ) coming down."""
    if joint.friction == 0:
        return 0.0
    thrust = _in_joint_frame(instant, joint, "F")[2]
    lead, radius, friction = instant.vector([joint.lead, joint.radius, joint.friction / sp.cos(joint.flank)])
    rate, slope = instant.outputs[f"{joint.name}.rate"], np.arctan(abs(lead) / (2 * np.pi * radius))
    loaded = np.tan(slope + np.sign(thrust * lead * rate) * np.arctan(friction))
    return _or_stated(abs(thrust * radius * (loaded - np.tan(slope)) * rate), joint, instant)


@lost_power.register
def _(coupling: Coupling, instant: Instant) -> float:
    taken = instant.outputs.get(f"{coupling.name}.load", 0.0) * instant.outputs[f"{coupling.follower.name}.rate"]
    efficiency = instant.number(coupling.efficiency)
    return taken / efficiency - taken if taken > 0 else taken * efficiency - taken


@singledispatch
def passed_back(pair: Pair, instant: Instant) -> Iterator[tuple[Joint, float]]:
    """Yields what the pair exerts along other joints, besides its own wrench."""
    yield from ()


@passed_back.register
def _(coupling: Coupling, instant: Instant) -> Iterator[tuple[Joint, float]]:
    leader, rate = coupling.leader, instant.outputs[f"{coupling.leader.name}.rate"]
    ahead, behind = (coupling.law.xreplace({leader.position: leader.position + step}) for step in (STEP, -STEP))
    ideal = instant.outputs.get(f"{coupling.name}.load", np.nan) * instant.difference(ahead, behind) / float(2 * STEP)
    yield leader, -ideal - (lost_power(coupling, instant) / rate if rate else 0)


@singledispatch
def law(pair: Pair, instant: Instant) -> Iterator[Finding]:
    """Yields how far the pair's motion is from what it prescribes."""
    yield from ()


@law.register
def _(pair: Coupling | Cam, instant: Instant) -> Iterator[Finding]:
    for expr in [
        each.expr.xreplace({each.variable: sp.Mod(each.variable, 2 * sp.pi)}) for each in pair.laws if each.repeated
    ] or [pair.law]:
        error = abs(instant.number(expr) - instant.outputs[f"{pair.follower.name}.position"])
        scale, kind = (1, "angle") if pair.follower.turns else (instant.size, "length")
        yield Finding(error, max(scale, abs(instant.number(expr))), kind, f"the law of {pair.name}")


@singledispatch
def line_of_action(pair: Pair, instant: Instant) -> Iterator[Finding]:
    """Yields how far the pair's force is from the direction that its geometry gives it."""
    yield from ()


@line_of_action.register
def _(gear: Gear, instant: Instant) -> Iterator[Finding]:
    """The force is normal to the first gear's flank, which the helix and the pressure angle tilt."""
    force, frame = _wrench(instant, gear)[0], instant.frame(gear.first, gear.name)
    axis, arm = frame.axes[:, 2], instant.vector(instant.d.workings.frames[gear.name].origin) - frame.origin
    tangent = np.cross(axis, arm) / np.linalg.norm(np.cross(axis, arm))
    helix, angle = instant.vector([gear.helix, gear.pressure_angle])
    trace, whole = np.cos(helix) * axis + np.sin(helix) * tangent, float(np.linalg.norm(force))
    errors = [abs(force @ tangent) - whole * np.cos(angle) * np.cos(helix), force @ trace if helix else 0]
    yield Finding(np.abs(errors).max(), whole, "force", f"the tooth force of {gear.name}")


@line_of_action.register
def _(belt: Belt, instant: Instant) -> Iterator[Finding]:
    """Each span pulls the second pulley along a common tangent of the two."""
    if f"{belt.name}.tight" not in instant.outputs:
        return
    (force, moment), (first, second) = _wrench(instant, belt), (instant.frame(body, belt.name) for body in belt.bodies)
    axis, back, (near, far) = first.axes[:, 2], first.origin - second.origin, instant.vector(belt.radii)
    back -= axis * (back @ axis)
    tilt = np.arcsin((far + (near if belt.crossed else -near)) / np.linalg.norm(back))
    back, way = back / np.linalg.norm(back), np.sign(moment @ axis)
    tight, slack = (instant.outputs[f"{belt.name}.{span}"] for span in ("tight", "slack"))
    pull = (tight + slack) * np.cos(tilt) * back + way * (tight - slack) * np.sin(tilt) * np.cross(axis, back)
    spare = max(instant.number(belt.pretension) - (tight - slack) / 2, 0)
    errors = [*(force - pull), abs(moment @ axis) / far - (tight - slack), slack - spare]
    yield Finding(np.abs(errors).max(), tight, "force", f"the spans of {belt.name}")


def _in_joint_frame(instant: Instant, joint: Joint, kind: str) -> np.ndarray:
    """Returns the force or the moment in the joint frame, with NaN where an undetermined ground component enters."""
    axes, names = instant.frame(joint.first, joint.name).axes, [f"{joint.name}.{kind}{axis}" for axis in "xyz"]
    parts = [np.nan if name in instant.d.program.undetermined else instant.outputs.get(name, 0.0) for name in names]
    return np.where(np.abs(axes.T) > tolerances.FLOAT_ROUNDING, axes.T * parts, 0).sum(axis=1)


def _or_stated(loss: float, joint: Joint, instant: Instant) -> float:
    """Returns `loss`, or the joint's own output where the pressing force is undetermined and `loss` is NaN."""
    return instant.outputs.get(f"{joint.name}.loss", 0.0) if np.isnan(loss) else float(loss)


def _wrench(instant: Instant, pair: Pair) -> tuple[np.ndarray, np.ndarray]:
    force, moment = (instant.output(f"{pair.name}.{kind}") for kind in "FM")
    return np.zeros(3) if force is None else force, np.zeros(3) if moment is None else moment
