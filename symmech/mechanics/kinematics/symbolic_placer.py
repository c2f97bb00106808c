"""Placing the bodies in symbols, on the branches that the search in floats chose."""

from __future__ import annotations

import math

import numpy as np
import sympy as sp
from sympy import Expr, Rational, S

from symmech.errors import listing
from symmech.mechanics.kinematics import groups
from symmech.mechanics.kinematics.assembly import in_floats
from symmech.mechanics.kinematics.closures import Closure
from symmech.mechanics.kinematics.loops import LoopRoute, coefficients, discriminant, follow
from symmech.mechanics.kinematics.placement import JointMotion, Move, Placement
from symmech.mechanics.kinematics.placer import Placer, closing_joint
from symmech.mechanics.kinematics.relations import Relation, open_laws
from symmech.model.model import Model
from symmech.model.relations import Law, LinearRelation
from symmech.symbolic import newton
from symmech.symbolic.geometry import Frame, Rotation, Scalar
from symmech.symbolic.step import Branch, Fault, Name, Stage
from symmech.symbolic.user_formulas import formula
from symmech.symbolic.worksheet import Worksheet


class OutOfReach(Exception):
    """The mechanism cannot be assembled at one of the probes. `gap` is what stays open, if that is the reason."""

    def __init__(self, sheet: Worksheet, joint: str, gap: Expr | None = None) -> None:
        self.sheet, self.joint, self.gap = sheet, joint, gap


class SymbolicPlacer(Placer):
    """Writes the position steps that lead to the `target` assembly."""

    def __init__(self, sheet: Worksheet, model: Model, relations: list[LinearRelation], target: Placement) -> None:
        super().__init__(model, relations)
        self._sheet, self._target = sheet, target
        self._angles: dict[tuple[Scalar, ...], Expr] = {}
        self.closures: list[Closure] = []

    def branches(self, state: Placement, route: LoopRoute) -> list[Placement]:
        sheet, joint, label = self._sheet, closing_joint(state, route), route.element.joint.name
        square = discriminant(sheet, route)
        if not all(value >= 0 for value in sheet.probes.of(square)):
            raise OutOfReach(sheet, joint)
        sign = self._sign(state, route)
        if sheet.moves(square):
            symbol = sheet.symbol(Name("sigma", label), sheet.probes.of(S(sign)), square.free_symbols)
            sheet.steps.append(Branch(sheet.topic, symbol, square, sign))
            sign = symbol
        earlier = set(sheet.names)
        root = sheet.define(Name("W", label), sign * sp.sqrt(square))
        parts = follow(state, route, root)
        # A parallelogram's solution turns out to be an earlier result, which needs no root.
        if any(symbol in sheet.names and symbol not in earlier for part in parts for symbol in part.free_symbols):
            sheet.require(square >= 0, Fault.ASSEMBLY, f"Joint {joint!r} cannot close")
            if route.element.move is Move.TURN:
                e = coefficients(sheet, route)
                self.closures.append(Closure(label, *map(S, (e.a, e.b, e.c, *parts, sign, root))))
        return [state]

    def iterate(self, state: Placement) -> list[Placement]:
        sheet, size = self._sheet, self._target.unit
        twin = state.in_floats(size)
        relations: list[Relation] = [*in_floats(sheet, self.relations), *open_laws(self.model, state.coordinates)]
        exact: list[Relation] = [*self.relations, *open_laws(self.model, state.coordinates, self._law_at)]
        for group, last in groups.candidates(twin, relations):
            if last or groups.is_rigid(twin, group, groups.random_points(twin, group, 1)[0], relations):
                point = np.array(self._target_coordinates(twin, group))
                if last or groups.is_rigid(twin, group, point, relations):
                    break
        jacobian = groups.linearise(twin, group, point[None], relations)[1][0]
        free, angles = groups.decided(jacobian), groups.angle_scales(twin, group, jacobian)
        wanted = groups.unknowns(state, group)
        scale = Rational(f"{size:.1g}")
        values = [Rational(f"{round(x, 13) * (size if c.is_length else 1):.13g}") for x, c in zip(point, wanted)]

        def filled(symbols: list[sp.Symbol]) -> list[Expr]:
            return list((dict(enumerate(values)) | dict(zip(free, symbols))).values())

        def residuals(symbols: list[sp.Symbol]) -> list[tuple[Scalar, Scalar]]:
            found = groups.place(state.copy(), group, filled(symbols), exact)
            return [(value, scale**power) for value, power in found]

        joints = listing(
            dict.fromkeys(repr(state.open[i].joint.name) for i in (*group.cuts, *(e.element for e, _ in group.struts)))
        )
        unknowns = [
            newton.NewtonUnknown(wanted[i].name, values[i], scale if wanted[i].is_length else angles[i]) for i in free
        ]
        with sheet.under(Stage.POSITION, state.labels[min(group.clusters)]):
            try:
                message = f"Joint {joints} cannot close" if joints else "The gears cannot mesh"
                found = newton.solve(sheet, unknowns, residuals, True, Fault.ASSEMBLY, message) if free else []
            except newton.Diverged:
                raise OutOfReach(sheet, joints.strip("'")) from None
            groups.place(state, group, filled(found), exact)
        return [state]

    def read(self, state: Placement, element: JointMotion) -> Expr:
        assert element.coordinate
        sheet, joint = self._sheet, element.joint
        name, relative = element.coordinate.name, state.relative(element)
        if element.move is Move.SLIDE:
            return sheet.define(name, relative[0])
        cos, sin = (sheet.define(Name(letter, joint.name), part) for letter, part in zip("cs", relative))
        if (cos, sin) in self._angles:
            return self._angles[cos, sin]
        if (cos, -sin) in self._angles:
            return -self._angles[cos, -sin]
        if not sheet.moves(cos) and not sheet.moves(sin):
            return sheet.define(name, sp.atan2(sin, cos, evaluate=cos.is_Integer and sin.is_Integer))
        self._angles[cos, sin] = sheet.angle(name, cos, sin, self._target.coordinates[element.coordinate])
        return self._angles[cos, sin]

    def follower_position(self, state: Placement, law: Law) -> Expr:
        return self._law_at(law, state.coordinates[law.leader])

    def _law_at(self, law: Law, leader: Expr) -> Expr:
        return law_value(self._sheet, law, leader, law.expr, law.follower.name)

    def moved(self, value: Scalar, relative: tuple[Scalar, ...]) -> None:
        self._angles[relative] = value

    def _sign(self, state: Placement, route: LoopRoute) -> int:
        """Returns the sign of the root that gives the target's relative position."""
        nominal, element, side = self._sheet.nominal, route.element, route.side
        e, unit = coefficients(self._sheet, route), self._target.unit
        base, moving = (self._target.poses[node] for node in (element.nodes[side], route.node))
        local, pose = element.joint_frames[1 - side], state.poses[element.nodes[side]]
        if element.move is Move.SLIDE:
            place = base.into(moving.out(local.origin.map(nominal) * (1 / unit))) * unit
            root = element.joint_frames[side].into(place).z + e.b
        else:
            x = route.base.axes.into(pose.axes.out(base.axes.into(moving.axes.out(local.axes.x.map(nominal)))))
            root = e.a * x.y - e.b * x.x
        return 1 if nominal(root) >= 0 else -1

    def _target_coordinates(self, twin: Placement, group: groups.OpenGroup) -> list[float]:
        target, values = self._target, []
        for index, side in (*group.tree, *((index, 0) for index in group.related)):
            element = None if index is None else twin.open[index]
            if element is None or element.move is Move.BALL:
                pose = target.poses[side if element is None else element.nodes[1 - side]]
                values += [*(pose.out(pose.anchor * 0) if element is None else ()), *_quaternion(pose.axes)]
            elif element.coordinate:
                values.append(target.coordinates[element.coordinate] / (1 if element.coordinate.turns else target.unit))
            else:
                first, second = (
                    Frame(target.poses[node].out(frame.origin), target.poses[node].axes @ frame.axes)
                    for node, frame in zip(element.nodes, element.joint_frames)
                )
                x = first.axes.into(second.axes.x)
                values.append(math.atan2(x.y, x.x))
        return values


def law_value(sheet: Worksheet, law: Law, leader: Expr, expr: Expr, name: Name) -> Expr:
    """Returns the law, or one of its derivatives, at the leader's position."""
    if law.repeated:
        leader = sheet.opaque(Name("phi", law.leader.joint), sp.Mod(leader, 2 * sp.pi, evaluate=False), close=True)
    return formula(sheet, name, expr.xreplace({law.variable: leader}), close=True)


def _quaternion(axes: Rotation) -> list[float]:
    (xx, yx, zx), (xy, yy, zy), (xz, yz, zz) = axes
    products = np.array([
        [1 + xx + yy + zz, zy - yz, xz - zx, yx - xy],
        [zy - yz, 1 + xx - yy - zz, xy + yx, xz + zx],
        [xz - zx, xy + yx, 1 - xx + yy - zz, yz + zy],
        [yx - xy, xz + zx, yz + zy, 1 - xx - yy + zz],
    ], dtype=float)  # fmt: skip
    row = products[products.diagonal().argmax()]
    return list(row / np.linalg.norm(row))
