from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from scipy import stats

import symmech as sm
from symmech.studies import tolerances, tolerancing
from tests.support.machines import beam, fourbar, slider_crank

DEAD_CENTRES = [0, np.pi]  # where the slider is at l + r and l - r


@pytest.fixture(scope="module")
def crank():
    return slider_crank().derive()


def stack(crank, deviations, **options):
    return tolerances(crank, deviations, "G.position", positions=DEAD_CENTRES, **options)["G.position"]


def test_a_linear_stack_has_the_textbook_bands(crank):
    band = stack(crank, {"r": 0.003, "l": 0.004}, samples=20_000)
    assert band.nominal == pytest.approx([4, 2])
    assert np.subtract(band.worst_case, band.nominal) == pytest.approx(np.outer([-0.007, 0.007], [1, 1]))
    assert np.subtract(band.rss, band.nominal) == pytest.approx(np.outer([-0.005, 0.005], [1, 1]))
    assert np.subtract(band.monte_carlo, band.nominal) == pytest.approx(np.outer([-0.005, 0.005], [1, 1]), rel=0.1)
    assert list(band.contributors.items()) == [("l", pytest.approx(0.64)), ("r", pytest.approx(0.36))]


def test_one_sided_bands_and_distributions_shift_the_middle(crank):
    band = stack(crank, {"r": (0, 0.006), "l": stats.uniform(-0.001, 0.004)}, samples=0)
    half = np.hypot(0.003, 3 * 0.004 / np.sqrt(12))
    assert (band.rss[0][0], band.rss[1][0]) == pytest.approx((4.004 - half, 4.004 + half), abs=1e-12)
    assert (band.worst_case[0][1], band.worst_case[1][1]) == pytest.approx((1.993, 2.003), abs=1e-12)
    assert band.monte_carlo is None


def test_of_very_many_tolerances_the_derivatives_pick_the_worst_corners(ratchet, monkeypatch):
    deviations = dict.fromkeys(["a", "b", "c", "x_D", "y_D"], 1e-5)
    options = {"samples": 0, "positions": np.linspace(1, 6, 6)}
    every = tolerances(ratchet, deviations, "A.drive", **options)["A.drive"].worst_case
    monkeypatch.setattr(tolerancing, "MOST_FOR_ALL_CORNERS", 0)
    assert np.array_equal(tolerances(ratchet, deviations, "A.drive", **options)["A.drive"].worst_case, every)


def test_samples_depend_on_the_seed_alone(crank):
    deviations = {"r": 0.003, "l": stats.norm(0, 0.001)}
    serial = stack(crank, deviations, samples=300).monte_carlo
    with ThreadPoolExecutor(2) as pool:
        assert np.array_equal(stack(crank, deviations, samples=300, executor=pool, chunk=7).monte_carlo, serial)
    assert not np.array_equal(stack(crank, deviations, samples=300, seed=1).monte_carlo, serial)


def test_a_misfit_needs_no_declaration():
    found = tolerances(beam(dict.fromkeys("AMB", "revolute")), {"M.offset_y": 1e-4}, "M.Fy", samples=10)
    assert np.ravel(found["M.Fy"].worst_case) == pytest.approx([-120, 120])
    assert found.to_pandas()["M.Fy.rss.high"][0] == pytest.approx(120)


def test_a_tolerance_that_breaks_assembly_is_reported(crank):
    # A rod shorter than the crank cannot pass the quarter turn.
    with pytest.warns(sm.SymmechWarning, match="tolerances break the mechanism.*as with l = 0.98"):
        found = tolerances(crank, {"l": stats.uniform(-0.03, 0.06)}, "G.position", parameters={"l": 1.01})
    assert found.failed == pytest.approx(1 / 3, abs=0.04)
    assert np.isnan(found["G.position"].worst_case).all()
    assert found.failures[0] in repr(found)


def test_a_parallelogram_tolerates_no_error_in_one_link():
    with pytest.warns(sm.SymmechWarning):
        found = tolerances(fourbar(3, 1, 3, 1, near=(3.5, 0.8)), {"b": 1e-3}, "D.position", samples=50)
    assert found.failed == 1 and "cannot close" in found.failures[0]


@pytest.mark.parametrize(
    ("deviations", "words"),
    [
        ({"R": 0.1}, "Did you mean 'r'"),
        ({"r": -0.1}, "positive ± deviation"),
        ({"r": (0.99, 1.01)}, "looks like the value itself"),
        ({"r": stats.cauchy()}, "no finite mean"),
        ({}, "no tolerances"),
    ],
)
def test_bad_tolerances_are_named(crank, deviations, words):
    with pytest.raises(sm.SymmechError, match=words):
        stack(crank, deviations)
