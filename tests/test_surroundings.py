"""The user's precision, console and limits on memory change no result, and end in no traceback."""

import io
import subprocess
import sys
from pathlib import Path

import mpmath
import pytest
import sympy as sp

import symmech as sm
from symmech import studies
from tests.support import derived


def test_mpmaths_global_precision_changes_no_result():
    d = derived("ratchet.py")
    with mpmath.workdps(5):
        found = d.evaluate(1.2345678912)["A.drive"]
    assert float(found) == pytest.approx(float(d.evaluate(sp.Rational("1.2345678912"))["A.drive"]), rel=1e-14)


def test_every_result_prints_on_a_narrow_console(monkeypatch):
    m = sm.Mechanism.planar("Hebel λ")
    (r,) = m.parameters(ρ=1)
    m.drive(m.revolute("θ", m.ground({"θ": (0, 0)}), m.body("β", {"θ": (0, 0), "P": (r, 0)}, 1, "P")))
    m.force("β", "P", (0, -10))
    d = m.derive()
    kernel = d.compile()
    results = [
        m,
        d,
        d.structure,
        d.evaluate(1),
        kernel,
        kernel.sweep(),
        kernel.summary(),
        d.check(),
        d.formula("θ.drive"),
    ]
    results += [studies.machine_figures(d), studies.compare({"α": d}), sm.Table([0, 1], [0, 1], name="τ")]
    results += [
        studies.optimise(d, minimise="θ.drive.peak", bounds={"ρ": (0.5, 2)}, constraints={"θ.F.peak": (None, 20)})
    ]
    monkeypatch.setattr(sys, "stdout", console := io.TextIOWrapper(io.BytesIO(), "cp1252"))
    print(*results, flush=True)
    assert b"<= 20" in console.buffer.getvalue()


LIMITED = """
import resource, numpy as np, symmech as sm
from symmech.derivations.ratchet import m
kernel, positions = m.derive().compile(), np.linspace(0, 6, 10**6)
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 2 * 10**8,) * 2)
print(kernel.sweep(positions[:100_000])["A.drive"].size)
try:
    kernel.sweep(positions)
except sm.SymmechError as error:
    print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="it limits the address space as Linux does")
def test_a_sweep_beyond_a_limit_on_memory_is_refused():
    done = subprocess.run(
        [sys.executable, "-c", LIMITED], capture_output=True, text=True, cwd=Path(__file__).parents[1]
    )
    assert done.stdout.startswith("100000") and "sweep in parts" in done.stdout, done.stderr
