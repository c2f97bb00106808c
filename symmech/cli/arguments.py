"""The commands and their options."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence

from symmech.version import __version__

_EXAMPLES = """examples:
  symmech run ratchet
  symmech run cardan --set alpha=20deg --out results
  symmech run ratchet --vary x_D=0.15:0.2:6
  symmech export ratchet ratchet.c ratchet.xlsx --output "A.*"
  symmech check my_machine.py:m"""


def parse(words: Sequence[str]) -> Namespace:
    parser = ArgumentParser(
        "symmech",
        description="Joint reactions and driving torque of mechanisms, as formulas and as numbers.",
        epilog=_EXAMPLES,
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"symmech {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, summary: str) -> ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        sub.add_argument("--traceback", action="store_true", help="show where an error arose, for a bug report")
        return sub

    _run_options(_model_options(command("run", "print the peaks; write the table, derivation, kernel and plots")))
    _model_options(command("check", "print the structure and the cross-checks; fail if one of them does"))
    _export_options(_model_options(command("export", "write the formulas as Python, C, MATLAB or a workbook")))
    command("list", "list the bundled models")
    command("clear-cache", "remove the compiled kernels from the disk")
    return parser.parse_args(_joined(words))


def _model_options(parser: ArgumentParser) -> ArgumentParser:
    add = parser.add_argument
    add("model", metavar="MODEL", help="script.py, script.py:variable, or a bundled name such as ratchet or packer:b")
    add(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="a parameter's value: 0.06, 20deg, 100rpm or pi/6; may be repeated",
    )
    add("--method", choices=("force", "stiffness"), help="how redundant constraints are solved (default: force)")
    add("--energy", choices=("all", "bending"), help="the strain that the force method counts (default: all)")
    return parser


def _run_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--out", metavar="DIR", help="the folder for the files (default: <name>_results)")
    add(
        "--output",
        action="append",
        default=[],
        metavar="NAME",
        help="compute and print this output, or those like 'A.*', in place of all; may be repeated",
    )
    add("--range", metavar="START:STOP", help="the driver's positions, such as 0:90deg (default: all that it reaches)")
    add("--steps", type=int, metavar="N", help="the table's rows (default: 720 for each turn)")
    add("--decimal-comma", action="store_true", help="write CSV with decimal commas and semicolons")
    add(
        "--report",
        action="append",
        default=[],
        choices=("html", "pdf"),
        help="write the derivation in this format as well as in .tex",
    )
    add(
        "--vary",
        action="append",
        default=[],
        metavar="NAME=START:STOP[:COUNT]",
        help="tabulate and plot the peaks over a parameter's range, or over NAME=A,B,C; twice for a map",
    )


def _export_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", metavar="FILE", help="a name that ends in .py, .c, .m or .xlsx")
    add(
        "--output",
        action="append",
        default=[],
        metavar="NAME",
        help="export this output, or those like 'A.*', in place of all; may be repeated",
    )
    add(
        "--range",
        metavar="START:STOP",
        help="a workbook's positions, and how far a motion without a period is followed",
    )
    add("--steps", type=int, metavar="N", help="a workbook's rows")


def _joined(words: Sequence[str]) -> list[str]:
    """Returns the arguments with each negative value joined to its option.

    argparse would take the value in `--range -90deg:0` for an option.
    """
    joined: list[str] = []
    for word in words:
        if joined[-1:] == ["--range"] and not word.startswith("--"):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined
