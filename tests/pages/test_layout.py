"""Where the parts of a solution stand: lines, figures, Given, the contents and the formula page."""

import re

import pytest

from support import pdf_pages, refusal, run, solve_text, solve_with
from workings.library.finder import procedure, procedure_names
from workings.notation.widths import width
from workings.page.appendices.formulas import declared, formula_sheet, legend
from workings.page.galleys import Compositor
from workings.page.parts import Drawing, Equation
from workings.page.questions import entry
from workings.prose.blocks import plain_text

KEY = "d: 45 mm, power: 15 kW, speed: 360 rpm, tau: 50 MPa, sigma_c: 100 MPa"


def parts_of(solved):
    return [part for stage in entry(solved, "4.2").stages for part in stage.parts]


def rows_of(formula):
    solved = solve_text(f"given: {{a: 1234 mm, b: 5678 mm}}\nsteps: [{{let: x = {formula}}}]")
    [equation] = parts_of(solved)
    return [row.maths.plain for row in equation.rows]


def test_working_takes_one_line_where_it_fits_and_keeps_its_numbers_together_on_two():
    assert rows_of("a + b") == ["a + b = 1234 + 5678 = 6912 mm"]
    formula, numbers = rows_of("2*a + 3*b + 4*a + 5*b")
    assert "1234" not in formula and re.search(r"1234.* = 52\s828 mm$", numbers)


def test_a_fraction_is_as_wide_as_its_wider_level():
    assert width(r"\frac{1234}{5}") == width(r"\frac{5}{1234}") == pytest.approx(width("1234"), abs=0.3)


def test_an_equation_shares_its_line_with_the_working_that_solves_it():
    solved = solve_text("given: {P: 600 N, b: 20 mm, s: 10 MPa}\nsteps: [{solve: P = b*t*s}]")
    [equation] = parts_of(solved)
    assert re.fullmatch(r"b t s, +so +t = .* = 3 mm", equation.rows[0].maths.plain)


def test_the_drawing_comes_first_and_a_diagram_stays_with_its_working():
    first, *rest = parts_of(solve_with("key.design", KEY))
    assert (first.figure.name, first.number) == ("sunk-key", "4.2")
    assert not any(isinstance(part, Drawing) for part in rest)
    parts = parts_of(solve_with("stress.principal", "sigma_x: 100 MPa, sigma_y: -40 MPa, tau_xy: 50 MPa"))
    assert isinstance(parts[-1], Drawing) and any(isinstance(part, Equation) for part in parts[:-1])


def test_a_theory_answers_figures_are_numbered_and_the_first_leads():
    parts = parts_of(solve_text("question: Sketch them.\nanswer: Thus.\nfigure: [rivet-heads, key-types]"))
    assert [getattr(part, "number", None) for part in parts] == ["4.2", None, "4.2A"]


def test_a_choice_that_the_question_names_is_not_repeated():
    def assumed(question):
        return [one.name for one in entry(solve_with("key.design", KEY, f"question: {question}")).assumed]

    assert assumed("Design the key.") == ["section"]
    assert assumed("Design a rectangular key.") == []


def test_a_published_answer_that_differs_is_noted_with_its_reason():
    def note(more):
        return plain_text(entry(solve_with("key.design", KEY, more)).difference)

    assert note("published: {l: 45 mm}") == ""
    assert re.fullmatch(
        r"The published answer has l = 30 mm, where Step \d has 44.21 mm, say 45 mm. It leaves out crushing.",
        note("published: {l: 30 mm}\nerratum: It leaves out crushing."),
    )
    assert "needs `published`" in refusal(f"use: key.design\ngiven: {{{KEY}}}\nerratum: A slip.")


@pytest.mark.parametrize("name", procedure_names())
def test_every_declared_formula_can_be_set(name):
    chosen = procedure(name)
    assert all(plain_text(declared(one, chosen).name) for one in chosen.formulas)


def formulas_of(solved):
    galley = Compositor(solved.context).galley(solved)
    return galley.entry, galley.formulas


def test_a_formula_prints_once_with_its_symbols():
    solved = solve_with("key.design", KEY)
    [topic] = formula_sheet([formulas_of(solved)] * 2)
    assert "Shearing of the key" in [plain_text(formula.name) for formula in topic.formulas]
    assert {symbol.plain: plain_text(words[0]) for symbol, words in legend([topic])}["w"] == "key width"


def test_own_steps_fill_no_more_than_a_page():
    steps = ", ".join(f"{{let: x_{index} = {index + 2}*a}}" for index in range(60))
    solved = solve_text(f"given: {{a: 2 mm}}\nsteps: [{steps}]")
    [topic] = formula_sheet([formulas_of(solved)])
    assert len(topic.formulas) < 30 and topic.formulas[-1].maths.plain == "x_59 = 61a"


def test_no_page_ends_between_a_question_and_its_answer_and_the_head_names_the_questions(tmp_path):
    words = "Some words to fill a line of the page. "
    entries = [f"- {{question: Asked{n}x, answer: Said{n}x {words * (3 + n % 7)}}}" for n in range(1, 41)]
    (tmp_path / "many.yaml").write_text("\n".join(entries))
    assert run("build", tmp_path / "many.yaml", "-o", tmp_path, "--jobs", 1).exit_code == 0
    pages = [page.replace(" ", "") for page in pdf_pages(tmp_path / "many.pdf")]
    assert len(pages) > 3
    for page in pages:
        asked = re.findall(r"Asked(\d+)x", page)
        assert asked == re.findall(r"Said(\d+)x", page)
        assert not asked or re.search(rf"Q\.(\d+–)?{asked[-1]}", page)
