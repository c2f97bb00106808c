"""Joint reactions and driving torque of mechanisms, as formulas and as fast kernels."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from symmech.errors import SymmechError, SymmechWarning
from symmech.version import __version__

if TYPE_CHECKING:
    from symmech.mechanism import Mechanism
    from symmech.model.bodies import Axis
    from symmech.model.sections import Section
    from symmech.model.tables import Table

__all__ = ["Axis", "Mechanism", "Section", "SymmechError", "SymmechWarning", "Table", "__version__"]

# Loaded on first use, so that `import symmech` brings in neither SymPy nor numba.
_HOMES = {
    "Axis": "symmech.model.bodies",
    "Mechanism": "symmech.mechanism",
    "Section": "symmech.model.sections",
    "Table": "symmech.model.tables",
}


def __getattr__(name: str) -> Any:
    if name in _HOMES:
        return getattr(import_module(_HOMES[name]), name)
    raise AttributeError(f"module 'symmech' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
