import io

from symmech.printing import printable


def test_letters_that_a_console_lacks_are_spelt_out():
    narrow = io.TextIOWrapper(io.BytesIO(), "cp1252")
    assert printable("λ ≤ 30° Δ 角", narrow) == r"lambda <= 30° Delta \u89d2"
