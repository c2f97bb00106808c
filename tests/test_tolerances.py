"""The tolerances share one namespace."""

import ast
from pathlib import Path

from symmech import tolerances


def test_no_tolerance_hides_an_earlier_one_of_its_name():
    nodes = ast.walk(ast.parse(Path(tolerances.__file__).read_text(encoding="utf-8")))
    names = [node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)]
    assert [name for name in set(names) if names.count(name) > 1] == []
