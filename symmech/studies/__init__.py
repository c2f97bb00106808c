"""Design studies. Each takes a mechanism or its derivation, and returns a table that converts to pandas and CSV."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from symmech.studies.bearings import Bearing, bearing_life
    from symmech.studies.comparison import compare
    from symmech.studies.duty import machine_figures
    from symmech.studies.free_motion.simulation import simulate
    from symmech.studies.free_motion.steady import steady_cycle
    from symmech.studies.frequencies import natural_frequencies
    from symmech.studies.holding import holding_band
    from symmech.studies.misfits import misfit_loads
    from symmech.studies.optimisation.optimum import optimise
    from symmech.studies.orders import harmonics
    from symmech.studies.releases.advice import release_advice
    from symmech.studies.scanning import scan, scan_chunks
    from symmech.studies.tolerancing import tolerances

__all__ = [
    "Bearing", "bearing_life", "compare", "harmonics", "holding_band", "machine_figures", "misfit_loads",
    "natural_frequencies", "optimise", "release_advice", "scan", "scan_chunks",
    "simulate", "steady_cycle", "tolerances",
]  # fmt: skip

# Loaded on first use, so that a worker process of a scan does not wait for SciPy.
_MODULES = {
    "Bearing": "bearings",
    "bearing_life": "bearings",
    "holding_band": "holding",
    "compare": "comparison",
    "harmonics": "orders",
    "machine_figures": "duty",
    "misfit_loads": "misfits",
    "natural_frequencies": "frequencies",
    "optimise": "optimisation.optimum",
    "release_advice": "releases.advice",
    "scan": "scanning",
    "scan_chunks": "scanning",
    "simulate": "free_motion.simulation",
    "steady_cycle": "free_motion.steady",
    "tolerances": "tolerancing",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
