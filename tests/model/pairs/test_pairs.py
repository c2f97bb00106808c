"""Couplings, gears, belts and cams against hand formulas and their own geometry."""

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from symmech import laws, profiles
from tests.support import assert_consistent, at, drives, machines

TAN = np.tan(np.pi / 9)


def index(angle):
    return laws.compose(angle, laws.rise(sp.pi / 3, 2 * sp.pi / 3), laws.dwell(), indexing=True)


def test_an_indexer_advances_each_turn_and_passes_its_load_back():
    d = drives.coupled_shafts(index, inertia=2).derive()
    values, slope, load = at(d, 0.5 + 4 * np.pi), (1 - np.cos(1.5)) / 2, 2 * 1.5 * np.sin(1.5) * 36 + 20
    assert values["Q.position"] == pytest.approx(2 * np.pi / 3 + 0.25 - np.sin(1.5) / 6)
    assert (values["I.load"], values["O.drive"]) == pytest.approx((load, load * slope))
    assert d.reach().period == pytest.approx(12 * np.pi)
    assert_consistent(d, [0.5, -5])


def test_a_cams_law_in_a_coupling_warns_beyond_its_one_turn(recwarn):
    m = drives.coupled_shafts(lambda angle: laws.compose(angle, laws.rise(1, 2), laws.fall(1, 2), laws.dwell()))
    kernel = m.derive().compile()
    kernel.sweep()
    assert not recwarn
    with pytest.warns(sm.SymmechWarning, match="does not repeat"):
        kernel.sweep([7])


def test_a_geneva_wheel_turns_as_a_slot_round_the_pin_does():
    d = drives.coupled_shafts(lambda angle: laws.geneva(angle, 6)).derive()
    angles = np.linspace(0, 2 * np.pi / 3, 9)
    pin = 1 - 0.5 * np.exp(-1j * (angles - np.pi / 3))  # from the wheel's centre, which is 1 from the crank's
    found = d.compile(["Q.position"]).sweep([*angles, 5, 2 * np.pi + 5])["Q.position"]
    assert found == pytest.approx([*(np.pi / 6 + np.angle(pin)), np.pi / 3, 2 * np.pi / 3])


@pytest.mark.parametrize(("driven", "ideal"), [("O", -20 / 30), ("Q", -20 * 30)])
def test_a_reducer_loses_power_whichever_way_it_flows(driven, ideal):
    d = drives.coupled_shafts(lambda angle: 0.3 - angle / 30, driven, efficiency=0.7).derive()
    assert at(d, 1, omega=-6)[f"{driven}.drive"] == pytest.approx(ideal / 0.7)
    assert at(d, 1, omega=6)[f"{driven}.drive"] == pytest.approx(ideal * 0.7)
    for omega in -6, 6:
        assert at(d, 1, omega=omega)["efficiency"] == pytest.approx(0.7)
        assert_consistent(d, [1], omega=omega)


def test_a_couplings_stiffness_lets_its_follower_lag():
    m = drives.coupled_shafts(index)
    m.stiffness("I", Mz=4000)
    d = m.derive()
    assert at(d, 1)["Q.elastic"] == pytest.approx(-20 / 4000)
    assert_consistent(d, [1])


def test_a_nonlinear_coupling_may_lie_within_a_loop():
    m = machines.fivebar()[0]
    B, C = m._model.joint("B"), m._model.joint("C")
    m.couple("I", B, C, 1.4 - 0.5 * B.position + 0.05 * sp.sin(3 * B.position))
    d = m.derive()
    values = at(d, -0.1)
    assert values["C.position"] == pytest.approx(
        1.4 - 0.5 * values["B.position"] + 0.05 * np.sin(3 * values["B.position"])
    )
    assert_consistent(d, [-0.1])


def _with(m, change):
    change(m := m.copy())
    return m


@pytest.mark.parametrize(("teeth", "internal"), [((20, 40), False), ((20, 50), True), ((50, 20), True)])
def test_a_right_handed_driver_is_pushed_along_its_rotation(teeth, internal):
    m = drives.two_wheels()
    m.gear("M", "small", "large", teeth, internal, helix=sp.pi / 12)
    d, radius = m.derive(), 0.15 * teeth[0] / (abs(teeth[0] - teeth[1]) if internal else sum(teeth))
    values = at(d, 1)
    tangential = values["A.drive"] / radius
    assert values["A.axial"] == pytest.approx(-tangential * np.tan(np.pi / 12))
    assert values["M.axial"] == pytest.approx(abs(values["B.axial"]))
    assert values["M.radial"] == pytest.approx(abs(tangential) * TAN / np.cos(np.pi / 12))
    assert_consistent(d, [1])


@pytest.mark.parametrize(("teeth", "angle"), [((20, 40), np.pi / 2), ((45, 17), 1.1), ((20, 40), 2.4)])
def test_a_bevel_pinion_is_pushed_away_from_the_apex(teeth, angle):
    d = drives.bevel_pair(teeth, angle).derive()
    values, cone = at(d, 1), np.arctan2(np.sin(angle), teeth[1] / teeth[0] + np.cos(angle))
    tangential = 300 / (0.1 * np.sin(angle - cone))
    assert values["B.rate"] == pytest.approx(-teeth[0] / teeth[1])
    assert (values["M.tangential"], values["M.axial"]) == pytest.approx((tangential, tangential * TAN * np.sin(cone)))
    assert (values["A.Fx"], values["A.Fy"]) == pytest.approx((-values["M.axial"], tangential * TAN * np.cos(cone)))
    assert values["M.radial"] == pytest.approx(values["A.Fy"])
    assert_consistent(d, [1])


def test_a_differential_averages_the_speeds_and_shares_the_torque_between_its_pinions():
    m = drives.differential(pinions=2)
    for name in "L0", "L1", "R0", "R1":
        m.stiffness(name, Fy=2e8)
    d = m.derive()
    values = at(d, 1)
    assert (values["R.rate"], values["C.drive"], values["L.drive"]) == pytest.approx((12, 200, -100))
    assert (values["R0.tangential"], values["L1.tangential"]) == pytest.approx((1250, 1250))
    assert_consistent(d, [1])


@pytest.mark.parametrize("method", ["force", "stiffness"])
def test_centres_that_give_let_the_loaded_flank_advance(method):
    m = drives.two_wheels(planar=True)
    m.gear("M", "small", "large", (20, 40))
    m.stiffness("B", Fx=1e8)
    m.misfit("A", offset=(-2e-5, 0))
    d = m.derive(method=method)
    for T in 300, -300:
        apart = 2e-5 + 3000 * TAN / 1e8
        assert at(d, 1, T=T)["B.elastic"] == pytest.approx(np.sign(T) * apart * TAN / 0.1)


def test_a_radial_misfit_of_the_sun_loads_the_planets_as_its_tangential_equivalents_do():
    moved, equivalent = machines.planetary(3, stiffness=1e8), machines.planetary(3, stiffness=1e8)
    mesh = next(pair.name for pair in moved._model.higher_pairs if not pair.internal)
    moved.misfit(mesh, offset=(1e-5, 0))
    ideal = at(equivalent.derive(), 0)
    flank = np.sign(ideal[f"{mesh}.Fy"])
    equivalent.misfit(mesh, offset=(0, flank * 1e-5 * TAN))
    found, true = (at(m.derive(), 0)[f"{mesh}.tangential"] for m in (moved, equivalent))
    assert found == pytest.approx(true) and found > 1.01 * ideal[f"{mesh}.tangential"]


@pytest.mark.parametrize(("crossed", "rise"), [(False, 0.1), (True, 0.2)])
def test_a_belts_spans_carry_the_pretension_and_half_the_driving_force(crossed, rise):
    m = drives.two_wheels(planar=True, distance=0.5)
    m.belt("M", "small", "large", (0.05, 0.15), *m.parameters(F0=800), crossed)
    d, sine, way = m.derive(), rise / 0.5, -1 if crossed else 1
    taut, chain = at(d, 1, T=-90), at(d, 1, T=-90, F0=0)
    assert [taut[name] for name in ("B.rate", "A.drive", "M.tight", "M.slack")] == pytest.approx(
        [way / 3, way * 30, 1100, 500]
    )
    assert (taut["B.Fx"], taut["B.Fy"]) == pytest.approx((1600 * np.sqrt(1 - sine**2), 600 * sine))
    assert (chain["M.tight"], chain["M.slack"], chain["B.F"]) == pytest.approx((600, 0, 600))
    with pytest.warns(sm.SymmechWarning, match="goes slack"):
        d.compile(["M.tight"]).sweep([1])
    assert_consistent(d, [1], T=90)


@pytest.mark.parametrize("pretension", [0, 2000])
def test_a_belts_pull_loads_the_friction_of_its_bearings(pretension):
    m = drives.two_wheels(planar=True, distance=0.5, mu=0.1)
    m.belt("M", "small", "large", (0.1, 0.1), pretension)
    d = m.derive()
    pull = 2 * pretension or 300 / (0.1 - 0.002)
    assert at(d, 1, T=-300)["A.drive"] == pytest.approx(300 + 2 * 0.002 * pull)
    assert_consistent(d, [1])


def test_a_flat_tappets_contact_moves_by_the_laws_slope():
    d = drives.flat_follower(lambda angle: 0.04 - 0.004 * sp.cos(2 * angle)).derive()
    values, lift, slope, bend = at(d, 0.5), 0.04 - 0.004 * np.cos(1), 0.008 * np.sin(1), 0.016 * np.cos(1)
    normal = 300 + 0.2 * bend * 1e4
    assert (values["B.normal"], values["O.drive"]) == pytest.approx((normal, normal * slope))
    assert (values["G.Mz"], values["B.curvature_radius"]) == pytest.approx((-normal * (slope - 0.004), lift + bend))
    assert profiles.profile(d, "B").face_width == pytest.approx(0.016)
    assert_consistent(d, [0.5])


def test_a_swinging_face_touches_its_profile_and_never_cuts_it():
    d = drives.flat_follower(lambda angle: 0.08 * sp.sin(angle), swinging=True).derive()
    outline, values = profiles.profile(d, "B", 3600), at(d, 1)
    points = outline.profile @ [1, 1j]
    on_follower = (points * np.exp(1j) - (0.1 + 0.04j)) * np.exp(-0.08j * np.sin(1))
    assert on_follower.imag.max() == pytest.approx(-0.005, abs=1e-7)
    a, b, c = points[[571, 573, 575]]
    radius = abs(a - b) * abs(b - c) * abs(c - a) / (2 * abs(((b - a).conjugate() * (c - a)).imag))
    assert values["B.curvature_radius"] == pytest.approx(radius, rel=1e-4)
    assert_consistent(d, [1])


def test_a_flat_followers_undercut_is_warned_of():
    with pytest.warns(sm.SymmechWarning, match="undercuts"):
        profiles.profile(drives.flat_follower(lambda angle: 0.02 - 0.008 * sp.cos(2 * angle)), "B")


def test_a_barrel_cam_is_a_wedge_round_a_cylinder(tmp_path):
    d = drives.barrel_cam().derive()
    values, slope, thrust = at(d, 1), 0.02 * np.cos(1), 100 - 2 * 900 * 0.02 * np.sin(1)
    assert values["B.pressure_angle"] == pytest.approx(np.arctan(slope / 0.05))
    assert (values["O.drive"], values["B.normal"]) == pytest.approx(
        (thrust * slope, thrust * np.hypot(1, slope / 0.05))
    )
    outline = profiles.profile(d, "B", 360)
    assert abs(np.diff(outline.pitch[:, 0])) == pytest.approx(0.05 * np.pi / 180)
    assert outline.pitch[:, 1] == pytest.approx(0.02 * np.sin(outline.angles))
    nearest = np.linalg.norm(outline.profile[100] - outline.pitch, axis=1).min()
    assert nearest == pytest.approx(0.008, rel=1e-3) and outline.write(tmp_path / "barrel.dxf").exists()
    assert_consistent(d, [1])


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: drives.bevel_pair(stretch=1.05), "cones of gear pair 'M' do not match its teeth"),
        (lambda: _with(drives.two_wheels(), lambda m: m.belt("M", "small", "large", (0.05, 0.11))), "overlap"),
        (lambda: _with(drives.two_wheels(True), lambda m: m.gear("M", "small", "large", (9, 9), helix=0.2)), "plane"),
        (lambda: _with(drives.two_wheels(), lambda m: m.gear("M", "small", "large", (9, 9), helix=15)), "radians"),
        (lambda: drives.coupled_shafts(index, "Q"), "cannot be driven from its follower"),
        (lambda: drives.coupled_shafts(lambda angle: angle, efficiency=70), "efficiency"),
        (lambda: drives.coupled_shafts(lambda angle: laws.geneva(angle, 2)), "3 or more"),
        (lambda: drives.flat_follower(lambda angle: 0.01 * sp.sin(angle)), "onto the shaft's axis"),
    ],
)
def test_geometry_that_cannot_work_is_refused_with_the_cause(build, words):
    with pytest.raises(sm.SymmechError, match=words):
        build().derive()


@pytest.mark.parametrize(
    "law, words",
    [
        (lambda q: sp.atan(2 * sp.tan(q)), "jumps at 90°, from 1.5708 to -1.5708"),
        (lambda q: sp.Mod(q, 2 * sp.pi) / 4, "jumps at 0°, from 1.5708 to 0"),
        (lambda q: sp.Piecewise((q**2, q < 7), (50, True)), "jumps at 401.07°, from 49 to 50"),
    ],
)
def test_a_couplings_law_that_jumps_is_refused(law, words):
    with pytest.raises(sm.SymmechError, match=words):
        drives.coupled_shafts(law).derive()


@pytest.mark.parametrize(
    "law, words",
    [(lambda q: sp.Max(q, 1), "kink at 57.3°"), (lambda q: sp.atan2(30 * sp.sin(q), sp.cos(q)), "whole turn at 180°")],
)
def test_a_couplings_law_that_kinks_or_wraps_round_is_warned_of(law, words):
    with pytest.warns(sm.SymmechWarning, match=words):
        drives.coupled_shafts(law).derive()


def test_a_couplings_law_whose_jumps_cancel_is_accepted():
    def law(q):
        return sp.atan(2 * sp.tan(q)) + sp.pi * sp.floor(q / sp.pi + sp.S.Half) + q / sp.Symbol("T")

    assert at(drives.coupled_shafts(law).derive(), np.pi)["Q.position"] == pytest.approx(1.05 * np.pi)


def test_a_couplings_law_may_jump_beyond_the_stroke():
    m = drives.coupled_shafts(lambda q: sp.atan(2 * sp.tan(q)))
    m.drive("O", stroke=(-1, 1))
    assert at(m.derive(), 0)["O.drive"] == pytest.approx(40)


def test_parameters_that_part_the_pieces_of_a_couplings_law_are_refused():
    load = sp.Symbol("T")
    d = drives.coupled_shafts(lambda q: sp.Piecewise((q**2, q < 10 / load), (q - 0.25, True))).derive()
    assert at(d, 1)["Q.position"] == pytest.approx(0.75)
    with pytest.raises(sm.SymmechError, match="law of coupling 'I' jumps"):
        d.evaluate(1, T=10)
