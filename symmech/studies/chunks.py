"""Maps a pure function over chunks of work, here or on any `concurrent.futures` executor."""

from __future__ import annotations

import atexit
import pickle
import shutil
import sys
import tempfile
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future, wait
from dataclasses import dataclass
from functools import lru_cache, partial
from importlib.machinery import SourceFileLoader
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import Any, TypeVar

from tqdm import tqdm

from symmech.errors import SymmechError

Part = TypeVar("Part")
PATIENCE = 2.0  # seconds before a progress bar appears


@dataclass(frozen=True)
class _ModuleFile:
    """A written kernel's file, for a worker that may be unable to import it by its name."""

    name: str
    path: str
    source: bytes


class Shipped:
    """A kernel on its way to workers. It is packed once, and each worker process loads it once.

    A worker loads it within its first task, where a failure is reported and does not end the worker.
    """

    def __init__(self, kernel: Any, packed: bytes | _ModuleFile | None = None) -> None:
        self._kernel, self._packed = kernel, packed

    @property
    def kernel(self) -> Any:
        return _unpacked(self._packed) if self._kernel is None else self._kernel

    def __reduce__(self) -> tuple[Any, ...]:
        self._packed = self._packed or _packed(self._kernel)
        return Shipped, (None, self._packed)


def _packed(kernel: Any) -> bytes | _ModuleFile:
    if not isinstance(kernel, ModuleType):
        return pickle.dumps(kernel)
    try:
        path = Path(kernel.__file__ or "").resolve()
        return _ModuleFile(kernel.__name__, str(path), path.read_bytes())
    except (AttributeError, OSError) as error:
        raise SymmechError(
            f"The kernel module {kernel.__name__!r} has no file to send to the workers. Load it from its file."
        ) from error


@lru_cache(maxsize=4)
def _unpacked(packed: bytes | _ModuleFile) -> Any:
    if isinstance(packed, bytes):
        return pickle.loads(packed)
    path, loaded = Path(packed.path), sys.modules.get(packed.name)
    if not path.is_file() or path.read_bytes() != packed.source:  # the worker is on another machine
        folder = tempfile.mkdtemp(prefix="symmech-")
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        (path := Path(folder, path.name)).write_bytes(packed.source)
    elif loaded and Path(getattr(loaded, "__file__", None) or "").resolve() == path:
        return loaded
    spec = spec_from_file_location(packed.name, path, loader=SourceFileLoader(packed.name, str(path)))
    assert spec and spec.loader
    module = module_from_spec(spec)
    sys.modules.setdefault(packed.name, module)  # numba's cache finds its functions by that name
    spec.loader.exec_module(module)
    return module


def in_chunks(
    job: Callable[..., Part],
    arguments: Callable[[int, int], tuple[Any, ...]],
    count: int,
    size: int,
    executor: Any,
    progress: bool | None,
) -> Iterator[Part]:
    """Yields `job(*arguments(start, stop))` for each chunk of designs, in order. Only a few chunks wait at any time."""
    starts = range(0, count, size)
    tasks = (arguments(start, min(start + size, count)) for start in starts)
    parts = (job(*task) for task in tasks) if executor is None else _submitted(job, tasks, executor)
    hidden = None if progress is None else not progress
    with tqdm(total=count, unit="design", unit_scale=True, delay=0 if progress else PATIENCE, disable=hidden) as bar:
        for start, part in zip(starts, parts):
            bar.update(min(size, count - start))
            yield part


def _submitted(job: Callable[..., Part], tasks: Iterator[tuple[Any, ...]], executor: Any) -> Iterator[Part]:
    workers = getattr(executor, "_max_workers", 64)
    if not hasattr(executor, "submit"):
        raise SymmechError(f"`executor` is {executor!r}. Give a concurrent.futures executor or a Dask client.")
    submit = executor.submit
    # Dask's wrapper for concurrent.futures logs a traceback for each task that is given up. Its own futures do not.
    if hasattr(client := getattr(executor, "_client", executor), "get_executor"):
        workers = sum(client.nthreads().values()) or workers
        submit = partial(client.submit, **(getattr(executor, "_kwargs", {}) | {"pure": False}))
    waiting: deque[Future[Part]] = deque()
    try:
        for task in tasks:
            waiting.append(submit(job, *task))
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
        while waiting:
            if isinstance(future := waiting.pop(), Future):  # Dask cancels a task once its future is dropped
                future.cancel()


def _oldest(waiting: deque[Future[Part]]) -> Part:
    # An endless wait would not hear Ctrl-C on Windows.
    while isinstance(waiting[0], Future) and not waiting[0].done():
        wait([waiting[0]], timeout=0.2)
    return waiting.popleft().result()
