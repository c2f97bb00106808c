"""The final names of a derivation's steps, and their substitution into its results."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, is_dataclass, replace
from keyword import iskeyword
from typing import Any, TypeVar

from sympy import Basic, Max, Min, Symbol

from symmech.symbolic.rational import is_rational_function, with_new_symbols
from symmech.symbolic.step import Name, Require, Step, Topic

T = TypeVar("T")


def final_names(
    steps: Sequence[Step], names: Mapping[Symbol, Name], taken: Iterable[str]
) -> tuple[dict[Symbol, Symbol], dict[Symbol, Name]]:
    """Returns a distinct identifier for each step's symbol, and the distinct written name of each identifier."""
    identifiers, written = set(taken), Counter[Name]()
    symbols: dict[Symbol, Symbol] = {}
    final: dict[Symbol, Name] = {}
    for symbol in (symbol for step in steps for symbol in step.defines):
        wanted = names[symbol]
        if wanted.routine:
            wanted = Name(wanted.letter, routine=True)
        while True:
            written[wanted] += 1
            name = wanted.sub(written[wanted]) if wanted.routine or written[wanted] > 1 else wanted
            text = identifier(name)
            if text not in identifiers and not iskeyword(text):
                break
        identifiers.add(text)
        symbols[symbol] = Symbol(text)
        final[symbols[symbol]] = name
    return symbols, final


def rename_symbols(thing: T, symbols: Mapping[Symbol, Symbol]) -> T:
    """Returns any record, tuple or dictionary, with the symbols of its expressions replaced."""
    return _renamed(thing, symbols)


def expressions(thing: Any) -> Iterable[Basic]:
    """Yields every expression inside a record, tuple or dictionary."""
    if isinstance(thing, Basic):
        yield thing
    elif isinstance(thing, tuple | list | dict):
        for part in thing.values() if isinstance(thing, dict) else thing:
            yield from expressions(part)
    elif is_dataclass(thing) and not isinstance(thing, Name):
        for field in fields(thing):
            yield from expressions(getattr(thing, field.name))


def _replaced(expr: Basic, symbols: Mapping[Symbol, Symbol]) -> Basic:
    """Does what `xreplace` does, without the work that SymPy would repeat on sums, products, Max and Min."""
    if not expr.args:
        return symbols.get(expr, expr)
    if is_rational_function(expr) and all(symbols.get(old, old).is_Symbol for old in expr.free_symbols):
        return with_new_symbols(expr, symbols)
    if not expr.has(Max, Min):
        return expr.xreplace(symbols)
    parts = [_replaced(part, symbols) for part in expr.args]
    if isinstance(expr, Max | Min):
        return expr.func(*parts, evaluate=all(part.is_number for part in parts))
    return expr.func(*parts)


def _renamed(thing: Any, symbols: Mapping[Symbol, Symbol]) -> Any:
    if isinstance(thing, Basic):
        return _replaced(thing, symbols)
    if isinstance(thing, tuple):
        return tuple(_renamed(part, symbols) for part in thing)
    if isinstance(thing, dict):
        return {key: _renamed(part, symbols) for key, part in thing.items()}
    if isinstance(thing, Require):
        protects = tuple(symbols[symbol] for symbol in thing.protects if isinstance(symbols.get(symbol), Symbol))
        return replace(thing, condition=thing.condition.xreplace(symbols), protects=protects)
    if is_dataclass(thing) and not isinstance(thing, Name | Topic | type):
        return replace(thing, **{field.name: _renamed(getattr(thing, field.name), symbols) for field in fields(thing)})
    return thing


def identifier(name: Name) -> str:
    """Returns the name in plain ASCII, as the symbol's own."""
    parts = [_ascii(part) for part in name.index]
    index = ("" if all(len(part) == 1 for part in parts[1:]) and len(parts) < 3 else "_").join(parts)
    return "_".join(filter(None, (name.letter, index, _ascii(name.case))))


def _ascii(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return re.sub(r"[^A-Za-z0-9]+", "_", plain).strip("_")[:24]
