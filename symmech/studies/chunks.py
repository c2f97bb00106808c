"""Maps a pure function over chunks of work, here or on any `concurrent.futures` executor."""

from __future__ import annotations

import pickle
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future, wait
from functools import cached_property, lru_cache
from importlib import import_module
from types import ModuleType
from typing import Any, TypeVar

from tqdm import tqdm

from symmech.errors import SymmechError

Part = TypeVar("Part")
PATIENCE = 2.0  # seconds before a progress bar appears


class Shipped:
    """A kernel on its way to workers. It is pickled once, and each worker process loads it once."""

    def __init__(self, kernel: Any) -> None:
        self.kernel = kernel

    @cached_property
    def _packed(self) -> bytes | str:
        return self.kernel.__name__ if isinstance(self.kernel, ModuleType) else pickle.dumps(self.kernel)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpacked, (self._packed,)


@lru_cache(maxsize=4)
def _unpacked(packed: bytes | str) -> Shipped:
    return Shipped(import_module(packed) if isinstance(packed, str) else pickle.loads(packed))


def in_chunks(
    job: Callable[..., Part],
    arguments: Callable[[int, int], tuple[Any, ...]],
    count: int,
    size: int,
    executor: Any,
    progress: bool | None,
) -> Iterator[Part]:
    """`job(*arguments(start, stop))` for each chunk of designs, in order. Only a few chunks wait at any time."""
    starts = range(0, count, size)
    tasks = (arguments(start, min(start + size, count)) for start in starts)
    parts = (job(*task) for task in tasks) if executor is None else _farmed(job, tasks, executor)
    hidden = None if progress is None else not progress
    with tqdm(total=count, unit="design", unit_scale=True, delay=0 if progress else PATIENCE, disable=hidden) as bar:
        for start, part in zip(starts, parts):
            bar.update(min(size, count - start))
            yield part


def _farmed(job: Callable[..., Part], tasks: Iterator[tuple[Any, ...]], executor: Any) -> Iterator[Part]:
    workers = getattr(executor, "_max_workers", 64)
    if hasattr(executor, "get_executor"):  # a Dask client
        workers, executor = sum(executor.nthreads().values()) or workers, executor.get_executor(pure=False)
    if not hasattr(executor, "submit"):
        raise SymmechError(f"`executor` is {executor!r}. Give a concurrent.futures executor or a Dask client.")
    waiting: deque[Future[Part]] = deque()
    try:
        for task in tasks:
            waiting.append(executor.submit(job, *task))
            if len(waiting) >= 3 * workers:
                yield _oldest(waiting)
        while waiting:
            yield _oldest(waiting)
    except BrokenExecutor as error:
        raise SymmechError(
            "A worker of the executor died, perhaps for lack of memory, or because the script starts its study "
            "outside of `if __name__ == '__main__':`. Start a new executor; a Dask cluster replaces lost workers."
        ) from error
    finally:
        for future in waiting:
            future.cancel()


def _oldest(waiting: deque[Future[Part]]) -> Part:
    # An endless wait would not hear Ctrl-C on Windows.
    while not waiting[0].done():
        wait([waiting[0]], timeout=0.2)
    return waiting.popleft().result()
