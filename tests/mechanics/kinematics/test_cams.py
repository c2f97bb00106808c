import math

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from tests.support import assert_consistent, at, derived
from tests.support.machines import disc_cam

R, e = 0.05, 0.01


def eccentric(angle):
    """The roller's centre runs on a circle of radius R whose own centre is e from the shaft."""
    return e * sp.sin(angle) + sp.sqrt(R**2 - (e * sp.cos(angle)) ** 2)


def test_an_eccentric_has_a_circle_for_its_profile():
    d = disc_cam(eccentric, roller=0.015).derive()
    for angle in 0, 1, 4, 9:
        found, slant = at(d, angle), math.asin(e * abs(math.cos(angle)) / R)
        assert math.hypot(found["B.profile.x"] - e, found["B.profile.y"]) == pytest.approx(R - 0.015)
        assert found["B.curvature_radius"] == pytest.approx(R - 0.015)
        assert found["B.pressure_angle"] == pytest.approx(slant)
        assert found["B.normal"] == pytest.approx(100 / math.cos(slant))


def test_an_offset_follower_has_the_textbook_pressure_angle():
    found = at(disc_cam(lambda angle: R + e * sp.sin(angle), offset=0.004).derive(), 0.5)
    assert math.tan(found["B.pressure_angle"]) == pytest.approx((e * math.cos(0.5) - 0.004) / (R + e * math.sin(0.5)))


def test_a_swinging_followers_profile_is_the_envelope_of_its_roller():
    d = derived("packer.py:base")
    with pytest.warns(sm.SymmechWarning):
        result = d.compile(
            [f"B.{curve}.{axis}" for curve in ("pitch", "profile") for axis in "xy"] + ["B.normal"]
        ).sweep(np.linspace(0, 2 * np.pi, 1441))
    pitch, profile = (result[f"B.{curve}.x"] + 1j * result[f"B.{curve}.y"] for curve in ("pitch", "profile"))
    assert np.abs(profile[:, None] - pitch).min(axis=1) == pytest.approx(0.016, rel=1e-9)


def test_cams_work_with_inertia_and_friction():
    assert_consistent(disc_cam(eccentric, 0.003, mass=2, mu=0.1, speed=30).derive(), [0.3, 2, 4])


def test_a_single_cam_warns_where_it_loses_contact_and_a_conjugate_one_pulls():
    options = {"law": lambda angle: R + e * sp.sin(angle), "mass": 2, "speed": 100}
    turn = np.radians(np.arange(360) + 0.5)
    with pytest.warns(sm.SymmechWarning, match="loses contact.*30.*149"):
        disc_cam(**options).derive().compile(["B.normal"]).sweep(turn)
    assert at(disc_cam(**options, conjugate=True).derive(), math.pi / 2)["B.normal"] == pytest.approx(-100)


def test_a_roller_that_is_too_large_undercuts():
    with pytest.warns(sm.SymmechWarning, match="undercuts"):
        assert at(disc_cam(lambda angle: R + e * sp.cos(4 * angle), roller=0.02).derive())["B.curvature_radius"] < 0


def test_a_law_that_does_not_close_is_refused():
    with pytest.raises(sm.SymmechError, match="360"):
        disc_cam(lambda angle: R + e * angle)


def test_a_law_that_takes_the_roller_onto_the_hub_is_refused():
    with pytest.raises(sm.SymmechError, match="onto the shaft's axis"):
        disc_cam(lambda angle: e * (1 - sp.cos(angle))).derive()


@pytest.mark.parametrize("lowest", [0, -e / 2])
def test_a_law_that_jams_the_follower_is_refused(lowest):
    with pytest.raises(sm.SymmechError, match="pressure angle of cam 'B' reaches 90°"):
        disc_cam(lambda angle: lowest + e * (1 - sp.cos(angle)) ** 2, offset=R).derive()


def test_a_constant_pull_loses_contact_too():
    with pytest.warns(sm.SymmechWarning, match="loses contact"):
        at(disc_cam(lambda angle: R, preload=-1).derive())
