"""A program in machine code."""

from __future__ import annotations

import importlib.util
import linecache
import time
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from symmech.files import PathLike, write_text
from symmech.kernels.module import Names, module_of
from symmech.runtime.engine import Engine
from symmech.runtime.machine import Machine
from symmech.runtime.model import StageFunction
from symmech.steps.program import Program

_PATIENCE = 2.0  # seconds before a progress bar appears


class Kernel(Engine):
    """Computes these outputs of a program, or all of them. It is compiled at once, or loaded from the cache."""

    def __init__(self, program: Program, outputs: Names = None) -> None:
        self.program = program
        self._module = module_of(program, outputs)
        namespace: dict[str, Any] = {"__name__": __name__}
        exec(compile(self._module.text(standalone=False), "<kernel>", "exec"), namespace)
        super().__init__(namespace["MODEL"])
        self._machine = Machine(self._model, _with_progress)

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


def _with_progress(stages: tuple[StageFunction, ...]) -> Iterator[StageFunction]:
    start = time.monotonic()
    for done, stage in enumerate(stages):
        if time.monotonic() - start > _PATIENCE and len(stages) - done > 4:
            from tqdm import tqdm

            yield from tqdm(stages[done:], "Compiling", len(stages), False, unit="stage", initial=done, mininterval=0.5)
            return
        yield stage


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
