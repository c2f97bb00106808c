"""Moves in time keep their ends, their smoothness and their limits."""

import numpy as np
import pytest
import sympy as sp

from symmech import SymmechError, laws
from symmech.symbolic.calculus import derivative
from symmech.symbolic.sampling import sample

t = sp.Symbol("t", real=True)


def rates(law, end):
    """The travel and its three derivatives, from before the start until after the end."""
    found, times = [], np.linspace(-0.1 * end, 1.1 * end, 24001)
    for _ in range(4):
        found.append(sample(law, {t: times}) + 0 * times)
        law = derivative(law, {t: sp.S.One})
    return found


@pytest.mark.parametrize("law, smooth", [(laws.trapezoidal, 2), (laws.jerk_limited, 3), (laws.modified_sine, 3)])
def test_a_move_goes_from_rest_to_rest_without_a_jump(law, smooth):
    found = rates(laws.move(t, -0.3, 0.5, law, at=0.25), 0.75)
    assert found[0][[0, -1]] == pytest.approx([0, -0.3])
    for values in found[:smooth]:
        assert abs(np.diff(values)).max() < 2e-3 * abs(values).max()


@pytest.mark.parametrize(
    "distance, jerk, duration, peaks",
    [
        (1, None, 0.6, (2, 20)),  # L/v + v/a
        (0.05, None, 0.1, (1, 20)),  # 2 √(L/a)
        (1, 400, 0.65, (2, 20, 400)),  # L/v + v/a + a/j
        (1, 50, 0.9, (2, 10, 50)),  # L/v + 2 √(v/j)
        (0.1, 50, 0.4, (0.5, 5, 50)),  # 4 ∛(L/2j)
        (0.1875, 400, 0.25, (1.5, 20, 400)),  # 2 (v/a + a/j), at the speed that is reached
    ],
)
def test_the_fastest_move_uses_what_its_limits_allow(distance, jerk, duration, peaks):
    profile = laws.fastest(distance, speed=2, accel=20, jerk=jerk)
    found = rates(laws.move(t, distance, *profile), duration)
    assert float(profile.duration) == pytest.approx(duration)
    assert [abs(values).max() for values in found[1 : 1 + len(peaks)]] == pytest.approx(peaks, rel=1e-3)


def test_bad_moves_are_refused():
    for call in lambda: laws.move(0.3, 1, 1), lambda: laws.move(t, 1, 0), lambda: laws.trapezoidal(t, 0.6):
        with pytest.raises(SymmechError, match="Give"):
            call()
