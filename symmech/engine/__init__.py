"""From a model to its derivation: the stages in order."""

from symmech.engine.options import Options
from symmech.engine.pipeline import Derived, derive

__all__ = ["Derived", "Options", "derive"]
