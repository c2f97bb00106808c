"""Steps as code: one graph of operations that knows no language, and one printer for each target."""

from symmech.kernels.cache import clear_cache

__all__ = ["clear_cache"]
