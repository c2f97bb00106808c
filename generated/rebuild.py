"""Rebuilds this folder: `python generated/rebuild.py`. A test fails while any file here is stale."""

import sys
from importlib import import_module
from pathlib import Path

# Each machine, with the arguments of its derivation.
MACHINES: dict[str, dict[str, str]] = {
    "ratchet": {},
    "shaper": {},
    "cardan": {},
    "double_cardan": {},
    "packer": {"energy": "bending"},
    "press": {},
}


def rebuild(folder: Path) -> None:
    for name, options in MACHINES.items():
        d = import_module(f"symmech.derivations.{name}").m.derive(**options)
        # The joints' outputs, without those of every point and bar.
        joints = tuple(f"{pair.name}." for pair in d.model.pairs)
        d.write_kernel(folder / f"{name}_kernel.py", [output for output in d.outputs if output.startswith(joints)])
        d.report(folder / f"{name}.tex", figures=False, checks=False)


if __name__ == "__main__":
    rebuild(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
