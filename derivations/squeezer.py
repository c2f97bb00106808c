"""Andrews' squeezing mechanism: seven bodies, one freedom, a stiff spring and a constant motor torque.

The data are those of the problem "andrews" in the Test Set for IVP Solvers (Mazzia and Magherini). Run this file for
its first 30 ms from rest.
"""

import numpy as np

import symmech as sm
from symmech import studies

UNITS = "SI"
MOTOR = 0.033

m = sm.Mechanism.planar("squeezer")
A, E = (-0.06934, -0.00227), (-0.02096, 0.00130)
ground = m.ground({"O": (0, 0), "A5": A, "A7": A, "B": (-0.03635, 0.03273), "C": (0.014, 0.072)})
k1 = m.body("k1", {"O": (0, 0), "F": (0.007, 0)}, mass=0.04325, com=(0.00092, 0), inertia=2.194e-6)
k2 = m.body(
    "k2",
    {"F": (0, 0), "E3": (-0.028, 0), "E4": (-0.028, 0), "E6": (-0.028, 0)},
    mass=0.00365,
    com=(-0.0115, 0),
    inertia=4.41e-7,
)
k3 = m.body(
    "k3", {"B": (0, 0), "E3": (0, -0.035), "D": (0.02, -0.018)}, mass=0.02373, com=(0.01043, -0.01874), inertia=5.255e-6
)
k4 = m.body("k4", {"G": (0, 0), "E4": (0, -0.02)}, mass=0.00706, com=(0, -0.00579), inertia=5.667e-7)
k5 = m.body("k5", {"A5": (0, 0), "G": (0.04, 0)}, mass=0.0705, com=(0.02308, 0.00916), inertia=1.169e-5)
k6 = m.body("k6", {"H": (0, 0), "E6": (0.02, 0)}, mass=0.00706, com=(0.00579, 0), inertia=5.667e-7)
k7 = m.body("k7", {"A7": (0, 0), "H": (0, -0.04)}, mass=0.05498, com=(-0.00449, -0.01228), inertia=1.912e-5)

O = m.revolute("O", ground, k1)
for name, first, second in [
    ("F", k1, k2),
    ("B", ground, k3),
    ("E3", k2, k3),
    ("A5", ground, k5),
    ("G", k5, k4),
    ("E4", k2, k4),
    ("A7", ground, k7),
    ("H", k7, k6),
    ("E6", k2, k6),
]:
    m.revolute(name, first, second)
m.spring(ground, "C", k3, "D", stiffness=4530, free_length=0.07785)
m.drive(O)
m.assemble(at=-0.06171389001427645, near={"E3": E, "G": (-0.034, 0.0165), "H": (-0.0316, -0.0156)})


if __name__ == "__main__":
    motion = studies.simulate(m, MOTOR, np.linspace(0, 0.03, 11))
    names = ["O.position", "O.rate", "B.position", "F.F"]
    print(*(f"{name:>14}" for name in ("time", *names)))
    for row in zip(motion.times, *(motion[name] for name in names)):
        print(*(f"{value:14.8g}" for value in row))
