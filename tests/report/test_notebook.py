import pickle

import pytest

import symmech as sm
from tests.report.reading import Reader
from tests.support import at, derived, load


def test_a_derivation_shows_the_equations_of_its_results():
    d = derived("shaft.py")
    shown = d._repr_latex_()
    assert shown.startswith(r"$$\begin{aligned}") and "Compatibility" in shown
    assert Reader(shown, d.parameters, "aligned").value("X_{1}") == pytest.approx(at(d)[d.redundants[0]])


def test_a_long_derivation_is_cut_short_and_says_so():
    shown = derived("cardan.py")._repr_latex_()
    assert shown.count("\n") < 250 and "more" in shown.splitlines()[-2]


def test_steps_and_their_slices_are_typeset_and_stay_a_tuple():
    steps = pickle.loads(pickle.dumps(derived("ratchet.py").steps))
    assert steps == tuple(derived("ratchet.py").steps)
    assert r"\cos \theta_{1}" in steps[:2]._repr_latex_() and "R_{Ax}" not in steps[:2]._repr_latex_()
    assert "R_{Ax}" in steps._repr_latex_()


@pytest.mark.parametrize("script", ["press.py", "triad.py"])
def test_every_step_is_typeset(script):
    for step in derived(script).steps:
        assert "&=" in step._repr_latex_()


def test_a_model_shows_its_data_even_if_it_cannot_be_derived():
    m = sm.Mechanism.planar("unfinished")
    assert "unfinished" in m._repr_html_()
    m.body("lever", {"A": (0, 0)})
    assert "lever" in m._repr_html_()
    assert "roller radius" in load("packer.py")._repr_html_()


def test_a_structure_shows_its_redundant_constraints():
    assert "13 redundant constraints (3 loop, 10 local)" in derived("cardan.py").structure._repr_html_()
