"""Positions and parameters as users pass them, made into finite floats or refused."""

from collections.abc import Collection, Mapping
from typing import Any
from unicodedata import normalize

import numpy as np

from symmech.errors import SymmechError, suggestion


def without_units(value: Any, what: str, angular: bool = True) -> Any:
    """Returns a value as plain numbers.

    Angles become radians. Other units are refused, because a model does not say which ones it is in.
    """
    if hasattr(getattr(value, "dtype", None), "units"):  # a pandas column of quantities
        value = getattr(value, "values", value).quantity
    if isinstance(value, list | tuple):
        plain = set(map(type, value)) <= {float, int}
        return value if plain else [without_units(item, what, angular) for item in value]
    unit = getattr(value, "units", getattr(value, "unit", None))
    if unit is None or not hasattr(value, "to"):
        return value
    if angular and getattr(value, "dimensionless", False):
        return value.to("radian").magnitude
    raise SymmechError(
        f"{what} came in {unit}, but a model does not know its units. "
        "Convert to the model's own, and pass plain numbers, as in `length.m_as('m')`."
    )


def real_numbers(value: Any, what: str, angular: bool = True) -> np.ndarray:
    value = without_units(value, what, angular)
    try:
        numbers = np.asarray(value)
        masked = type(value) is not np.ndarray and hasattr(value, "filled") and np.any(value.mask)
        texts = numbers.dtype.kind == "O" and any(item is None or isinstance(item, str) for item in numbers.flat)
        if numbers.dtype.kind not in "fiubO" or masked or texts:
            raise TypeError
        numbers = numbers.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise SymmechError(f"{what} must be real and have no gaps, but got {value!r:.80}. Pass numbers.") from None
    finite = np.isfinite(numbers)
    if not finite.all():
        index = int(np.argmin(finite))
        place = f" at index {index}" if numbers.ndim else ""
        raise SymmechError(f"{what} must be finite, but got {numbers.flat[index]}{place}. Remove or replace it.")
    return numbers


def one_number(value: Any, what: str, angular: bool = True) -> float:
    numbers = real_numbers(value, what, angular)
    if numbers.ndim:
        raise SymmechError(
            f"{what} must be one number here. To compare many designs, pass arrays to `summary`. "
            "For a value at each position, give `sweep` those positions too."
        )
    return float(numbers)


def by_parameter_name(given: Mapping[str, Any], names: Collection[str]) -> dict[str, Any]:
    """Returns keywords as the parameters spell them.

    Python normalises a keyword, so that the micro sign arrives as a mu.
    """
    if all(name in names for name in given):
        return dict(given)
    spellings = {normalize("NFKC", name): name for name in names if name not in given}
    return {name if name in names else spellings.get(name, name): value for name, value in given.items()}


def known_parameter(name: str, names: Collection[str]) -> str:
    """Returns how messages call this parameter."""
    if name not in names:
        raise SymmechError(f"There is no parameter {name!r}. {suggestion(name, names)}")
    return f"Parameter {name!r}"
