"""A spec from a colleague is safe: it keeps to its limits, its folder and plain text."""

import io
import os

import pytest
from PIL import Image
from pypdf import PdfWriter

from support import pdf_text, refusal, run, solve_text
from workings.errors import SpecError
from workings.prose.characters import is_printable
from workings.prose.maths import checked_maths
from workings.prose.reader import read_prose

THEORY = "question: Why?\nanswer: Because.\n"
ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 8}]\n" for i in range(9))
LIMITS = {
    "2 MB": "# " + "x" * 2**21,
    "40 levels": "given: {a: " + "[" * 100_000,
    "40 levels of": "a0: &a0 x\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}]\n" for i in range(50)),
    "40 levels of nesting": "steps:\n  - let: a = " + "(" * 50 + "1" + ")" * 50,
    "limit of 40": "question: Why?\nanswer: $" + "{" * 50 + "x" + "}" * 50 + "$",
    "levels of nesting in a text": "question: Why?\nanswer: |\n" + "".join(f"{'  ' * i}- x\n" for i in range(1, 30)),
    "200,000 values": ALIASES,
    "2 MB, aliases": f"- &q {{question: {'x' * 40_000}, answer: x}}\n" + "- *q\n" * 100,
    "50,000 characters": "question: Why?\nanswer: " + "a *" * 20_000,
    "500 in a group;": "steps: [let: b = 1]\ngiven:\n" + "".join(f"  a{i}: 1\n" for i in range(501)),
    "200 displayed": "question: Why?\nanswer: " + "$$a " * 500,
    "2,000 characters": "steps:\n  - let: a = 1" + " + 1" * 500,
    "2,000 characters in": "question: Why?\nanswer: $x" + "+x" * 1000 + "$",
    "500 steps": "steps:\n" + "  - note: x\n" * 501,
    "500 in a group": "use: rivet.eccentric\ngiven: {points: [" + "[0, 1], " * 501 + "]}",
    "limit of 500": "given: {a: [" + "1, " * 501 + "]}\nsteps: [let: b = 1]",
}


@pytest.mark.parametrize("limit", LIMITS)
def test_each_limit_is_refused_by_name(tmp_path, limit):
    (tmp_path / "spec.yaml").write_text(LIMITS[limit])
    result = run("check", tmp_path / "spec.yaml")
    assert result.exit_code == 1 and limit in result.stderr and "spec.yaml:" in result.stderr
    assert len(result.stderr) < 600


def picture(kind):
    data = io.BytesIO()
    if kind == "PDF":
        writer = PdfWriter()
        writer.add_blank_page(50, 50)
        writer.write(data)
    else:
        Image.effect_mandelbrot((64, 64), (-2, -1, 1, 1), 50).save(data, kind)
    return data.getvalue()


@pytest.fixture
def course(tmp_path):
    (tmp_path / "outside").mkdir()
    (tmp_path / "outside" / "a.png").write_bytes(picture("PNG"))
    (tmp_path / "outside" / "a.yaml").write_text("private: marker")
    (tmp_path / "course" / "one").mkdir(parents=True)
    (tmp_path / "course" / "course.yaml").write_text("title: Course")
    (tmp_path / "course" / "one" / "q.yaml").write_text(THEORY)
    return tmp_path / "course"


@pytest.mark.parametrize("name", ["../../outside/a.png", r"..\..\outside\a.png", "{root}/outside/a.png", "link.png"])
def test_no_image_is_read_outside_the_course(course, name):
    (course / "one" / "link.png").symlink_to(course.parent / "outside" / "a.png")
    (course / "one" / "q.yaml").write_text(f"{THEORY}figure: {name.format(root=course.parent)}")
    assert "q.yaml:3: " in run("check", course).stderr and "outside the course" in run("check", course).stderr


@pytest.mark.parametrize("link", ["one/a.yaml", "papers/a.yaml", "tables/a.yaml", "course.yaml", "two", "papers"])
def test_no_link_is_followed_out_of_the_course(course, link):
    (course / link).parent.mkdir(exist_ok=True)
    (course / link).unlink(missing_ok=True)
    (course / link).symlink_to(course.parent / "outside" / ("a.yaml" if "." in link else ""))
    result = run("check", course)
    assert result.exit_code == 1 and "outside the course" in result.stderr and "private" not in result.stderr


def test_a_logo_is_held_to_the_course(course):
    (course / "course.yaml").write_text("title: Course\nlogo: ../outside/a.png")
    assert "course.yaml:2: `a.png` is outside" in run("check", course).stderr


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_odd_files_do_not_hang(course):
    os.mkfifo(course / "one" / "pipe.yaml")
    (course / "one" / "loop.yaml").symlink_to("loop.yaml")
    said = run("check", course).stderr
    assert "pipe.yaml:1: this is not an ordinary file" in said and "loop.yaml:1: cannot read" in said


@pytest.mark.parametrize(("suffix", "kind"), [("png", "PNG"), ("jpg", "JPEG"), ("pdf", "PDF")])
def test_a_damaged_image_is_a_clear_error(course, suffix, kind):
    (course / "one" / "q.yaml").write_text(f"{THEORY}figure: a.{suffix}")
    whole = picture(kind)
    for data, words in [(whole, "no faults"), (whole[: len(whole) * 2 // 3], "is damaged"), (b"GIF89a", "not really")]:
        (course / "one" / f"a.{suffix}").write_bytes(data)
        assert words in run("check", course).output


@pytest.mark.parametrize(
    "text",
    [
        "question: Why?\nanswer: $\\input{x}$",
        "question: Why?\nanswer: $^^5cinput{x}$",
        "question: Why?\nanswer: $\\text{\\input{x}}$",
        "question: Why?\nanswer: $\\begin{input}x\\end{input}$",
        "question: Why?\nanswer: $a\\)\\input x\\($",
        "question: Why?\nanswer: |\n  | a |\n  |---|\n  | $\\def\\x{}$ |",
        "question: Why?\nanswer: So.\nscheme: {$\\input x$: 1}",
        "question: Is ${{ a }}$ so?\nanswer: So.\ngiven: {a: '} \\input x {'}",
        "given: {a: [1, '\\input{x}']}\nsteps: [let: b = 1]",
        "given: {a: {'$\\input x$': 1}}\nsteps: [let: b = 1]",
        "given: {a: '1 \\input'}\nsteps: [let: b = 1]",
        "steps: [{let: b = 1, unit: '\\input'}]",
        "steps: [{let: b = 1, title: '$\\input x$'}]",
        "steps: [let: b = 1]\nsymbols: {b: '$\\input x$'}",
        "steps: [let: b = 1]\nsymbols: {b: '\\input x'}",
        "steps: [let: b = 1]\nsymbols: {b: '$x\\$$'}",
        "steps: [let: b = 1]\nmeanings: {b: '$\\input x$'}",
        "steps: [{look-up: swg, where: d <= 5 mm, take: {'$\\input x$': d}}]",
        "steps: [{use: key.design, as: '\\input'}]",
    ],
)
def test_only_mathematical_commands_reach_tex(text):
    assert refusal(text)


@pytest.mark.parametrize(
    ("maths", "words"),
    [
        (r"\frac{a}", "lacks a part"),
        ("x^", "lacks a part"),
        ("x^2^3", "second superscript"),
        ("P_t_1", "second subscript"),
        (r"\left( x", "never closed"),
        (r"\left x \right)", "needs a bracket"),
        ("x}", "nothing before it"),
        ("a & b", "aligned"),
        (r"\begin{cases} a & b & c \end{cases}", "too many"),
        (r"\simga", r"Did you mean `\sigma`"),
    ],
)
def test_maths_that_would_stop_tex_is_found_without_it(maths, words):
    assert words in refusal(f"question: Why?\nanswer: |\n  So ${maths}$.")


def test_a_bare_operator_in_a_script_gets_its_braces():
    assert checked_maths(r"\tau_\max + x^\alpha") == r"\tau_{\max} + x^\alpha"


def test_a_table_loses_no_cell():
    assert "more cells" in refusal("question: Why?\nanswer: |\n  | a | b |\n  |---|---|\n  | $|x|$ | y |")


def test_a_character_that_the_fonts_lack_is_named_with_its_line():
    message = refusal("question: Why?\nanswer: >\n  One line,\n  a second,\n  and ☃ on a third.")
    assert message.startswith("spec.yaml:5: ") and "U+2603" in message


def test_bullets_pasted_from_word_are_a_list():
    solved = solve_text("question: Why?\nanswer: |\n  \uf0b7\tOne\n  •\tTwo")
    assert len(read_prose(solved.answer)[0].items) == 2


def test_prose_stays_text_and_every_accepted_character_compiles(tmp_path):
    foreign = r"50% of P_t & #3 <b> \input{x} ~ ^^5c"
    signs = [sign for sign in map(chr, range(0xA0, 0x2C00)) if is_printable(sign) and not sign.isspace()]
    in_maths = [f"$a{sign}b$" for sign in signs if _is_maths(sign)]
    lines = [foreign, "", " ".join([*signs, "x\u0304", *in_maths]), "", f"**{' '.join(signs)}**"]
    text = f"id: '%#_^^M}}'\ntitle: '{foreign} σ é ₹'\nquestion: '{foreign}'\nanswer: |\n  " + "\n  ".join(lines)
    (tmp_path / "प्रश्न 1.yaml").write_text(text, encoding="utf-8")
    result = run("build", tmp_path / "प्रश्न 1.yaml", "-o", tmp_path, "--jobs", 1)
    assert result.exit_code == 0, result.stderr
    assert r"50% of P_t & #3 <b> \input{x}" in pdf_text(tmp_path / "प्रश्न 1.pdf")
    assert set("στ²°×≤–“”₹éñ") <= set(signs) and len(in_maths) > 100


def _is_maths(sign):
    try:
        return bool(checked_maths(f"a{sign}b"))
    except SpecError:
        return False
