"""Measured curves: from a spreadsheet's file, or from arrays, to an expression."""

from symmech.model.tables.table import Table

__all__ = ["Table"]
