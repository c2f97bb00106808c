"""Ratchet drive of a manure spreader's conveyor: a crank-rocker loaded on its working stroke.

The machine is that of Popa and others. Run this file to compare their two pivots, and to find the best dimensions.
"""

from math import radians
from typing import Any

from sympy import Piecewise

import symmech as sm
from symmech import studies

UNITS = "SI"

m = sm.Mechanism.planar("ratchet", gravity=(0, -9.81))
a, b, c, x_D, y_D = m.parameters(a=0.06, b=0.3, c=0.182, x_D=0.17, y_D=0.26)
m_1, m_2, m_3, I_1, I_2, I_3 = m.parameters(m_1=2.81, m_2=2.0, m_3=2.5, I_1=0.005, I_2=0.013, I_3=0.007)
omega, M_R = m.parameters(omega=3.58979, M_R=2600)

ground = m.ground({"A": (0, 0), "D": (x_D, y_D)})
crank = m.body("crank", {"A": (0, 0), "B": (a, 0)}, mass=m_1, com=(a / 2, 0), inertia=I_1)
coupler = m.body("coupler", {"B": (0, 0), "C": (b, 0)}, mass=m_2, com=(b / 2, 0), inertia=I_2)
rocker = m.body("rocker", {"D": (0, 0), "C": (c, 0)}, mass=m_3, com=(c / 2, 0), inertia=I_3)

A = m.revolute("A", ground, crank)
m.revolute("B", crank, coupler)
m.revolute("C", coupler, rocker)
D = m.revolute("D", ground, rocker)

m.drive(A, speed=omega)
m.assemble(at=0.46, near={"C": (0.32, 0.16)})
m.torque(rocker, Piecewise((M_R, D.rate < 0), (0, True)))

PIVOTS = {"first pivot": {"x_D": 0.17, "y_D": 0.26}, "second pivot": {"x_D": 0.145, "y_D": 0.236}}
BOUNDS = {"a": (0.04, 0.08), "b": (0.2, 0.4), "x_D": (0.1, 0.25), "y_D": (0.18, 0.32)}
# The rocker swings at least as far as with the first pivot, so that the conveyor advances as before.
CONSTRAINTS = {"D.position.swing": (0.690336, None), "C.transmission": (radians(40), radians(140))}


def compare_pivots() -> Any:
    """The driving torque and the pins' forces, with the rocker's pivot in each of its two places."""
    derivation = m.derive()
    builds = {label: (derivation, pivot) for label, pivot in PIVOTS.items()}
    return studies.compare(builds, positions=derivation.reach().positions(3600))


def optimise(seed: int = 0) -> Any:
    """The crank, coupler and pivot that need the least peak torque."""
    return studies.optimise(m, minimise="A.drive.peak", bounds=BOUNDS, constraints=CONSTRAINTS, seed=seed)


if __name__ == "__main__":
    print(compare_pivots(), optimise(), sep="\n\n")
