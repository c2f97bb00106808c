"""Timing that holds up on a busy machine: contenders take turns, and each one's best time counts."""

import json
import math
import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT / "benchmarks" / "baselines"))  # they import each other as scripts


def race(
    *contenders: Callable[[], object], seconds: float = 2.0, clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """The shortest time of each, after one call to warm it."""
    for contender in contenders:
        contender()
    best, end, done = [math.inf] * len(contenders), time.perf_counter() + seconds, 0
    while done < 3 or time.perf_counter() < end:
        for index, contender in enumerate(contenders):
            turn_ends = clock() + 0.005
            while (start := clock()) < turn_ends:
                contender()
                best[index] = min(best[index], clock() - start)
        done += 1
    return best


def peak_bytes(work: Callable[[], object]) -> int:
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def environment_with(cache: str, **more: str) -> dict[str, str]:
    """With this folder for compiled kernels, and Python's own bytecode kept as an installed package has it."""
    kept = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    return kept | {"SYMMECH_CACHE_DIR": cache, **more}


def afresh(*job: str) -> dict[str, Any]:
    """Runs a job of `benchmarks.fresh` in a new process, where SymPy remembers nothing and the cache is empty."""
    command = [sys.executable, "-m", "benchmarks.fresh", *job]
    with tempfile.TemporaryDirectory() as cache:
        done = subprocess.run(command, cwd=ROOT, env=environment_with(cache), capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout)


def duration(seconds: float) -> str:
    unit, size = next((pair for pair in (("s", 1), ("ms", 1e-3), ("µs", 1e-6)) if seconds >= pair[1]), ("ns", 1e-9))
    return f"{figure(seconds / size)} {unit}"


def figure(number: float) -> str:
    return f"{float(f'{number:.3g}'):,.0f}" if number >= 99.95 else f"{number:.3g}"


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"\n## {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
