"""Prints the table of docs/many-designs.md: python -m benchmarks.studies"""

import os

os.environ["NUMBA_NUM_THREADS"] = "1"  # before numba reads it, here and in the workers

import multiprocessing  # noqa: E402
from collections import deque  # noqa: E402
from collections.abc import Iterator  # noqa: E402
from concurrent.futures import ProcessPoolExecutor  # noqa: E402

import numpy as np  # noqa: E402

from benchmarks.harness import duration, figure, peak_bytes, print_table, race  # noqa: E402
from benchmarks.machines import RATCHET_OUTPUTS, machine  # noqa: E402
from symmech.studies import scan, scan_chunks  # noqa: E402

DESIGNS, POSITIONS = 10**6, 360


def pivots(count: int) -> dict[str, np.ndarray]:
    random = np.random.default_rng(0)
    return {"x_D": random.uniform(0.16, 0.18, count), "y_D": random.uniform(0.25, 0.27, count)}


def rows() -> Iterator[tuple[str, ...]]:
    kernel = machine("ratchet").derive().compile(RATCHET_OUTPUTS)
    designs, cycle, fine = pivots(DESIGNS), kernel.reach().positions(POSITIONS), kernel.reach().positions(3600)

    def study(given: dict[str, np.ndarray] = designs, positions: np.ndarray = cycle, executor: object = None) -> object:
        return scan(kernel, given, RATCHET_OUTPUTS, positions=positions, executor=executor, progress=False)

    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        short, long, alone, shared = race(
            lambda: kernel.sweep(cycle, x_D=0.171), lambda: kernel.sweep(fine), study, lambda: study(executor=pool)
        )
    each = alone / (DESIGNS * POSITIONS)
    yield "`scan` of a million designs at 360 positions", duration(alone), ""
    yield "… per position", duration(each), ""
    for what, other in ("one such design", short / POSITIONS), ("3,600 positions", long / len(fine)):
        yield f"`sweep` of {what}, per position", duration(other), f"`scan` costs {figure(each / other)}× that"
    yield "The same `scan` on two worker processes", duration(shared), f"{figure(alone / shared)}× faster"
    yield "A billion designs on one core, by proportion", f"{figure(alone * 1e9 / DESIGNS / 60)} min", ""

    tenth = pivots(DESIGNS // 10)
    usual = peak_bytes(lambda: study(tenth))
    memory = {
        "Memory of `scan`, 100,000 designs at 360 positions": usual,
        "… at 3,600 positions": peak_bytes(lambda: study(tenth, fine)),
        "… a million designs at 360 positions": peak_bytes(study),
        "… the same by `scan_chunks`": peak_bytes(
            lambda: deque(scan_chunks(kernel, designs, RATCHET_OUTPUTS, positions=cycle, progress=False), 0)
        ),
    }
    for what, size in memory.items():
        yield what, f"{figure(size / 1e6)} MB", f"{figure(size / usual)}×"


if __name__ == "__main__":
    print_table("Many designs of the ratchet, nine outputs", ("Work", "Measured", "Ratio"), rows())
