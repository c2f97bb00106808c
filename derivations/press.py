"""Slider-crank of a slow 1 MN press, with friction in its three journals and its guide.

Run this file for its forces and its torque arm over the working stroke.
"""

import numpy as np

import symmech as sm

UNITS = "SI"

m = sm.Mechanism.planar("press")
R, L, F_d = m.parameters(R=0.05, L=0.5, F_d=1e6)
mu, r_0, r_a, r_b = m.parameters(mu=0.06, r_0=0.07, r_a=0.09, r_b=0.06)
down = (0, -1)

# The crank angle is counted from bottom dead centre; the working stroke is -pi < angle < 0.
ground = m.ground({"O": sm.Axis((0, 0), (0, 0, 1), zero=down), "G": sm.Axis((0, 0), down)})
crank = m.body("crank", {"O": (0, 0), "A": (R, 0)})
rod = m.body("rod", {"A": (0, 0), "B": (L, 0)})
slide = m.body("slide", {"B": (0, 0), "G": sm.Axis((0, 0), down)})

O = m.revolute("O", ground, crank, friction=mu, radius=r_0)
m.revolute("A", crank, rod, friction=mu, radius=r_a)
m.revolute("B", rod, slide, friction=mu, radius=r_b)
m.prismatic("G", ground, slide, friction=mu)

m.drive(O, speed=6)
m.assemble(at=0, near={"B": (0, -0.55)})
m.force(slide, "B", (0, F_d))


def stroke(angles: np.ndarray, shaft_torque: float = 30e3) -> dict[str, np.ndarray]:
    """At these crank angles before bottom dead centre: forces, torque arms, and the slide force that a torque allows.

    Every force is proportional to the slide's, friction included, so the arm `torque / slide force` does not depend
    on the load.
    """
    kernel = m.derive().compile(["A.F", "G.Fx", "O.drive", "G.position"])
    p = kernel.parameters
    columns = {"angle": angles, "height": p["R"] + p["L"] - kernel.sweep(-angles)["G.position"]}
    for case, friction in ("ideal", 0), ("with friction", p["mu"]):
        result = kernel.sweep(-angles, mu=friction)
        columns[f"rod force, {case}"] = result["A.F"]
        columns[f"guide force, {case}"] = np.abs(result["G.Fx"])
        columns[f"arm, {case}"] = result["O.drive"] / p["F_d"]
    columns["arm, handbook"] = handbook_arm(angles, p)
    columns["allowable force"] = shaft_torque / columns["arm, with friction"]
    return columns


def handbook_arm(angles: np.ndarray, p: dict[str, float]) -> np.ndarray:
    """The press builders' approximation, for comparison."""
    ratio = p["R"] / p["L"]
    ideal = p["R"] * (np.sin(angles) + ratio / 2 * np.sin(2 * angles))
    return ideal + p["mu"] * ((1 + ratio) * p["r_a"] + ratio * p["r_b"] + p["r_0"])


if __name__ == "__main__":
    degrees = np.array([1, 5, 10, 20, 30, 45, 60, 90])
    print(f"{'degrees before dead centre':28}", *(f"{angle:10}" for angle in degrees))
    for label, column in list(stroke(np.radians(degrees)).items())[1:]:
        print(f"{label:28}", *(f"{value:10.4g}" for value in column))
