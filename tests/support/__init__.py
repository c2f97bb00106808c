"""Models and comparisons that several test modules share."""

import math
import runpy
from functools import cache
from pathlib import Path

import numpy as np

from symmech.checks import check

DATA = Path(__file__).parent.parent / "data"


def load(name):
    """The model `script.py` or `script.py:variable` of the test data."""
    script, _, variable = name.partition(":")
    (path,) = DATA.glob(f"*/{script}")
    return runpy.run_path(str(path))[variable or "m"]


@cache
def derived(name, method="force", energy="all"):
    return load(name).derive(method=method, energy=energy)


def at(d, position=0, /, **parameters):
    """Every output as a float."""
    return {name: float(value) for name, value in d.evaluate(position, 17, **parameters).items()}


def assert_consistent(d, positions=None, **parameters):
    """Closure, rates, equilibrium, power and both methods, without compiling anything."""
    checks = check(d, None, positions, parameters)
    assert checks, checks


def assert_same(first, second, names=None, tolerance=1e-9):
    names = list(names or first)
    ours, theirs = (np.array([values[name] for name in names]) for values in (first, second))
    worst = np.abs(ours - theirs).argmax()
    assert abs(ours - theirs)[worst] <= tolerance * np.abs(theirs).max(), (names[worst], ours[worst], theirs[worst])


def reactions(values):
    return [
        name
        for name in values
        if name.rpartition(".")[2] in ("Fx", "Fy", "Fz", "Mx", "My", "Mz") and name.count(".") == 1
    ]


def wrapped(angle):
    return (angle + math.pi) % math.tau - math.pi
