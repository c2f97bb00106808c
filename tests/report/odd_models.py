"""Models that are hard to print."""

import sympy as sp

import symmech as sm
from tests.support import load

NAMES = [
    "50% & up_#1 {x} $y$ ~^\\", "<b>bold</b> \"q\" 'r'", "Kurbel äöüß Ω λ", "[1] *@ \\input{x}",
    "шатун 连杆 😀", "dash--es ,,x", "A_very_long_name_without_any_space_in_it_" * 3, "</style><script>x</script>",
    "ÆØÅ ąęł őű ç", "µ ² ½ °",
]  # fmt: skip


def oddly_named():
    m = sm.Mechanism.planar(" ".join(NAMES[:4]), gravity=(0, -9.81))
    a, b, c, heavy, unused, twin = m.parameters(
        **{"Länge der Kurbel": 0.06, "100%": 0.3, "λ": 0.182, "W" * 70: 2, "<b>": 1, "lambda": 1.5}
    )
    A, B, C, D = NAMES[0], NAMES[4], NAMES[6], NAMES[7]
    ground = m.ground({A: (0, 0), D: (0.17, 0.26)})
    crank = m.body(NAMES[2], {A: (0, 0), B: (a, 0)}, mass=twin, com=(a / 2, 0))
    coupler = m.body(NAMES[3] + NAMES[6], {B: (0, 0), C: (b, 0), NAMES[5]: (b, b), NAMES[9]: (0, b)}, mass=heavy)
    rocker = m.body(NAMES[1], {D: (0, 0), C: (c, 0), NAMES[8]: (c / 2, 0)})
    m.drive(m.revolute(A, ground, crank))
    m.revolute(B, crank, coupler)
    m.revolute(C, coupler, rocker, friction=0.1, radius=0.01)
    m.revolute(D, ground, rocker)
    m.beam(rocker, [D, C], sm.Section.circle(0.02, E=2.1e11, G=8.1e10))
    m.force(rocker, NAMES[8], (unused, 10))
    m.assemble(at=0.46, near={C: (0.32, 0.16)})
    return m


def long_formulas():
    """A crank whose loads are too wide for a line, in every way that a formula can be."""
    m = sm.Mechanism.planar("long formulas")
    p = m.parameters(**{f"coefficient_{letter}": 1 + place / 7 for place, letter in enumerate("abcdefghijklmn")})
    ground = m.ground({"O": (0, 0)})
    total, product = sum(p), sp.Mul(*p)
    crank = m.body("crank", {"O": (0, 0), "P": (sp.sqrt(total), 1 / total)}, mass=product / (total + 1))
    joint = m.revolute("O", ground, crank)
    q = joint.position
    m.drive(joint)
    series = sum(c * sp.sin(k * q + 0.1234567890123456) for k, c in enumerate(p, 1))
    pieces = [(total * k + series, (q < k / 2) & (total * q > -product)) for k in range(1, 4)]
    m.force(crank, "P", (sp.sqrt(series**2 + total) / (product + series**2), sp.Piecewise(*pieces, (product, True))))
    m.force(crank, "P", (sp.Max(series, total) + sp.Abs(series), sp.exp(-series / total) + total ** (series / 100)))
    m.torque(crank, sp.Piecewise(*((k * sp.Mod(q, 2) + sp.Heaviside(q - 1), q < k / 10) for k in range(70)), (0, True)))
    return m


def elastic_wheels():
    """No base system of these coupled wheels is stable in every position. The rod also carries a line load."""
    m = load("coupled_wheels.py")
    section = sm.Section.rectangle(0.1, 0.03, E=2.1e11, G=8.1e10)
    m.beam("rod", ["P1", "P2", "P3"], section)
    m.line_load("rod", ["P1", "P2"], (0, -200))
    m.misfit("O2", offset=(1e-4, 0))
    return m
