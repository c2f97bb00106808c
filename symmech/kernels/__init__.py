"""Programs as numba kernels: graph, agenda, schedule, source. `symmech.numeric` holds what runs them."""

from symmech.kernels.kernel import Kernel, build, source, write
from symmech.numeric.cache import clear_cache

__all__ = ["Kernel", "build", "clear_cache", "source", "write"]
