"""Random models whose every dimensional datum is a parameter, so that their equations can be read in other units."""

import random

from sympy import cos, sin

import symmech as sm

# The exponents of force, length and time.
LENGTH, FORCE, MOMENT, SPEED, ANGLE = (0, 1, 0), (1, 0, 0), (1, 1, 0), (0, 0, -1), (0, 0, 0)
MASS, INERTIA, MODULUS, LINE_LOAD, GRAVITY = (1, -1, 2), (1, 1, 2), (1, -2, 0), (1, -1, 0), (0, 1, -2)
X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)


class Builder:
    def __init__(self, m, seed):
        self.m, self.random, self.dimensions = m, random.Random(seed), {}

    def __call__(self, dimension, **typical):
        self.dimensions |= dict.fromkeys(typical, dimension)
        values = {name: float(f"{value * self.random.uniform(0.93, 1.07):.3g}") for name, value in typical.items()}
        found = self.m.parameters(**values)
        return found if len(found) > 1 else found[0]

    def maybe(self):
        return self.random.random() < 0.5

    def pin(self, name, first, second):
        return self.m.revolute(name, *self.random.sample([first, second], 2))


def linkage(seed):
    """A crank and a dyad of one of three kinds, perhaps with a second dyad that drives a slide."""
    m = sm.Mechanism.planar("linkage")
    new, rail = Builder(m, seed), sm.Axis((0, 0), (1, 0))
    a, b, c, d, e, u, v = new(LENGTH, a=0.06, b=0.28, c=0.18, d=0.3, e=0.03, u=0.1, v=0.5)
    kind, second = seed % 3, seed % 3 != 1 and new.maybe()
    ground = m.ground(
        {"A": (0, 0), "D": (d, e) if kind != 1 else sm.Axis((0, e), (1, 0)), "G": sm.Axis((0, 0), (1, 0))}
    )
    crank = m.body("crank", {"A": (0, 0), "B": (a, 0)})
    heavy = {"mass": new(MASS, m_2=2), "com": (u, e * int(new.maybe())), "inertia": new(INERTIA, J_2=0.02)}
    points = [
        ({"B": (0, 0), "C": (b, 0)}, {"D": (0, 0), "C": (c, 0)}),
        ({"B": (0, 0), "C": (b, 0)}, {"C": (0, 0), "D": rail}),
    ]
    near, far = [*points, ({"B": (0, 0), "C": rail}, {"D": (0, 0), "C": rail})][kind]
    coupler, output = (
        m.body("coupler", near, **heavy),
        m.body("output", far | ({"E": (u, e * int(new.maybe()))} if second else {})),
    )
    m.drive(m.revolute("A", ground, crank), speed=new(SPEED, omega=10))
    new.pin("B", crank, coupler)
    m.prismatic("C", output, coupler) if kind == 2 else new.pin("C", coupler, output)
    m.prismatic("D", ground, output) if kind == 1 else new.pin("D", ground, output)
    m.torque(coupler if kind == 1 else output, new(MOMENT, T=30))
    if second:
        link, slide = (
            m.body("link", {"E": (0, 0), "F": (v, 0)}),
            m.body("slide", {"F": (0, 0), "G": rail}, mass=new(MASS, m_5=3)),
        )
        new.pin("E", output, link), new.pin("F", link, slide), m.prismatic("G", ground, slide)
        m.force(slide, "F", (new(FORCE, P=200), 0))
    m.assemble(at=0.3, near={"C": (0.3, new.random.choice([-0.2, 0.2]))} if kind == 0 else None)
    return m.derive(), new.dimensions


def frame(seed):
    """A portal or a continuous beam, on supports and under loads of random kinds."""
    m = sm.Mechanism.planar("frame")
    new = Builder(m, seed)
    (L, h, d_1, d_2), E = new(LENGTH, L=6, h=4, d_1=0.1, d_2=0.14), new(MODULUS, E=2e11)
    places = [(0, 0), (0, h), (L, h), (L, 0)] if seed % 2 else [(0, 0), (h, 0), (h + L, 0), (2 * h + L, 0)]
    points, held = dict(zip("ABCD", places)), "AD" if seed % 2 else "ABCD"[: new.random.choice([3, 4])]
    ground, body = m.ground({name: points[name] for name in held}), m.body("frame", points)
    for path in "AB", "BC", "CD":
        m.beam(body, list(path), sm.Section.circle(new.random.choice([d_1, d_2]), E=E))
    for name in held:
        (m.fixed if name in "AD" and new.maybe() else m.revolute)(name, ground, body)
        if name != "A" and not seed % 2:
            m.release(name, "Fx")
    m.line_load(body, ["B", "C"], (0, -new(LINE_LOAD, w=1000)))
    if new.maybe():
        m.force(body, "B" if seed % 2 else "D", (new(FORCE, P=500), -new(FORCE, Q=300)))
    return m.derive(energy=new.random.choice(["all", "bending"])), new.dimensions


def spatial(seed):
    """A Hooke joint whose trunnions stand off its centre, and then are redundant, or an RSSR linkage."""
    m = sm.Mechanism.spatial("spatial")
    new = Builder(m, seed)
    alpha, (a, b, c, d) = new(ANGLE, alpha=0.5), new(LENGTH, a=0.05, b=0.3, c=0.2, d=0.3)
    tilted = (cos(alpha), 0, -sin(alpha))
    if seed % 2:
        ground = m.ground({"A": sm.Axis((0, 0, 0), X, zero=Y), "D": sm.Axis((0, d, 0), tilted, zero=Y)})
        crank = m.body("crank", {"A": sm.Axis((0, 0, 0), X, zero=Y), "B": (0, a, 0)})
        link = m.body("link", {"B": (0, 0, 0), "C": (b, 0, 0)})
        output = m.body("output", {"D": sm.Axis((0, 0, 0), X, zero=Y), "C": (0, c, 0)}, mass=new(MASS, m_3=2), com="C")
        m.spherical("B", crank, link), m.spherical("C", link, output)
    else:
        ground = m.ground({"A": sm.Axis((-b, 0, 0), X, zero=Y), "D": sm.Axis([d * x for x in tilted], tilted, zero=Y)})
        crank = m.body("crank", {"A": sm.Axis((-b, 0, 0), X, zero=Y), "B": (0, 0, a), "E": (0, 0, -a)})
        arms = {"C": sm.Axis((0, c, 0), Y), "F": sm.Axis((0, -c, 0), Y)}
        link = m.body("link", {"B": (0, 0, a), "E": (0, 0, -a)} | arms)
        output = m.body("output", {"D": sm.Axis((d, 0, 0), X, zero=Y)} | arms, inertia=(new(INERTIA, J=0.1), 0, 0))
        for name, first, second in ("B", crank, link), ("E", crank, link), ("C", link, output), ("F", link, output):
            m.revolute(name, first, second)
    m.drive(m.revolute("A", ground, crank), speed=new(SPEED, omega=10))
    m.revolute("D", ground, output)
    m.torque(output, (new(MOMENT, T=30), 0, 0), frame="body")
    return m.derive(), new.dimensions
