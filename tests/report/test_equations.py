import pytest

import symmech as sm
from symmech.report.typesetting.notation import Notation
from tests.report.odd_models import long_formulas
from tests.report.reading import Reader, key
from tests.support import at, derived, machines

RATCHET = {
    "a": "a", "b": "b", "c": "c", "x_D": "x_D", "y_D": "y_D", "m_1": "m_1", "m_2": "m_2", "m_3": "m_3",
    "I_1": "I_1", "I_2": "I_2", "I_3": "I_3", "omega": r"\omega", "M_R": "M_R",
}  # fmt: skip


def given(d, position):
    notation = Notation(d.program)
    return {r"\theta_1": position} | {notation[s].box.tex: value for s, value in d.program.parameters.items()}


def report(d, folder, **options):
    return d.report(folder / "report.tex", figures=False, checks=False, **options).read_text(encoding="utf-8")


def read_last(d, name, position):
    reader = Reader(d.latex(name), given(d, position))
    return reader.symbol(list(reader.definitions)[-1])


def test_the_printed_equations_are_those_that_the_kernel_computes(tmp_path):
    d = derived("ratchet.py")
    symbols = {"A.drive": r"M_{\mathrm{drive},A}", "B.Fx": "R_{Bx}", "C.F": "R_C", "C.local.Fy": "R_{CY}"}
    positions = [0.3, 1.7, 4.1]
    swept, tex = d.compile(symbols).sweep(positions), report(d, tmp_path)
    for place, position in enumerate(positions):
        reader = Reader(tex, {r"\theta_1": position} | {RATCHET[name]: v for name, v in d.parameters.items()}, "align")
        for name, symbol in symbols.items():
            assert reader.symbol(key(symbol)) == pytest.approx(swept[name][place], rel=1e-10)


def test_the_reader_notices_a_wrong_sign():
    d = derived("ratchet.py")
    reader = Reader(d.latex("A.drive").replace(" - ", " + ", 1), given(d, 1.0))
    assert reader.symbol(list(reader.definitions)[-1]) != pytest.approx(at(d, 1.0)["A.drive"], rel=1e-3)


def test_formulas_keep_their_value_when_they_are_broken_across_lines():
    d = long_formulas().derive()
    for position in 0.4, 2.0:
        assert read_last(d, "O.drive", position) == pytest.approx(at(d, position)["O.drive"], rel=1e-9)


def test_derivatives_are_written_as_such():
    d = derived("ratchet.py").differentiate("x_D")
    assert r"\frac{\partial M_{\mathrm{drive},A}}{\partial x_{D}}" in d.latex("A.drive/x_D")
    assert read_last(d, "A.drive/x_D", 1.0) == pytest.approx(at(d, 1.0)["A.drive/x_D"], rel=1e-9)


def test_an_iteration_is_pasted_as_the_equations_that_it_solves():
    d = derived("triad.py")
    values, tex = at(d, 0.7), d.latex("A.drive")
    unknowns = [name for name in "BCDEFG" if rf"$\theta_{{{name}}}$" in tex.partition("Newton")[2].partition("from")[0]]
    reader = Reader(tex, given(d, 0.7) | {rf"\theta_{name}": values[f"{name}.position"] for name in unknowns})
    residuals = [reader.value(equation.sides[1]) for equation in reader.equations if not equation.defines]
    assert residuals == pytest.approx([0] * 4, abs=1e-8)
    assert reader.value(r"M_{\mathrm{drive},A}") == pytest.approx(values["A.drive"], rel=1e-9)


def test_each_step_shows_its_number_at_the_chosen_position(tmp_path):
    d = derived("ratchet.py")
    tex = report(d, tmp_path, at=1.2, parameters={"b": 0.31})
    reader = Reader(tex, given(d, 1.2) | {"b": 0.31}, "align")
    worked = {name: sides for name, sides in reader.definitions.items() if len(sides) == 2}
    assert len(worked) > 40
    for name, (_, number) in worked.items():
        assert reader.value(number) == pytest.approx(reader.symbol(name), rel=1e-5, abs=1e-9), name


def test_one_result_comes_with_just_the_definitions_that_it_needs():
    d = derived("ratchet.py")
    assert "R_{" not in d.latex("C.position") and r"\omega" not in d.latex("C.position")
    assert read_last(d, "ground.D.x", 1.0) == 0.17
    assert read_last(d, "A.position", 1.0) == 1.0
    with pytest.raises(sm.SymmechError, match="A.drive"):
        d.latex("A.drives")


def test_a_short_result_is_pasted_as_one_equation():
    d = derived("cardan.py")
    assert d.latex("P8.accel").count("&=") <= 2
    assert read_last(d, "P8.accel", 0.7) == pytest.approx(at(d, 0.7)["P8.accel"])


def test_an_output_that_is_undetermined_has_no_formula():
    d = derived("coupled_wheels.py")
    with pytest.raises(sm.SymmechError, match="beams"):
        d.latex(d.structure.undetermined[0])


def test_decimals_stay_decimals():
    tex = machines.fourbar(3.1234567, 1.05, 3, 2.5, symbolic=False).derive().latex()
    assert "3.1234567" in tex and "31234567" not in tex


@pytest.mark.parametrize(
    ("lengths", "near"), [((3, 1, 3, 1), (3.5, 0.8)), ((1, 1, 2, 2), (2, 2)), ((3, 2, 2.5, 1.5), (3, 1))]
)
def test_the_printed_sign_of_a_root_changes_where_the_linkage_lies_flat(lengths, near):
    d = machines.fourbar(*lengths, at=0.5, near=near).derive()
    reach = d.reach()
    for position in reach.positions(9)[[1, 3, 6, 7]] + 2 * (reach.period or 0):
        assert read_last(d, "rocker.C.y", position) == pytest.approx(at(d, position)["rocker.C.y"])
