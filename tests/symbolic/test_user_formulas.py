import pytest
import sympy as sp

import symmech as sm
from tests.support import at


def rotor(load):
    m = sm.Mechanism.planar("rotor")
    m.drive(O := m.revolute("O", m.ground({"O": (0, 0)}), m.body("disc", {"O": (0, 0)})))
    m.torque("disc", -load(O.position))
    return m.derive()


def horner(q, depth):
    value = q
    for i in range(depth):
        value = 1 + q * value / (i + 2)
    return value


def test_a_deeply_nested_load_is_cut_into_steps():
    assert at(rotor(lambda q: horner(q, 150)), 60)["O.drive"] == pytest.approx(horner(60.0, 150))


def test_a_load_that_is_too_deep_is_refused():
    with pytest.raises(sm.SymmechError, match="nested 2001 operations deep"):
        rotor(lambda q: horner(q, 1000))


def test_a_table_in_a_long_piecewise_is_checked_only_where_it_applies():
    table = sm.Table([0, 1], [0, 10])
    pieces = [(table if i in (20, 150) else lambda q, i=i: i * q, sp.Rational(i + 1, 100)) for i in range(200)]
    d = rotor(lambda q: sp.Piecewise(*((piece(q), q < end) for piece, end in pieces), (0, True)))
    assert [at(d, q)["O.drive"] for q in (0.205, 1.205, 3)] == pytest.approx([2.05, 120 * 1.205, 0])
    assert sum(len(list(sp.preorder_traversal(s.condition))) for s in d.program.steps if not s.defines) < 2000
    with pytest.raises(sm.SymmechError, match="outside its range"):
        at(d, 1.505)
