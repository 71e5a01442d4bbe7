"""What stays together on a printed page, and what is said only once."""

import re

import pytest
from PIL import Image
from pypdf import PdfReader

from support import pdf_pages, run, solve_text, solve_with
from workings.engine.steps import Assume, Text
from workings.formats.latex.prose import block_latex
from workings.formats.terminal import entry_text
from workings.library.declaration import Formula
from workings.library.finder import procedure
from workings.page.appendices.formulas import declared
from workings.page.parts import Equation
from workings.page.questions import entry
from workings.page.said import is_said
from workings.prose.blocks import Grid, Words, plain_text
from workings.prose.reader import read_line

FILLER = "Some words to fill a line of the page, and a few more of them to be quite sure of it. "
LEAF = "W: 12 kN, span: 1.1 m, band: 100 mm, n_f: 2, n_g: 8, b: 60 mm, sigma_b: 400 MPa, E: 207 GPa"


def built(folder, entries):
    (folder / "many.yaml").write_text("\n".join(entries))
    done = run("build", folder / "many.yaml", "-o", folder, "--jobs", 1)
    assert done.exit_code == 0, done.output
    return folder / "many.pdf"


def test_a_questions_figure_stands_beside_given(tmp_path):
    Image.new("L", (150, 150), 128).save(tmp_path / "a.png")
    pdf = built(tmp_path, ["{question: Find it., question_figure: a.png, given: {a: 2 mm}, steps: [let: x = 2*a]}"])
    heights = {}

    def note(text, page, line, *_):
        heights.setdefault(text.strip()[:4], page[5] + line[5])

    PdfReader(pdf).pages[0].extract_text(visitor_text=note)
    assert heights["Give"] > heights["Fig."]


def test_wherever_it_falls_a_figure_neither_splits_given_nor_follows_the_first_step(tmp_path):
    Image.new("L", (2400, 1300), 128).save(tmp_path / "a.png")
    given = ", ".join(f"a_{index}: 1{index} kN" for index in range(12))
    steps = "[{title: Start, let: x = 2*a_1}]"
    entries = [
        f"- {{question: 'Find. {FILLER * n}', question_figure: a.png, given: {{{given}}}, steps: {steps}}}"
        for n in (1, 9, 3, 12, 5, 2, 14, 7, 1, 4, 10, 6)
    ]
    marks = re.findall(r"Fig\.|Given|Start", " ".join(pdf_pages(built(tmp_path, entries))))
    order = "".join(mark[0] for mark in marks)
    assert re.fullmatch(r"((FG|GF)S){12}", order), order
    assert "GF" in order and "FG" in order.replace("GF", "")


def test_a_plot_is_on_the_page_of_its_formulas(tmp_path):
    plot = "{title: Shear, plot: 'F = if(x < a, x, a)', over: x from 0 to 2*a}"
    entries = [f"- {{question: 'Draw. {FILLER * n}', given: {{a: 2 m}}, steps: [{plot}]}}" for n in range(1, 20, 2)]
    for page in pdf_pages(built(tmp_path, entries)):
        assert page.count("The graph shows") == page.count("for the rest") == page.count("Fig.")


def test_a_page_may_end_among_the_equations_before_a_table_of_trials():
    solved = solve_text("given: {a: 30}\nsteps: [{solve: x^3 + x = 2*a, between: [0, 10]}]")
    assert "By trial" in entry_text(entry(solved))
    equations = [part for stage in entry(solved).stages for part in stage.parts if isinstance(part, Equation)]
    assert len(equations) > 1 and not any(one.leads_on for one in equations)


@pytest.mark.parametrize(
    ("a", "between", "said"),
    [(20, "", []), (19.5, "", ["take x = 40 mm."]), (20, "{let: y = a},", ["x = 40 mm is a standard size."])],
)
def test_a_size_is_taken_from_a_table_only_if_that_changes_it(a, between, said):
    steps = f"[{{let: x = 2*a}}, {between} {{adopt: x, from: bars}}]"
    printed = entry(solve_text(f"marks: 4\ngiven: {{a: {a} mm}}\nsteps: {steps}"))
    assert re.findall(r"From IS 1732, (.*)", entry_text(printed)) == said
    assert sum(stage.marks for stage in printed.stages) == 4


def test_an_angle_has_its_degree_sign_on_the_formula_page_and_in_a_note():
    formula = declared(Formula("Lap", "theta = 180*deg - 2*a", "up to `90*deg`"), procedure("key.design"))
    assert "180° - 2a" in formula.maths.plain and plain_text(formula.where) == "up to 90°"
    assert plain_text(read_line(Text("`2*rpm`", has_formulas=True))) == "2 × rpm"


def test_a_switch_is_left_to_the_working_that_says_it():
    text = entry_text(entry(solve_with("spring.leaf", LEAF, "question: Design the spring.")))
    assert "The leaves are nipped" in text and "Assume" not in text


@pytest.mark.parametrize(
    ("value", "working", "is_left_out"),
    [
        (True, "The thread is of this series.", True),
        (True, "The thread is not of this series.", False),
        ("normal", "Take a thread of the normal kind.", True),
        ("normal", "The normal stress is small.", False),
        ("metric coarse", "Take metric coarse.", True),
        ("metric coarse", "Compare metric coarse and fine.", False),
    ],
)
def test_an_assumption_is_left_out_only_where_the_working_plainly_says_it(value, working, is_left_out):
    meanings = {"series": "Thread series", "series:fine": "fine"}
    assert is_said(Assume("series", value), meanings, "Design it.", [working]) == is_left_out


@pytest.mark.parametrize(("count", "tables"), [(12, 1), (30, 3)])
def test_a_wide_table_stacks_its_units_and_is_cut_before_it_grows_small(count, tables):
    headings = [(Words(f"IT{index}"), Words(" (mm)")) for index in range(count)]
    row = ((Words("key"),), *((Words(f"9{index:02}"),) for index in range(count)))
    latex = block_latex(Grid(((Words("Size"),), *headings), (row,), ("right",) * (count + 1)))
    assert latex.count(r"\Grid") == latex.count("key") == tables
    assert latex.count(r"\tabularnewline (mm)") == count
    assert re.findall(r"9\d\d", latex) == [f"9{index:02}" for index in range(count)]


def test_a_figure_that_moves_overleaf_lands_between_the_items_of_a_list(tmp_path):
    Image.new("L", (2400, 1300), 128).save(tmp_path / "a.png")
    items = "".join(f"    {n}. Opens. {FILLER * 4} Closes.\n" for n in range(1, 9))
    entries = [
        f"- question: 'Explain. {FILLER * n}'\n  figure: a.png\n  answer: |\n{items}" for n in (1, 9, 3, 12, 5, 2, 7, 4)
    ]
    pages = [re.findall(r"Fig\.|Opens|Closes|Explain", page) for page in pdf_pages(built(tmp_path, entries))]
    moved = [page for page in pages if page[0] == "Fig."]
    assert moved and all(page[1] != "Closes" for page in moved), pages


def test_a_diagram_that_moves_overleaf_lands_between_steps(tmp_path):
    Image.new("L", (2400, 1500), 128).save(tmp_path / "a.png")
    lines = ", ".join(f"{{let: y_{n}_STEP = {n}*a/3}}" for n in range(2, 6))
    step = f"{{title: Opens, let: x_STEP = 2*a}}, {lines}, {{note: Closes.}}"
    steps = [step.replace("_STEP", str(n)) for n in range(5)]
    entries = [
        f"- {{question: 'Explain. {FILLER * n}', given: {{a: 2 mm}}, "
        f"steps: [{steps[0]}, {{figure: a.png}}, {', '.join(steps[1:])}]}}"
        for n in (1, 9, 3, 12, 5, 2, 7, 4)
    ]
    pages = [re.findall(r"Fig\.|Opens|Closes|Explain", page) for page in pdf_pages(built(tmp_path, entries))]
    moved = [page for page in pages if page[0] == "Fig."]
    assert moved and all(page[1] != "Closes" for page in moved), pages
