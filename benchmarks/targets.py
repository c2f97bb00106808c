"""symmech against what people use today. Each function gives rows of: work, time, baseline, its time, ratio, target."""

import os
import tempfile
from collections.abc import Iterator

import numba
import numpy as np

from benchmarks.harness import afresh, duration, figure, race
from benchmarks.machines import CARDAN_OUTPUTS, RATCHET_OUTPUTS, machine

HEADER = ("Work", "symmech", "Baseline", "Its time", "Ratio", "Target", "Met")
POSITIONS = np.linspace(0, 2 * np.pi, 3600)
Row = tuple[str, ...]


def at_most(work: str, ours: float, baseline: str, theirs: float, target: float) -> Row:
    verdict = "yes" if ours / theirs <= target else "**no**"
    return work, duration(ours), baseline, duration(theirs), f"{figure(ours / theirs)}×", f"at most {target}×", verdict


def faster(work: str, ours: float, baseline: str, theirs: float, target: float | None = None) -> Row:
    goal = (f"at least {target:,}×", "yes" if theirs / ours >= target else "**no**") if target else ("", "")
    return work, duration(ours), baseline, duration(theirs), f"{figure(theirs / ours)}× faster", *goal


def ratchet() -> Iterator[Row]:
    import handwritten_fourbar
    import kinepy_fourbar
    import sympy_fourbar

    kernel = machine("ratchet").derive().compile(RATCHET_OUTPUTS)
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
    yield at_most(work, times[0], "tuned by hand", times[1], 1.15)
    yield faster(work, times[0], "SymPy, `lambdify(cse=True)`", times[2], 10)
    yield faster(work, times[0], "kinepy", times[3])

    random, positions = np.random.default_rng(0), POSITIONS[::10].copy()
    pivots = {"x_D": random.uniform(0.16, 0.18, 10**6), "y_D": random.uniform(0.25, 0.27, 10**6)}

    def as_many_sweeps() -> None:
        for _ in range(10**6 // 10):
            sweep()

    # The system's time for handing out 290 MB of fresh memory varies fifty-fold on a virtual machine.
    times = race(lambda: kernel.summary(positions, "raise", **pivots), as_many_sweeps, clock=lambda: os.times().user)
    work = "`summary` of a million ratchets, user time per position"
    yield at_most(work, times[0] / 360e6, "`sweep`", times[1] / 360e6, 1)


def cardan() -> Iterator[Row]:
    import pynite_cardan

    kernel = machine("cardan").derive().compile(CARDAN_OUTPUTS)
    ours, theirs = race(lambda: kernel.sweep(POSITIONS), lambda: pynite_cardan.solve(0.7))
    yield faster("Cardan, 36 reactions, per position", ours / len(POSITIONS), "PyNite", theirs, 50_000)

    million = np.linspace(0, 2 * np.pi, 10**6)

    def on(threads: int, out: object = None) -> object:
        numba.config.NUMBA_NUM_THREADS = threads
        return kernel.sweep(million, out=out)

    kept = on(1)
    times = race(lambda: on(2), lambda: on(1), lambda: on(2, kept), lambda: on(1, kept), seconds=12)
    yield faster("Cardan, a million positions, two threads", times[0], "one thread", times[1], 1.7)
    yield faster("The same with `out=`", times[2], "one thread", times[3])


def derivations() -> Iterator[Row]:
    targets = {"shaper": 1.5, "leg": 2.5, "unequal_cardan": 8}
    rounds = [[afresh("baseline"), *(afresh("derive", name) for name in targets)] for _ in range(3)]
    theirs, *ours = (min(run["seconds"] for run in runs) for runs in zip(*rounds))
    titles = "the shaper", "an eight-bar leg", "a cardan with unequal arms and masses"
    for title, target, seconds in zip(titles, targets.values(), ours):
        yield at_most(f"`derive()` of {title}", seconds, "the four-bar by hand in SymPy", theirs, target)


def processes() -> Iterator[Row]:
    for name in "ratchet", "cardan":
        with tempfile.TemporaryDirectory() as cache:
            first, second = (afresh("first_result", name, SYMMECH_CACHE_DIR=cache) for _ in range(2))
        yield faster(f"Second process to its first result, {name}", second["seconds"], "the first", first["seconds"], 5)
    yield at_most("Compiling all outputs of the cardan, empty cache", first["compiling"], "half a minute", 30, 1)
