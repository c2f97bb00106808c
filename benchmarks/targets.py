"""symmech against what people use today. Each function gives rows of: work, time, baseline, its time, ratio, target."""

import os
import runpy
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numba
import numpy as np

from benchmarks.harness import ROOT, afresh, duration, figure, race
from benchmarks.machines import CARDAN_OUTPUTS, RATCHET_OUTPUTS, machine

HEADER = ("Work", "symmech", "Baseline", "Its time", "Ratio", "Target", "Met")
POSITIONS = np.linspace(0, 2 * np.pi, 3600)
FIRST_RELEASE = "b46ce80"
Row = tuple[str, ...]


def ratio(work: str, ours: float, baseline: str, theirs: float) -> Row:
    return work, duration(ours), baseline, duration(theirs), f"{figure(ours / theirs)}×", "", ""


def at_most(work: str, ours: float, baseline: str, theirs: float, target: float) -> Row:
    verdict = "yes" if ours / theirs <= target else "**no**"
    return *ratio(work, ours, baseline, theirs)[:5], f"at most {target}×", verdict


def faster(work: str, ours: float, baseline: str, theirs: float, target: float | None = None) -> Row:
    goal = (f"at least {target:,}×", "yes" if theirs / ours >= target else "**no**") if target else ("", "")
    return work, duration(ours), baseline, duration(theirs), f"{figure(theirs / ours)}× faster", *goal


def casadi_row(work: str, derivation: Any, kernel: Any) -> Row:
    import casadi_steps

    peer, ours = casadi_steps.build(derivation, kernel.outputs, len(POSITIONS)), list(kernel.sweep(POSITIONS).values())
    np.testing.assert_allclose(peer(POSITIONS), ours, atol=1e-9 * np.abs(ours).max())
    ours_took, theirs = race(lambda: kernel.sweep(POSITIONS), lambda: peer(POSITIONS))
    return faster(work, ours_took, "CasADi of the steps, not compiled", theirs)


def ratchet() -> Iterator[Row]:
    import handwritten_fourbar
    import kinepy_fourbar
    import sympy_fourbar

    derivation = machine("ratchet").derive()
    kernel = derivation.compile(RATCHET_OUTPUTS)
    ours = np.array(list(kernel.sweep(POSITIONS).values()))
    np.testing.assert_allclose(ours, handwritten_fourbar.sweep(POSITIONS), atol=1e-11 * abs(ours).max())
    lambdified, peer = sympy_fourbar.build(), kinepy_fourbar.build()
    np.testing.assert_allclose(abs(peer(POSITIONS))[:, 1:-1], np.abs(lambdified(POSITIONS)[4:6])[:, 1:-1], atol=5)

    def sweep() -> object:
        return kernel.sweep(POSITIONS)

    work = "Ratchet, nine outputs"
    times = race(
        sweep, lambda: handwritten_fourbar.sweep(POSITIONS), lambda: lambdified(POSITIONS), lambda: peer(POSITIONS)
    )
    yield at_most(work, times[0], "tuned by hand", times[1], 0.9)
    yield faster(work, times[0], "SymPy, `lambdify(cse=True)`", times[2], 10)
    yield faster(work, times[0], "kinepy", times[3])
    yield casadi_row(work, derivation, kernel)

    with tempfile.TemporaryDirectory() as folder:
        written = runpy.run_path(str(derivation.write_kernel(Path(folder) / "ratchet_kernel.py", RATCHET_OUTPUTS)))
    times = race(lambda: written["sweep"](POSITIONS), lambda: handwritten_fourbar.sweep(POSITIONS))
    yield at_most("Written ratchet, later sweeps", times[0], "tuned by hand", times[1], 1.15)

    random, positions = np.random.default_rng(0), POSITIONS[::10].copy()
    pivots = {"x_D": random.uniform(0.16, 0.18, 10**6), "y_D": random.uniform(0.25, 0.27, 10**6)}

    def as_many_sweeps() -> None:
        for _ in range(10**6 // 10):
            sweep()

    # The system's time for handing out 290 MB of fresh memory varies fifty-fold on a virtual machine.
    times = race(lambda: kernel.summary(positions, "raise", **pivots), as_many_sweeps, clock=lambda: os.times().user)
    work = "`summary` of a million ratchets, user time per position"
    yield at_most(work, times[0] / 360e6, "`sweep`", times[1] / 360e6, 1)


def one_position() -> Iterator[Row]:
    """Both functions are called in a compiled loop that uses all nine outputs."""
    derivation = machine("ratchet").derive()
    with tempfile.TemporaryDirectory() as folder:
        exported = runpy.run_path(str(derivation.export(Path(folder) / "ratchet.py", RATCHET_OUTPUTS)))["ratchet"]

    def loop_over(function: Any) -> Any:
        @numba.njit
        def total(positions: np.ndarray) -> float:
            found = 0.0
            for position in positions:
                outputs, here = function(position), 0.0
                for index in range(9):
                    here += outputs[index]
                found += here
            return found

        return lambda: total(POSITIONS)

    ours, theirs = loop_over(derivation.compile(RATCHET_OUTPUTS).function()), loop_over(exported)
    np.testing.assert_allclose(ours(), theirs())
    times = [seconds / len(POSITIONS) for seconds in race(ours, theirs)]
    yield at_most("`k.function` of the ratchet, inside `@njit`", times[0], "the export's function", times[1], 2)


def cardan() -> Iterator[Row]:
    import pynite_cardan

    derivation = machine("cardan").derive()
    kernel = derivation.compile(CARDAN_OUTPUTS)
    ours, theirs = race(lambda: kernel.sweep(POSITIONS), lambda: pynite_cardan.solve(0.7))
    yield faster("Cardan, 36 reactions, per position", ours / len(POSITIONS), "PyNite", theirs, 50_000)
    yield casadi_row("Cardan, 36 reactions", derivation, kernel)

    million = np.linspace(0, 2 * np.pi, 10**6)

    def on(threads: int, out: object = None) -> object:
        numba.config.NUMBA_NUM_THREADS = threads
        return kernel.sweep(million, out=out)

    kept = on(1)
    times = race(lambda: on(2), lambda: on(1), lambda: on(2, kept), lambda: on(1, kept), seconds=12)
    yield faster("Cardan, a million positions, two threads", times[0], "one thread", times[1], 1.7)
    yield faster("The same with `out=`", times[2], "one thread", times[3])


def first_release() -> Iterator[Row]:
    """Against the cardan's kernel as the first release wrote it, which git keeps."""
    shown = subprocess.run(
        ["git", "show", f"{FIRST_RELEASE}:generated/cardan_kernel.py"], cwd=ROOT, capture_output=True
    )
    if shown.returncode:
        return
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "released.py").write_bytes(shown.stdout)
        released = runpy.run_path(str(Path(folder) / "released.py"))
    kernel, work = (
        machine("cardan").derive().compile(released["OUTPUTS"]),
        f"Cardan, {len(released['OUTPUTS'])} outputs",
    )
    times = race(lambda: kernel.sweep(POSITIONS), lambda: released["sweep"](POSITIONS))
    yield at_most(work, times[0], "the first release's kernel", times[1], 0.8)
    positions, bends = POSITIONS[::10].copy(), np.linspace(0.1, 0.6, 20_000)
    times = race(lambda: kernel.summary(positions, alpha=bends), lambda: released["summary"](positions, alpha=bends))
    yield at_most(f"{work}, `summary` of 20,000 designs", times[0], "the first release's kernel", times[1], 1)


def derivations() -> Iterator[Row]:
    targets = {"shaper": 1.5, "leg": 2.5, "unequal_cardan": 8}
    rounds = [[afresh("baseline"), *(afresh("derive", name) for name in targets)] for _ in range(3)]
    theirs, *ours = (min(run["seconds"] for run in runs) for runs in zip(*rounds))
    titles = "the shaper", "an eight-bar leg", "a cardan with unequal arms and masses"
    for title, target, seconds in zip(titles, targets.values(), ours):
        yield at_most(f"`derive()` of {title}", seconds, "the four-bar by hand in SymPy", theirs, target)
