"""The report, read back as a student would: every equation is true and sound, and uses only what came before."""

import math

import pytest

from symmech.report.typesetting.notation import Notation
from tests.report import symbolic_models
from tests.report.reading import Reader, key
from tests.report.tools import report_of, written
from tests.support import at, derived

# Far from the assembly, near which the report recognises its products.
POSITION = 4.0
# Another unit of force, of length and of time.
FACTORS = (3.7, 0.43, 1.9)
RANDOM = [(symbolic_models.linkage, 3), (symbolic_models.frame, 2), (symbolic_models.spatial, 2)]


def read(d, tex, dimensions=None, known=()):
    """With `dimensions`, the data are in the other units. Returns the reader, and each equation's balances."""
    notation, given = Notation(d.program), {"x": 0.01 * (FACTORS[1] if dimensions else 1)}
    given["t" if d.program.timed else r"\theta_1"] = POSITION
    for symbol, value in d.program.parameters.items():
        powers = dimensions[symbol.name] if dimensions else ()
        given[notation[symbol].box.tex] = value * math.prod(factor**power for factor, power in zip(FACTORS, powers))
    reader, found = Reader(tex, given | dict(known), "align"), []
    solvable = not d.structure.undetermined
    for equation in reader.equations:
        if r"\bar{\delta}" not in equation.sides[0] and (solvable or equation.sides[-1].strip() != "0"):
            reader.used = []
            ends_on_number = not d.program.swept and dimensions is not None and len(equation.sides) > 2
            balances = reader.balances(equation._replace(sides=equation.sides[:-1]) if ends_on_number else equation)
            reader.sums += balances
            found.append((equation, balances, reader.used))
    return reader, found


def assert_true(d, tex, known=()):
    reader, found = read(d, tex, known=known)
    assert any(not equation.defines for equation, *_ in found)
    for equation, balances, _ in found:
        for terms in balances:
            tolerance = 1e-7 if d.program.swept else 1e-5  # a structure's equations end on six digits
            error = math.remainder(sum(terms), math.tau) if "atan2" in equation.sides[-1] else sum(terms)
            assert abs(error) <= tolerance * max(map(abs, terms)) or max(map(abs, terms)) < 1e-13, equation.sides
    values, listed = at(d, POSITION), dict(outputs_in(tex))
    assert len(listed) > len(values) / 5
    for name, symbol in listed.items():
        error, quantity = reader.value(symbol) - values[name], d.program.outputs[name].quantity
        error = math.remainder(error, math.tau) if quantity.value == "angle" else error
        peak = max(abs(values[other]) for other, its in d.program.outputs.items() if its.quantity is quantity)
        assert abs(error) <= 1e-7 * peak, name
    return found


def outputs_in(tex):
    """From the last appendix."""
    prefix = ""
    for row in tex.partition(r"\section{Outputs}")[2].partition(r"\midrule")[2].splitlines():
        first, divider, entries = row.removesuffix(r" \\").partition(" & ")
        prefix = "" if first == "none" else first or prefix
        for entry in entries.split(r",\quad ") if divider else ():
            name, equals, symbol = entry.partition("~=~")
            if equals:
                yield (prefix + name).replace(r"\_", "_"), symbol.replace("$", "").replace(r"\allowbreak", "")


def assert_introduced_first(tex, found):
    """A symbol on the right of a definition has been named, stated or defined before."""
    text, seen, place = tex.partition(r"\begin{document}")[2], "", tex.index(r"\begin{document}")
    assert text
    for equation, _, used in found:
        seen += key(tex[place : equation.place].replace("@", "")) + key(equation.sides[0])
        place = equation.place
        assert not equation.defines or all(name in seen or name == "x" for name in used), equation.sides
        seen += "" if equation.defines else key("".join(equation.sides))


def assert_dimensionally_sound(d, tex, dimensions):
    """In other units, all terms of any sum change by the same factor."""
    first, second = (read(d, tex, units)[0].sums for units in ({}, dimensions))
    assert len(first) == len(second) > 100
    for terms, others in zip(first, second):
        factors = [other / term for term, other in zip(terms, others) if abs(term) > 1e-9 * max(map(abs, terms))]
        assert factors == pytest.approx(factors[:1] * len(factors), rel=1e-4) or max(map(abs, terms)) < 1e-12, terms


@pytest.mark.parametrize("build, seed", [(build, seed) for build, count in RANDOM for seed in range(count)])
def test_on_random_models_the_equations_are_true_sound_and_in_order(build, seed):
    d, dimensions = build(seed)
    tex = written(d)
    assert_introduced_first(tex, assert_true(d, tex))
    assert_dimensionally_sound(d, tex, dimensions)


@pytest.mark.parametrize(
    "script, method",
    [(name, "force") for name in ("press", "shaper", "shaft", "packer")] + [("logan_gable_frame", "stiffness")],
)
def test_on_published_machines_the_equations_are_true_and_in_order(script, method):
    d, tex = derived(f"{script}.py", method), report_of(f"{script}.py", method)
    assert_introduced_first(tex, assert_true(d, tex))


def test_the_cardans_equations_are_true_sound_and_in_order(cardan_report):
    d, tex = derived("cardan.py"), cardan_report.read_text(encoding="utf-8")
    assert_introduced_first(tex, assert_true(d, tex))
    length, modulus = symbolic_models.LENGTH, symbolic_models.MODULUS
    dimensions = {"alpha": (), "L": length, "d": length, "E": modulus, "G": modulus, "M": symbolic_models.MOMENT}
    assert_dimensionally_sound(d, tex, dimensions)


def test_a_group_without_closed_form_is_printed_as_its_loops():
    d = derived("triad.py")
    tex, values = report_of("triad.py", "force"), at(d, POSITION)
    angles = {rf"\varphi_{body.number}": values[f"{body.name}.angle"] for body in d.model.moving}
    assert "Newton" in tex and "The loops" in tex
    assert_true(d, tex, angles)


def test_the_reading_notices_a_wrong_sign_a_wrong_unit_and_a_late_definition():
    d, dimensions = symbolic_models.linkage(0)
    tex = written(d)
    assert r"= -m_{2}\,a_{G2,x}" in tex
    with pytest.raises(AssertionError):
        assert_true(d, tex.replace(r"= -m_{2}\,a_{G2,x}", r"= m_{2}\,a_{G2,x}"))
    with pytest.raises(AssertionError):
        assert_dimensionally_sound(d, tex, dimensions | {"J_2": symbolic_models.MASS})
    early = tex.replace(r"= -m_{2}\,a_{G2,x}", r"= -m_{2}\,a_{G2,x} + 0\,k_{99}")
    early = early.replace(r"\end{document}", "\\begin{align}\nk_{99} &= 1\n\\end{align}")
    with pytest.raises(AssertionError):
        assert_introduced_first(early, assert_true(d, early))
