"""Gathers the evaluator's source for a written kernel: only the definitions that it needs, in a compact form.

The modules share one namespace there. So no two may define the same name, and they import each other's names plainly.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Collection
from functools import cache
from pathlib import Path
from typing import NamedTuple

ENTRY_MODULES = (
    "symmech.errors",
    "symmech.numeric.evaluator",
    "symmech.numeric.common_range",
    "symmech.numeric.numba_entries",
)
WIDTH = 120

_DOCUMENTED = {"sweep", "summary", "reach", "function"}  # whose docstrings `help` shows
_NOTEBOOK_ONLY = {"_repr_html_", "_html", "_ipython_key_completions_"}
_PLAIN_CLASSES = {"SymmechError", "SymmechWarning"}  # a kernel's own messages have no letters to spell out
_ASSIGNMENT = re.compile(  # or a field of a record
    r"( *)(?!(?:else|try|finally|except):)\w[\w.]*(?:, [\w.]+)*(: [\w.]+(\[.*\])?( \| None)?(;|$)|(: \w+)? = )"
)
_SHORT_BLOCK = re.compile(
    r"^( *)((?:if|elif|else|for|while|with|def|try|except|finally)\b.*:)\n\1    (.*[^:])\n(?!\1 )", re.MULTILINE
)


class TopLevelStatement(NamedTuple):
    """A statement at the top level of a module."""

    module: str
    statement: ast.stmt
    defines: set[str]
    uses: set[str]


class Bundle(NamedTuple):
    """The evaluator's source, cut down for a written kernel."""

    imports: list[str]
    sections: dict[str, str]  # each module's source, under the first line of its docstring


def bundle(wanted: Collection[str], unused: Collection[str] = ()) -> Bundle:
    """Returns all that the `wanted` names rest on. The model never reaches the `unused` functions and methods."""
    imports, headings, definitions = _definitions(frozenset(unused))
    names = set(wanted)
    while more := {name for item in definitions if item.defines & names for name in item.uses} - names:
        names |= more
    lines: list[str] = []
    for origin, known in sorted(imports.items()):
        if needed := sorted(text for name, text in known.items() if name in names):
            line = f"from {origin} " * bool(origin) + f"import {', '.join(needed)}"
            lines[-1:] = (
                [f"{lines[-1]}; {line}"] if lines and len(lines[-1] + line) < WIDTH - 2 else [*lines[-1:], line]
            )
    kept = {
        module: [d.statement for d in definitions if d.module == module and d.defines & names] for module in headings
    }
    return Bundle(lines, {headings[module]: _text(statements) for module, statements in kept.items() if statements})


@cache
def _definitions(unused: frozenset[str]) -> tuple[dict[str, dict[str, str]], dict[str, str], list[TopLevelStatement]]:
    """Returns what the evaluator imports from elsewhere, its modules' headings, and its statements after those they
    need.
    """
    imports: dict[str, dict[str, str]] = {}
    headings: dict[str, str] = {}
    definitions: list[TopLevelStatement] = []

    def read(module: str) -> None:
        tree = ast.parse((Path(__file__).parents[2] / f"{module.replace('.', '/')}.py").read_text(encoding="utf-8"))
        for statement in tree.body[1:]:
            origin = getattr(statement, "module", "")
            if origin.startswith("symmech."):
                if origin not in headings:
                    read(origin)
            elif isinstance(statement, ast.Import | ast.ImportFrom):
                imports.setdefault(origin, {}).update({a.asname or a.name: ast.unparse(a) for a in statement.names})
            else:
                definitions.append(_definition(module, _Bare(unused).visit(statement)))
        headings[module] = str(ast.get_docstring(tree)).partition("\n")[0]

    for module in ENTRY_MODULES:
        read(module)
    imports["collections"]["namedtuple"] = "namedtuple"
    return imports, headings, definitions


def _definition(module: str, statement: ast.stmt) -> TopLevelStatement:
    names = [node for node in ast.walk(statement) if isinstance(node, ast.Name)]
    stored = {node.id for node in names if isinstance(node.ctx, ast.Store)}
    uses = {node.id for node in names if isinstance(node.ctx, ast.Load)}
    defines = {statement.name} if isinstance(statement, ast.FunctionDef | ast.ClassDef) else stored or uses
    return TopLevelStatement(module, statement, defines, uses)


class _Bare(ast.NodeTransformer):
    """Takes out what only serves the reader of symmech's own source, or a notebook, or another model."""

    def __init__(self, unused: frozenset[str]) -> None:
        self.unused = unused

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST | None:
        if node.name in self.unused:
            node.body = ast.parse("return False").body
        for argument in (part for part in ast.walk(node.args) if isinstance(part, ast.arg)):
            argument.annotation = None
        node.returns = None
        if docstring := ast.get_docstring(node, clean=False):
            kept = ast.Expr(ast.Constant(docstring.partition("Example:")[0].rstrip()))
            node.body[:1] = [kept] * (node.name in _DOCUMENTED)
        if node.name in _NOTEBOOK_ONLY:
            return None
        if list(map(ast.unparse, node.decorator_list)) in (["property"], ["cached_property"]) and len(node.body) == 1:
            wrapper, value = ast.unparse(node.decorator_list[0]), ast.unparse(node.body[0]).partition("return ")
            if not value[0]:
                return ast.parse(f"{node.name} = {wrapper}(lambda self: ({value[2]}))").body[0]
        return self.generic_visit(node)

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        node.body = [] if node.name in _PLAIN_CLASSES else node.body[bool(ast.get_docstring(node)) :]
        node.body = node.body or [ast.Pass()]
        fields = [part for part in node.body if isinstance(part, ast.AnnAssign)]
        if list(map(ast.unparse, node.bases)) == ["NamedTuple"] and len(fields) == len(node.body):
            names = " ".join(ast.unparse(part.target) for part in fields)
            values = ", ".join(ast.unparse(part.value) for part in fields if part.value)
            return ast.parse(f"{node.name} = namedtuple({node.name!r}, {names!r}, defaults=[{values}])").body[0]
        if not (node.decorator_list or "NamedTuple" in map(ast.unparse, node.bases)):
            node.body = [part for part in node.body if part not in fields or part.value]
        return self.generic_visit(node)


def _text(statements: list[ast.stmt]) -> str:
    """Returns the statements as compact source. Short blocks and runs of short assignments each take one line."""

    def join(block: re.Match[str]) -> str:
        line = f"{block[1]}{block[2]} {block[3]}\n"
        return line if len(line) <= WIDTH else block[0]

    text = "".join(re.sub(r"\n\n+", "\n", ast.unparse(statement)) + "\n" for statement in statements)
    lines: list[str] = []
    for line in _SHORT_BLOCK.sub(join, text).splitlines():
        this, last = _ASSIGNMENT.match(line), lines and _ASSIGNMENT.match(lines[-1])
        if this and last and this[1] == last[1] and len(lines[-1]) + len(line.strip()) + 2 <= WIDTH:
            lines[-1] += f"; {line.strip()}"
        else:
            lines.append(line)
    return "\n".join(lines)
