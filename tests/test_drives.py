"""The bundled gearbox and propeller shaft against hand calculations, and new parts in the other layers."""

import numpy as np
import pytest

from symmech import plots, studies
from symmech.derivations import gearbox, propeller_shaft
from tests.support import assert_consistent, at, drives


def test_the_gearboxs_intermediate_bearings_carry_what_the_lever_rule_gives():
    values, beta = at(gearbox.m.derive()), np.array([0.26, -0.21])
    radii = np.array([0.0025 * 71, 0.0035 * 18]) / (2 * np.cos(beta))
    tangential = 900 * 18 / 61 / radii
    radial, axial, levers = (
        tangential * np.tan(np.pi / 9) / np.cos(beta),
        tangential * abs(np.tan(beta)),
        [0.045, 0.125],
    )
    assert values["A.drive"] == pytest.approx(900 * 19 * 18 / (71 * 61))
    assert abs(values["C.axial"]) == pytest.approx(axial[1] - axial[0])
    assert values["D.Fy"] == pytest.approx(-tangential @ levers / 0.18)
    assert values["D.Fx"] == pytest.approx((radial * [-1, 1] @ levers + axial @ radii) / 0.18)


def test_the_propeller_shafts_forks_in_phase_pass_the_speed_on_and_its_spline_rubs():
    d = propeller_shaft.m.derive()
    built, crossed = at(d, 1), at(d, 1, phase=np.pi / 2, bounce=0, mu=0)
    assert built["B.rate"] == pytest.approx(built["A.rate"])
    assert abs(built["S.friction"]) == pytest.approx(0.1 * 1200 / 0.022, rel=0.04)
    square = 1.2**2 / (1.2**2 + 0.15**2)  # of the bend's cosine, which two joints out of phase have in place of one's
    ratio = square / (1 - (1 - square**2) * np.cos(1) ** 2)
    assert crossed["B.rate"] / crossed["A.rate"] == pytest.approx(ratio)


def test_a_further_mass_shakes_the_frame_and_sets_a_couplings_frequency():
    m = drives.coupled_shafts(lambda angle: angle / 2)
    m.mass("dial", "P", 4, inertia=0.03)
    m.stiffness("I", Mz=400)
    d = m.derive()
    assert at(d, 1)["shaking.F"] == pytest.approx(4 * 0.05 * 3**2)
    assert studies.natural_frequencies(d, 1).frequencies[0] == pytest.approx(np.sqrt(400 / (0.03 + 4 * 0.05**2)))
    assert_consistent(d, [1])


@pytest.mark.parametrize("build", [drives.screw_jack, drives.slotted_lever, drives.bevel_pair, drives.barrel_cam])
def test_a_sketch_names_every_pair(build):
    from matplotlib.figure import Figure

    ax = plots.sketch(m := build(), ax=Figure().subplots())
    assert not ax.get_title(loc="left")  # where a sketch says what stopped the derivation
    labels = {name for text in ax.texts for name in text.get_text().split(", ")}
    assert labels >= {pair.name for pair in m._model.pairs}
