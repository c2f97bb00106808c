"""Exported Python against hand-tuned numba, and exported C against the kernel and CasADi's generated C."""

import ctypes
import runpy
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.harness import ROOT, race
from benchmarks.machines import CARDAN_OUTPUTS, RATCHET_OUTPUTS, machine
from benchmarks.targets import POSITIONS, Row, at_most, faster

FLAGS = "-O3", "-march=native", "-fno-math-errno"
HANDWRITTEN = ROOT / "benchmarks" / "baselines" / "handwritten_fourbar.py"
# Runs CasADi's function of one position over many, with each position's outputs side by side, as suits it best.
CASADI_SWEEP = """
void sweep(size_t n, const double *positions, const double *p, double *out) {
    for (size_t i = 0; i < n; i++) {
        const double *arguments[] = {positions + i, p};
        double *results[] = {out + i * OUTPUTS};
        casadi_f0(arguments, results, 0, 0, 0);
    }
}
"""


def exported_python() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        path = machine("ratchet").derive().export(Path(folder, "ratchet.py"), RATCHET_OUTPUTS)
        ours, theirs = map(min, zip(*([_first_sweep(path), _first_sweep(HANDWRITTEN)] for _ in range(3))))
        yield at_most("Exported ratchet, first sweep", ours, "tuned by hand, first call", theirs, 3)
        exported, handwritten = (runpy.run_path(str(module))["sweep"] for module in (path, HANDWRITTEN))
        found = exported(POSITIONS)
        np.testing.assert_allclose([found[name] for name in RATCHET_OUTPUTS], handwritten(POSITIONS), atol=1e-7)
    ours, theirs = race(lambda: exported(POSITIONS), lambda: handwritten(POSITIONS))
    yield at_most("Exported ratchet, later sweeps", ours, "tuned by hand", theirs, 1.15)


def exported_c() -> Iterator[Row]:
    import casadi
    import casadi_steps

    if not shutil.which("gcc"):
        print("gcc is not installed, so the exported C is not measured.", file=sys.stderr)
        return
    d = machine("cardan").derive()
    kernel, generator = d.compile(CARDAN_OUTPUTS), casadi.CodeGenerator("peer")
    generator.add(casadi_steps.function(d, CARDAN_OUTPUTS))
    with tempfile.TemporaryDirectory() as folder:
        peer = Path(folder, "peer.c")
        peer.write_text(f"#include <stddef.h>\n#define OUTPUTS {len(CARDAN_OUTPUTS)}\n{generator.dump()}{CASADI_SWEEP}")
        ours, theirs = _compiled(d.export(Path(folder, "cardan.c"), CARDAN_OUTPUTS)).cardan_sweep, _compiled(peer).sweep
    expected, defaults = np.array(list(kernel.sweep(POSITIONS).values())), np.array(list(d.parameters.values()))
    out = np.empty_like(expected)
    arguments = ctypes.c_size_t(len(POSITIONS)), POSITIONS.ctypes, defaults.ctypes, out.ctypes
    for sweep, layout in (ours, expected), (theirs, expected.T):
        sweep(*arguments)
        np.testing.assert_allclose(out.ravel(), layout.ravel(), atol=1e-10 * abs(expected).max())
    times = race(lambda: ours(*arguments), lambda: kernel.sweep(POSITIONS, out=out), lambda: theirs(*arguments))
    yield at_most("Exported C of the cardan, 36 reactions", times[0], "`k.sweep`", times[1], 1.5)
    yield faster("The same", times[0], "CasADi's generated C", times[2], 4)


def _compiled(source: Path) -> ctypes.CDLL:
    subprocess.run(["gcc", *FLAGS, "-shared", "-fPIC", source, "-o", source.with_suffix(".so"), "-lm"], check=True)
    return ctypes.CDLL(str(source.with_suffix(".so")))


def _first_sweep(path: Path) -> float:
    """In a new process, so that numba remembers nothing."""
    return float(subprocess.check_output([sys.executable, "-m", "benchmarks.exports", path], cwd=ROOT))


if __name__ == "__main__":
    import numba  # noqa: F401  (its import is not timed)

    start = time.process_time()
    runpy.run_path(sys.argv[1])["sweep"](POSITIONS)
    print(time.process_time() - start)
