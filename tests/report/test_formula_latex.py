import pytest
import sympy as sp

import symmech as sm
from tests.report.reading import Reader
from tests.report.test_equations import given
from tests.report.tools import assert_fits, needs_latex
from tests.support import at, derived, machines


@pytest.fixture(scope="module")
def formulas():
    ratchet, cardan, slider = derived("ratchet.py"), derived("cardan.py"), machines.slider_crank().derive()
    return [(ratchet, "D.rate"), (cardan, "P8.accel"), (slider, "G.accel")]


@pytest.fixture(scope="module")
def found(formulas):
    return [d.formula(name) for d, name in formulas]


@needs_latex
def test_a_formula_fits_a_journals_column_with_amsmath_alone(found, tmp_path):
    small = sp.Symbol("lambda", positive=True)
    series = derived("cardan.py").formula("P8.rate", values={"alpha": small}).series(small, 4)
    parts = [f.latex(width=240) for f in (*found, series, derived("packer.py").formula("A.position"))]
    head = r"\documentclass{article}\usepackage{amsmath}\setlength{\textwidth}{240pt}\begin{document}"
    (tmp_path / "column.tex").write_text("\n".join([head, *parts, r"\end{document}"]))
    assert_fits(tmp_path / "column.tex")
    assert r"\mathrm{O}(" in series.latex()


def test_a_formula_keeps_its_value_at_every_width(formulas, found):
    for (d, name), f in zip(formulas, found):
        for width in None, 240, 150:
            reader = Reader(f.latex(width), given(d, 0.7))
            assert reader.symbol(next(iter(reader.definitions))) == pytest.approx(at(d, 0.7)[name], rel=1e-9)


def test_a_law_is_printed_in_its_usual_form():
    assert (
        r"\tan \theta_{P8} &= -\frac{\tan \theta_{1}}{\cos \alpha}"
        in derived("cardan.py").formula("P8.position").latex()
    )


@pytest.mark.parametrize("width", [0, "240pt", float("nan"), True])
def test_a_bad_width_is_refused(found, width):
    with pytest.raises(sm.SymmechError, match="points"):
        found[0].latex(width)
