import numpy as np
import pytest
import sympy as sp

import symmech as sm
from symmech import studies
from tests.data.formulas import textbook
from tests.support.machines import fourbar


def loaded_shaft(torque):
    m = sm.Mechanism.planar("shaft")
    shaft = m.body("shaft", {"O": (0, 0)})
    m.drive(joint := m.revolute("O", m.ground({"O": (0, 0)}), shaft))
    m.torque(shaft, -torque(joint.position))
    return m


def test_a_cardan_joints_speed_has_the_orders_of_its_known_fourier_series():
    m, *_ = textbook._cardan()
    found = studies.harmonics(m, "D.rate", highest=8, parameters={"alpha": 0.7})["D.rate"]
    ratio = np.tan(0.35) ** 2
    assert found.cosines == pytest.approx([10, *(0 if n % 2 else 20 * ratio ** (n // 2) for n in range(1, 9))])
    assert not found.sines.any()
    assert found.rest == pytest.approx(20 * ratio**5 / np.sqrt(2 * (1 - ratio**2)))


def test_a_load_that_repeats_every_second_turn_has_half_orders():
    m = loaded_shaft(lambda q: -3 + 2 * sp.cos(q / 2 - 0.4) + sp.sin(2 * q))
    found = studies.harmonics(m, ["O.drive"], highest=2)
    assert list(found["O.drive"].orders) == [0, 0.5, 1, 1.5, 2]
    assert found["O.drive"].amplitudes == pytest.approx([3, 2, 0, 0, 1])
    assert found["O.drive"].phases == pytest.approx([np.pi, 0.4, 0, 0, np.pi / 2])
    assert len(found.to_pandas()) == 5 and len(repr(found).splitlines()) == 7


def test_a_square_wave_has_odd_orders_that_fall_as_their_number():
    found = studies.harmonics(loaded_shaft(lambda q: sp.sign(sp.sin(q))), "O.drive", highest=5)["O.drive"]
    assert found.sines == pytest.approx([0, *(4 / np.pi / n * (n % 2) for n in range(1, 6))], rel=1e-5)


@pytest.mark.parametrize(
    "subject, name, options, message",
    [
        (lambda: loaded_shaft(sp.sin), "O.position", {}, "does not repeat"),
        (lambda: loaded_shaft(sp.sin), "O.drive", {"period": 3}, "does not repeat"),
        (lambda: loaded_shaft(sp.sin), "O.drive", {"highest": -1}, "negative"),
        (lambda: loaded_shaft(sp.sin), "O.driv", {}, "Did you mean"),
        (lambda: fourbar(3, 2, 2, 2, near=(2.5, 2)), "D.rate", {}, "turns fully"),
        (lambda: textbook.propped_cantilever()[0], "B.Fy", {}, "does not move"),
    ],
)
def test_what_has_no_orders_is_refused(subject, name, options, message):
    with pytest.raises(sm.SymmechError, match=message):
        studies.harmonics(subject(), name, **options)
