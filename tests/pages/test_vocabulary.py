"""What a procedure can say of its own working, and how the page words it."""

from workings.engine.sheet import Sheet
from workings.engine.steps import Text
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity
from workings.formats.terminal import entry_text
from workings.page.questions import entry
from workings.solving.solved import SolvedQuestion
from workings.spec.models import Question


def sheet_with(**givens):
    sheet = Sheet()
    for name, (number, unit) in givens.items():
        sheet.give(name, Quantity(number, read_unit(unit)))
    return sheet


def as_solved(sheet, *answers):
    return SolvedQuestion(Question(id="q", use="any"), Text("Find it."), sheet.solution(), answers)


def page(solved):
    return " ".join(entry_text(entry(solved)).split())


def test_a_check_with_its_own_verdict_never_fails_a_design():
    sheet = sheet_with(alpha=(9, "deg"), phi=(6, "deg"))
    assert not sheet.check("alpha < phi", verdict=("self-locking", "overhauling"))
    assert sheet.check("phi < alpha", verdict=("it runs back", "it holds"))
    assert sheet.solution().is_safe and not sheet.warnings
    text = page(as_solved(sheet))
    assert "overhauling" in text and "it runs back" in text and "safe" not in text
