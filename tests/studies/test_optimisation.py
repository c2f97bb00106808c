import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from sympy import Piecewise, sin

import symmech as sm
from symmech.derivations import ratchet as paper
from symmech.studies import optimise
from tests.support.machines import fourbar, slider_crank


@pytest.fixture(scope="module")
def rotor():
    """Its torque is p + sin θ + q sin 2θ. Its force along x rises as θ / p until θ = q, and then drops to zero."""
    m = sm.Mechanism.planar("rotor")
    p, q = m.parameters(p=0.5, q=0.5)
    ground, disc = m.ground({"O": (0, 0)}), m.body("disc", {"O": (0, 0)})
    shaft = m.revolute("O", ground, disc)
    m.drive(shaft)
    m.torque(disc, -(p + sin(shaft.position) + q * sin(2 * shaft.position)))
    m.force(disc, "O", (-Piecewise((shaft.position / p, shaft.position < q), (0, True)), 0))
    return m.derive()


def test_the_ratchet_reaches_the_best_known_torque_within_its_constraints(ratchet):
    best = paper.optimise()
    fine = ratchet.compile(["A.drive", "D.position"]).sweep(np.linspace(0, math.tau, 500_001), **best.design)
    assert abs(fine["A.drive"]).max() <= best.objective + 1e-9 <= 812.6
    assert np.ptp(fine["D.position"]) >= 0.690336
    a, b, x, y = (best.design[name] for name in paper.BOUNDS)
    for diagonal in math.hypot(x, y) - a, math.hypot(x, y) + a:
        assert 40 <= math.degrees(math.acos((b**2 + 0.182**2 - diagonal**2) / (2 * b * 0.182))) <= 140
    assert all(low <= best.design[name] <= high for name, (low, high) in paper.BOUNDS.items())
    assert best.before["A.drive.peak"] == pytest.approx(968.391, abs=1e-3)


@pytest.mark.parametrize(
    ("goal", "constraints", "value"),
    [
        ({"minimise": "O.drive.peak"}, {}, 1),
        ({"minimise": "O.drive.swing"}, {}, 2),
        ({"minimise": "O.drive.rms"}, {"O.drive.mean": (0.3, 0.3)}, math.sqrt(0.3**2 + 0.5)),
        ({"maximise": "O.drive.mean"}, {"O.drive": (None, 1.5)}, 0.5),
        ({"maximise": "O.drive.min"}, {}, 0),
        ({"minimise": "O.drive.max"}, {"O.drive.min": (-1.25, np.inf)}, 0.75),
    ],
)
def test_every_figure_reaches_its_known_optimum(rotor, goal, constraints, value):
    best = optimise(rotor, **goal, bounds={"p": (-1, 1), "q": (-1, 1)}, constraints=constraints)
    assert best.objective == pytest.approx(value, abs=1e-7)


def test_a_peak_at_a_jump_is_found_between_the_positions(rotor):
    best = optimise(
        rotor, maximise="O.Fx.peak", bounds={"q": (0.3, 2)}, constraints={"O.Fx": (None, 2.4691)}, positions=range(7)
    )
    assert best.design["q"] == pytest.approx(2.4691 * 0.5, abs=1e-6)


def test_the_result_depends_on_the_seed_alone(rotor):
    problem = {"minimise": "O.drive.peak", "bounds": {"p": (-1, 1), "q": (-1, 1)}, "seed": 3}
    with ThreadPoolExecutor(2) as pool:
        assert optimise(rotor, **problem, executor=pool).design == optimise(rotor, **problem).design


def test_an_infeasible_problem_names_the_constraint_and_the_closest_design(rotor):
    with pytest.raises(sm.SymmechError, match=r"infeasible.*p = 1\b.*O.drive.mean is 1 but must be ≥ 2"):
        optimise(rotor, minimise="O.drive.peak", bounds={"p": (-1, 1)}, constraints={"O.drive.mean": (2, None)})


@pytest.mark.filterwarnings("error")
def test_an_optimum_at_the_edge_of_assembly_still_assembles():
    best = optimise(slider_crank(), minimise="G.position.max", bounds={"l": (0.5, 3)})
    assert 1 <= best.design["l"] < 1.001


def test_bounds_within_which_nothing_assembles_are_infeasible():
    with pytest.raises(sm.SymmechError, match="infeasible: none of .* works"):
        optimise(slider_crank(), minimise="G.position.max", bounds={"l": (0.2, 0.9)})


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"minimise": "O.drive"}, "names no figure"),
        ({"minimise": "O.drve.peak"}, "Did you mean 'O.drive'"),
        ({"maximise": "O.drive.min"}, "one objective"),
        ({"bounds": {"p": (1, 0)}}, "a lower and a higher"),
        ({"bounds": {"P": (0, 1)}}, "Did you mean 'p'"),
        ({"constraints": {"O.drive": 3}}, "None for an open end"),
    ],
)
def test_a_badly_posed_problem_is_named(rotor, change, words):
    with pytest.raises(sm.SymmechError, match=words):
        optimise(rotor, **{"minimise": "O.drive.peak", "bounds": {"p": (0, 1)}} | change)


@pytest.mark.filterwarnings("ignore:The driver of")
def test_the_judged_range_is_printed_and_a_design_that_reaches_further_gets_a_warning():
    d = fourbar(3, 2, 2, 1.5).derive()
    crank = list(d.parameters)[1]
    with pytest.warns(sm.SymmechWarning, match="judged from .* but the best one moves from 0° to 360°"):
        best = optimise(d, minimise="A.drive.peak", bounds={crank: (0.4, 2)})
    assert "judged from -86." in str(best)  # the limit is where cos θ = (9 + 4 - 3.5²) / 12


def test_a_parameter_can_be_the_objective(rotor):
    best = optimise(rotor, minimise="p", bounds={"p": (0.1, 3)}, constraints={"O.drive.mean": (1.25, None)})
    assert best.design["p"] == pytest.approx(1.25, abs=1e-6)


def test_a_limit_in_degrees_gets_a_warning(ratchet):
    with pytest.warns(sm.SymmechWarning, match=r"C.transmission.max ≤ 140 is in radians.*radians\(140\)"):
        best = optimise(ratchet, maximise="a", bounds={"a": (0.05, 0.06)}, constraints={"C.transmission": (None, 140)})
    assert "in radians" in str(best)
