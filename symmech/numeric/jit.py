"""Compiles plain functions with numba, together with the plain functions that they call. numba is imported on use."""

import hashlib
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from types import CodeType, FunctionType
from typing import Any

import numpy as np

from symmech.kernels.cache import STAMP, stamp_file

# A process forks only while nothing compiles, or the child would inherit LLVM's locks without their thread.
COMPILING = threading.RLock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=COMPILING.acquire, after_in_parent=COMPILING.release, after_in_child=COMPILING.release)
COMPILED: dict[str, Any] = {}  # by fingerprint


def contents(code: CodeType) -> list[Any]:
    return [code.co_code, code.co_names, *(contents(c) if isinstance(c, CodeType) else c for c in code.co_consts)]


class Compiler:
    """Compiles plain functions with numba.

    Works on copies, so the functions stay plain. In those, `replaced` names stand for other things.
    """

    def __init__(self, replaced: dict[str, Any], **options: Any) -> None:
        self.replaced, self.options = replaced, {"error_model": "numpy", **options}
        self.callees: dict[FunctionType, Any] = {}

    def callee(self, function: Any) -> Any:
        """Returns the function as other compiled code calls it. An attribute `options` adds to numba's."""
        import numba

        if function not in self.callees:
            self.callees[function] = None  # an attribute may have the name of a function that leads back here
            options = (
                self.options
                | {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}
                | vars(function).get("options", {})
            )
            self.callees[function] = numba.njit(self.copy(function), **options)
        return self.callees[function]

    def copy(self, function: Any) -> FunctionType:
        """Returns a copy that calls compiled functions.

        Its name is a fingerprint of all that its machine code depends on.
        """
        known, scope = function.__globals__ | self.replaced, {"__name__": "builtins"}
        facts = [contents(function.__code__), repr(self.options), vars(function)]
        for name in filter(known.__contains__, function.__code__.co_names):
            value = scope[name] = self.callee(known[name]) if isinstance(known[name], FunctionType) else known[name]
            if isinstance(value, np.ndarray):
                facts.append(value.tobytes())
            elif isinstance(value, int | float | tuple):
                facts.append(value)
            else:
                record = hasattr(value, "_fields") and (value.__module__, value._fields)
                facts.append((getattr(value, "__qualname__", name), record))
        copy = FunctionType(function.__code__, scope, function.__name__)
        copy.__qualname__ = f"{function.__name__}_{hashlib.sha256(repr(facts).encode()).hexdigest()[:32]}"
        return copy

    def compile(self, function: Any, decorator: Callable[..., Any], signature: Any, cached: bool = True) -> Any:
        """Returns the function in machine code.

        `decorator` is numba's `njit` or `cfunc`. The result is kept for good, as others may hold its address.
        """
        with COMPILING:
            copy, stamp = self.copy(function), None
            name, plain = copy.__qualname__, copy.__code__
            if cached and name not in COMPILED:
                with suppress(Exception):  # a cache that cannot be used only costs time, whatever numba raises
                    copy.__code__ = plain.replace(co_filename=str(stamp := stamp_file(name)))
                    COMPILED[name] = decorator(signature, cache=True, **self.options)(copy)
            if name not in COMPILED:
                for entry in stamp.parent.rglob(f"{STAMP}{name}*") if stamp else ():
                    with suppress(OSError):
                        entry.unlink()
                copy.__code__ = plain
                COMPILED[name] = decorator(signature, **self.options)(copy)
            return COMPILED[name]
