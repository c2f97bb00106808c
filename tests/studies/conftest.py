import runpy
from functools import cache
from pathlib import Path

import pytest

MODELS = Path(__file__).parents[1] / "data" / "models"


@cache
def _derived(name):
    return runpy.run_path(str(MODELS / f"{name}.py"))["m"].derive()


@pytest.fixture(scope="session")
def derived():
    return _derived


@pytest.fixture(scope="session")
def ratchet():
    return _derived("ratchet")


@pytest.fixture(scope="session")
def torque(ratchet):
    return ratchet.compile(["A.drive"])
