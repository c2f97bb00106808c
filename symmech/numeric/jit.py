"""Compiles plain functions with numba, together with the plain functions that they call."""

import dis
import hashlib
import threading
from collections.abc import Callable
from types import CodeType, FunctionType, ModuleType
from typing import Any, TypeVar

import numba
import numpy as np

from symmech.numeric.cache import use_cache

# Full fast-math would assume NaN away. Nothing allocates, so arrays need no reference counts.
JIT_OPTIONS = {"error_model": "numpy", "fastmath": {"contract"}, "_nrt": False}
POINTER = numba.types.CPointer(numba.float64)
STAGE_SIGNATURE = ((POINTER, POINTER, POINTER, numba.intp), numba.void)

Plain = TypeVar("Plain", bound=Callable[..., Any])
compiling = threading.RLock()
dispatchers: dict[str, Any] = {}


def inlined(function: Plain) -> Plain:
    """Marks a function that must vanish into its caller, since a call stops a loop from being vectorised."""
    vars(function)["inlined"] = True
    return function


def compiled_for(original: Callable[..., Any]) -> Callable[[Plain], Plain]:
    """Marks a function that stands for `original` in compiled code."""

    def mark(function: Plain) -> Plain:
        vars(original)["substitute"] = function
        return function

    return mark


def essence(code: CodeType) -> tuple[Any, ...]:
    constants = [essence(item) if isinstance(item, CodeType) else item for item in code.co_consts]
    return code.co_code, code.co_names, code.co_argcount, constants


def names_in(code: CodeType) -> list[str]:
    """The global names that some code uses."""
    names = [op.argval for op in dis.get_instructions(code) if op.opname == "LOAD_GLOBAL"]
    names += [name for inner in code.co_consts if isinstance(inner, CodeType) for name in names_in(inner)]
    return list(dict.fromkeys(names))


def detached(function: Any) -> tuple[FunctionType, str]:
    """A copy that calls compiled functions, and a fingerprint of all that its machine code depends on.

    The copy is named by the fingerprint and belongs to no file, so any process can load it from the cache.
    """
    scope: dict[str, Any] = {"__name__": "builtins"}
    facts: list[Any] = [
        essence(function.__code__),
        vars(function).get("inlined"),
        sorted(map(str, JIT_OPTIONS.items())),
    ]
    for name in names_in(function.__code__):
        if name in function.__globals__:
            value = scope[name] = function.__globals__[name]
            if isinstance(value, FunctionType):
                scope[name] = native(value, callee=True)
                facts.append(scope[name].py_func.__qualname__)
            elif hasattr(value, "_defn"):  # an intrinsic
                helpers = (value._defn.__globals__.get(used) for used in names_in(value._defn.__code__))
                methods = [item for kind in helpers if isinstance(kind, type) for item in vars(kind).values()]
                facts += [essence(item.__code__) for item in (value._defn, *methods) if isinstance(item, FunctionType)]
            elif not isinstance(value, ModuleType):
                facts.append(value.tobytes() if isinstance(value, np.ndarray) else value)
    fingerprint = hashlib.sha256(repr(facts).encode()).hexdigest()[:32]
    copy = FunctionType(function.__code__, scope, function.__name__)
    copy.__qualname__ = f"{function.__name__}_{fingerprint}"
    return copy, fingerprint


def native(function: Any, callee: bool = False) -> Any:
    """The numba form of a function, compiled on its first call. It releases the interpreter lock."""
    function = vars(function).get("substitute", function)
    key = "callee" if callee else "entry"
    with compiling:
        if key not in vars(function):
            copy, fingerprint = detached(function)
            vars(function)[key] = dispatchers.setdefault(
                key + fingerprint, dispatcher(copy, key + fingerprint, function, callee)
            )
        return vars(function)[key]


def dispatcher(copy: FunctionType, key: str, original: Any, callee: bool) -> Any:
    inline = "inlined" in vars(original)
    bare = callee and not inline  # never called from Python nor cached on its own, so it needs no wrapper
    options = {"nogil": not callee, "forceinline": inline, "no_cpython_wrapper": bare, "no_cfunc_wrapper": True}
    compiled = numba.njit(**JIT_OPTIONS, **options)(copy)
    if not bare:
        use_cache(compiled, key)
    template = getattr(compiled, "get_call_template", None)
    if template:  # or it would be compiled again for each literal argument
        compiled.get_call_template = lambda args, kws: template([numba.types.unliteral(arg) for arg in args], kws)
    return compiled


def tuned_stage(copy: FunctionType, fingerprint: str | None) -> Any:
    """Uses numba's internals, which any of its releases may change."""
    from numba.core import ccallback, compiler, registry

    class StageCompiler(ccallback._CFuncCompiler):
        """Promises that the arrays do not overlap. Without that, a loop that reads a table is not vectorised."""

        def _customize_flags(self, flags: Any) -> Any:
            flags.noalias = True
            return super()._customize_flags(flags)

    compiled = ccallback.CFunc(copy, STAGE_SIGNATURE, {}, JIT_OPTIONS)
    compiled._compiler = StageCompiler(copy, registry.cpu_target, JIT_OPTIONS, {}, compiler.Compiler)
    if fingerprint:
        use_cache(compiled, fingerprint)
    compiled.compile()
    return compiled


def stage_code(function: Any, cached: bool = True) -> Any:
    """A stage of the formulas as a C function, which the loops call by its `address`."""
    copy, fingerprint = detached(function)
    with compiling:
        if cached and fingerprint in dispatchers:
            return dispatchers[fingerprint]
        try:
            compiled = tuned_stage(copy, fingerprint if cached else None)
        except Exception:  # the public way is slower and uncached; a fault of the stage itself recurs there
            arguments, result = STAGE_SIGNATURE
            compiled = numba.cfunc(result(*arguments), **JIT_OPTIONS)(copy)
        dispatchers.setdefault(fingerprint, compiled)
        return compiled
