"""Exports, run by numba, gcc, Octave and LibreOffice, against published tables, textbook laws and the kernel."""

import json
import warnings
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import pytest
import sympy as sp

import symmech as sm
from tests.numeric.export.targets import RUNNERS, Call, missing
from tests.support import DATA, derived, machines, wrapped

REFERENCE = json.loads((DATA / "reference/cases.json").read_text())
TABLES = "ratchet ratchet_second_pivot press triad shaft coupled_wheels cardan_30 packer_a"
TURNS = np.linspace(-7, 14, 29)
FLAT = np.array([turns * np.pi + side * gap for turns in (0, 1) for side in (1, -1) for gap in (0, 1e-5, 0.02, 0.5)])
LINKAGE = ["A.drive", "C.Fx", "D.position", "B.position", "D.rate", "D.accel"]
ODD_NAMES = ["lambda", "int", "end", "E", "e", "motion", "np", "α", "a*/b", "=1+1", "%{", "_p", "sin", "a b", "a_b"]
NEWTON = {"triad", "cam"}
# numba takes seconds for each module, so it runs one of each kind.
COMPILED = {"ratchet", "triad", "parallelogram", "cam_motion", "names_test"}


class Case(NamedTuple):
    model: str
    d: Any
    outputs: list[str]
    positions: np.ndarray
    parameters: dict[str, float]


def table(name):
    path = DATA / f"reference/{name}.csv"
    return dict(
        zip(path.read_text().splitlines()[0].split(","), np.loadtxt(path, delimiter=",", skiprows=1, ndmin=2).T)
    )


def odd_names():
    m = sm.Mechanism.planar('"""*/ /* ??/ %{ =\\')
    values = m.parameters(**{name: 1 + number / 8 for number, name in enumerate(ODD_NAMES)})
    pin = "=SUM('%\"*/??/\\"
    ground, arm = m.ground({pin: (0, 0)}), m.body("*/'\\", {pin: (0, 0), "P": (values[0], 0)})
    m.drive(m.revolute(pin, ground, arm))
    m.force(arm, "P", (0, sum((number + 1) * value for number, value in enumerate(values))))
    return m


def rubbing_cam():
    """A measured lift, and friction that needs an iteration."""
    m, up = sm.Mechanism.planar("cam"), sm.Axis((0, 0), (0, 1))
    ground = m.ground({"O": (0, 0), "G": up, "D": (0.3, 0.2)})
    follower = m.body("follower", {"G": up, "B": (0, 0), "C": (0, 0.1)}, mass=1)
    link, lever = m.body("link", {"C": (0, 0), "E": (0.25, 0)}, mass=1), m.body("lever", {"D": (0, 0), "E": (0.2, 0)})
    shaft = m.revolute("O", ground, m.body("cam", {"O": (0, 0), "B": (0, 0)}))
    for name, *bodies in ("C", follower, link), ("E", link, lever), ("D", ground, lever):
        m.revolute(name, *bodies, friction=0.1, radius=0.01)
    angles = np.linspace(0, 2 * np.pi, 25)
    lift = sm.Table(angles, 0.06 - 0.01 * np.cos(angles), spline=True, periodic=True)
    m.cam("B", shaft, m.prismatic("G", ground, follower), law=lift(shaft.position), conjugate=True)
    m.torque(lever, sp.Max(20 * sp.cos(shaft.position), 5))
    m.drive(shaft, speed=10)
    return m


@cache
def cases():
    found = {}
    for name in TABLES.split():
        case, columns = REFERENCE[name], table(name)
        d, positions = derived(case["model"], "force", case["energy"]), columns.pop("position")
        found[name] = Case(case["model"].partition(".")[0], d, list(columns), positions, case["parameters"])
    found["other triad"] = found["triad"]._replace(positions=TURNS, parameters={"r": 0.035})
    found["locked press"] = found["press"]._replace(model="locked", positions=TURNS, parameters={"mu": 9})
    found["negative mass"] = found["ratchet"]._replace(parameters={"m_2": -1})
    plain = Case("fourbar", machines.fourbar(3, 1, 3, 2, mass=1).derive(), LINKAGE, TURNS, {})
    found["drag link"] = plain._replace(parameters={"d": 1, "a": 3, "b": 3.5, "c": 3})
    found["triple rocker"] = plain._replace(parameters={"a": 2, "b": 2, "c": 1.5})
    found["made to fold"] = plain._replace(parameters={"c": 1})
    folding = machines.fourbar(3, 1, 3, 1, near=(3.5, 0.84)).derive()
    found["parallelogram"] = Case("parallelogram", folding, LINKAGE, FLAT, {})
    found["larger parallelogram"] = found["parallelogram"]._replace(parameters={"d": 5, "a": 2, "b": 5, "c": 2})
    found["unfolded"] = found["parallelogram"]._replace(parameters={"c": 2})
    rocking = machines.fourbar(3, 2, 2.5, 1.5).derive()
    found["folding rocker"] = Case("rocking", rocking, LINKAGE[2:5], TURNS, {"d": 6, "a": 4, "b": 5, "c": 3})
    slide, places = machines.slider_crank("G", at=3.4).derive(), np.linspace(1.03, 5.03, 21)
    found["longer rod"] = Case("slide", slide, ["G.drive", "O.position"], places, {"l": 3.2})
    cam = rubbing_cam().derive()
    found["cam"] = Case("cam", cam, ["O.drive", "G.accel", "D.F"], TURNS, {})
    found["cam's motion"] = Case("cam_motion", cam, ["G.accel", "D.position"], TURNS, {})
    odd = odd_names().derive()
    changed = {name: 2.0 + number**2 for number, name in enumerate(ODD_NAMES)}
    found["names"] = Case("names_test", odd, [name for name in odd.outputs if name.endswith("drive")], TURNS, changed)
    return {name: case._replace(outputs=in_order(case.d, case.outputs)) for name, case in found.items()}


def in_order(d, names):
    return [name for name in d.outputs if name in names]


@pytest.fixture(scope="module", params=RUNNERS)
def answers(request, tmp_path_factory):
    suffix, folder, calls, paths = request.param, tmp_path_factory.mktemp("exports"), {}, {}
    if reason := missing(suffix):
        pytest.skip(reason)
    for name, (model, d, outputs, positions, parameters) in cases().items():
        if (suffix == ".xlsx" and model in NEWTON) or (suffix == ".py" and model not in COMPILED):
            continue
        if model not in paths:
            paths[model] = d.export(folder / f"{model}{suffix}", outputs[::-1], positions=positions)
        calls[name] = Call(paths[model], positions, dict(d.parameters) | parameters, len(outputs))
    return dict(zip(calls, RUNNERS[suffix](list(calls.values()))))


def among(answers, *names):
    return [(name, cases()[name], answers[name].rows) for name in names if name in answers]


def kind(name):
    last = name.rpartition(".")[2]
    return "F" if last == "normal" else last[0] if last[0] in "FM" else last


def test_the_tables_are_reproduced(answers):
    for name, case, rows in among(answers, *TABLES.split()):
        expected = table(name)
        for output, found in zip(case.outputs, rows):
            error = wrapped(found - expected[output]) if kind(output) == "position" else found - expected[output]
            peak = max(abs(expected[other]).max() for other in case.outputs if kind(other) == kind(output))
            assert abs(error).max() <= 1e-6 * peak, (name, output)


def test_every_export_passes_its_own_test(answers):
    assert answers["ratchet"].passes
    assert not [name for name, answer in answers.items() if answer.passes is False]


def test_other_designs_have_the_kernels_values_turns_and_gaps(answers):
    names = "other triad", "locked press", "drag link", "triple rocker", "unfolded", "longer rod", "cam", "cam's motion"
    for name, case, rows in among(answers, *names, "folding rocker"):
        with warnings.catch_warnings(action="ignore"):
            expected = np.array(
                list(case.d.compile(case.outputs).sweep(case.positions, "nan", **case.parameters).values())
            )
        assert np.isfinite(expected).any()
        np.testing.assert_allclose(rows, expected, 1e-9, 1e-11 * np.nanmax(abs(expected)), err_msg=name)


def test_a_parallelogram_of_any_size_stays_one_through_its_change_points(answers):
    for _, case, rows in among(answers, "parallelogram", "larger parallelogram"):
        drive, pull, angle, _, rate, accel = (rows[case.outputs.index(name)] for name in LINKAGE)
        assert np.array([drive, angle, rate, accel]) == pytest.approx(
            np.array([0 * FLAT - 1, FLAT, 0 * FLAT + 1, 0 * FLAT]), abs=1e-8
        )
        lying = abs(np.sin(FLAT)) < 1e-9
        assert np.isnan(pull[lying]).all()
        assert pull[~lying] == pytest.approx(1 / (case.parameters.get("c", 1) * np.sin(FLAT[~lying])), rel=1e-7)


def test_a_doubtful_branch_or_an_invalid_parameter_gives_no_numbers(answers):
    for name, _, rows in among(answers, "made to fold", "negative mass"):
        assert np.isnan(rows).all(), name


def test_any_names_stay_apart_and_stay_text(answers):
    values = list(cases()["names"].parameters.values())
    force = sum((number + 1) * value for number, value in enumerate(values))
    assert answers["names"].rows[0] == pytest.approx(-force * values[0] * np.cos(TURNS))
