"""Ratchet drive of a manure spreader's conveyor: a crank-rocker loaded on its working stroke."""

from sympy import Piecewise

import symmech as sm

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
