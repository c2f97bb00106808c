"""Traces a model's branch for any parameters, and remembers the latest ones."""

import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial
from typing import Any

import numpy as np

from symmech.errors import SymmechError
from symmech.kernels.layout import POSITION, SIGNS
from symmech.numeric.branch import MOST_TURNS, SEARCHED_TURNS, Reach, TracedBranch
from symmech.numeric.continuation import CROWDED, OPEN, trace
from symmech.numeric.jit import COMPILING, Compiler
from symmech.numeric.specification import Specification, Workspace

MOST_NODE_VALUES = 2**26
PATIENCE = 1.0  # seconds of a function's work in plain Python that make compiling it worthwhile


class CompiledWhenHot:
    """Runs a function of a workspace as plain Python, until that takes too long. Both ways give the same bits."""

    compiler = Compiler({}, forceinline=True)  # a call would count references to each of its arrays

    def __init__(self, function: Callable[..., Any]) -> None:
        self.function, self.spent = function, 0.0
        self.compiled: Any = None

    def __call__(self, *arguments: Any, ahead: float = 0.0) -> Any:
        """Calls the function. `ahead` is how many times as much work is still to come after this call."""
        if self.compiled:
            return self.compiled(*arguments)
        start = time.thread_time()
        with np.errstate(all="ignore"):
            result = self.function(*arguments)
        self.spent += (took := time.thread_time() - start)
        if self.spent + ahead * took > PATIENCE:
            self.compile(arguments)
        return result

    def compile(self, arguments: tuple[Any, ...]) -> None:
        with COMPILING:
            import numba

            if not (self.compiled or numba.config.DISABLE_JIT):
                # numba's cache finds the arguments' classes by their module, which a kernel loaded by path lacks.
                cached = getattr(sys.modules.get(Workspace.__module__), "Workspace", None) is Workspace
                types = tuple(map(numba.typeof, arguments))
                compiled = self.compiler.compile(self.function, partial(numba.njit, nogil=True), types, cached)
                # numba's dispatch knows a record by its name alone, which each written kernel has too.
                self.compiled = compiled.get_overload(compiled.signatures[0])


HOT_TRACE = CompiledWhenHot(trace)


class Tracer(threading.local):
    """Traces and remembers a model's branches.

    Each thread has its own workspace and branches. `native` says that the formulas are machine code.
    """

    def __init__(self, spec: Specification, workspace: Callable[[], Workspace], native: bool = True) -> None:
        self.spec, self.work, self.trace = spec, workspace(), HOT_TRACE if native else trace
        self.shaping, self.traced = np.array(spec.shaping, dtype=np.int64), lru_cache(maxsize=64)(self.retraced)
        # Formulas that choose no root and count no turns need no branch.
        self.followed = spec.layout.discriminants > SIGNS
        self.idle = TracedBranch(np.zeros((2, spec.layout.end)), 0.0, OPEN, OPEN, spec.layout, spec.stepping)
        self.known_seeds = np.array([spec.seed])
        self.ready: Workspace | None = None  # the workspace, while it is set up for the defaults and they are sound

    def seeds(self) -> np.ndarray:
        """Returns the assembly pose, and for Newton's method more poses all along the default motion."""
        if len(self.known_seeds) == 1 and self.spec.layout.unknowns < self.spec.layout.discriminants:
            self.known_seeds = np.concatenate([self.known_seeds, self.branch(self.work.defaults).seeds()])
        return self.known_seeds

    def branch(self, values: np.ndarray, turns: int = 0) -> TracedBranch:
        """Returns the motion of this design. Without `turns`, only as far as a sweep is likely to need it."""
        return self.traced(values[self.shaping].tobytes(), turns or 2) if turns or self.followed else self.idle

    def covering(self, values: np.ndarray, positions: np.ndarray, turns: int = 0) -> TracedBranch:
        branch = self.branch(values, turns)
        return self.branch(values, more) if (more := branch.turns_to(positions)) else branch

    def reach(self, values: np.ndarray) -> Reach:
        if self.spec.driver is None:
            return Reach(0.0, 0.0, None, False, False)
        if self.spec.stroke:
            low, high = map(float, self.spec.stroke(values))
            if not low < high:
                raise SymmechError(
                    f"The stroke or period runs from {low:g} to {high:g}. Give parameters that make it rise."
                )
            return self.covering(values, np.array([low, high]), 2).within(low, high, self.spec.periodic)
        branch = self.branch(values, 2)
        branch = self.branch(values, SEARCHED_TURNS) if branch.cut_short in (branch.below, branch.above) else branch
        with np.errstate(all="ignore"), suppress(ValueError, ArithmeticError):  # a sweep names a load with no value
            return self.spec.covered(values, branch.reach(self.spec.cycles(values, branch.gains)))
        return branch.reach()

    def retraced(self, shape: bytes, turns: int) -> TracedBranch:
        """Runs the continuation, with more room for its nodes until they fit."""
        values, layout, stepping, room = self.work.defaults.copy(), self.spec.layout, self.spec.stepping, 2048
        values[self.shaping] = np.frombuffer(shape)
        seeds = self.known_seeds[:1] if (values == self.work.defaults).all() else self.seeds()
        self.ready = None
        while room * layout.end <= MOST_NODE_VALUES:
            nodes = np.empty((room, layout.end))
            with np.errstate(all="ignore"):
                first, last, *ends = self.trace(self.work, nodes, seeds, values, min(turns, MOST_TURNS))
            start = float(nodes[room // 2, POSITION])
            branch = TracedBranch(nodes[first : last + 1].copy(), start, ends[0], ends[1], layout, stepping)
            if turns > MOST_TURNS and branch.cut_short in ends:
                break
            crowded = [abs(end - start) for end, why in zip(branch.span, ends) if why == CROWDED]
            if not crowded or (not stepping.per_turn and min(crowded) >= turns * stepping.unit):
                return branch
            if room > 10**5 and min(crowded) < branch.stroke:
                raise SymmechError(
                    "The motion cannot be followed, as rounding hides where it goes. Two flat positions nearly "
                    "coincide, or a move ends in one. Make the two coincide exactly, or keep them further apart."
                )
            room *= 8
        raise SymmechError(
            f"This motion does not repeat, and can be followed for {MOST_TURNS} turns at most, or fewer if it is "
            "intricate. Ask for positions nearer to the assembly pose."
        )
