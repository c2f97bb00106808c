"""Cardan joint of 14 round bars with a bearing on each trunnion: 13 times indeterminate.

The dimensions are those of Bulac's study of the joint by relative displacements. Run this file for the comparison.
"""

import numpy as np
from sympy import cos, sin

import symmech as sm

UNITS = "SI"

m = sm.Mechanism.spatial("cardan")
alpha, L, d, E, G, M = m.parameters(alpha=0.5235987755982988, L=0.06, d=0.02, E=2.1e11, G=8.1e10, M=1)
bar = sm.Section.circle(d, E=E, G=G)
X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
shaft = (cos(alpha), 0, -sin(alpha))

ground = m.ground({
    "A": sm.Axis((-2 * L, 0, 0), X, zero=Y),
    "P8": sm.Axis((2 * L * cos(alpha), 0, -2 * L * sin(alpha)), shaft, zero=Y),
})
driver = m.body("driver", {
    "A": sm.Axis((-2 * L, 0, 0), X, zero=Y), "N1": (-L, 0, 0),
    "K2": (-L, 0, L), "P2": (0, 0, L), "K3": (-L, 0, -L), "P3": (0, 0, -L),
})
cross = m.body("cross", {
    "N4": (0, 0, 0), "P2": (0, 0, L), "P3": (0, 0, -L),
    "P5": sm.Axis((0, L, 0), Y), "P6": sm.Axis((0, -L, 0), Y),
})
driven = m.body("driven", {
    "P8": sm.Axis((2 * L, 0, 0), X, zero=Y), "N7": (L, 0, 0),
    "K5": (L, L, 0), "P5": sm.Axis((0, L, 0), Y), "K6": (L, -L, 0), "P6": sm.Axis((0, -L, 0), Y),
})

m.beam(driver, ["A", "N1", "K2", "P2"], bar)
m.beam(driver, ["N1", "K3", "P3"], bar)
m.beam(cross, ["P2", "N4", "P3"], bar)
m.beam(cross, ["P5", "N4", "P6"], bar)
m.beam(driven, ["P8", "N7", "K5", "P5"], bar)
m.beam(driven, ["N7", "K6", "P6"], bar)

A = m.revolute("A", ground, driver)
m.revolute("P2", driver, cross)
m.revolute("P3", driver, cross)
m.revolute("P5", cross, driven)
m.revolute("P6", cross, driven)
m.revolute("P8", driven, ground)

m.drive(A)
m.assemble(at=0, near={"P5": (0, 0.06, 0)})
m.torque(driven, (M, 0, 0), point="P8", frame="body")

BEND_ANGLES = (0, 10, 20, 30)
PUBLISHED_PEAKS = (5.3, 5.8, 6.1, 6.3)  # Bulac's peak R2Y in N, at those angles in degrees


def peak_trunnion_forces() -> dict[str, list[float]]:
    """The peak of R2Y, which is `P2.local.Fy`, at each bend angle.

    The paper's equations hold 1 N·m on the output shaft, and its prose on the input shaft. All reactions are
    proportional to the torque, so dividing by the input torque turns the one case into the other.
    """
    kernel = m.derive().compile(["P2.local.Fy", "A.drive"])
    turn = np.linspace(0, 2 * np.pi, 3601)
    results = [kernel.sweep(turn, alpha=np.radians(angle)) for angle in BEND_ANGLES]
    per_input = [np.abs(result["P2.local.Fy"] / result["A.drive"]) for result in results]
    return {
        "The paper": list(PUBLISHED_PEAKS),
        "1 N·m on the output shaft": [float(np.abs(r["P2.local.Fy"]).max()) for r in results],
        "1 N·m on the input shaft": [float(force.max()) for force in per_input],
        "The same, at 180° only": [float(force[len(turn) // 2]) for force in per_input],
    }


if __name__ == "__main__":
    print(f"{'Peak R2Y in N, at a bend of':28}", *(f"{angle:5}°" for angle in BEND_ANGLES))
    for case, peaks in peak_trunnion_forces().items():
        print(f"{case:28}", *(f"{peak:6.2f}" for peak in peaks))
