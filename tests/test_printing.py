import io
from contextlib import redirect_stdout

import pytest

from symmech import SymmechError, SymmechWarning
from symmech.printing import printable


def test_letters_that_a_console_lacks_are_spelt_out():
    narrow = io.TextIOWrapper(io.BytesIO(), "cp1252")
    assert printable("λ ≤ 30° Δ 角", narrow) == r"lambda <= 30° Delta \u89d2"


@pytest.mark.parametrize("kind", [SymmechError, SymmechWarning])
def test_errors_and_warnings_print_on_any_console(kind):
    narrow = io.TextIOWrapper(io.BytesIO(), "cp1252", write_through=True)
    with redirect_stdout(narrow):
        print(kind("δ repeats after 2π, or 360°"), end="")
    assert narrow.buffer.getvalue().decode("cp1252") == "delta repeats after 2pi, or 360°"
