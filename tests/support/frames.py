"""Seeded random frames, built both for symmech and for PyNite."""

import numpy as np
from Pynite import FEModel3D

import symmech as sm

E, G = 2e11, 8e10


def random_frame(seed, deflections=False):
    """A tree of bars with rings added, on clamps and ball joints, under point and line loads.

    It comes with PyNite's reactions, or with its `deflections`. The line loads then vary along the bars.
    """
    rng = np.random.default_rng(seed)
    places = {
        f"N{index}": tuple(rng.uniform(-2, 2, 3).round(2 if seed % 2 else 17)) for index in range(rng.integers(4, 7))
    }
    names = list(places)
    bars = {(names[rng.integers(index)], names[index]) for index in range(1, len(names))}
    bars |= {(names[1], names[-1]), (names[0], names[2])}
    supports = {names[0]: "fixed", names[-1]: "spherical", names[2]: rng.choice(["fixed", "spherical"])}

    m, peer = sm.Mechanism.spatial("frame"), FEModel3D()
    m.ground({name: places[name] for name in supports})
    m.body("frame", places)
    peer.add_material("steel", E, G, 0.25, 0)
    for name, place in places.items():
        peer.add_node(name, *place)
        force, moment = rng.normal(size=(2, 3)) * 1000
        m.force("frame", name, force)
        m.torque("frame", moment, point=name)
        for direction, value in zip(("FX", "FY", "FZ", "MX", "MY", "MZ"), (*force, *moment)):
            peer.add_node_load(name, direction, value)
    for start, end in sorted(bars):
        area, second, torsion = rng.uniform(1, 3, 3) * [1e-3, 1e-6, 1e-6]
        m.beam("frame", [start, end], sm.Section(E=E, G=G, A=area, Iy=second, Iz=second, J=torsion))
        peer.add_section(start + end, area, second, second, torsion)
        peer.add_member(start + end, start, end, "steel", start + end)
        spread = rng.normal(size=3) * 500
        final = rng.normal(size=3) * 500 if deflections else spread
        m.line_load("frame", [start, end], spread, end=final if deflections else None)
        for direction, first, last in zip(("FX", "FY", "FZ"), spread, final):
            peer.add_member_dist_load(start + end, direction, first, last)
    for name, kind in supports.items():
        getattr(m, kind)(name, "ground", "frame")
        peer.def_support(name, True, True, True, *[kind == "fixed"] * 3)
    peer.analyze_linear(check_stability=False, sparse=False)
    if deflections:
        words = {"ux": "DX", "uy": "DY", "uz": "DZ", "rx": "RX", "ry": "RY", "rz": "RZ"}
        return m, {f"frame.{n}.{w}": getattr(peer.nodes[n], key)["Combo 1"] for n in names for w, key in words.items()}
    parts = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
    return m, {
        f"{n}.{part}": getattr(peer.nodes[n], f"Rxn{part.upper()}")["Combo 1"] for n in supports for part in parts
    }


def cardan_driven_by_its_input(theta, alpha):
    """R2Y from PyNite with 1 N·m on the input shaft, which turns freely, and the output shaft clamped."""
    length, second = 0.06, np.pi * 0.02**4 / 64
    x, shaft = np.array([1.0, 0, 0]), np.array([np.cos(alpha), 0, -np.sin(alpha)])
    pin = np.array([0, -np.sin(theta), np.cos(theta)])
    other = np.cross(pin, shaft) / np.linalg.norm(np.cross(pin, shaft))
    nodes = {"A": -2 * x, "N1": -x, "N4": 0 * x, "N7": shaft, "P8": 2 * shaft}
    for number, tip, neck in (2, pin, -x), (3, -pin, -x), (5, other, shaft), (6, -other, shaft):
        nodes |= {f"P{number}": tip, f"K{number}": tip + neck}
    peer = FEModel3D()
    peer.add_material("steel", 2.1e11, 8.1e10, 0.3, 0)
    peer.add_section("bar", np.pi * 0.02**2 / 4, second, second, 2 * second)
    for name, place in nodes.items():
        peer.add_node(name, *(length * place))
    forks = [f"N{neck}-K{n} K{n}-P{n} N4-P{n}" for neck, n in ((1, 2), (1, 3), (7, 5), (7, 6))]
    for bar in " ".join(["A-N1 N7-P8", *forks]).split():
        peer.add_member(bar, *bar.split("-"), "steel", "bar")
        if bar.startswith(("N4", "A")):
            peer.def_releases(bar, Rxj=True)
    for name in "A", "P8":
        peer.def_support(name, *[True] * 6)
    peer.add_node_load("N1", "MX", -1)
    peer.analyze_linear(check_stability=False, sparse=False)
    return float(peer.members["N4-P2"].F()[6:9, 0] @ other)
