import csv
import math
from pathlib import Path

import numpy as np
import pytest
from symmech.derivations.ratchet import compare_pivots
from sympy import sin

import symmech as sm
from symmech.derivations import packer
from symmech.studies import compare
from tests.support.machines import disc_cam, fourbar, sarrus, slider_crank

REFERENCE = Path(__file__).parents[1] / "data" / "reference"


@pytest.fixture(scope="module")
def builds():
    return packer.compare_builds()


def test_the_two_pivots_have_the_published_peak_torques():
    peaks = compare_pivots().peaks("A.drive")
    assert list(peaks.values()) == pytest.approx([968.391, 1101.615], abs=2e-3)


def test_the_packers_builds_have_the_papers_counts(builds):
    counts = [(found.loop, found.local) for found in builds.structures.values()]
    assert counts == [(5, 4), (2, 4), (3, 4), (2, 0), (0, 0)]
    assert "a 5+4" in repr(builds)


@pytest.mark.parametrize("label", ["a", "d"])
def test_a_pairs_force_and_moment_are_the_magnitudes_of_the_reference_table(label):
    table = np.genfromtxt(REFERENCE / f"packer_{label}.csv", delimiter=",", names=True, deletechars="")
    derivation = packer.BUILDS[label].derive(energy="bending")
    found = compare({label: derivation}, positions=table["position"])
    # The moment about the cam's shaft is the drive, which does not load the bearing.
    for output, parts in {"C.F": "Fx Fy Fz", "F.M": "Mx My Mz", "A.M": "Mx My"}.items():
        expected = np.sqrt(sum(table[f"{output[0]}.{part}"] ** 2 for part in parts.split()))
        assert found.curves(output)[label][1] == pytest.approx(expected, rel=1e-4, abs=1e-4)


def test_the_findings_follow_from_the_numbers(builds):
    top = {"omega": 120 * math.pi / 30}
    in_e, in_guide = builds.peaks("E.F", **top), builds.peaks("F.M", **top)
    assert in_e["a"] > in_e["base"] and in_guide["d"] > in_guide["a"]
    assert [finding.holds for finding in packer.findings(builds)] == [False, False, True, True, False]
    assert "representative" in packer.plot_guides(builds).get_suptitle()


def test_varied_parameters_are_combined_and_a_case_must_be_named():
    found = compare({"one": slider_crank()}, "O.drive", parameters={"F": [10, 20], "r": [0.5, 1]})
    assert len(found.cases) == 4
    assert found.peaks("O.drive", F=20, r=1)["one"] == pytest.approx(2 * found.peaks("O.drive", F=10, r=1)["one"])
    with pytest.raises(sm.SymmechError, match="Name one of the cases"):
        found.peaks("O.drive", F=20)


def test_transmission_angles_follow_the_law_of_cosines_and_the_rods_slope():
    q = np.linspace(0, 6, 7)
    pinned = compare({"m": fourbar(3, 1, 3.2, 2)}, "C.transmission", positions=q).curves("C.transmission")["m"][1]
    assert np.cos(pinned) == pytest.approx((3.2**2 + 2**2 - (10 - 6 * np.cos(q))) / (2 * 3.2 * 2))
    sliding = compare({"m": slider_crank()}, "B.transmission", positions=q).curves("B.transmission")["m"][1]
    assert sliding == pytest.approx(np.arccos(abs(np.sin(q)) / 3))
    with pytest.raises(sm.SymmechError, match="no transmission angle"):
        compare({"m": slider_crank()}, "A.transmission")


def test_an_undetermined_reaction_is_blank_unless_no_build_has_it():
    peaks = compare({"rigid": sarrus(), "elastic": sarrus(beams=True)}, "B1.M", positions=-0.8).peaks("B1.M")
    assert math.isnan(peaks["rigid"]) and peaks["elastic"] > 0
    with pytest.raises(sm.SymmechError, match="Give beams"):
        compare({"rigid": sarrus()}, "B1.M")


def test_faults_and_cautions_are_those_of_a_sweep(ratchet):
    with pytest.raises(sm.SymmechError, match="Build 'long'.*cannot close"):
        compare({"long": (ratchet, {"a": 0.2})}, "A.drive", positions=np.arange(6))
    with pytest.warns(sm.SymmechWarning, match="loses contact"):
        compare({"pulled": disc_cam(lambda angle: 0.05 + sin(angle) / 100, preload=-1)}, "B.normal")


def test_labels_stay_text_in_every_format(ratchet, tmp_path):
    found = compare({"=1+1": ratchet, "<b>ä</b>": ratchet}, "A.drive")
    with found.write_csv(tmp_path / "builds.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [row["build"] for row in rows] == ["'=1+1", "<b>ä</b>"]
    assert float(rows[0]["peak"]) == found.to_pandas()["peak"][0] == found.peaks("A.drive")["=1+1"]
    assert "<b>ä" not in found._repr_html_()


def test_peaks_at_the_limits_of_a_reach_come_with_a_warning():
    with pytest.warns(sm.SymmechWarning, match="only moves from -86.4° to 86.4°"):
        compare({"rocking": fourbar(3, 2, 2, 1.5)}, "A.drive")
