import math

import pytest

from symmech import SymmechError
from symmech.cli import settings
from symmech.cli.folder import safe_name


@pytest.mark.parametrize(
    ("text", "value"),
    [("20deg", math.radians(20)), ("-90°", -math.pi / 2), ("100 rpm", 10.471975511965978), ("2.1e11", 2.1e11),
     (".5", 0.5), ("1/4", 0.25), ("pi/6", math.pi / 6), ("2*pi", math.tau), ("3rad", 3)],
)  # fmt: skip
def test_angles_and_speeds_become_radians(text, value):
    assert settings.number(text, "--set") == pytest.approx(value, rel=1e-15)


@pytest.mark.parametrize("text", ["", "nan", "1e999", "1/0", "60mm", "0,06", "1+1", "abs(-1)", "1_0"])
def test_anything_else_is_refused_and_not_evaluated(text):
    with pytest.raises(SymmechError, match="not a number"):
        settings.number(text, "--set")


def test_a_range_includes_both_ends():
    assert settings.values("0.1:0.4:4", "--vary") == [0.1, 0.2, 0.3, 0.4]
    assert settings.values("3,1", "--vary") == [1, 3] and len(settings.values("0:90deg", "--vary")) == 11


@pytest.mark.parametrize("text", ["1", "1:1", "1:2:1", "1:2:x", "1:2:3:4", "10:90deg"])
def test_a_doubtful_range_is_refused(text):
    with pytest.raises(SymmechError):
        settings.values(text, "--vary")


@pytest.mark.parametrize(
    ("name", "stem"),
    [("../Kurbel ä 50%", "Kurbel_a_50"), ("4-bar", "m_4_bar"), ("CON", "m_CON"), ("αβ", "m"), ("x" * 300, "x" * 60)],
)
def test_any_name_gives_a_safe_file_name(name, stem):
    assert safe_name(name, "m") == stem
