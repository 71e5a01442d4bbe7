"""What a procedure can say of its own working, and how the page words it."""

from pathlib import Path

from support import page
from workings.engine.ledger import Default
from workings.engine.sheet import Sheet
from workings.engine.steps import Text
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity
from workings.library.declaration import LENGTH, Number, Procedure
from workings.library.finder import table
from workings.page.questions import entry
from workings.prose.blocks import plain_text
from workings.solving import calling, problem
from workings.solving.solved import Context, SolvedQuestion
from workings.spec.models import Question, Settings


def sheet_with(**givens):
    sheet = Sheet()
    for name, (number, unit) in givens.items():
        sheet.give(name, Quantity(number, read_unit(unit)))
    return sheet


def as_solved(sheet, *answers):
    return SolvedQuestion(Question(id="q", use="any"), Text("Find it."), sheet.solution(), answers)


def test_a_check_with_its_own_verdict_never_fails_a_design():
    sheet = sheet_with(alpha=(9, "deg"), phi=(6, "deg"))
    assert not sheet.check("alpha < phi", verdict=("self-locking", "overhauling"))
    assert sheet.check("phi < alpha", verdict=("it runs back", "it holds"))
    assert sheet.solution().is_safe and not sheet.warnings
    text = page(as_solved(sheet))
    assert "overhauling" in text and "it runs back" in text and "safe" not in text


def test_a_failed_caution_reaches_the_answer_in_a_sentence():
    sheet = sheet_with(sigma_h=(144, "MPa"), sigma_t=(85, "MPa"))
    sheet.meanings |= {"sigma_h": "Hoop stress", "sigma_t": "Permissible tensile stress"}
    sheet.check("sigma_t <= sigma_h", caution=True, if_not="Unheard of.")
    sheet.check("sigma_h <= sigma_t", caution=True, if_not="A thicker shell is needed.")
    assert page(as_solved(sheet, "sigma_h")).endswith(
        "Caution: the hoop stress σ_h = 144 N/mm² is more than the permissible tensile stress σ_t = 85 N/mm². "
        "A thicker shell is needed."
    )
    assert len(entry(as_solved(sheet)).cautions) == 1


def with_asides(limit):
    sheet = sheet_with(d=(20, "mm"), limit=(limit, "mm"))
    sheet.defaults["k"] = Default(Quantity(3))
    sheet.heading("Size")
    sheet.let("D = 2*d")
    with sheet.unless_asked():
        sheet.heading("Collar")
        sheet.let("c = k*d")
    with sheet.unless_asked():
        sheet.heading("Room")
        sheet.let("r = c + d")
        sheet.check("r <= limit")
    return sheet


def titles(solved):
    return [plain_text(stage.title) for stage in entry(solved).stages]


def test_an_aside_prints_only_if_it_is_asked_for_needed_or_failing():
    assert titles(as_solved(with_asides(100), "D")) == ["Size"]
    assert titles(as_solved(with_asides(100), "c")) == ["Size", "Collar"]
    assert titles(as_solved(with_asides(100), "r")) == ["Size", "Collar", "Room"]
    assert titles(as_solved(with_asides(70), "D")) == ["Size", "Collar", "Room"]
    needed = with_asides(100)
    needed.let("e = c/2")
    assert titles(as_solved(needed, "e")) == ["Size", "Collar"]


def test_an_unprinted_aside_keeps_its_values_but_has_no_assumption_or_marks():
    solved = as_solved(with_asides(100), "D")
    assert solved.solution.results["r"].value.number == 80
    assert not entry(solved).assumed and entry(as_solved(with_asides(100), "c")).assumed
    assert [stage.marks for stage in entry(solved, marks=4).stages] == [4]


def unwin(**givens):
    def run(sheet):
        sheet.note("Use `d = unwin*sqrt(t)`.")
        sheet.let("d = unwin*sqrt(t)", "mm", empirical={"t": "mm"})
        sheet.let("p = ratio*d + gap")

    inputs = [
        Number("t", "Thickness", LENGTH),
        Number("unwin", "Unwin's constant", default=6, fixed=True),
        Number("ratio", "Ratio", default=1, fixed=True),
        Number("gap", "Gap", LENGTH, 41.28, fixed=True),
    ]
    chosen = Procedure("a.b", "Rivet", "", inputs, {}, ("d",), run, None, "")
    sheet = problem.new_job(Question(id="q", use="a.b"), Context(Settings(title="Test"), Path())).sheet(chosen, {}, {})
    calling.run(chosen, sheet, {"t": Quantity(16, LENGTH), **givens}, {})
    return as_solved(sheet, "d")


def test_a_fixed_number_prints_as_a_number_and_stays_an_input():
    text = page(unwin())
    assert "Use d = 6√t." in text and "p = d + 41.28 = 24 + 41.28 = 65.28 mm" in text
    assert "Assume" not in text and "unwin" not in text
    assert unwin().solution.results["unwin"].value.number == 6
    given = page(unwin(unwin=Quantity(6.05)))
    assert "d = 6.05√t" in given and "24.2 mm" in given and "unwin" not in given


def test_a_stress_is_shown_with_its_sense():
    sheet = sheet_with(a=(10, "MPa"), b=(56.93, "MPa"))
    sheet.with_sense("sigma_max", "sigma_min")
    sheet.let("sigma_max = a + b")
    sheet.let("sigma_min = a - b")
    sheet.check("abs(sigma_min) <= b")
    working, answer = page(as_solved(sheet, "sigma_max", "sigma_min")).split("Answer")
    assert answer == " σ_max = 66.93 N/mm² (tensile) σ_min = 46.93 N/mm² (compressive)"
    assert "that is 46.93 N/mm² (compressive)" in working and working.count("46.93") == 3


def test_a_size_from_a_table_is_one_sentence():
    sheet = sheet_with(a=(21, "mm"))
    sheet.meanings["d_c"] = "Core diameter"
    sheet.let("d_c = a + 1 mm")
    sheet.adopt("d_c", table=table("threads-coarse"), column="core", also={"d": "d"})
    sheet.state("size", "M27", "Use")
    assert page(as_solved(sheet)).endswith("= 22 mm From IS 4218, take M27 (core diameter 23.319 mm).")


def test_a_minimum_is_one_sentence():
    sheet = sheet_with(P_t=(119320, "N"), P_s=(150000, "N"), P_c=(200000, "N"))
    sheet.govern("P", "min", {"P_t": "tearing", "P_s": "shearing", "P_c": "crushing"})
    assert page(as_solved(sheet)).endswith("The minimum of P_t, P_s and P_c is 119 320 N (tearing).")
