"""The Jinja2 templates, with delimiters that mean nothing to LaTeX or CSS."""

from __future__ import annotations

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined, Template


@cache
def template(name: str) -> Template:
    environment = Environment(
        "((*", "*))", "(((", ")))", "((#", "#))",
        loader=PackageLoader("symmech.report"),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )  # fmt: skip
    return environment.get_template(f"{name}.jinja")
