"""A kernel's formulas, and the facts about them that the runtime needs."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from symmech.numeric.faults import Check
from symmech.numeric.layout import Bounds, Pace

StageFunction = Callable[..., None]
IN_ROW, IN_CONST = 0, 1


@dataclass(frozen=True, eq=False)
class Model:
    """The stages run in the order `setup`, `placing`, `rest`. The tracer stops after `placing`.

    Constants start with the parameters, then the first failed check and the first caution among those that depend on
    them alone. The rows after a node's hold the position's sine and cosine, if `circular`.
    """

    title: str
    driver: str | None
    parameters: dict[str, float]
    shaping: tuple[int, ...]  # the parameters that the motion depends on
    outputs: dict[str, tuple[str, int, int, int]]  # quantity, IN_ROW or IN_CONST, where, sign
    undetermined: dict[str, str]
    checks: tuple[Check, ...]  # by status
    setup: tuple[StageFunction, ...]
    placing: tuple[StageFunction, ...]
    rest: tuple[StageFunction, ...]
    iterations: dict[StageFunction, tuple[StageFunction, int]]  # last stage: first stage, row of the lanes' states
    rows: int
    constants: int
    divisors: tuple[int, ...]  # their places among the constants, which end with as many spare ones
    circular: bool
    bounds: Bounds
    pace: Pace
    seed: tuple[float, ...]
    table: np.ndarray
    operations: int
    # How often each load repeats in one period of the motion, from the parameters and a guide's gains.
    cycles: Callable[[np.ndarray, np.ndarray], list[float]] = lambda values, gains: []

    @property
    def stages(self) -> tuple[StageFunction, ...]:
        return self.setup + self.placing + self.rest
