import warnings

import numpy as np
import pytest
import sympy as sp
from sympy import Abs, Heaviside, Max, Min, Mod, Piecewise, cos, pi, sin, sqrt

from symmech import SymmechError, SymmechWarning, Table, laws
from symmech.laws import compose, dwell, fall, rise
from symmech.model.laws.checks import check_law
from symmech.model.laws.requirements import law_requirements

q, h, g, b, c = sp.symbols("q h g b c", real=True)
DEFAULTS = {h: sp.Rational(1, 50), g: sp.Rational(1, 50), b: pi / 2, c: pi / 3}
PEAKS = {
    laws.harmonic: (1.5708, 4.9348),
    laws.cycloidal: (2, 6.2832),
    laws.modified_trapezoid: (2, 4.8881),
    laws.modified_sine: (1.7596, 5.5280),
    laws.polynomial_345: (1.875, 5.7735),
    laws.polynomial_4567: (2.1875, 7.5132),
}


def check_quietly(law):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        check_law(law, q, DEFAULTS, "B")


def unmet(law, **values):
    known = DEFAULTS | {sp.Symbol(name, real=True): value for name, value in values.items()}
    return [text for expr, text in law_requirements(law, q) if abs(expr.subs(known).evalf()) > 1e-12]


@pytest.mark.parametrize("shape", PEAKS)
def test_peak_velocity_and_acceleration_are_the_published_ones(shape):
    u = np.linspace(0, 1, 8001)
    peaks = [np.abs(sp.lambdify(q, shape(q).diff(q, order), np)(u)).max() for order in (1, 2)]
    assert peaks == pytest.approx(PEAKS[shape], abs=5e-5)


@pytest.mark.parametrize("shape", PEAKS)
def test_a_composed_law_is_smooth_and_closed_at_any_height(shape):
    law = compose(q, rise(h, np.radians(120), shape), dwell(pi / 3), fall(h, 2, shape), dwell(), start=-h / 2)
    check_quietly(law)
    assert law_requirements(law, q) == []
    assert not law.has(sp.Float)
    at = (0, pi / 3, 2 * pi / 3, 3, pi + 1, 6)
    assert [float(law.subs({q: angle, h: 2})) for angle in at] == pytest.approx([-1, 0, 1, 1, 0, -1])


@pytest.mark.parametrize(
    "segments, message",
    [
        ([rise(1, pi), fall(1, pi / 2)], "end at 270°"),
        ([rise(1, 5), fall(1, 5)], "radians"),
        ([rise(1, b), fall(1, c)], r"end at b \+ c"),
        ([rise(1, pi), fall(0.75, pi)], "does not close: at 360° the follower is 0.25"),
        ([rise(h, pi), fall(h / 2)], "does not close"),
        ([rise(1, 4), fall(1, 4), dwell()], "starts at 458.366° spans -98.3"),
        ([rise(1, 0), fall(1)], "starts at 0° spans 0°"),
        ([rise(1), fall(1)], "Only one"),
        ([1], "segments"),
    ],
)
def test_a_faulty_composition_is_refused(segments, message):
    with pytest.raises(SymmechError, match=message):
        compose(q, *segments)


def test_a_span_in_degrees_is_named():
    with pytest.raises(SymmechError, match="span is 120.*radians"):
        rise(1, 120)


def test_a_shape_must_run_from_zero_to_one():
    with pytest.raises(SymmechError, match="from 0 to 2"):
        rise(1, pi, lambda u: 2 * u)


@pytest.mark.parametrize(
    "law, message",
    [
        (Piecewise((h * sin(q) ** 2, q < b), (0, True)), "jumps at 90°, from 0.02 to 0"),
        (Piecewise((0, q < 1), (h, q < 1.0001), (0, True)), "jumps at 57.3°"),
        (cos(q) + 1e-5 * Heaviside(sin(q)), "jumps at 180°"),
        (h * Mod(q, 2 * pi / 3), "jumps at 120°"),
        (sp.floor(q / 2), "jumps at 114.59°"),
        (sp.tan(q), "jumps at 90°"),
        (h * q, "does not close.*360°"),
        (sin(q / 4) ** 2, "does not close"),
        (Piecewise((sin(q) ** 2, q < pi)), "no value at 180°"),
        (sqrt(cos(q)), "no value at 90°"),
        (Table([0, 1, 2, pi], [0, 1, 1, 0], spline=True)(q), "no value at 180°"),
        (sp.Symbol("z") * sin(q), "holds z"),
        (sp.erf(sin(q)), "erf"),
    ],
)
def test_a_law_that_cannot_be_followed_is_refused_at_its_angle(law, message):
    with pytest.raises(SymmechError, match=message):
        check_law(law, q, DEFAULTS, "B")


@pytest.mark.parametrize(
    "law, message",
    [
        (h * Abs(sin(q)), "kink at 0° and 180°"),
        (Min(cos(q), 0.5), "kink at 60° and 300°"),
        (Table([0, 90, 180, 360], [0, 1, 1, 0], degrees=True)(q), "spline=True"),
    ],
)
def test_a_kink_gets_a_warning(law, message):
    with pytest.warns(SymmechWarning, match=message):
        check_law(law, q, DEFAULTS, "B")


@pytest.mark.parametrize(
    "law",
    [
        sp.S.One,
        1000 + h * cos(q),
        h * Max(sin(q), 0) ** 3,
        h * laws.cycloidal(1 - Abs(Mod(3 * q / pi, 2) - 1)),
        h * Piecewise((cos(q) ** 2, cos(q) > 0), (0, True)),
        h * Table([0, 90, 180, 270], [0, 1, 3, 1], degrees=True, spline=True)(q),
    ],
)
def test_a_smooth_law_passes_and_requires_nothing(law):
    check_quietly(law)
    assert law_requirements(law, q) == []


def test_unequal_heights_must_stay_equal():
    law = compose(q, rise(h, pi), fall(g, pi))
    check_quietly(law)
    assert law_requirements(law, q) == [(g - h, "does not close at 360°")]


def test_segments_must_keep_meeting():
    law = Piecewise((h * (1 - cos(q)), q < pi), (g * (1 - cos(q)), True))
    assert unmet(law) == []
    assert unmet(law, g=1) == ["jumps at 180°"]


def test_spans_may_change_until_they_overrun_the_turn():
    law = compose(q, rise(h, b, laws.modified_sine), dwell(c), fall(h, b), dwell())
    check_quietly(law)
    assert unmet(law) == unmet(law, b=2, c=0) == []
    assert unmet(law, b=3) == ["does not close at 360°"]
