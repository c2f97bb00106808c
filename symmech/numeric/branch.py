"""The traced branch of one design, and what it says of the driver's reach."""

import math
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from symmech.errors import SymmechError, SymmechWarning
from symmech.kernels.layout import POSITION, SIGNS, STATUS, TURN, NodeLayout, Stepping
from symmech.numeric.continuation import CROWDED, LIMITED, OPEN, REPEATS
from symmech.tolerances import (
    AT_CHANGE_POINT,
    HALF_THE_DIGITS,
    LIMIT_MARGIN,
    NEARLY_FOLDING,
    NODE_ROUNDING,
    TABLE_MARGIN,
    WHOLE_CYCLES,
)

MOST_TURNS = 4096
SEARCHED_TURNS = 64  # how far `reach` looks for a period
MOST_LAPS = 256


@dataclass(frozen=True)
class Reach:
    """The positions that the driver can move through from the assembly pose.

    A motion that repeats runs from 0 to its `period`, which may be several turns, and covers the period of the loads
    if they have a short one in common with it. Otherwise `period` is None, and an end that is not limited is merely a
    sensible place to stop. At the `change_points` the linkage lies flat. `laps` says how many times as many positions
    it needs as one plain turn does: one for each turn of the driver, or for two cycles of a faster part or load.
    A table that does not repeat sets the range to its own span, which counts as the period if it is whole turns.
    Where the model gives a stroke or a period of time, that is the range.
    """

    low: float
    high: float
    period: float | None
    limited_below: bool
    limited_above: bool
    change_points: tuple[float, ...] = ()
    laps: int = 1
    caution: str = field(default="", repr=False, compare=False)  # what its usual positions miss

    @property
    def periodic(self) -> bool:
        return self.period is not None

    @property
    def limited(self) -> bool:
        return self.limited_below or self.limited_above

    def positions(self, count: int | None = None) -> np.ndarray:
        """Returns evenly spaced positions, 360 a lap: a period without its end, or a range without dead points."""
        if self.caution and count is None:
            warnings.warn(self.caution, SymmechWarning, stacklevel=2)
        margin = LIMIT_MARGIN * (self.high - self.low)
        low, high = self.low + margin * self.limited_below, self.high - margin * self.limited_above
        return np.linspace(low, high, 360 * self.laps if count is None else count, endpoint=not self.periodic)

    def over_tables(self, spans: Sequence[tuple[float, float, bool]], turn: float) -> "Reach":
        """Returns the range that covers these spans, and stays within those of the tables that are always read."""
        ends = [(min(a, b), max(a, b), always) for a, b, always in spans if math.isfinite(a - b)]
        low = max([a for a, _, always in ends if always] or [min([self.low, *(a for a, _, _ in ends)])])
        high = min([b for _, b, always in ends if always] or [max([self.high, *(b for _, b, _ in ends)])])
        below, above = self.limited_below and low <= self.low, self.limited_above and high >= self.high
        low, high, period = self.low if below else low, self.high if above else high, None
        # Part of a cycle must not pass for the whole, so a table that ends too soon is refused when it is read.
        if not high - low > (self.period or 0) * (1 - TABLE_MARGIN / 10) or (low, high) == (self.low, self.high):
            return self
        if self.period and (count := math.floor((high - low) / self.period + WHOLE_CYCLES)):
            whole = min(count * self.period, high - low)
            if high - low - whole < TABLE_MARGIN * self.period:
                low = 0.0 if low <= 0 and whole <= high else low
                high, period = min(low + whole, high), whole
        laps = range(math.floor(low / self.period), math.ceil(high / self.period)) if self.period else [0]
        changes = (change + lap * (self.period or 0) for lap in laps[:MOST_LAPS] for change in self.change_points)
        share = (high - low) / (self.period or turn or math.inf) * (self.laps if self.period else 1)
        return Reach(low, high, period, below, above, tuple(c for c in changes if low <= c <= high), count_laps(share))


@dataclass(frozen=True, eq=False)
class TracedBranch:
    """One assembly over the motion, as nodes in rising position.

    A design that cannot be assembled has a single node.
    """

    nodes: np.ndarray
    start: float
    below: int
    above: int
    layout: NodeLayout
    stepping: Stepping

    @cached_property
    def span(self) -> tuple[float, float]:
        return float(self.nodes[0, POSITION]), float(self.nodes[-1, POSITION])

    @property
    def squares(self) -> np.ndarray:
        """The discriminants, by node."""
        return self.nodes[:, self.layout.discriminants : self.layout.scales]

    @property
    def stroke(self) -> float:
        """A turn, or the machine's size if the driver slides."""
        return TURN if self.stepping.per_turn else self.stepping.unit

    @cached_property
    def period(self) -> float:
        return TURN * round((self.span[1] - self.span[0]) / TURN) if self.above == REPEATS else 0.0

    @cached_property
    def gains(self) -> np.ndarray:
        """The whole turns that the position and each angle gain in one period, in radians and by a node's rows."""
        first, last = self.nodes[[0, -1], : self.layout.discriminants]
        return TURN * np.rint((last - first) / TURN) if self.period else np.zeros(len(first))

    @cached_property
    def wrap(self) -> float:
        """The angle after which the assemblies repeat, or 0.

        A driver that cannot turn fully can still be assembled a whole turn further on, unless it has gears.
        """
        return TURN if self.stepping.per_turn and self.layout.phases == self.layout.end else 0.0

    @cached_property
    def changes(self) -> np.ndarray:
        return self.nodes[self.nodes[:, STATUS] > 0, POSITION]

    @cached_property
    def unfinished(self) -> bool:
        return self.cut_short in (self.below, self.above) and self.layout.discriminants > SIGNS

    @property
    def cut_short(self) -> int:
        """The kind of end that only says that the trace was stopped there.

        A slide is followed as good as for ever, unless it turns something. Its turns are then the machine's size.
        """
        return OPEN if self.stepping.per_turn or self.stepping.timed else CROWDED

    @cached_property
    def ill_conditioned(self) -> list[tuple[float, float]]:
        """The stretches where a discriminant is so small that rounding takes half of its digits."""
        places, squares = self.nodes[:, POSITION], self.squares
        signed = self.nodes[0, SIGNS : self.layout.angles] != 0
        share = np.where(signed, HALF_THE_DIGITS, HALF_THE_DIGITS**2)  # without a sign, it is a divisor's square
        small = (squares < share * squares.max(axis=0)).any(axis=1)
        for node in np.flatnonzero(small):
            around = squares[abs(places - places[node]) <= self.stepping.unit]
            small[node] = (squares[node] < share * around.max(axis=0)).any()
        edges = np.flatnonzero(np.diff(small, prepend=False, append=False)).reshape(-1, 2) if small.any() else ()
        slack = NODE_ROUNDING * self.stepping.unit
        return [(places[first] - slack, places[end - 1] + slack) for first, end in edges]

    @cached_property
    def near_misses(self) -> np.ndarray:
        """Where the linkage all but lies flat, and so swerves onto what looks like its other assembly."""
        places, squares = self.nodes[:, POSITION], self.squares
        signed, inner = self.nodes[0, SIGNS : self.layout.angles] != 0, squares[1:-1]
        deep = signed & (inner < NEARLY_FOLDING * squares.max(axis=0))
        if not (self.stepping.per_turn and deep.any()):
            return places[:0]
        dips = places[1:-1][(deep & (inner < squares[:-2]) & (inner <= squares[2:])).any(axis=1)]
        others = np.concatenate([self.changes, () if self.period else self.span])
        return np.radians(np.degrees(dips[(abs(dips[:, None] - others) > 0.1).all(axis=1)]).round(1))

    @cached_property
    def eventful(self) -> bool:
        """Whether some positions need a second look."""
        squares = self.squares
        shallow = (squares >= NEARLY_FOLDING * squares.max(axis=0)).all()  # the usual case, and quick to tell
        doubtful = not shallow and (self.ill_conditioned or len(self.near_misses))
        return bool(len(self.changes) or doubtful or (self.stepping.timed and self.above == LIMITED))

    @cached_property
    def arguments(self) -> tuple[int, int, float, float]:
        """The branch as `EntryPoints.sweep` takes it. One node says all if there are only signs, and none changes."""
        steady = self.layout.angles == self.layout.discriminants and not len(self.changes)
        return self.nodes.ctypes.data, 1 if steady else len(self.nodes), self.period, self.wrap

    def is_ill_conditioned(self, positions: np.ndarray) -> np.ndarray:
        found, repeat = np.zeros(positions.shape, dtype=bool), self.period or self.wrap
        for low, high in self.ill_conditioned:
            gap = positions - (low + high) / 2
            found |= abs(gap - repeat * np.rint(gap / repeat) if repeat else gap) <= (high - low) / 2
        return found

    def turns_to(self, positions: np.ndarray) -> int:
        """Returns how many turns a new trace needs to cover these positions; 0 if this one does."""
        if not (self.unfinished and positions.size):
            return 0
        low, high, cut = positions.min() - self.stepping.unit, positions.max() + self.stepping.unit, self.cut_short
        if (self.below != cut or low >= self.span[0]) and (self.above != cut or high <= self.span[1]):
            return 0
        turns = max(self.start - low, high - self.start) / self.stroke
        return 2 ** math.ceil(math.log2(turns)) if turns < MOST_TURNS else MOST_TURNS + 1

    def nearest_change(self, positions: np.ndarray) -> np.ndarray:
        """Returns the change point nearest to each position, in that position's own turn."""
        nearest, repeat = np.full(positions.shape, np.inf), self.period or self.wrap
        for change in self.changes:
            here = change + repeat * np.rint((positions - change) / repeat) if repeat else change
            if not self.period:
                here = np.where((self.span[0] <= positions) & (positions <= self.span[1]), change, here)
            nearest = np.where(abs(here - positions) < abs(nearest - positions), here, nearest)
        return nearest

    def seeds(self) -> np.ndarray:
        """Returns a few poses all along the motion, from which to look for the same assembly of another design."""
        regular = self.nodes[self.nodes[:, STATUS] == 0]
        places = np.searchsorted(regular[:, POSITION], np.linspace(*self.span, 14)[1:-1])
        picked = regular[np.unique(places.clip(0, len(regular) - 1))]
        return picked[np.argsort(abs(picked[:, POSITION] - self.start), kind="stable")]

    def within(self, low: float, high: float, periodic: bool) -> Reach:
        """Returns the range that the model itself gives: a stroke, or a period of time."""
        changes = np.unique(self.nearest_change(np.linspace(low, high, 4097))).tolist()
        inside = tuple(change for change in changes if low <= change <= high)
        laps = count_laps((high - low) / self.stroke) if self.stepping.per_turn else 1
        return Reach(low, high, high - low if periodic else None, False, False, inside, laps)

    def reach(self, cycles: Sequence[float] = ()) -> Reach:
        """Returns the driver's range. `cycles` says how often each load repeats in one period of the motion."""
        if len(self.nodes) == 1:
            raise SymmechError("The mechanism cannot be assembled at any position. Check the parameters' values.")
        if self.period:
            changes = (self.changes % self.period).tolist()
            changes = sorted(
                0.0 if min(change, self.period - change) < AT_CHANGE_POINT else change for change in changes
            )
            count = common_multiple(cycles, round(SEARCHED_TURNS * TURN / self.period))
            changes = [change + lap * self.period for lap in range(count) for change in changes]
            laps = count_laps(count * self.period / TURN, *(count * abs(number) / 2 for number in cycles))
            return Reach(0.0, count * self.period, count * self.period, False, False, tuple(changes), laps)
        low, high = self.span
        if self.stepping.per_turn and self.below == self.above == OPEN:
            low, high = 0.0, TURN
        else:
            low = low if self.below == LIMITED else self.start - self.stroke
            high = high if self.above == LIMITED else self.start + self.stroke
        changes = [change for change in self.changes.tolist() if low <= change <= high]
        laps = count_laps((high - low) / TURN) if self.stepping.per_turn else 1
        return Reach(low, high, None, self.below == LIMITED, self.above == LIMITED, tuple(changes), laps)


def count_laps(*counts: float) -> int:
    return min(round(max(1, *filter(math.isfinite, counts))), MOST_LAPS)


def common_multiple(cycles: Sequence[float], most: int) -> int:
    """Returns the least factor that makes all these numbers whole, or else one that covers the longest cycle."""
    finite = [number for number in cycles if math.isfinite(number)]
    for count in range(1, most + 1):
        if all(abs(math.remainder(count * number, 1)) < WHOLE_CYCLES for number in finite):
            return count
    longest = max((1 / abs(number) for number in finite if number), default=1)
    return math.ceil(longest) if longest <= most else 1
