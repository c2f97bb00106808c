import math

import numpy as np
import pytest
from sympy import sin

import symmech as sm
from symmech import studies

E, G, RHO, AREA, SECOND = 2e11, 8e10, 8000, 1e-4, 1e-9
REED = sm.Section(E=E, G=G, A=AREA, Iy=4 * SECOND, Iz=SECOND, J=2 * SECOND, density=RHO)
WAVE = math.sqrt(E * SECOND / (RHO * AREA))


def frequencies(m, count=3, **options):
    return studies.natural_frequencies(m, count, **options).frequencies


def cantilever(section=REED, planar=True):
    m = (sm.Mechanism.planar if planar else sm.Mechanism.spatial)("reed")
    (x,) = m.parameters(x=1)
    points = {name: (place, 0, 0)[: 3 - planar] for name, place in (("A", 0), ("P", x), ("T", 1))}
    m.beam(m.body("bar", points), ["A", "T"], section)
    m.fixed("A", m.ground({"A": points["A"]}), "bar")
    return m


def test_a_cantilever_has_its_exact_frequencies_in_both_planes_in_torsion_and_in_stretching():
    roots = np.array([1.875104069, 4.694091133, 7.854757438, 10.99554073, *(np.pi * (np.arange(5, 30) - 0.5))])
    odd = np.pi * (np.arange(5) + 0.5)
    waves = [roots**2 * WAVE, roots**2 * 2 * WAVE, odd * math.sqrt(G * 2 / 5 / RHO), odd * math.sqrt(E / RHO)]
    assert frequencies(cantilever(planar=False), 20) == pytest.approx(np.sort(np.concatenate(waves))[:20], rel=1e-6)


def test_a_cantilevers_mode_has_the_textbook_shape():
    study = studies.natural_frequencies(cantilever(), 2, parameters={"x": 0.5})
    assert [(shape["bar.T.uy"], shape["bar.P.uy"]) for shape in study.shapes] == [
        pytest.approx((1, 0.3395), abs=1e-4),
        pytest.approx((1, -0.7137), abs=1e-4),
    ]
    assert study.rpm == pytest.approx(study.frequencies * 30 / math.pi) and "hertz" in str(study)


def test_a_point_mass_on_a_light_bar_has_two_frequencies_wherever_it_sits():
    m = cantilever(sm.Section(E=E, A=AREA, Iz=SECOND))
    m.mass("bar", "P", 3)
    for x in 1, 0.4:
        expected = [math.sqrt(3 * E * SECOND / x**3 / 3), math.sqrt(E * AREA / x / 3)]
        assert frequencies(m, 6, parameters={"x": x}) == pytest.approx(expected)


def test_a_stubby_simple_beam_has_timoshenkos_frequency():
    m, ends = sm.Mechanism.planar("stub"), {"A": (0, 0), "B": (0.2, 0)}
    section = sm.Section.circle(0.05, E=E, G=G, density=RHO, shear=0.9)
    m.beam(m.body("bar", ends), ["A", "B"], section)
    m.ground(ends)
    for name in ends:
        m.revolute(name, "ground", "bar")
    k, area, second = math.pi / 0.2, float(section.A), float(section.Iz)
    stiffness = 0.9 * G * area * np.array([[k**2, k], [k, 1]]) + np.diag([0, E * second * k**2])
    squares = np.linalg.eigvals(np.linalg.solve(RHO * np.diag([area, second]), stiffness))
    assert frequencies(m, 1) == pytest.approx([math.sqrt(squares.min())], rel=1e-7)


def test_a_free_ring_has_hoppes_frequencies():
    m = sm.Mechanism.planar("ring")
    ring = m.body("ring", {"S": (0, -1), "E": (1, 0), "N": (0, 1), "W": (-1, 0)})
    m.arc(ring, ["S", "E", "N"], REED)
    m.arc(ring, ["N", "W", "S"], REED)
    m.release(m.fixed("S", m.ground({"S": (0, -1)}), ring), "Fx", "Fy", "Mz")
    expected = [WAVE * n * (n**2 - 1) / math.sqrt(n**2 + 1) for n in (2, 2, 3, 3)]
    assert frequencies(m, 4) == pytest.approx(expected, rel=1e-4)


def test_a_rotor_with_two_discs_on_soft_bearings_has_the_published_frequencies():
    """Example 5.9.1 of Friswell and others, Dynamics of Rotating Machines, at rest."""
    m = sm.Mechanism.planar("rotor")
    ground = m.ground({"A": (0, 0), "B": (1.5, 0)})
    shaft = m.body("shaft", {"A": (0, 0), "D1": (0.5, 0), "D2": (1, 0), "B": (1.5, 0)})
    m.beam(shaft, ["A", "B"], sm.Section.circle(0.05, E=211e9, G=81.2e9, density=7810, shear=0.886))
    for name in "AB":
        m.stiffness(m.revolute(name, ground, shaft), Fy=1e6)
    m.mass(shaft, "D1", 32.59, inertia=0.1781)
    m.mass(shaft, "D2", 51.53, inertia=0.4236)
    assert frequencies(m, 2) == pytest.approx([86.66, 274.31], rel=2e-4)


def geared_discs(speed=1):
    """A disc of inertia 2 at the driver, and one of 12 that a shaft of 1000 per radian turns at half the speed."""
    m = sm.Mechanism.spatial("drive line")
    (omega,) = m.parameters(omega=speed)
    ground = m.ground({"A": (0, 0, 0), "B": (0.3, 0, 1)})
    shaft = m.body("shaft", {"A": (0, 0, 0), "mesh": (0, 0, 1)}, inertia=2)
    wheel = m.body("wheel", {"B": (0, 0, 0), "mesh": (0, 0, 0)}, inertia=12)
    m.beam(shaft, ["A", "mesh"], sm.Section(E=1e15, G=1000, A=1, Iy=1, Iz=1, J=1))
    driver = m.revolute("A", ground, shaft)
    m.drive(driver, speed=omega)
    m.revolute("B", ground, wheel)
    m.gear("mesh", shaft, wheel, teeth=(20, 40))
    m.torque(wheel, 10 + 4 * sin(3 * driver.position))
    return m


def test_a_geared_drive_line_twists_against_a_held_driver_and_between_its_discs_with_a_free_one():
    d = geared_discs().derive()
    assert frequencies(d) == pytest.approx([math.sqrt(1000 / 3)])
    assert frequencies(d, drivers="free") == pytest.approx([math.sqrt(1000 * (1 / 2 + 1 / 3))])


def test_check_says_when_a_strong_harmonic_comes_near_a_natural_frequency():
    kernel = geared_discs().derive().compile(["A.drive"])
    assert not kernel.check([0.1]).notes
    for speed, words in (6, "order 3 .* near resonance with natural frequency 1, at 18.26"), (20, "lies above"):
        with pytest.warns(sm.SymmechWarning, match=words):
            checks = kernel.check([0.1], omega=speed)
        assert checks and "natural frequency" in str(checks)


def test_the_frequency_of_a_slider_on_an_elastic_rod_changes_over_the_cycle():
    m = sm.Mechanism.planar("slider-crank")
    ground = m.ground({"O": (0, 0), "G": sm.Axis((0, 0), (1, 0))})
    crank, rod = m.body("crank", {"O": (0, 0), "A": (0.3, 0)}), m.body("rod", {"A": (0, 0), "B": (0.5, 0)})
    slider = m.body("slider", {"B": (0, 0), "G": sm.Axis((0, 0), (1, 0))}, mass=2)
    m.beam(rod, ["A", "B"], sm.Section(E=E, A=AREA, Iz=SECOND))
    m.drive(m.revolute("O", ground, crank))
    m.revolute("A", crank, rod)
    m.revolute("B", rod, slider)
    m.prismatic("G", ground, slider)
    straight = math.sqrt(E * AREA / 0.5 / 2)
    study = studies.natural_frequencies(m, position=[0, math.pi / 2])
    assert study.frequencies == pytest.approx(np.array([[straight], [0.8 * straight]]))
    assert study.shapes[0]["slider.B.ux"] == pytest.approx([1, 1])


def test_a_spring_holds_a_lever_whose_driver_is_free():
    m = sm.Mechanism.planar("lever")
    ground, lever = m.ground({"O": (0, 0), "S": (2, 3)}), m.body("lever", {"O": (0, 0), "T": (2, 0)}, inertia=5)
    m.drive(m.revolute("O", ground, lever))
    m.spring(lever, "T", ground, "S", 125, 3)
    assert frequencies(m, position=0, drivers="free") == pytest.approx([10])


@pytest.mark.parametrize(
    ("section", "options", "words"),
    [
        (sm.Section(E=E, A=AREA, Iz=SECOND), {}, "has no mass"),
        (sm.Section(E=E, A=AREA, density=RHO), {}, "has no Iz"),
        (REED, {"drivers": "loose"}, "`drivers`"),
        (REED, {"count": 0}, "`count`"),
    ],
)
def test_frequencies_that_cannot_be_found_are_refused_with_the_reason(section, options, words):
    with pytest.raises(sm.SymmechError, match=words):
        frequencies(cantilever(section), **options)
