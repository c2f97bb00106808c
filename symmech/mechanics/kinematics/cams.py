"""The geometry of a cam's contact, from the path that the roller's centre draws on the cam."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import sympy as sp
from sympy import Expr

from symmech.errors import SymmechError
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.constraints import centripetal, slopes
from symmech.mechanics.kinematics.joint_frames import origin
from symmech.model.contacts import Cam
from symmech.symbolic.geometry import ZERO, Frame, Rotation, Vec
from symmech.symbolic.step import Name, Stage
from symmech.symbolic.worksheet import ROUTINE


@dataclass(frozen=True)
class Contact:
    """`frame` is at the roller's centre, with x along the normal. `curvature` is the pitch curve's, convex positive.

    `pitch` and `normal` are in the cam's own frame.
    """

    frame: Frame
    pressure_angle: Expr
    curvature: Expr
    pitch: Vec
    normal: Vec


def find_contact(configuration: Configuration, cam: Cam) -> Contact:
    sheet, label = configuration.sheet, cam.name
    slope, bend = slopes(configuration, next(law for law in reversed(configuration.laws) if law.name == label))
    with sheet.under(Stage.POSITION, f"cam {label}"):
        shaft, guide = configuration.frame(cam.shaft, cam.carrier), configuration.frame(cam.follower, cam.carrier)
        spin = shaft.axes.z * (1 if cam.first is cam.shaft.second else -1)
        along = guide.axes.z * (1 if cam.second is cam.follower.second else -1)
        centre = configuration.point(cam.second, label)
        radius = sheet.vector(ROUTINE, centre - shaft.origin)
        # The roller's velocity and acceleration on the carrier, per unit of the follower's position.
        travel = sheet.vector(ROUTINE, along.cross(centre - guide.origin)) if cam.follower.turns else along
        swerve = along.cross(travel) if cam.follower.turns else ZERO
        if not all(map(sheet.is_zero, spin.cross(along) if cam.follower.turns else [spin.dot(along)])):
            raise SymmechError(
                f"The follower of cam {label!r} does not move in the cam's plane. Only disc cams are modelled: "
                "make its hinge parallel to the shaft, or its slide square to it."
            )
        tangent = sheet.vector(Name("t", label), travel * slope - spin.cross(radius))
        if tangent.absent or travel.absent:
            raise SymmechError(f"The roller of cam {label!r} lies on its follower's axis. Move point {label!r} off it.")
        _refuse_dead_points(configuration, cam, spin.cross(radius), spin.cross(travel))
        pace = sheet.define(Name("t", label), sp.sqrt(tangent.dot(tangent)))
        normal = sheet.vector(Name("n", label), spin.cross(tangent) * (1 / pace))
        turn = swerve * slope**2 + travel * bend - spin.cross(travel) * (2 * slope) + centripetal(spin, radius)
        curvature = sheet.define(Name("kappa", label), -sheet.vector(ROUTINE, turn).dot(normal) / pace**2)
        forward = sheet.define(ROUTINE, normal.dot(travel))
        sideways = sheet.define(ROUTINE, spin.dot(travel.cross(normal)))
        angle = sheet.opaque(Name("psi", label), sp.atan2(sp.Abs(sideways), sp.Abs(forward), evaluate=False))
        axis, pose = configuration.frame(cam.shaft, cam.shaft.first).axes.z, configuration.pose(cam.first)
        frame = Frame(centre, Rotation(normal, sheet.vector(ROUTINE, axis.cross(normal)), axis))
        hub = origin(sheet, cam.first, label)
        pitch = sheet.vector(Name("P", label), hub + pose.axes.into(centre - configuration.point(cam.first, label)))
        return Contact(frame, angle, curvature, pitch, sheet.vector(ROUTINE, pose.axes.into(normal)))


def _refuse_dead_points(configuration: Configuration, cam: Cam, sweep: Vec, across: Vec) -> None:
    """On the hub the cam has no size. Where the roller travels square to its radius, the cam cannot push it."""
    _, (squares, leverage) = configuration.sample([sp.S(sweep.dot(sweep)), sp.S(sweep.dot(across))], 720, {})
    if len(squares) and squares.min() <= 1e-8 * squares.max():
        raise SymmechError(
            f"The law of cam {cam.name!r} takes the roller's centre onto the shaft's axis. Add the base circle's and "
            "the roller's radius to the law, as with laws.compose(..., start=), or move the roller on its follower."
        )
    if len(leverage) and (leverage * np.sign(leverage[0])).min() <= 1e-6 * abs(leverage).max():
        raise SymmechError(
            f"The pressure angle of cam {cam.name!r} reaches 90°, where the follower jams: the roller then moves "
            "neither towards the shaft nor away from it. Keep the law clear of that position of the follower, as with "
            "laws.compose(..., start=). A swinging follower's law is in radians."
        )
