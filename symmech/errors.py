"""What symmech raises and warns."""

from collections.abc import Iterable
from difflib import get_close_matches

from symmech.printing import printable


class SymmechError(Exception):
    """A refusal. Its message names the cause and the cure."""

    def __str__(self) -> str:
        return printable(super().__str__())


class SymmechWarning(UserWarning):
    """A result that stands, but that its user should look at."""

    def __str__(self) -> str:
        return printable(super().__str__())


def listing(names: Iterable[object], most: int = 12) -> str:
    """'A, B and C'."""
    words = [str(name) for name in names]
    if len(words) > most:
        words = [*words[:most], f"{len(words) - most} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def suggestion(name: object, known: Iterable[str]) -> str:
    """The sentence that follows 'there is no such name'."""
    choices = list(known)
    same_letters = [choice for choice in choices if choice.lower() == str(name).lower()]
    close = same_letters or get_close_matches(str(name), choices, n=3)
    if close:
        return f"Did you mean {' or '.join(map(repr, close))}?"
    return f"Choose from {listing(map(repr, choices))}." if choices else "There are none."
