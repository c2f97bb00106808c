"""Geometry rounded as on a drawing gives the results of the exact one, with a warning, or is refused."""

import numpy as np
import pytest

import symmech as sm
from tests.support import assert_consistent, assert_same, at
from tests.support.random_models import dyad_chain, overconstrained, spatial_loop


def built(drawing, decimals, own_frames=False):
    """Each body is typed in the ground's frame, or in one of its own."""
    rng = np.random.default_rng(drawing.seed)
    frames = [drawing.frame(rng) if own_frames and body else (np.eye(3), 0) for body in range(drawing.bodies)]
    m, points = sm.Mechanism.spatial("rounded"), [{} for _ in frames]
    for name, _, *ends, place, axis in drawing.joints:
        for body in ends:
            turn, shift = frames[body]
            vectors = place - shift, axis, np.cross(axis, [0.3, 0.8, 0.1])
            points[body][name] = sm.Axis(*(tuple((turn.T @ vector).round(decimals)) for vector in vectors))
    bodies = [m.ground(points[0]), *(m.body(f"b{i}", own, 1, next(iter(own))) for i, own in enumerate(points[1:]))]
    for name, letter, first, second, *_ in drawing.joints:
        {"R": m.revolute, "P": m.prismatic}[letter](name, bodies[first], bodies[second])
    m.force(bodies[2], next(iter(points[2])), (10, 20, 30))
    m.drive("J0", speed=3)
    m.assemble(near={name: tuple(place) for name, _, _, _, place, _ in drawing.joints})
    return m


@pytest.mark.parametrize(
    "drawing, decimals, own_frames",
    [
        (spatial_loop(1, "RRRR"), 4, False),
        (overconstrained(1, "cardan"), 6, True),
    ],
    ids=["hinges that nearly meet", "a cardan joint"],
)
def test_a_rounded_overconstrained_loop_moves_like_the_exact_one(drawing, decimals, own_frames):
    exact = built(drawing, 17, own_frames).derive()
    with pytest.warns(sm.SymmechWarning, match=r"taken as exact, by moving .* of body .* by \d.*e-0"):
        d = built(drawing, decimals, own_frames).derive()
    assert (d.structure.loop, d.structure.local) == (exact.structure.loop, exact.structure.local)
    assert_same(at(d, 0.1), at(exact, 0.1), ["J0.drive", "J2.rate"], 100 * 10**-decimals)


def test_a_linkage_that_rounding_does_not_change_is_left_as_typed(recwarn):
    drawing = dyad_chain(3, ["RRR", "RRP"])
    m = built(drawing, 4)
    assert m.derive().model is m._model and not recwarn


def shaft(offset):
    m, way = sm.Mechanism.spatial("shaft"), (0.8660, 0.5, 0)
    (L,) = m.parameters(L=0.4)
    ground = m.ground({"A": sm.Axis((0, 0, 0), way), "B": sm.Axis((0.866025 * L, L / 2 + offset * L, 0), way)})
    m.body("shaft", {"A": sm.Axis((0, 0, 0), (1, 0, 0)), "B": sm.Axis((L, 0, 0), (1, 0, 0))}, inertia=(2, 0, 0))
    m.drive(m.revolute("A", ground, "shaft"), accel=5)
    m.revolute("B", ground, "shaft")
    return m


def test_bearings_that_are_nearly_in_line_turn_for_any_parameters():
    with pytest.warns(sm.SymmechWarning, match="taken as exact"):
        d = shaft(0).derive()
    assert float(d.evaluate(2, L=3)["A.drive"]) == pytest.approx(10)


def test_an_offset_beyond_the_rounding_is_still_refused():
    with pytest.raises(sm.SymmechError, match="gap"):
        shaft(0.02).derive()


def rssr(com, inertia=0):
    m = sm.Mechanism.spatial("RSSR", gravity=(0, 0, -9.81))
    ground = m.ground({"A": (0, 0, 0), "D": sm.Axis((0.25, 0, 0.2), (0, 1, 0), zero=(0, 0, 1))})
    m.body("crank", {"A": (0, 0, 0), "B": (0.05, 0, 0)})
    m.body("rocker", {"D": (0, 0, 0), "C": (0.15, 0, 0)})
    m.body("rod", {"B": (0, 0, 0), "C": (0.173205, 0.173205, 0.173207)}, 1, com, inertia)
    m.drive(m.revolute("A", ground, "crank"))
    m.spherical("B", "crank", "rod")
    m.spherical("C", "rod", "rocker")
    m.revolute("D", ground, "rocker")
    m.assemble(at=0, near={"C": (0.1, 0, 0.28)})
    return m


def test_a_rods_mass_within_rounding_of_its_line_is_put_on_it():
    along = np.array([0.173205, 0.173205, 0.173207])
    inertia = 0.0075 * (np.eye(3) - np.outer(along, along) / (along @ along))
    with pytest.warns(sm.SymmechWarning, match=r"centre of mass of body 'rod' onto the line of its joints by 8.2e-07"):
        d = rssr((0.086603,) * 3).derive()
    wanted = at(rssr((0.0866025, 0.0866025, 0.0866035)).derive(), 1)["A.drive"]
    assert at(d, 1)["A.drive"] == pytest.approx(wanted, rel=1e-5)  # it is half a micrometre further along
    with pytest.warns(sm.SymmechWarning, match="inertia of body 'rod'"):
        assert_consistent(rssr((0.086603,) * 3, inertia.round(6)).derive(), [1])
    with pytest.raises(sm.SymmechError, match="idle freedom is loaded"):
        rssr((0.086603, 0.086603, 0.0867)).derive()


def two_struts(joint, end):
    m = sm.Mechanism.planar("toggle")
    ground = m.ground({"A": (0, 0), "B": end})
    m.body("left", {"A": (0, 0), "C": joint})
    m.body("right", {"C": joint, "B": end})
    for name, first, second in ("A", ground, "left"), ("C", "left", "right"), ("B", "right", ground):
        m.revolute(name, first, second)
    m.force("left", "C", (0, -1))
    return m.derive()


def test_three_hinges_that_only_rounding_keeps_out_of_line_are_refused_but_a_shallow_toggle_is_not():
    with pytest.raises(sm.SymmechError, match="offset of about .*e-0.*within the rounding"):
        two_struts((0.3204, 0.185), (0.866, 0.5))
    assert at(two_struts((0.125, 0.0001), (0.25, 0)))["A.Fx"] == pytest.approx(625)


@pytest.mark.parametrize("decimals, drawn", [(6, 0), (4, 0.2)])
def test_three_parallel_cranks_on_a_rounded_incline_pass_their_flat_positions(decimals, drawn):
    m, spacing = sm.Mechanism.planar("coupled wheels", gravity=(0, -10)), [0, 0.3, 0.7]
    pivots, pins = (np.outer(spacing, [np.cos(a), np.sin(a)]).round(decimals) for a in (0.4, drawn))
    ground = m.ground({f"A{i}": tuple(pivot) for i, pivot in enumerate(pivots)})
    rod = m.body("rod", {f"B{i}": tuple(pin) for i, pin in enumerate(pins)}, mass=2, com="B1")
    for i in range(3):
        m.revolute(f"A{i}", ground, crank := m.body(f"crank{i}", {f"A{i}": (0, 0), f"B{i}": (0.1, 0)}))
        m.revolute(f"B{i}", crank, rod)
    m.drive("A0")
    m.assemble(1.5)
    with pytest.warns(sm.SymmechWarning, match="taken as exact"):
        found = m.derive().compile(["A0.drive"]).sweep(np.linspace(0, 7, 36))
    assert found["A0.drive"] == pytest.approx(2 * np.cos(found.positions), abs=1e-7)
