"""Seeded random models with parameters, whose defaults can be made zero, equal, tiny or huge."""

import numpy as np
import sympy as sp

import symmech as sm

# Each kind of parameter: the range of its ordinary values, and its special ones.
KINDS = {
    "length": ((0.9, 1.1), [1]),
    "rod": ((3, 3.5), [3, 3, 1e4, 1e12]),
    "crank": ((0.25, 0.35), [0.3, 1e-5, 1e-20]),
    "offset": ((-0.15, 0.15), [0, 0, 0.1, 1e-5, -1e-9, 1e-30]),
    "angle": ((-0.5, 0.5), [0, 0.3, 1e-5, -1e-12, 1e-40]),
    "load": ((-100, 100), [0, 1, 1e-12, 1e-40, 1e15, -1e30]),
    "mass": ((0.5, 3), [0, 1, 1e-15, 1e20]),
    "speed": ((2, 9), [0, 1, 1e-9, 1e9]),
    "friction": ((0.01, 0.05), [0, 1e-9, 1e-30]),
    "stiffness": ((1e5, 1e7), [1e6, 1e-6, 1e16, 1e30, 1e100]),
    "modulus": ((7e10, 2e11), [1, 2e11, 1e30]),
    "diameter": ((0.02, 0.05), [0.03, 1e-6, 1e3]),
    "misfit": ((-1e-3, 1e-3), [0, 1e-20, 1e6]),
}


class Maker:
    """Builds one model for each seed. `ordinary` collects everyday values of its parameters, whatever the defaults."""

    def __init__(self, seed, special):
        self.shape, self._ordinary, self._special = (np.random.default_rng([seed, part]) for part in range(3))
        self.special, self.ordinary = special, {}
        self.rounded = self.shape.random() < 0.5

    def start(self, planar):
        self.m = (sm.Mechanism.planar if planar else sm.Mechanism.spatial)("random", gravity=(0, -10, 0)[: 3 - planar])
        return self.m

    def __call__(self, kind, share=0.7):
        """A parameter of this kind or, less often, a number: a short one, or a full float if the model is rounded."""
        (low, high), special = KINDS[kind]
        value = float(self._ordinary.uniform(low, high))
        if self.shape.random() > share:
            return value if self.rounded else float(f"{value:.2g}")
        name = f"{kind}_{len(self.ordinary)}"
        self.ordinary[name] = value = float(f"{value:.3g}")
        if self.special and self._special.random() < 0.8:
            value = special[self._special.integers(len(special))]
        return self.m.parameters(**{name: value})[0]

    def pick(self, *choices):
        return choices[self.shape.integers(len(choices))]

    def offset(self):
        """A small coordinate, as people write one: plainly, or through a root or an inverse function."""
        form = self.pick(*[0] * 10, 1, 2, 3, 4)
        if form == 0:
            return self("offset")
        angle = self("angle", 1)
        return [
            sp.sin(angle) / 4,
            sp.sqrt(1 - sp.cos(angle) ** 2) / 4,
            sp.acos(sp.cos(angle)) / 4,
            sp.asin(angle / 2) / 2,
        ][form - 1]

    def section(self):
        if self.shape.random() < 0.6:
            return sm.Section.circle(self("diameter"), E=self("modulus"), G=self("modulus"))
        return sm.Section.rectangle(self("diameter"), self("diameter"), E=self("modulus"), G=8e10)


def slider_crank(p):
    m, way = p.start(True), p("angle")
    rod = p("rod")
    slide = sm.Axis((0, p.offset()), (sp.cos(way), sp.sin(way)))
    ground, crank = m.ground({"A": (0, 0), "D": slide}), m.body("crank", {"A": (0, 0), "B": (p("crank"), 0)})
    link = m.body("rod", {"B": (0, 0), "C": (rod, 0)}, p("mass"), (rod / 3, p.offset()), p("mass"))
    block = m.body("block", {"C": (0, 0), "D": sm.Axis((0, 0), (1, 0))}, p("mass"))
    rubs = p.pick(0, 1)
    m.drive(A := m.revolute("A", ground, crank, *((p("friction"), 0.05) if rubs else ())), speed=p("speed"))
    m.revolute("B", crank, link)
    m.revolute("C", link, block)
    D = m.prismatic("D", ground, block, *((p("friction"),) if rubs else ()))
    m.force(block, "C", (p("load") + p("load") * sp.sin(A.position) + p("load") * D.rate, p("load")))
    m.assemble(0.3, near={"C": (10 * rod, 0)})
    return m


def four_bar(p):
    m, base = p.start(True), p("length")
    ground = m.ground({"A": (0, 0), "D": (base, p.offset()), "S": (0, 2)})
    crank = m.body("crank", {"A": (0, 0), "B": (p("crank"), 0)}, p("mass"), (p.offset(), p.offset()))
    coupler = m.body("coupler", {"B": (0, 0), "C": (p("length"), 0), "P": (0.5, p.offset())}, p("mass"), "P")
    rocker = m.body("rocker", {"D": (0, 0), "C": (p("length"), p.offset())}, inertia=p("mass"))
    m.drive(m.revolute("A", ground, crank), speed=p("speed"), accel=p("speed"))
    m.revolute("B", crank, coupler)
    m.revolute("C", coupler, rocker)
    m.revolute("D", ground, rocker)
    m.force(coupler, "P", (p("load"), p("load")), frame=p.pick("ground", "body"))
    m.spring(ground, "S", coupler, "P", p("mass"), p("offset") ** 2)
    m.torque(rocker, p("load"))
    m.assemble(0.3, near={"C": (0.6, 1)})
    return m


def spatial_crank(p):
    """A crank and a slide or a rocker, joined by a rod on two balls. At zero offsets and angles it is plane."""
    m, tilt, slides = p.start(False), p("angle"), p.pick(True, False)
    axis = sm.Axis((0, 0, p.offset()), (0, sp.sin(tilt), sp.cos(tilt)), zero=(1, 0, 0))
    far = (1, p.offset(), p.offset()) if slides else (p.offset(), p.offset(), 1)
    ground = m.ground({"A": axis, "D": sm.Axis((1, 0, p.offset()), far, zero=(0, 1, 0))})
    crank, length = m.body("crank", {"A": (0, 0, 0), "B": (p("crank"), 0, p.offset())}), p("length")
    rod = m.body("rod", {"B": (0, 0, 0), "C": (length, 0, 0)}, p("mass"), (length / 2, 0, 0))
    last = m.body("last", {"D": (0, 0, 0), "C": (0.1 if slides else 1, 0, 0)}, p("mass"), "C", (1, 2, p("mass")))
    m.drive(m.revolute("A", ground, crank), speed=p("speed"))
    m.spherical("B", crank, rod)
    m.spherical("C", rod, last)
    (m.prismatic if slides else m.revolute)("D", ground, last)
    m.force(last, "C", (p("load"), p("load"), p("load")))
    m.assemble(0.3, near={"C": (1.3, 0.1, 0) if slides else (0.7, 1, 0)})
    return m


def frame(p):
    """Bars along a grid, with nodes that parameters move off it, on redundant supports that give and misfit."""
    planar = p.pick(True, True, False)
    m, size = p.start(planar), 3 - planar
    corner, places = np.zeros(size, int), {}
    for index in range(p.pick(3, 4) if planar else 3):
        moved = p.pick(*range(2 * size))
        places[f"N{index}"] = tuple(int(x) + (p.offset() if axis == moved else 0) for axis, x in enumerate(corner))
        corner[p.pick(0, *range(size))] += 1
    names = list(places)
    share = (1 + p("offset")) / 2
    inner = tuple(a + (b - a) * share for a, b in zip(places[names[0]], places[names[1]]))
    supports = {names[0]: "fixed", names[-1]: p.pick("fixed", "revolute" if planar else "spherical")}
    ground, bars = m.ground({name: places[name] for name in supports}), m.body("frame", {**places, "P": inner})
    m.beam(bars, names[:2], p.section())
    m.beam(bars, names[1:], p.section())
    for name, kind in supports.items():
        joint = getattr(m, kind)(name, ground, bars)
        if p.pick(True, False):
            m.stiffness(joint, Fy=p("stiffness"))
    m.misfit(names[-1], offset=tuple(p("misfit") for _ in range(size)))
    for name in "P", names[1]:
        m.force(bars, name, tuple(p("load") for _ in range(size)))
    m.line_load(bars, p.pick(names[:2], [names[0], "P"], names[1:]), (0, p("load"), 0)[:size])
    return m


def derive_twice(build, seed):
    """The model derived at special defaults, the same derived at ordinary ones, and those ordinary values."""
    makers = Maker(seed, special=True), Maker(seed, special=False)
    models = [build(maker) for maker in makers]
    method = makers[0].pick("force", "stiffness")
    return (lambda: models[0].derive(method=method)), models[1].derive(method=method), makers[1].ordinary
