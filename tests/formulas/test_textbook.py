"""Formulas against those of textbooks: equal in value, hardly longer, and with true names for their parts."""

import random
from dataclasses import replace

import pytest
import sympy as sp

from symmech.numeric.evaluate import values as step_values
from tests.data.formulas import more_textbook, textbook

# `python -m benchmarks.formulas` runs these too. Each has a like case among the others, or a test in test_formula.py.
LEFT_OUT = {
    "coupler_angle", "fourbar_torque", "transmission_angle", "offset_slider_acceleration", "lever_acceleration",
    "bennett_velocity", "cam_curvature", "slider_with_guide_friction", "fourbar_coupler_force", "spherical_fourbar",
    "fourbar_velocity", "offset_slider_velocity", "cycloidal_pressure_angle", "cam_torque", "geneva_wheel_speed",
    "offset_slider_inertia_torque", "rod_inertia_torque", "cardan_output_couple", "wedge_with_three_rough_faces",
    "cardan_torque", "ram_velocity", "side_thrust", "rod_acceleration", "portal_sway_reaction",
    "screw_efficiency", "wedge", "wedge_on_a_rough_floor", "portal_fixed",
}  # fmt: skip
CASES = [(case, *module.RANGE[case.__name__]) for module in (textbook, more_textbook) for case in module.CASES]


def number(expr, values):
    return float(expr.xreplace({symbol: sp.Float(values[symbol.name], 30) for symbol in expr.free_symbols}))


@pytest.mark.parametrize(
    "case, low, high", [pytest.param(*row, id=row[0].__name__) for row in CASES if row[0].__name__ not in LEFT_OUT]
)
def test_a_formula_is_as_short_as_the_books(case, low, high):
    m, output, options, book = case()
    d, rng = m.derive(**options), random.Random(1)
    f = d.formula(output, assume=[*(sp.Symbol(name) > 0 for name in d.parameters), d.position > low, d.position < high])
    for _ in range(3):
        values = {name: value * rng.uniform(0.97, 1.03) for name, value in d.parameters.items()}
        values["q"] = values[d.position.name] = rng.uniform(low, high)
        assert number(f.expanded(), values) == pytest.approx(number(book, values), rel=1e-9)
    assert f.operations <= sp.count_ops(book) + 2 and len(f.where) <= 5
    assert not any(symbol.name.startswith(f"{f.symbol}2") for symbol, _ in f.where)
    if named := [symbol for symbol, _ in f.where if symbol in d.program.names]:
        steps = step_values(d.program, position := (2 * low + high) / 3, 20)
        for symbol in named:
            meaning = replace(f, expr=symbol).expanded()
            assert number(meaning, {**d.parameters, d.position.name: position}) == pytest.approx(float(steps[symbol]))
