"""Imports run one way."""

import ast
import subprocess
import sys

import pytest

from support import ROOT

PACKAGE = ROOT / "pipeline/workings"
ORDER = """spelling
errors shipped_files engine notation prose drawing library tables procedures figures spec solving papers
course page formats output authoring api plugin commands cli __main__ __init__""".split()


def imported(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def imports_of(part):
    files = (PACKAGE / part).rglob("*.py") if (PACKAGE / part).is_dir() else PACKAGE.glob(f"{part}.py")
    return {name for file in files for name in imported(file)}


@pytest.mark.parametrize("part", sorted({path.stem for path in PACKAGE.iterdir()} - {"__pycache__", "py"}))
def test_a_package_imports_only_those_before_it(part):
    used = {name.split(".")[1] for name in imports_of(part) if name.startswith("workings.")}
    assert used <= set(ORDER[: ORDER.index(part) + 1])


def test_a_procedure_knows_no_drawing_or_latex():
    assert not [name for name in imports_of("procedures") if name.startswith(("matplotlib", "workings.notation"))]


def test_solving_loads_no_heavy_library():
    script = (
        "import sys, workings; workings.solve('tests/cases/key.yaml');"
        "print(*{'matplotlib', 'numpy', 'pint', 'pylatex', 'jinja2'} & set(sys.modules))"
    )
    loaded = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True)
    assert loaded.stdout.strip() == ""
