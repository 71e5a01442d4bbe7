"""What a teacher types prints as it was meant."""

import io
import json

import pytest
from PIL import Image
from pypdf import PdfReader

from exports.samples import export, write
from support import assert_calculator_true, pdf_text, run, solve_text
from workings.engine.steps import Text
from workings.notation.symbols import symbol_latex
from workings.prose.blocks import Items, Paragraph, plain_text
from workings.prose.reader import read_line, read_prose
from workings.spec.images import upright_bytes


def statement(words, given):
    solved = solve_text(f"question: {json.dumps(words)}\ngiven: {{{given}}}\nanswer: Yes.")
    return plain_text(read_line(solved.statement))


@pytest.mark.parametrize(
    ("words", "value", "printed"),
    [
        ("${{ a }}^2$", "-12", "(-12)²"),
        ("${{ a }}²$", "-12", "(-12)²"),
        ("{{ a }}² is", "-12", "(-12)² is"),
        ("${ {{ a }} }^2$", "-12", "(-12) ²"),
        ("$({{ a }})^2$", "-12", "(-12)²"),
        ("${{ a }}^2$", "12", "12²"),
        ("${{ a }}^2$", "12 mm", "(12 mm)²"),
        ("${{ a }}^2$", "3/4", "(3/4)²"),
        ("${{ a }}^2$", "3e6", "(3 × 10⁶)²"),
        (r"${{ a }}^\circ$", "-12", "-12°"),
        ("$5 - {{ a }}$", "-12", "5 - (-12)"),
        (r"$5 \times {{ a }}$", "-12", "5 × (-12)"),
        ("$x {{ a }}$", "-12", "x (-12)"),
        (r"$\sin {{ a }}$", "-12", "sin (-12)"),
        ("$5/{{ a }}$", "3/4", "5/(3/4)"),
        ("$x = {{ a }} + 5$", "-12", "x = -12 + 5"),
        (r"$x \le {{ a }}$", "-12", "x ≤ -12"),
        (r"$\text{at } {{ a }}$", "-12", "at -12"),
        ("$f({{ a }}, {{ a }})$", "-12", "f(-12, -12)"),
        ("It is {{ a }}.", "-12", "It is -12."),
    ],
)
def test_a_value_has_brackets_only_where_it_needs_them(words, value, printed):
    assert statement(words, f"a: {value}") == printed


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("1/1600", "1/1600"),
        ("-3/4 in", "-3/4 in"),
        ("1 1/2 in", "1 1/2 in"),
        ("1 in 20", "1 in 20"),
        ("5.67 × 10⁻⁸", "5.67 × 10⁻⁸"),
        ("5.67e-8", "5.67 × 10⁻⁸"),
        ("2.1 x 10^5 MPa", "2.1 × 10⁵ MPa"),
        ("10^5", "10⁵"),
        ("210000 MPa", "210 000 MPa"),
    ],
)
def test_a_given_prints_as_typed(typed, printed):
    assert statement("{{ a }}", f"a: {typed}") == printed


def test_the_given_block_shows_the_typed_form_and_lines_use_its_decimal(tmp_path):
    spec = "given: {a: 1/8, s: 5.67 × 10⁻⁸}\nsteps: [{let: x = 3*a}, {let: y = s/a}]"
    assert_calculator_true(solve_text(spec))
    printed = " ".join(run("solve", write(tmp_path / "q.yaml", spec)).stdout.split())
    assert all(part in printed for part in ("a = 1/8 = 0.125", "s = 5.67 × 10⁻⁸", "3 × 0.125", "0.375"))


@pytest.mark.parametrize(
    ("typed", "name", "latex"),
    [
        ("ΔT", "Delta_T", r"\Delta T"),
        ("∆p", "Delta_p", r"\Delta p"),
        ("ΔT₁", "Delta_T_1", r"\Delta T_{1}"),
        ("ΔT_lm", "Delta_T_lm", r"\Delta T_{lm}"),
        ("Δσ", "Delta_sigma", r"\Delta \sigma "),
        ("DeltaT", "DeltaT", r"\Delta T"),
        ("ΣFx", "Sigma_Fx", r"\Sigma F_{x}"),
        ("δL", "delta_L", r"\delta L"),
        ("Δ_B", "Delta_B", r"\Delta_{B}"),
        ("Delta_B", "Delta_B", r"\Delta_{B}"),
        ("Δmax", "Delta_max", r"\Delta_{\mathrm{max}}"),
        ("σt", "sigma_t", r"\sigma_{t}"),
    ],
)
def test_a_change_is_no_subscript_and_keeps_its_name(typed, name, latex):
    for spec in (
        f"given: {{{typed}: 3}}\nsteps: [let: y = 2*{typed}]",
        f"given: {{y: 3}}\nsteps: [let: {typed} = 2*y]",
    ):
        solution = solve_text(spec).solution
        assert name in solution.results
        assert symbol_latex(name, solution.symbols) == latex


def outline(blocks):
    return [
        [(block.label(index), *outline(item)) for index, item in enumerate(block.items)]
        if isinstance(block, Items)
        else plain_text(block.parts)
        for block in blocks
    ]


@pytest.mark.parametrize("labels", ["a) b)", "(a) (b)", "(i) (ii)", "i) ii)", "a. b.", "(A) (B)", "I) II)", "(1) (2)"])
def test_lettered_lines_are_a_list(labels):
    first, second = labels.split()
    blocks = read_prose(Text(f"Find\n{first} the load, and\n{second} the\nstress.\nTake it as steel."))
    assert outline(blocks) == ["Find", [(first, "the load, and"), (second, "the stress.")], "Take it as steel."]


def test_lettered_lists_nest_without_indenting_and_start_again():
    blocks = read_prose(Text("(a) A\n(i) B\n(ii) C\n(b) D\n- E\n(c) F\n\nThen\n\n(i) G\n(ii) H\n(i) I\n(ii) J"))
    assert outline(blocks) == [
        [("(a)", "A", [("(i)", "B"), ("(ii)", "C")]), ("(b)", "D", [("", "E")]), ("(c)", "F")],
        "Then",
        [("(i)", "G"), ("(ii)", "H")],
        [("(i)", "I"), ("(ii)", "J")],
    ]


def test_the_ninth_letter_is_no_roman_numeral():
    (found,) = outline(read_prose(Text("\n".join(f"({letter}) x" for letter in "abcdefghij"))))
    assert found == [(f"({letter})", "x") for letter in "abcdefghij"]


@pytest.mark.parametrize(
    "words", ["Find (a) the load and\n(b) the stress.", "Find\n(a) one and (b) two.", "x\ni. e. y"]
)
def test_a_label_that_only_falls_at_the_start_of_a_line_is_no_list(words):
    assert [type(block) for block in read_prose(Text(words))] == [Paragraph]


def test_a_lettered_list_keeps_its_labels_in_print_and_on_the_site(tmp_path):
    spec = write(tmp_path / "q.yaml", "question: |\n  Define\n  (i) stress\n  (ii) strain\nanswer: So.")
    assert "(i) stress\n" in run("solve", spec).stdout
    page = (export("html", spec, tmp_path / "site") / "index.html").read_text()
    assert """<ol start="1" type="i"><li style="list-style-type: '(i) '"><p>stress""" in page
    run("build", spec, "-o", tmp_path / "out", "--jobs", 1)
    assert "(i) stress (ii) strain" in pdf_text(next((tmp_path / "out").rglob("*.pdf")))


@pytest.mark.parametrize(
    ("words", "is_doubted"),
    [
        (r"It costs \$5, or \$12 fitted.", False),
        ("Plate costs $40 per m^2 and paint $3 per m^2.", False),
        ("Plate costs ${{ c }} per m^2.", False),
        ("It costs $5-$10 per m^3, or 4 $ per m^2, in $/m^2.", False),
        (r"It costs $1,200 where $\sigma$ is low.", False),
        (r"Take $ \sigma = 5 $.", True),
        (r"Take $2 \pi r $.", True),
        ("Take $2^3 here.", True),
    ],
)
def test_prices_are_not_taken_for_broken_maths(words, is_doubted):
    solved = solve_text(f"question: {json.dumps(words)}\ngiven: {{c: 4}}\nanswer: Yes.")
    assert bool(solved.warnings) == is_doubted
    if not is_doubted:
        assert plain_text(read_line(solved.statement)).count("$") == words.replace(r"$\sigma$", "").count("$")


def photograph(path, turn):
    """Wide as stored, and black in its top left corner."""
    picture, notes = Image.new("RGB", (80, 40), "white"), Image.Exif()
    picture.paste("black", (0, 0, 16, 16))
    notes[0x0112] = turn
    picture.save(path, exif=notes)
    return path


@pytest.mark.parametrize("name", ["a.jpg", "a.png"])
@pytest.mark.parametrize(
    ("turn", "size", "corner"), [(1, (80, 40), (2, 2)), (3, (80, 40), (77, 37)), (6, (40, 80), (37, 2))]
)
def test_a_photograph_is_turned_as_its_camera_noted(tmp_path, name, turn, size, corner):
    picture = Image.open(io.BytesIO(upright_bytes(photograph(tmp_path / name, turn))))
    assert picture.size == size and picture.convert("L").getpixel(corner) < 30
    assert picture.getexif().get(0x0112, 1) == 1


def test_a_photograph_is_upright_in_print_and_on_the_site(tmp_path):
    photograph(tmp_path / "a.jpg", 6)
    spec = write(tmp_path / "q.yaml", "question: What is it?\nquestion_figure: a.jpg\nanswer: A pin.")
    assert Image.open(next(export("html", spec, tmp_path / "site").rglob("*.jpg"))).size == (40, 80)
    run("build", spec, "-o", tmp_path / "out", "--jobs", 1)
    assert PdfReader(next((tmp_path / "out").rglob("*.pdf"))).pages[0].images[0].image.size == (40, 80)
