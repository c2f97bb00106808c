"""Shares out long work among threads, in pieces short enough for Ctrl-C to get through."""

import os
import sys
import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from functools import cache

import numpy as np

from symmech.errors import SymmechError

WORTH_THREADS = 4e7  # operations: about a millisecond, which repays the start of a thread
PIECE = 2**30


def thread_count() -> int:
    """Returns NUMBA_NUM_THREADS, or what `numba.set_num_threads` chose.

    This neither imports numba nor starts its own pool.
    """
    if numba := sys.modules.get("numba"):
        with suppress(ValueError, AttributeError):  # there is no pool yet, or numba is still being imported
            return numba.threading_layer() and numba.get_num_threads()
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    chosen = str(getattr(getattr(numba, "config", None), "NUMBA_NUM_THREADS", os.environ.get("NUMBA_NUM_THREADS")))
    return int(chosen) if chosen.isdigit() else cores


def share(job: Callable[[int, int], object], count: int, cost: float, longest: int = 2**62) -> list[object]:
    """Runs `job(start, stop)` over `count` items of `cost` operations each, at most `longest` at once, in any order."""
    threads = max(1, min(thread_count(), count, int(2 * count * cost / WORTH_THREADS)))
    size = max(1, min(int((PIECE if threads == 1 else WORTH_THREADS / 2) / cost), longest))
    starts, stopping = range(0, count, size), threading.Event()
    # One stretch for each thread, so that no two wait for the same fresh page of memory.
    stretches = [deque(starts[len(starts) * k // threads : len(starts) * (k + 1) // threads]) for k in range(threads)]

    def work(thread: int) -> list[object]:
        """Works through one stretch of the items.

        Cores differ in speed, so a thread that is done takes pieces from the far end of the longest stretch.
        """
        own, results = stretches[thread], []
        while any(stretches) and not stopping.is_set():
            try:
                start = own.popleft() if own else max(stretches, key=len).pop()
            except IndexError:  # another thread was quicker
                continue
            results.append(job(start, min(start + size, count)))
        return results

    if threads == 1:
        return work(0)
    with ThreadPoolExecutor(threads - 1) as pool:
        try:
            helpers = list[Future[list[object]]]()
            with suppress(RuntimeError):  # a limit on the process leaves no room for another thread
                helpers.extend(pool.submit(work, thread) for thread in range(1, threads))
            return work(0) + [result for helper in helpers for result in helper.result()]
        finally:
            stopping.set()


@cache
def most_bytes() -> int:
    """Returns half of the memory that the machine, or its container, has."""
    try:
        memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    except (AttributeError, ValueError, OSError):
        memory = 2**34
    try:
        with open("/sys/fs/cgroup/memory.max") as file:
            return min(memory, int(file.read())) // 2
    except (OSError, ValueError):
        return memory // 2


def afford(numbers: int, what: str, cure: str) -> None:
    """Refuses to allocate so many floats if they would crowd the machine."""
    if 8 * numbers > most_bytes():
        raise SymmechError(
            f"{what} would take {8 * numbers / 1e9:,.1f} GB of memory. "
            f"The limit is {most_bytes() / 1e9:.1f} GB, half of what this machine has. {cure}"
        )
    try:  # memory that is never touched costs no time, and meets any limit on the process, such as that of ulimit
        np.empty(numbers * 5 // 4 if numbers > 2**20 else 0)
    except MemoryError:
        raise SymmechError(
            f"{what} need {8 * numbers / 1e9:,.2f} GB, more than this process may take. {cure}"
        ) from None
