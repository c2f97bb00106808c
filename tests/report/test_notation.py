import pytest
import sympy as sp

import symmech as sm
from symmech.report.typesetting.boxes import join, tidy
from symmech.report.typesetting.notation import Notation
from symmech.report.typesetting.printer import Printer
from symmech.symbolic.step import Name
from tests.report.odd_models import oddly_named
from tests.report.reading import Reader, key
from tests.support import derived, load


def with_parameters(*names):
    m = load("ratchet.py")
    return m.parameters(**dict.fromkeys(names, 1)), m.derive()


def written(d, expr):
    return tidy(join(Printer(Notation(d.program), 40)(expr)).tex)


def test_no_fraction_stands_inside_another():
    d = derived("ratchet.py")
    a, b, c, *_ = d.program.parameters
    for expr in (a + b / c) / (a - b), a / (b / 2 + c * (3 / a + b)), sp.sin(a / b) / c, (a / 3 + b) ** 2 / c**2:
        tex = written(d, expr)
        assert tex.count("frac") == 1 or tex.startswith(r"\frac{1}{c}")
        assert Reader("", d.parameters).value(tex) == pytest.approx(float(expr.xreplace(d.program.parameters)))


def test_parameters_are_written_as_people_write_them():
    expected = {
        "alpha": r"\alpha", "L2": "L_{2}", "phi_0": r"\varphi_{0}", "F_max": r"F_{\mathrm{max}}", "θ": r"\theta",
        "lever_length": r"\mathit{lever{\_}length}", "xdot": r"\dot{x}", "lambda_": r"\lambda",
    }  # fmt: skip
    symbols, d = with_parameters(*expected)
    assert [written(d, symbol) for symbol in symbols] == list(expected.values())


@pytest.mark.parametrize(
    "number, tex",
    [
        ("981/100", "9.81"), ("11/16", r"\frac{11}{16}"), ("1/3", r"\frac{1}{3}"),
        ("210000000000", r"2.1 \times 10^{11}"), ("-1/1000000", "-10^{-6}"),
        ("4616963238/10000000000", "0.4616963238"), ("123456789/987654321", "0.124999998861"),
    ],
)  # fmt: skip
def test_numbers_are_written_in_their_most_readable_form(number, tex):
    assert written(derived("shaft.py"), sp.Rational(number)) == tex


def test_no_two_symbols_look_alike():
    clashing = with_parameters(
        "m1", "R_Ax", "theta_1", "θ_1", "k_1", "phi_2", "ω", "W_D", "W_B", "x_C", "Α", "A", "pi"
    )[1]
    for d in clashing, oddly_named().derive(), derived("cardan.py"), derived("triad.py").differentiate("r"):
        notation = Notation(d.program)
        symbols = [*d.program.parameters, *d.program.names]
        assert len({key(notation[symbol].box.tex) for symbol in symbols}) == len(symbols)


def test_tables_of_one_name_and_their_slopes_are_told_apart():
    d = derived("ratchet.py")
    first, second = (sm.Table([0, 1, 2], [0, top, 0])(d.position) for top in (1, 2))
    printer = Printer(Notation(d.program), 40)
    curves = first, second, first.diff(d.position), second.diff(d.position)
    assert len({key(join(printer(curve)).tex) for curve in curves}) == 4


def test_two_numbers_in_an_index_cannot_be_confused():
    notation = Notation(derived("shaft.py").program)
    signs = [notation.written(Name("delta", *index)).box.tex for index in ((1, 0), (10, 12), (1, 2))]
    assert list(map(tidy, signs)) == [r"\delta_{1,0}", r"\delta_{10,12}", r"\delta_{1,2}"]


def test_symbols_can_be_renamed():
    d = derived("ratchet.py")
    tex = d.latex("A.drive", symbols={"b": r"\ell_2", "A.drive": "T", d.position.name: r"\psi", "c": "a"})
    assert r"\ell_2" in tex and r"\psi" in tex and "{T} &=" in tex
    assert r"\theta_{1}" not in tex and "drive" not in tex
    assert r"\mathit{a}" not in tex and r"a^{\prime }" in tex


@pytest.mark.parametrize(
    "symbols, message",
    [
        ({"omeg": "w"}, "omega"),
        ({"a": "x", "b": "x"}, "two quantities"),
        ({"a": "$x$"}, "dollar"),
        ({"a": "x_{1"}, "LaTeX"),
    ],
)
def test_a_bad_renaming_is_refused(symbols, message):
    with pytest.raises(sm.SymmechError, match=message):
        derived("ratchet.py").latex(symbols=symbols)
