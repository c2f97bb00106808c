import pickle
import re

import pytest
import sympy as sp
from IPython.core.interactiveshell import InteractiveShell

import symmech as sm
from tests.report.odd_models import long_formulas, oddly_named
from tests.report.reading import Reader
from tests.report.tools import needs_typesetters, objections
from tests.support import at, derived, load, machines


def test_a_derivation_shows_the_equations_of_its_results():
    d = derived("shaft.py")
    shown = d._repr_latex_()
    assert shown.startswith(r"$$\begin{aligned}") and "Flexibility" in shown
    assert Reader(shown, d.parameters, "aligned").value("X_{1}") == pytest.approx(at(d)[d.redundants[0]])


def test_a_long_derivation_is_cut_short_and_says_so():
    shown = derived("cardan.py").steps._repr_latex_()
    assert shown.count("\n") < 300 and "more" in shown.splitlines()[-2]


def test_steps_and_their_slices_are_typeset_and_stay_a_tuple():
    steps = pickle.loads(pickle.dumps(derived("ratchet.py").steps))
    assert steps == tuple(derived("ratchet.py").steps)
    assert r"\cos \theta_{1}" in steps[:2]._repr_latex_() and "R_{Ax}" not in steps[:2]._repr_latex_()
    assert "R_{Ax}" in steps._repr_latex_()


def test_steps_stay_typeset_after_sympys_init_printing():
    shell = InteractiveShell.instance()
    try:
        sp.init_printing(ip=shell, use_latex="mathjax")
        shown, _ = shell.display_formatter.format(derived("ratchet.py").steps[:2])
    finally:
        InteractiveShell.clear_instance()
        sp.init_printing(pretty_print=False)
    assert r"\cos \theta_{1}" in shown["text/latex"]


@pytest.mark.parametrize("script", ["press.py", "triad.py"])
def test_every_step_is_typeset(script):
    for step in derived(script).steps:
        assert "&=" in step._repr_latex_()


@needs_typesetters
def test_katex_and_mathjax_take_every_display():
    machines_ = [derived(f"{name}.py") for name in ("cardan", "packer", "triad")]
    things = [*machines_, *(d.steps for d in (*machines_, long_formulas().derive(), oddly_named().derive()))]
    things += [machines_[0].steps[300:], machines.slider_crank().derive().formula("G.position")]
    displays = [tex for thing in things for tex in re.findall(r"\$\$(.*?)\$\$", thing._repr_latex_(), re.DOTALL)]
    assert len(displays) > len(things) and objections(displays) == []


@needs_typesetters
def test_the_typesetters_do_have_limits():
    assert "Too many expansions" in " ".join(objections([r"a\," * 600]))


def test_a_model_shows_its_data_even_if_it_cannot_be_derived():
    m = sm.Mechanism.planar("unfinished")
    assert "unfinished" in m._repr_html_()
    m.body("lever", {"A": (0, 0)})
    assert "lever" in m._repr_html_()
    assert "roller radius" in load("packer.py")._repr_html_()


def test_tables_keep_their_powers_where_mathml_is_stripped():
    html = load("cardan.py")._repr_html_()
    assert "<math" not in html and "2.1 × 10<sup>11</sup>" in html


def test_a_structure_shows_its_redundant_constraints():
    assert "13 redundant constraints (3 loop, 10 local)" in derived("cardan.py").structure._repr_html_()
