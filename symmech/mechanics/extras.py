"""Outputs that studies and plots add to a derivation's own: `B.M`, `shaking.F`, `C.transmission` and parameters."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import sympy as sp
from sympy import Expr, Symbol

from symmech.errors import SymmechError
from symmech.mechanics.derived import Derived
from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.symbolic.geometry import Vec
from symmech.symbolic.program import Output, Program, Quantity
from symmech.symbolic.step import Define, Name, Stage, Topic


def program_for(derivation: Derived, names: Iterable[str]) -> Program:
    """The program of just these outputs."""
    program, wanted = derivation.program, list(names)
    for name in wanted:
        if name not in program.outputs and (extra := _extra(derivation, name)):
            symbol = Symbol(f"study_{len(program.steps)}")
            step = Define(Topic(Stage.RESULTS, "studies"), symbol, extra.expr)
            program = replace(
                program,
                steps=(*program.steps, step),
                outputs={**program.outputs, name: replace(extra, expr=symbol)},
                names={**program.names, symbol: extra.name},
            )
    return program.only(wanted)


def output_of(derivation: Derived, name: str) -> Output:
    return (name not in derivation and _extra(derivation, name)) or derivation.program.output(name)


def moment_parts(derivation: Derived, pair: str) -> list[str]:
    return [f"{pair}.M{axis}" for axis in ("z" if derivation.model.planar else "xyz")]


def force_parts(derivation: Derived, pair: str) -> list[str]:
    return [f"{pair}.F{axis}" for axis in ("xy" if derivation.model.planar else "xyz")]


def reactions(derivation: Derived) -> list[str]:
    """Pair by pair, the magnitude of the force and, unless a plane pin or contact carries none, of the moment."""
    names = []
    for pair in derivation.model.pairs:
        has_moment = not derivation.model.planar or (isinstance(pair, Joint) and not pair.turns)
        names += [f"{pair.name}.F", *[f"{pair.name}.M"] * has_moment]
    return names


def _extra(derivation: Derived, name: str) -> Output | None:
    program, (owner, _, kind) = derivation.program, name.rpartition(".")
    joint = next((joint for joint in derivation.model.joints if joint.name == owner), None)
    if name in derivation.parameters:
        return Output(Symbol(name), Quantity.RATIO, Name("p", name))
    if kind == "transmission" and joint:
        return Output(_transmission(derivation, joint), Quantity.ANGLE, Name("mu", owner))
    if kind not in ("F", "M") or not any(f"{owner}.Mz" in known for known in (program.outputs, program.undetermined)):
        return None
    parts = (force_parts if kind == "F" else moment_parts)(derivation, owner)
    square = sp.Add(*(program.output(part).expr ** 2 for part in parts))
    if kind == "M" and joint in derivation.model.driven and joint and joint.turns:
        square = sp.Max(square - program.output(f"{owner}.drive").expr ** 2, 0, evaluate=False)
    return Output(sp.sqrt(square), Quantity.FORCE if kind == "F" else Quantity.MOMENT, Name(kind, owner, "abs"))


def _transmission(derivation: Derived, joint: Joint) -> Expr:
    """The angle between a dyad's two links at its middle joint. A slider counts as a link square to its guide."""
    group = next((group for group in derivation.structure.groups if joint.name in group.joints), None)
    beside = [other for other in derivation.model.joints if group and other.name in group.joints and other is not joint]
    outer = [next((other for other in beside if body in other.bodies), None) for body in joint.bodies]
    lines = [_line(derivation, body, joint, other) for body, other in zip(joint.bodies, outer) if other]
    pinned = [other for other in outer if other and not _slides(other)]
    if not group or group.kind != "dyad" or _slides(joint) or len(lines) < 2 or None in lines or not pinned:
        raise SymmechError(
            f"Joint {joint.name!r} has no transmission angle. That is measured at the middle pin of a dyad whose links "
            f"are pinned, or of which one slides on the ground. Use a joint's angle, such as '{joint.name}.position'."
        )
    one, other = (line for line in lines if line is not None)
    along, across = one.dot(other), sp.sqrt(sp.Add(*(part**2 for part in one.cross(other))))
    return sp.atan2(across, along, evaluate=False) if len(pinned) == 2 else sp.atan2(sp.Abs(along), across)


def _slides(joint: Joint) -> bool:
    return joint.kind.name in ("prismatic", "cylindrical")


def _line(derivation: Derived, body: Body, middle: Joint, outer: Joint) -> Vec | None:
    if _slides(outer):
        guide = outer.other(body)
        return guide.points[outer.name].direction if guide.is_ground else None

    def place(point: str) -> Vec:
        axes = "xy" if derivation.model.planar else "xyz"
        parts = [derivation.program.output(f"{body.name}.{point}.{axis}").expr for axis in axes]
        return Vec(*[*parts, sp.S.Zero][:3])

    return place(outer.name) - place(middle.name)
