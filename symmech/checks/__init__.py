"""Cross-checks of a kernel and its derivation, each by a route of its own."""

from symmech.checks.run import check
from symmech.checks.verdicts import Check, Checks

__all__ = ["Check", "Checks", "check"]
