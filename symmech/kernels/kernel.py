"""A program in machine code."""

from __future__ import annotations

import importlib.util
import linecache
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from symmech.files import PathLike, write_text
from symmech.kernels.module import Names, module_of
from symmech.numeric.engine import Engine
from symmech.numeric.jit import stage_code
from symmech.symbolic.program import Program

_PATIENCE = 2.0  # seconds before a progress bar appears


class Kernel(Engine):
    """Computes these outputs of a program, or all of them. It is compiled at once, or loaded from the cache."""

    def __init__(self, program: Program, outputs: Names = None) -> None:
        self.program = program
        self._module = module_of(program, outputs)
        namespace: dict[str, Any] = {"__name__": __name__}
        exec(compile(self._module.text(standalone=False), "<kernel>", "exec"), namespace)
        super().__init__(namespace["MODEL"])
        stages = [partial(stage_code, stage) for stage in self._model.stages]
        runtime = [
            lambda: self._machine.standing(self._machine.defaults, self._machine.idle),
            lambda: self._machine.usual,
        ]
        for job in _with_progress([*stages, *runtime]):
            job()

    @cached_property
    def source(self) -> str:
        """The module that `write_kernel` writes."""
        return self._module.text(standalone=True)

    def __reduce__(self) -> tuple[Any, ...]:
        own = {"program", "source", "_module", "_machine", "_model", "_places", "_shaping", "_catalogue"}
        added = {name: value for name, value in vars(self).items() if name not in own}
        return _rebuilt, (type(self), self.program, self.outputs), added

    def __repr__(self) -> str:
        return f"<Kernel of {self.program.title}: {len(self.outputs)} outputs, {self.operations} operations>"


def _rebuilt(kind: type[Kernel], program: Program, outputs: tuple[str, ...]) -> Kernel:
    kernel = kind.__new__(kind)
    Kernel.__init__(kernel, program, outputs)
    return kernel


def _with_progress(jobs: Sequence[Callable[[], object]]) -> Iterator[Callable[[], object]]:
    start = time.monotonic()
    for done, job in enumerate(jobs):
        if time.monotonic() - start > _PATIENCE:
            if not _is_watched():
                if sys.stderr:
                    print(f"Compiling a kernel of {len(jobs)} parts.", file=sys.stderr, flush=True)
                yield from jobs[done:]
                return
            from tqdm import tqdm

            yield from tqdm(jobs[done:], "Compiling", len(jobs), False, unit="part", initial=done, mininterval=0.5)
            return
        yield job


def _is_watched() -> bool:
    """Whether stderr is a terminal or a notebook, where a bar can redraw itself."""
    return type(sys.stderr).__module__.startswith("ipykernel") or getattr(sys.stderr, "isatty", bool)()


def build(program: Program, outputs: Names = None) -> Kernel:
    return Kernel(program, outputs)


def source(program: Program, outputs: Names = None) -> str:
    """A readable module that needs numpy and numba only. Nothing is compiled."""
    return module_of(program, outputs).text(standalone=True)


def write(program: Program, path: PathLike, outputs: Names = None) -> Path:
    written = write_text(path, source(program, outputs))
    # Python trusts bytecode whose source has the same size and second, as after a change of one digit.
    with suppress(OSError):
        Path(importlib.util.cache_from_source(str(written.absolute()))).unlink()
    importlib.invalidate_caches()
    linecache.checkcache(str(written))
    return written
