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


# These are also exported to each language, with the forces and moments in ground axes and the drive.
EXPORTED = "ratchet", "cardan"


def rebuild(folder: Path) -> None:
    for name, options in MACHINES.items():
        d = import_module(f"symmech.derivations.{name}").m.derive(**options)
        d.report(folder / f"{name}.tex", figures=False, checks=False)
        if name in EXPORTED:
            parts = [
                f"{joint.name}.{part}" for joint in d.model.joints for part in ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
            ]
            # A planar pin carries no moment but the drive.
            loads = [part for part in parts if part in d and (name == "cardan" or not part.endswith("Mz"))]
            for suffix in "py", "c", "m", "xlsx":
                d.export(folder / f"{name}.{suffix}", [*loads, *(f"{joint.name}.drive" for joint in d.model.driven)])
        if name == "ratchet":  # one written kernel shows the runtime
            joints = tuple(f"{pair.name}." for pair in d.model.pairs)
            d.write_kernel(folder / "ratchet_kernel.py", [output for output in d.outputs if output.startswith(joints)])


if __name__ == "__main__":
    rebuild(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
