"""What the tests share: solving a spec from text, and the checks that every solution must pass."""

import math
from pathlib import Path

import pytest
from click.testing import CliRunner
from pypdf import PdfReader

from workings.cli import main
from workings.course.solved_course import checked
from workings.engine.steps import Check, Let, Solve
from workings.engine.text import formula_text
from workings.errors import SpecError
from workings.formats.terminal import entry_text
from workings.library.pictures import picture
from workings.page.questions import entry
from workings.solving.solved import Context
from workings.spec.document import load_text
from workings.spec.models import Question, Settings
from workings.spec.validation import validated

ROOT = Path(__file__).parent.parent
COURSE = ROOT / "specs" / "machine-design"
CALCULATOR = {
    **{name: getattr(math, name) for name in "pi sqrt cbrt exp log10 sin cos tan asin acos atan".split()},
    **{name: getattr(math, name) for name in ("sinh", "cosh", "tanh")},
    **{"floor": lambda x: math.floor(float(f"{x:.12g}")), "ceil": lambda x: math.ceil(float(f"{x:.12g}"))},
    **{"abs": abs, "min": min, "max": max, "ln": math.log, "deg": math.pi / 180, "__builtins__": {}},
}


def solve_text(text, **settings):
    """Solve one question written as YAML."""
    question = validated(Question, *load_text(text, "spec.yaml"))
    return checked(question, Context(Settings(title="Test", **settings), Path()))


def solve_with(use, given, more=""):
    """`given` is what stands between the braces, as in "t: 10 mm, rows: 2"."""
    return solve_text(f"use: {use}\ngiven: {{{given}}}\n{more}")


def number(solved, name):
    """A result's final value, in working units."""
    return solved.solution.results[name].value.working.number


def calculated(solved, name):
    """A result before it was rounded to a size."""
    result = solved.solution.results[name]
    return (result.calculated or result.value).working.number


def page(solved):
    """The question and its working as plain text, on one line."""
    return " ".join(entry_text(entry(solved)).split())


def refusal(text):
    """The message with which a spec is refused."""
    with pytest.raises(SpecError) as caught:
        solve_text(text)
    assert str(caught.value).startswith("spec.yaml:")
    return str(caught.value)


def assert_calculator_true(solved):
    """Python's own arithmetic works each substituted line again."""
    steps = solved.solution.steps
    lines = [step for step in steps if isinstance(step, Let | Solve)]
    lines += [side for step in steps if isinstance(step, Check) for side in (step.left, step.right)]
    for line in (line for line in lines if line.substituted):
        text = formula_text(line.substituted)
        again = eval(text.replace("^", "**"), CALCULATOR)
        assert again == pytest.approx(line.value.number, rel=5.1e-4, abs=0 if line.value.number else 1e-12), text


def assert_clear(*figures):
    """No label overlaps another or a line, and the figure fits the page."""
    assert figures
    for figure in figures:
        assert picture(figure).faults == (), figure.name


def run(*arguments):
    """The command line, in this process. A crash is raised, not hidden in an exit status."""
    return CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)


def pdf_pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def pdf_text(path):
    return " ".join(pdf_pages(path))
