"""Derivations for people to read: equations to paste, and whole reports as LaTeX, HTML or PDF."""

from symmech.report.excerpt import latex
from symmech.report.writing import write

__all__ = ["latex", "write"]
