"""Kernels against a separate numerical solver's tables, and against values printed in books and papers."""

import json
from functools import cache

import numpy as np
import pytest

from tests.support import DATA, assert_same, at, derived, wrapped

REFERENCE = json.loads((DATA / "reference/cases.json").read_text())
PUBLISHED = json.loads((DATA / "published/cases.json").read_text())
ELASTIC = [name for name, case in REFERENCE.items() if case["energy"] == "all" and case["redundant"]]
# The other builds run the same code, so their formulas are read without compiling them.
NOT_COMPILED = {"packer.py:b", "packer.py:c", "packer.py:d", "packer.py:base"}

pytestmark = pytest.mark.filterwarnings("ignore:The roller of cam")


def table(path):
    header = path.read_text().splitlines()[0].split(",")
    return dict(zip(header, np.loadtxt(path, delimiter=",", skiprows=1, ndmin=2).T))


def kind(name):
    last = name.rpartition(".")[2]
    return "F" if last == "normal" else last[0] if last[0] in "FM" else last


@cache
def kernel(model, energy, outputs):
    return derived(model, "force", energy).compile(outputs)


def assert_matches(found, expected):
    for name, values in expected.items():
        error = wrapped(found[name] - values) if kind(name) == "position" else found[name] - values
        peak = max(np.abs(other).max() for label, other in expected.items() if kind(label) == kind(name))
        assert np.abs(error).max() <= 1e-6 * peak, name


def by_formulas(d, positions, names, parameters):
    rows = [at(d, position, **parameters) for position in positions]
    return {name: np.array([row[name] for row in rows]) for name in names}


@pytest.mark.parametrize("name", REFERENCE)
def test_the_force_method_reproduces_the_table(name):
    case, expected = REFERENCE[name], table(DATA / f"reference/{name}.csv")
    positions, d = expected.pop("position"), derived(case["model"], "force", case["energy"])
    assert d.structure.redundant == case["redundant"]
    if case["model"] in NOT_COMPILED:
        assert_matches(by_formulas(d, positions, expected, case["parameters"]), expected)
        return
    result = kernel(case["model"], case["energy"], tuple(expected)).sweep(positions, **case["parameters"])
    assert_matches(result, expected)
    exact = by_formulas(d, positions[::4], expected, case["parameters"])
    for label in expected:
        peak = max(np.abs(result[other]).max() for other in expected if kind(other) == kind(label))
        assert np.abs(result[label][::4] - exact[label]).max() <= 1e-11 * peak, label


@pytest.mark.parametrize("name", ELASTIC)
def test_the_displacement_method_reproduces_the_table(name):
    case, expected = REFERENCE[name], table(DATA / f"reference/{name}.csv")
    positions = expected.pop("position")
    assert_matches(by_formulas(derived(case["model"], "stiffness"), positions, expected, case["parameters"]), expected)


@pytest.mark.parametrize("method", ["force", "stiffness"])
@pytest.mark.parametrize("name", PUBLISHED)
def test_published_values_hold(name, method):
    case = PUBLISHED[name]
    found = at(derived(case["model"], method), case["position"])
    assert_same(found, case["expected"], case["expected"], case["tolerance"])


def test_the_ratchet_papers_table_holds_by_both_methods():
    rows = table(DATA / "published/ratchet_table1.csv")
    limits = {"A.Fx": 1, "A.Fy": 1, "A.drive": 0.05, "A.drive.virtual_power": 0.05}
    compiled = kernel("ratchet.py", "all", tuple(limits))
    assert len(rows["row"]) == 26
    for index, position in enumerate(rows["position"]):
        result = compiled.sweep([position], x_D=rows["x_D"][index], y_D=rows["y_D"][index])
        for name, limit in limits.items():
            assert abs(result[name][0] - rows[name][index]) < limit


@pytest.mark.parametrize(
    ("build", "counts"), {"a": (5, 4), "b": (2, 4), "c": (3, 4), "d": (2, 0), "base": (0, 0)}.items()
)
def test_the_packers_builds_have_the_papers_counts(build, counts):
    structure = derived(f"packer.py:{build}", "force", "bending").structure
    assert (structure.loop, structure.local) == counts
