"""Finding and running the script that `MODEL` names."""

from __future__ import annotations

import ast
import runpy
import sys
import traceback
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from symmech import derivations
from symmech.errors import SymmechError, listing, suggestion

_USE_SYMPY = "Parameters and positions are symbols. Use SymPy's functions on them, such as sympy.sin."
_SLIPS = {
    "truth value of Relational": "A symbol has no value yet. Use sympy.Piecewise, Min or Max for if, min or max.",
    "loop of ufunc does not support": _USE_SYMPY,
    "Cannot convert expression to float": _USE_SYMPY,
}


@dataclass(frozen=True)
class Loaded:
    """A model script that has been run. `source` is a mechanism or a derivation. `units` is the script's `UNITS`."""

    source: Any
    units: str | None
    script: Path


def bundled() -> dict[str, str]:
    """Returns each bundled model's name, with the first line of its script's docstring."""
    docs = {name: ast.get_docstring(ast.parse(path.read_bytes())) for name, path in _scripts().items()}
    return {name: (doc or "").partition("\n")[0] for name, doc in docs.items()}


def load(model: str) -> Loaded:
    script, variable = _find(model)
    names = _execute(script)
    from symmech.derivation import Derivation
    from symmech.mechanism import Mechanism

    found = {name: value for name, value in names.items() if isinstance(value, Mechanism | Derivation)}
    mechanisms = [name for name, value in found.items() if isinstance(value, Mechanism)] or list(found)
    if not found:
        raise SymmechError(f"{script} builds no mechanism. Give it one, as in m = symmech.Mechanism.planar('name').")
    if not variable and "m" not in found and len({id(found[name]) for name in mechanisms}) > 1:
        raise SymmechError(
            f"{script} builds {listing(map(repr, mechanisms))}. Choose one, as in {model}:{mechanisms[0]}."
        )
    variable = variable or ("m" if "m" in found else mechanisms[0])
    if variable not in found:
        raise SymmechError(f"{script.name} has no mechanism called {variable!r}. {suggestion(variable, found)}")
    units = names.get("UNITS")
    if units is not None and not (isinstance(units, str) and units == "SI"):
        raise SymmechError(f"UNITS in {script} is {units!r}. Set it to 'SI', or leave it out to see plain numbers.")
    return Loaded(found[variable], units, script)


def _scripts() -> dict[str, Path]:
    return {path.stem: path for path in sorted(Path(derivations.__path__[0]).glob("[!_]*.py"))}


def _find(model: str) -> tuple[Path, str]:
    name, _, variable = model.rpartition(":")
    if not (name and variable.isidentifier()) or Path(model).is_file():
        name, variable = model, ""
    path, scripts = Path(name).expanduser(), _scripts()
    if name in scripts:
        return scripts[name], variable
    if path.is_file():
        return path, variable
    if path.is_dir():
        raise SymmechError(f"{name!r} is a folder. Name the script in it that builds the model.")
    nearby = [str(other) for other in sorted(path.parent.glob("*.py"))]
    raise SymmechError(f"There is no script or bundled model {name!r}. {suggestion(name, [*scripts, *nearby])}")


def _execute(script: Path) -> dict[str, Any]:
    """Runs a script as Python would, except that a block under `if __name__ == "__main__"` is left out."""
    path, arguments = sys.path[:], sys.argv
    sys.path.insert(0, str(script.resolve().parent))
    sys.argv = [str(script)]
    try:
        return runpy.run_path(str(script), run_name="symmech_model")
    except (Exception, SystemExit) as error:
        raise SymmechError(_blame(script, error)) from error
    finally:
        sys.path[:], sys.argv = path, arguments


def _blame(script: Path, error: BaseException) -> str:
    """Returns the user's own last line, and what went wrong there."""
    if script.suffix not in ("", ".py") and isinstance(error, SyntaxError | UnicodeError | NameError):
        return f"{script} is not a Python script. Name the .py file that builds the model."
    if isinstance(error, SyntaxError) and error.filename and not error.filename.startswith("<"):
        return _at(error.filename, error.lineno, error.text, f"{type(error).__name__}: {error.msg}")
    what = str(error) if isinstance(error, SymmechError) else f"{type(error).__name__}: {error}".removesuffix(": ")
    if isinstance(error, TypeError | AttributeError):
        what += "".join(f"\n{cure}" for sign, cure in _SLIPS.items() if sign in str(error))
    if isinstance(error, SystemExit):
        what = 'The script exits before it ends. Put that under `if __name__ == "__main__":`.'
    own = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(script)]
    return _at(str(script), own[-1].lineno, own[-1].line, what) if own else f"{script}: {what}"


def _at(file: str, line: int | None, code: str | None, what: str) -> str:
    shown = f"\n    {code.strip()[:200]}" if code and code.strip().isprintable() else ""
    return f"{file}, line {line or 1}: {what}{shown}"
