"""The ratchet four-bar in kinepy, which solves dyads on NumPy arrays and takes accelerations by differences.

`build()` returns a function of evenly spaced crank angles that gives the force in joint C, for a constant torque on the rocker.
"""

import contextlib
import io

import kinepy
from kinepy import units

from handwritten_fourbar import DEFAULTS


def build():
    a, b, c, xd, yd, m1, m2, m3, i2, i3, w, load, g = DEFAULTS
    units.set_unit(units.LENGTH, *units.METER)
    with contextlib.redirect_stdout(io.StringIO()):
        system = kinepy.System()
        crank = system.add_solid("crank", m1, 0.0, (a / 2, 0.0))
        coupler = system.add_solid("coupler", m2, i2, (b / 2, 0.0))
        rocker = system.add_solid("rocker", m3, i3, (c / 2, 0.0))
        drive = system.add_revolute(system.ground, crank)
        system.add_revolute(crank, coupler, (a, 0.0))
        joint = system.add_revolute(coupler, rocker, (b, 0.0), (c, 0.0))
        system.add_revolute(system.ground, rocker, (xd, yd))
        system.add_gravity((0.0, -g))
        rocker.add_torque(load)
        system.pilot(drive)
        system.compile()
        system.change_signs(1)

    def sweep(angles):
        system.solve_dynamics(angles, (angles[1] - angles[0]) * len(angles) / w)
        return joint.force

    return sweep
