"""Derived at any defaults and evaluated at other values, a model equals itself derived at those, or is refused."""

import math

import pytest
import sympy as sp

import symmech as sm
from tests.support import DATA, at, derived, parametric

ROUND = sm.Section.circle(0.03, E=2e11, G=8e10)


def assert_equal_by_quantity(got, wanted, program):
    largest = {}
    for name, value in wanted.items():
        quantity = program.outputs[name].quantity
        largest[quantity] = max(largest.get(quantity, 1e-12), abs(value))
    assert got.keys() == wanted.keys()
    for name, value in wanted.items():
        assert abs(got[name] - value) <= 1e-8 * largest[program.outputs[name].quantity], name


@pytest.mark.filterwarnings("ignore::symmech.SymmechWarning")
@pytest.mark.parametrize("build", [parametric.slider_crank, parametric.four_bar, parametric.frame])
def test_random_models_do_not_depend_on_their_defaults(build):
    compared = 0
    for seed in range(12, 17):
        derive_special, ordinary, values = parametric.derive_twice(build, seed)
        try:
            got = at(derive_special(), 0.4, **values)
        except sm.SymmechError as refusal:
            assert "hold only" in str(refusal)
            continue
        assert_equal_by_quantity(got, at(ordinary, 0.4), ordinary.program)
        compared += 1
    assert compared >= 2


def lever(height, **defaults):
    """The drive is 10 L cos t from the force on A, and 100 times the height of B."""
    m = sm.Mechanism.planar("lever")
    L, t = m.parameters(**{"L": 0.2, "t": 0.5, **defaults})
    points = {"O": (0, 0), "A": (L * sp.cos(t), L * sp.sin(t)), "B": (L * sp.cos(t), height(L, t)), "C": (0, L * t)}
    ground, body = m.ground({"O": (0, 0)}), m.body("lever", points)
    m.drive(m.revolute("O", ground, body))
    m.force(body, "A", (0, -10))
    m.force(body, "B", (100, 0))
    return m.derive()


HEIGHTS = [
    lambda L, t: sp.sqrt(L**2 - (L * sp.cos(t)) ** 2),
    lambda L, t: L * sp.sqrt(2 - 2 * sp.cos(t)) * sp.cos(t / 2),
    lambda L, t: L * sp.asin(sp.sin(t)),
    lambda L, t: L * sp.acos(sp.cos(t)),
    lambda L, t: L * sp.atan(sp.tan(t)),
    lambda L, t: L * sp.atan2(sp.sin(t), sp.cos(t)),
    lambda L, t: sp.sqrt(L**2 + (L * sp.tan(t)) ** 2) * sp.sin(t) * sp.cos(t),
    lambda L, t: (L**4 * sp.sin(t) ** 4) ** sp.Rational(1, 4),
]


@pytest.mark.parametrize("height", HEIGHTS)
def test_a_root_or_an_inverse_function_is_right_on_its_branch_and_never_wrong_beyond(height):
    d = lever(height)
    for L, t in [(0.3, 1.2), (0.2, -0.5), (-0.2, 0.5), (0.2, 2), (0.2, 3.5), (0.2, 7), (0.2, -6)]:
        wanted = 10 * L * math.cos(t) + 100 * float(height(sp.S(L), sp.S(t)))
        try:
            assert at(d, L=L, t=t)["O.drive"] == pytest.approx(wanted)
        except sm.SymmechError as refusal:
            assert "changes its branch" in str(refusal) and t != 1.2


def test_a_root_that_is_no_square_has_no_condition():
    d = lever(lambda L, t: sp.sqrt(1 - (L * sp.sin(t)) ** 2))
    wanted = -3 * math.cos(9) + 100 * math.sqrt(1 - (0.3 * math.sin(9)) ** 2)
    assert at(d, L=-0.3, t=9)["O.drive"] == pytest.approx(wanted)


def test_a_tiny_bend_of_a_cardan_joint_with_a_rounded_load_drops_no_terms():
    text = (DATA / "models" / "cardan.py").read_text().replace("0.5235987755982988", "1e-5")
    exec(text.replace("(M, 0, 0)", f"(M * {math.cos(0.3)!r}, 0, 0)"), scope := {})
    wanted = at(derived("cardan.py"), 0.7, alpha=0.5)["P6.Fz"] * math.cos(0.3)
    assert at(scope["m"].derive(), 0.7, alpha=0.5)["P6.Fz"] == pytest.approx(wanted)


@pytest.mark.parametrize("stiffness", [1e30, 1e200, 1e-30])
def test_an_extreme_stiffness_drops_no_terms(stiffness):
    m = sm.Mechanism.planar("shaft")
    k, P, e, Q = m.parameters(k=stiffness, P=1000, e=1e-5, Q=1)
    points = {"A": (0, 0), "B": (0.5, 0), "C": (1, 0)}
    ground, shaft = m.ground(points), m.body("shaft", {**points, "P": (0.3, 0)})
    m.beam(shaft, ["A", "C"], ROUND)
    for name in points:
        m.stiffness(m.revolute(name, ground, shaft), Fy=k)
    m.misfit("B", offset=(0, e))
    m.force(shaft, "P", (0, -P))
    m.force(shaft, "C", (0, -Q))
    result = at(m.derive(method="stiffness"), k=1e6, Q=500, e=1e-4)
    assert abs(result["shaft.A-P.start.Mz"]) < 1e-9
    assert result["A.Fy"] + result["B.Fy"] + result["C.Fy"] == pytest.approx(1500)
    with pytest.warns(sm.SymmechWarning, match="stiffnesses lie so far apart"):
        assert at(m.derive(method="stiffness"), k=1e60)["B.Fy"] == pytest.approx(at(m.derive(), k=1e60)["B.Fy"])


@pytest.mark.parametrize("position", [-0.5, 0.5])
def test_the_slopes_at_no_friction_are_those_just_above(position):
    slopes = derived("press.py").differentiate("mu")
    assert at(slopes, position, mu=0) == pytest.approx(at(slopes, position, mu=1e-12), rel=1e-6, abs=1e-4)


def test_the_slope_of_a_magnitude_at_no_mass_is_that_just_above():
    m = sm.Mechanism.planar("arm", gravity=(0, -10))
    (mass,) = m.parameters(mass=0)
    m.drive(m.revolute("O", m.ground({"O": (0, 0)}), m.body("arm", {"O": (0, 0)}, mass, (1, 0))), speed=2)
    assert at(m.derive().differentiate("mass"))["O.F/mass"] == pytest.approx(math.hypot(4, 10))


def test_the_slopes_of_a_square_section_are_those_of_a_rectangle():
    m = sm.Mechanism.spatial("torsion bar")
    b, h = m.parameters(b=0.02, h=0.02)
    ground, bar = m.ground({"A": (0, 0, 0)}), m.body("bar", {"A": (0, 0, 0), "B": (1, 0, 0)})
    m.beam(bar, ["A", "B"], sm.Section.rectangle(b, h, E=2e11, G=8e10))
    m.fixed("A", ground, bar)
    m.torque(bar, (10, 0, 0), point="B")
    d = m.derive()
    name = next(name for name in d.outputs if name.endswith("stress"))
    for side in "bh":
        difference = (at(d, **{side: 0.020000001})[name] - at(d)[name]) / 1e-9
        assert at(d.differentiate(side))[f"{name}/{side}"] == pytest.approx(difference, rel=1e-5)


def test_a_slope_that_leaves_out_the_friction_of_an_unloaded_joint_says_so(recwarn):
    slopes = derived("press.py").differentiate("F_d")
    assert at(slopes, -0.5)["O.drive/F_d"] == pytest.approx(at(slopes, -0.5)["O.drive"] / 1e6) and not recwarn
    with pytest.warns(sm.SymmechWarning, match="derivatives by F_d leave out its friction"):
        slopes.evaluate(-0.5, F_d=0)


def test_the_slope_by_a_springs_free_length_holds_at_none():
    m = sm.Mechanism.planar("balanced arm")
    (free,) = m.parameters(free=0)
    ground, arm = m.ground({"O": (0, 0), "S": (0, 1)}), m.body("arm", {"O": (0, 0), "P": (1, 0)})
    m.drive(m.revolute("O", ground, arm))
    m.spring(ground, "S", arm, "P", 10, free)
    assert at(m.derive().differentiate("free"))["O.drive/free"] == pytest.approx(10 / math.sqrt(2))


@pytest.mark.parametrize(
    "height, default",
    [
        (lambda L, t: L * (1 + sp.exp(-t)), 100),
        (lambda L, t: L * sp.tanh(t), 50),
        (lambda L, t: L + L / (1 + sp.exp(t)), 1000),
        (lambda L, t: L + 2**-t, 1e4),
        (lambda L, t: L + t**40, 1e-4),
    ],
)
def test_an_exponential_that_is_saturated_at_the_defaults_counts_at_other_values(height, default):
    wanted = 2 * math.cos(0.9) + 100 * float(height(0.2, sp.Float(0.9)))
    assert at(lever(height, t=default), 0, t=0.9)["O.drive"] == pytest.approx(wanted)


def test_a_tiny_helix_angle_drops_no_terms():
    m = sm.Mechanism.spatial("helical gears")
    (helix,) = m.parameters(helix=1e-40)
    ground = m.ground({"A": (0, 0, 0), "B": (0.3, 0, 0)})
    one, two = (m.body(name, {name: (0, 0, 0), "M": (0, 0, 0)}) for name in "AB")
    m.drive(m.revolute("A", ground, one))
    m.revolute("B", ground, two)
    m.gear("M", one, two, (20, 40), helix=helix)
    m.torque(two, 20)
    assert at(m.derive(), helix=0.4)["M.F"] == pytest.approx(100 / (math.cos(0.4) * math.cos(math.pi / 9)))


def test_tiny_terms_of_a_couplings_law_count_at_other_values():
    m, guide = sm.Mechanism.planar("feed"), sm.Axis((0, 0), (1, 0))
    a, b = m.parameters(a=1e-6, b=1e-30)
    ground = m.ground({"A": (0, 0), "G": guide, "X": (math.sqrt(2), 0)})
    A = m.revolute("A", ground, m.body("drum", {"A": (0, 0)}))
    G = m.prismatic("G", ground, m.body("table", {"G": guide}))
    m.drive(A)
    m.couple("R", A, G, a * A.position + b * sp.sin(A.position))
    m.load(G, -100)
    assert at(m.derive(), 0.4, a=0.02, b=0.01)["A.drive"] == pytest.approx(2 + math.cos(0.4))


def test_a_tiny_free_length_of_a_spring_counts_at_other_values():
    m = sm.Mechanism.planar("balanced arm")
    (free,) = m.parameters(free=1e-14)
    ground, arm = m.ground({"O": (0, 0), "S": (0, math.sqrt(3))}), m.body("arm", {"O": (0, 0), "P": (1, 0)})
    m.drive(m.revolute("O", ground, arm))
    m.spring(ground, "S", arm, "P", 10, free)
    assert at(m.derive(), free=0.5)["O.drive"] == pytest.approx(-15 * math.sqrt(3) / 2)
