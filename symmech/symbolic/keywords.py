"""The keywords of `sweep`, `summary` and `evaluate`. A parameter cannot take one of these names."""

RESERVED = frozenset({"position", "positions", "unreachable", "out", "digits"})
