import pytest

import symmech as sm


@pytest.fixture(scope="module")
def brake():
    m = sm.Mechanism.planar("brake")
    (friction,) = m.parameters(**{"\N{MICRO SIGN}": 0.1})  # noqa: PIE804  (a keyword would be normalised)
    m.drive(m.revolute("O", m.ground({"O": (0, 0)}), m.body("disc", {"O": (0, 0)})))
    m.torque("disc", -10 * friction)
    return m.derive()


def test_a_keyword_that_python_normalises_finds_its_parameter(brake):
    k, given = brake.compile(["O.drive"]), {"\N{GREEK SMALL LETTER MU}": 0.5}
    assert k.sweep(1.0, **given)["O.drive"] == k.summary(**given)["O.drive"].peak == 5
    assert float(brake.evaluate(1, **given)["O.drive"]) == 5
    assert brake.closed_form("O.drive", **given) == 5


def test_evaluating_many_positions_points_to_sweep(brake):
    with pytest.raises(sm.SymmechError, match="sweep"):
        brake.evaluate([0, 1])
