"""The reference tables come from the numerical solver beside them."""

import runpy

import pytest

from tests.mechanics.test_reference import REFERENCE, table
from tests.support import DATA, wrapped


@pytest.mark.parametrize("name", ["press_ideal", "shaft"])
def test_the_solver_gives_the_reference_table(name, monkeypatch):
    monkeypatch.syspath_prepend(DATA / "solver")
    case, expected = REFERENCE[name], table(DATA / f"reference/{name}.csv")
    model = runpy.run_path(str(DATA / "solver/run.py"))["load"](DATA / "models" / case["model"], **case["parameters"])
    found = model.sweep(expected.pop("position")[:2])
    size = max(abs(values).max() for values in expected.values())
    for output, values in expected.items():
        error = wrapped(found[output] - values[:2]) if output.endswith("position") else found[output] - values[:2]
        assert abs(error).max() <= 1e-6 * abs(values).max() + 1e-12 * size, output
