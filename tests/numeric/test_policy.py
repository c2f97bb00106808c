"""Every front end treats a singular position in the same way."""

import numpy as np
import pytest

from symmech import SymmechError, SymmechWarning, plots, studies
from tests.support.machines import fourbar

BESIDE = np.array([1e-8, 1e-5, 1e-3, 0.03])


@pytest.fixture(scope="module")
def parallelogram():
    return fourbar(3, 1, 3, 1, mass=1, near=(3.5, 0.8)).derive()


def plotted(d, name, positions):
    (line,) = [line for line in plots.cycle(d, name, positions=positions).lines if len(line.get_xdata()) > 2]
    return line.get_ydata()


def test_all_give_the_limit_at_and_beside_a_change_point(parallelogram):
    d, positions = parallelogram, np.pi + np.append(0, BESIDE)
    exact = [float(d.evaluate(position)["A.drive"]) for position in positions]
    assert d.compile(["A.drive"]).sweep(positions)["A.drive"] == pytest.approx(exact, rel=1e-9)
    assert plotted(d, "A.drive", positions) == pytest.approx(exact, rel=1e-9)
    ((_, compared),) = studies.compare({"it": d}, ["A.drive"], positions=positions).curves("A.drive").values()
    assert compared == pytest.approx(exact, rel=1e-9)


def test_all_give_a_value_beside_a_pole_and_none_at_it(parallelogram):
    d, positions = parallelogram, np.pi + BESIDE
    exact = [float(d.evaluate(position)["C.F"]) for position in positions]
    with pytest.warns(SymmechWarning, match="very nearly singular at 180°"):
        assert d.compile(["C.F"]).sweep(positions)["C.F"] == pytest.approx(exact, rel=1e-4)
    with pytest.warns(SymmechWarning) as said:
        at_pole, *beside = plotted(d, "C.F", np.append(np.pi, positions))
    assert np.isnan(at_pole) and beside == pytest.approx(exact, rel=1e-4)
    assert any("no bound on C.F at 180°" in str(note.message) for note in said)
    for result in lambda: d.evaluate(np.pi), lambda: d.compile(["C.F"]).sweep(np.pi):
        with pytest.raises(SymmechError, match="singular at 180°"):
            result()["C.F"]
