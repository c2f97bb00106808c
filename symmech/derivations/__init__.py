"""The bundled machines. Their scripts are in `derivations/` of a checkout, and in `machines/` of a wheel."""

from pathlib import Path

_here = Path(__file__).parent
__path__ = [str(_here / "machines" if (_here / "machines").is_dir() else _here.parent.parent / "derivations")]
