"""Imports run one way, subjects see only the plug-in surface, and nothing heavy loads before it is needed."""

import ast
import re
import subprocess
import sys
from importlib.util import resolve_name

import pytest

from support import ROOT
from workings.authoring import plugin

PACKAGE = ROOT / "pipeline/workings"
ORDER = """spelling errors shipped_files engine notation prose drawing library spec solving papers slips
course page formats output authoring subjects preview api plugin commands cli __main__ __init__""".split()
SUBJECT_FILES = sorted((PACKAGE / "subjects").glob("*/**/*.py"))
HEAVY = "{'matplotlib', 'numpy', 'pint', 'pylatex', 'jinja2'}"


def package_of(file):
    return file.parent.relative_to(PACKAGE.parent).parts


def imported(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), ".".join(package_of(file)))
            yield from (f"{module}.{alias.name}" for alias in node.names)


def imports_of(part):
    files = (PACKAGE / part).rglob("*.py") if (PACKAGE / part).is_dir() else PACKAGE.glob(f"{part}.py")
    return {name for file in files for name in imported(file)}


def printed_by(script):
    return subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("part", sorted({file.relative_to(PACKAGE).parts[0] for file in PACKAGE.rglob("*.py")}))
def test_a_package_imports_only_those_before_it(part):
    part = part.removesuffix(".py")
    used = {name.split(".")[1] for name in imports_of(part) if name.startswith("workings.")}
    assert used <= set(ORDER[: ORDER.index(part) + 1])


def test_a_subject_imports_only_the_plug_in_surface_its_own_family_and_shared():
    surface = {"workings.authoring.plugin", *(f"workings.authoring.plugin.{name}" for name in plugin.__all__)}
    strays = []
    for file in SUBJECT_FILES:
        own = (".".join(package_of(file)[:4]) + ".", ".".join(package_of(file)[:3]) + ".shared.")
        ours = [name for name in imported(file) if name.startswith("workings")]
        strays += [(file.name, name) for name in ours if name not in surface and not name.startswith(own)]
    assert SUBJECT_FILES
    assert not strays


def test_no_family_reaches_a_private_module_of_shared():
    outside = [file for file in SUBJECT_FILES if "shared" not in package_of(file)]
    assert not [name for file in outside for name in imported(file) if re.search(r"\.shared\.(.*\.)?_", name)]


def test_solving_loads_no_heavy_library():
    script = "import sys, workings; workings.solve('tests/cases/key.yaml');"
    assert printed_by(f"{script} print(*{HEAVY} & set(sys.modules))").strip() == ""


def test_typed_units_load_no_heavy_library():
    script = "import sys; from workings.engine import units, usual_units; usual_units.usual(units.MM.dimension);"
    assert printed_by(f"{script} print(*{HEAVY} & set(sys.modules))").strip() == ""


def test_no_procedure_loads_the_drawing_kit():
    script = (
        "import sys, workings.authoring.plugin; from workings.library import finder;"
        "[finder.procedure(name) for name in finder.procedure_names()];"
    )
    assert printed_by(f"{script} print(*{HEAVY} & set(sys.modules))").strip() == ""


def test_listing_names_and_captions_imports_no_subject():
    script = (
        "import sys; from workings.library import finder; finder.procedure_names(); finder.table_names();"
        "[finder.caption(name) for name in finder.drawing_names()];"
        "print(*[name for name in sys.modules if name.startswith(('workings.subjects', 'numpy', 'matplotlib'))])"
    )
    assert printed_by(script).strip() == ""


def test_no_procedure_edits_a_sheets_collections():
    collections = "steps|results|givens|defaults|symbols|meanings|warnings|adoptions|overrides"
    edit = re.compile(rf"sheet\.({collections})(\[[^]]*\] [|+]?= | [|+-]?= |\.(append|pop|setdefault|add|update)\()")
    assert not [file.name for file in SUBJECT_FILES if edit.search(file.read_text(encoding="utf-8"))]


def test_every_name_of_the_surface_loads():
    assert all(getattr(plugin, name) is not None for name in plugin.__all__)
    assert not hasattr(plugin, "Canvas")
