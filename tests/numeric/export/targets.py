"""Runs exports on their real targets. Each runner takes all its calls at once, since some targets start slowly."""

import ctypes
import re
import runpy
import shutil
import subprocess
from functools import cache
from pathlib import Path
from typing import NamedTuple
from zipfile import ZipFile

import numpy as np
import openpyxl

PROGRAMS = {".c": "gcc", ".m": "octave-cli", ".xlsx": "soffice"}
STRICT = ["gcc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror"]


class Call(NamedTuple):
    """`values` has every parameter, in order. A workbook must have been exported with these positions."""

    path: Path
    positions: np.ndarray
    values: dict[str, float]
    outputs: int


class Answer(NamedTuple):
    """`passes` is the verdict of the export's own test, if it gives one."""

    rows: np.ndarray
    passes: bool | None


def missing(suffix):
    program = PROGRAMS.get(suffix)
    return program and not shutil.which(program) and f"{program} is not installed, so {suffix} exports are not run"


@cache
def module(path):
    return runpy.run_path(str(path))


def python(calls):
    for call in calls:
        loaded = module(call.path)
        yield Answer(np.array(list(loaded["sweep"](call.positions, **call.values).values())), loaded["self_test"]())


@cache
def library(path, *flags):
    subprocess.run([*STRICT, *flags, "-shared", "-fPIC", path, "-o", path.with_suffix(".so"), "-lm"], check=True)
    return ctypes.CDLL(str(path.with_suffix(".so")))


def c(calls, *flags):
    for call in calls:
        loaded, out = library(call.path, *flags), np.zeros((call.outputs, len(call.positions)))
        arrays = np.array(call.positions, dtype=float), np.array([*call.values.values(), 0.0]), out
        status = loaded[f"{call.path.stem}_sweep"](ctypes.c_size_t(len(call.positions)), *(a.ctypes for a in arrays))
        assert (status != 0) == np.isnan(out).any()
        yield Answer(out, loaded[f"{call.path.stem}_self_test"]() == 0)


def octave(calls):
    """Octave warns of what MATLAB would not take."""
    folder, lines = calls[0].path.parent, ["warning('error', 'Octave:language-extension');"]
    for number, call in enumerate(calls):
        positions, values = (" ".join(map(repr, map(float, part))) for part in (call.positions, call.values.values()))
        lines += [
            f"warning('error', 'Octave:language-extension'); name = @{call.path.stem}; nargin(name);",
            "warning('off', 'Octave:language-extension');",
            f"[~, ~, p] = name(0); p = cell2struct(num2cell(reshape([{values}], [], 1)), fieldnames(p), 1);",
            f"out = [name('self_test'); reshape(name([{positions}], p), [], 1)]; assert(isreal(out));",
            f"file = fopen('answer{number}.bin', 'w'); fwrite(file, out, 'double'); fclose(file);",
        ]
    (folder / "all_calls.m").write_text("\n".join(lines))
    subprocess.run(["octave-cli", "--norc", "--quiet", "--no-history", "all_calls.m"], cwd=folder, check=True)
    for number, call in enumerate(calls):
        passes, *numbers = np.fromfile(folder / f"answer{number}.bin")
        yield Answer(np.reshape(numbers, (call.outputs, -1)), bool(passes))


def recalculated(paths):
    """The workbooks, with the values that LibreOffice works out."""
    folder = paths[0].parent
    command = [
        "soffice",
        f"-env:UserInstallation={(folder / 'profile').as_uri()}",
        "--headless",
        "--convert-to",
        "xlsx",
    ]
    subprocess.run([*command, "--outdir", folder / "done", *paths], check=True, capture_output=True)
    return [openpyxl.load_workbook(folder / "done" / path.name, data_only=True, read_only=True) for path in paths]


def calc(calls):
    """Types the values into the cells of the sheet Parameters, as a user does."""
    paths = []
    for number, call in enumerate(calls):
        with ZipFile(call.path) as original, ZipFile(call.path.with_name(f"call{number}.xlsx"), "w") as edited:
            for name in original.namelist():
                part, values = original.read(name).decode(), iter(call.values.values())
                if name == "xl/worksheets/sheet1.xml":
                    part = re.sub(
                        r'(<c r="B\d+"[^>]*><v>)[^<]*',
                        lambda cell, rest=values: f"{cell[1]}{float(next(rest))!r}",
                        part,
                    )
                edited.writestr(name, part)
        paths.append(Path(edited.filename))
    for book in recalculated(paths):
        rows = [
            [np.nan if isinstance(cell, str) else cell for cell in row[1:]] for row in list(book["Sweep"].values)[1:]
        ]
        verdict = list(book["About"].values)[1][1]
        yield Answer(
            np.array(rows, dtype=float).T, {"passes": True, "needs the default parameters": None}.get(verdict, False)
        )
        book.close()


RUNNERS = {".py": python, ".c": c, ".m": octave, ".xlsx": calc}
