"""Seeded random frames and mechanisms with every kind of bar and load."""

import numpy as np

import symmech as sm
from symmech.symbolic.exact import exact


def varied_frame(seed, planar):
    """Straight bars and an arc that close a ring, with shear, mass, linear loads, heat, a bearing and a misfit.

    The force at P travels with the parameter `x`, and the loads `F` and `G` at two points serve Maxwell's theorem.
    """
    rng, count = np.random.default_rng(seed), 2 if planar else 3

    def vector(size):
        return tuple((rng.normal(size=count) * size).round(3))

    m = (sm.Mechanism.planar if planar else sm.Mechanism.spatial)("frame", gravity=vector(10))
    x, F, G, on = m.parameters(x=0.25, F=0, G=0, on=1)
    places = {name: tuple(rng.uniform(-2, 2, count).round(2)) for name in "ACDEH"}
    start, end = (np.array([exact(part, "") for part in places[name]]) for name in "AC")
    places |= {name: tuple(start + share * (end - start)) for name, share in (("B", 0.5), ("M", 0.75), ("P", x))}
    m.ground({name: places[name] for name in "ABE"})
    m.body("frame", places)

    def section():
        area, iy, iz, torsion = (rng.uniform(1, 3, 4) * [1e-3, 1e-6, 1e-6, 1e-6]).round(8)
        shear = 0.8 if rng.random() < 0.5 else None
        return sm.Section(E=2e11, G=8e10, A=area, Iy=iy, Iz=iz, J=torsion, density=7850 * on, shear=shear)

    m.beam("frame", ["A", "C"], section())
    m.arc("frame", ["C", "D", "E"], section())
    m.beam("frame", ["E", "H", "C"], section())
    m.fixed("A", "ground", "frame")
    m.stiffness((m.revolute if planar else m.spherical)("B", "ground", "frame"), Fy=3e6)
    m.fixed("E", "ground", "frame")
    m.misfit("E", offset=np.array(vector(1e-2)) * on / 10)
    m.force("frame", "P", np.array(vector(1000)) * on)
    m.line_load("frame", ["A", "C", "D", "E"], np.array(vector(500)) * on, end=np.array(vector(500)) * on)
    m.line_load("frame", ["P", "C"], np.array(vector(500)) * on)
    m.thermal("frame", 2e-4 * on, ["C", "D", "E", "H"])
    m.force("frame", "D", (F, 0, 0)[:count])
    m.torque("frame", G, point="H")
    return m
