"""A slotted lever, as a student would check it by hand."""

import re

import pytest

import symmech as sm


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    m = sm.Mechanism.planar("slotted lever")
    r, h, T, omega = m.parameters(r=0.1, h=0.3, T=400, omega=8)
    slot = sm.Axis((0, 0), (1, 0))
    ground = m.ground({"O": (0, h), "Q": (0, 0)})
    crank = m.body("crank", {"O": (0, 0), "A": (r, 0)})
    block = m.body("block", {"A": (0, 0), "S": slot})
    lever = m.body("lever", {"Q": (0, 0), "S": slot})
    m.drive(m.revolute("O", ground, crank), speed=omega)
    m.revolute("A", crank, block)
    m.prismatic("S", lever, block)
    m.revolute("Q", ground, lever)
    m.torque(lever, T)
    path = tmp_path_factory.mktemp("lever") / "lever.tex"
    return m.derive().report(path, figures=False, checks=False, outputs=["O.drive"]).read_text(encoding="utf-8")


def test_a_guides_moments_are_about_its_pin_and_not_the_slider(text):
    assert "lever: moments about Q" in text


def test_the_levers_acceleration_is_a_tangential_and_a_coriolis_term(text):
    top = r"r\omega^{2}\sin(\varphi_{2}-\theta_{1})-2\omega_{2}\dot{q}_{S}"
    assert rf"\frac{{{top}}}{{q_{{S}}}}" in re.sub(r"\\,|\s", "", text)
