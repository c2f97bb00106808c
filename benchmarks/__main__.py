"""Prints the tables of docs/performance.md, or the parts that are named: python -m benchmarks [PART ...]"""

import argparse
import os
import platform
import re
import warnings
from itertools import chain
from pathlib import Path

os.environ["NUMBA_NUM_THREADS"] = "1"  # before numba reads it

import llvmlite.binding  # noqa: E402
import numba  # noqa: E402

from benchmarks import costs, exports, first_results, free_motion, targets  # noqa: E402
from benchmarks.harness import print_table  # noqa: E402
from symmech import SymmechWarning  # noqa: E402

RATIOS = {
    part.__name__: part
    for part in (
        first_results.compiling,
        first_results.processes,
        targets.ratchet,
        targets.cardan,
        targets.first_release,
        targets.derivations,
        exports.exported_python,
        exports.exported_c,
        targets.one_position,
        free_motion.squeezer,
    )
}
PARTS = [*RATIOS, "kernels", "growth"]


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    processor = f"{named[1] if named else platform.processor()} ({llvmlite.binding.get_host_cpu_name()})"
    return f"{processor}, {os.cpu_count()} cores, Python {platform.python_version()}, numba {numba.__version__}"


parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}")
wanted = parser.parse_args().parts or PARTS
if unknown := set(wanted) - set(PARTS):
    parser.error(f"there is no part {min(unknown)}")
warnings.simplefilter("ignore", SymmechWarning)  # the packer's roller lifts off, at every call
print(f"Measured on {hardware()}.")
if ratios := [part for name, part in RATIOS.items() if name in wanted]:
    print_table("Against other tools", targets.HEADER, chain.from_iterable(part() for part in ratios))
if "kernels" in wanted:
    print_table("Cost of a position", costs.KERNEL_HEADER, costs.kernels())
if "growth" in wanted:
    print_table("Growth", costs.GROWTH_HEADER, costs.growth())
