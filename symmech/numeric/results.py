"""What a kernel returns: read-only mappings from an output's name to its numbers."""

import html
import io
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from types import MappingProxyType
from typing import Any, TypeVar

import numpy as np

from symmech.errors import SymmechError, suggestion
from symmech.files import PathLike, write_csv

Entry = TypeVar("Entry")
FIGURES = ("peak", "min", "max", "mean", "rms")


@dataclass(frozen=True)
class Metadata:
    """What all results of one kernel share."""

    title: str
    driver: str | None
    turns: bool
    index: dict[str, int]
    quantities: dict[str, str]
    undetermined: dict[str, str]
    defaults: dict[str, float]
    timed: bool = False

    def find(self, name: str) -> int:
        if name in self.index:
            return self.index[name]
        if name in self.undetermined:
            raise SymmechError(self.undetermined[name])
        raise SymmechError(
            f"This kernel has no output {name!r}. {suggestion(name, self.index)} "
            "A kernel computes only the outputs that it was compiled with."
        )


@dataclass(frozen=True)
class Figures:
    """One output over the positions: a number for each design."""

    min: Any
    max: Any
    mean: Any
    rms: Any

    @cached_property
    def peak(self) -> Any:
        """The largest magnitude."""
        return np.maximum(abs(self.min), abs(self.max))


class Named(Mapping[str, Entry]):
    """A mapping that answers a wrong name with advice, not with a KeyError."""

    __slots__ = ()

    def get(self, name: str, default: Any = None) -> Any:
        if name not in self:
            return default
        return self[name]

    def __str__(self) -> str:
        encoding = getattr(sys.stdout, "encoding", None) or "utf-8"  # a console may lack a name's letters
        return repr(self).encode(encoding, "backslashreplace").decode(encoding)

    def _ipython_key_completions_(self) -> list[str]:
        return list(self)


class Result(Named[Entry]):
    """What sweeps and summaries share: their positions, parameters and outputs' names, and ways to write them."""

    __slots__ = ("_metadata", "_numbers", "_positions", "_given")
    _metadata: Metadata
    _numbers: np.ndarray
    _positions: np.ndarray
    _given: dict[str, Any]
    __eq__, __hash__ = object.__eq__, object.__hash__

    @property
    def positions(self) -> np.ndarray:
        return self._positions

    @property
    def driver(self) -> str | None:
        """The joint whose positions these are, or "time"; None for a structure."""
        return self._metadata.driver

    @property
    def turns(self) -> bool:
        """Whether the positions are angles."""
        return self._metadata.turns

    @property
    def timed(self) -> bool:
        """Whether the positions are times."""
        return self._metadata.timed

    @property
    def parameters(self) -> Mapping[str, Any]:
        """Every parameter's value, defaults included."""
        return MappingProxyType(self._metadata.defaults | self._given)

    @property
    def quantities(self) -> Mapping[str, str]:
        """What each output measures: "force", "moment", "angle" and so on."""
        return MappingProxyType(self._metadata.quantities)

    def __iter__(self) -> Iterator[str]:
        return iter(self._metadata.index)

    def __len__(self) -> int:
        return len(self._metadata.index)

    def __contains__(self, name: object) -> bool:
        return name in self._metadata.index

    def _columns(self) -> dict[str, np.ndarray]:
        raise NotImplementedError

    def to_pandas(self) -> Any:
        """Returns a DataFrame with the columns of `write_csv`."""
        try:
            import pandas
        except ImportError:
            raise SymmechError("to_pandas needs pandas. Install it, or use write_csv.") from None
        return pandas.DataFrame(self._columns())

    def write_csv(self, path: PathLike, *, decimal: str = ".", separator: str | None = None) -> Path:
        """Writes every digit, whole or not at all. `decimal=","` brings semicolons, unless `separator` is given."""
        columns = self._columns()
        starts = range(0, len(next(iter(columns.values()))), 1024)
        rows = (row for at in starts for row in zip(*(column[at : at + 1024].tolist() for column in columns.values())))
        return write_csv(path, list(columns), rows, separator, decimal)

    def _html(self, header: Sequence[str], lines: Iterable[Sequence[Any]]) -> str:
        page = io.StringIO()
        page.write(f"<table><caption>{html.escape(repr(self)[1:-1])}</caption>")
        for tag, cells in [("th", header), *(("td", line) for line in lines)]:
            texts = (html.escape(cell) if isinstance(cell, str) else f"{cell:.5g}" for cell in cells)
            page.write("<tr>" + "".join(f"<{tag}>{text}</{tag}>" for text in texts) + "</tr>")
        if len(self) > 20:
            page.write(f'<tr><td colspan="{len(header)}">and {len(self) - 20} more outputs</td></tr>')
        return page.getvalue() + "</table>"


def extremes(numbers: np.ndarray) -> tuple[float, float]:
    known = numbers[np.isfinite(numbers)]
    return (known.min(), known.max()) if known.size else (np.nan, np.nan)


class Sweep(Result[np.ndarray]):
    """Each output as an array with the shape of the positions."""

    __slots__ = ("_refusals",)

    def __init__(
        self, metadata: Metadata, numbers: np.ndarray, positions: np.ndarray, given: dict[str, Any],
        refusals: dict[int, str] | None,
    ) -> None:  # fmt: skip
        self._metadata, self._numbers, self._positions, self._given = metadata, numbers, positions, given
        self._refusals = refusals

    def __getitem__(self, name: str) -> np.ndarray:
        index = self._metadata.find(name)
        if self._refusals and index in self._refusals:
            raise SymmechError(f"Output {name!r} has no value. {self._refusals[index]}")
        return self._numbers[index].reshape(self._positions.shape)

    def __repr__(self) -> str:
        word = "times" if self.timed else "positions"
        return f"<Sweep of {self._metadata.title}: {len(self)} outputs at {self._positions.size} {word}>"

    def _columns(self) -> dict[str, np.ndarray]:
        first = "time" if self.timed else "position"
        return {first: self._positions.ravel()} | {name: self[name].ravel() for name in self}

    def _repr_html_(self) -> str:
        shown = zip(list(self.quantities.items())[:20], self._numbers)
        return self._html(("output", "quantity", "min", "max"), ((*label, *extremes(row)) for label, row in shown))


class Summary(Result[Figures]):
    """Each output's `Figures`, as arrays with the shape that the parameters broadcast to."""

    __slots__ = ("_status", "_messages")

    def __init__(
        self, metadata: Metadata, numbers: np.ndarray, positions: np.ndarray, given: dict[str, Any],
        status: np.ndarray, messages: dict[int, str],
    ) -> None:  # fmt: skip
        self._metadata, self._numbers, self._positions, self._given = metadata, numbers, positions, given
        self._status, self._messages = status, messages

    @property
    def assembled(self) -> np.ndarray:
        """Which designs work at every position. The figures of the others are NaN."""
        return self._status == 0

    def reasons(self) -> dict[str, np.ndarray]:
        """Returns why designs failed: each cause, with a mask of the designs that it stopped."""
        causes: dict[str, np.ndarray] = {}
        for check, message in self._messages.items():
            causes[message] = (self._status == check) | causes.get(message, False)
        return causes

    def __getitem__(self, name: str) -> Figures:
        return Figures(*self._numbers[:, self._metadata.find(name)].T.reshape(4, *self._status.shape))

    def __repr__(self) -> str:
        designs = f"{self._status.size} designs ({np.count_nonzero(self.assembled)} assembled)"
        return f"<Summary of {self._metadata.title}: {len(self)} outputs of {designs}>"

    def _columns(self) -> dict[str, np.ndarray]:
        figures = {f"{name}.{kind}": getattr(entry, kind) for name, entry in self.items() for kind in FIGURES}
        results = {"assembled": self.assembled} | figures
        given = {f"{name} (parameter)" if name in results else name: value for name, value in self._given.items()}
        return {name: np.broadcast_to(value, self._status.shape).ravel() for name, value in (given | results).items()}

    def _repr_html_(self) -> str:
        def cell(numbers: np.ndarray) -> str:
            return " to ".join(dict.fromkeys(f"{end:.5g}" for end in extremes(np.asarray(numbers))))

        lines = ((name, *(cell(getattr(self[name], kind)) for kind in FIGURES)) for name in list(self)[:20])
        return self._html(("output", *FIGURES), lines)
