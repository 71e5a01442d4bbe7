"""Whole specs as they are really typed and saved: each gives the clean answer, or names its fault and line."""

import json

import pytest

from support import number, refusal, run, solve_text

RIVET = """use: rivet.strength
given:
  joint: double-strap
  rows: 2
  t: 12.5 mm
  d: 25 mm
  p: 100 mm
  sigma_t: 120 MPa
  tau: 100 MPa
"""
TEARING = (100 - 25) * 12.5 * 120
STEPS = "given: {a: 5 mm, t: 2 mm}\nsteps:\n  - "


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("sigma_t", "σ_t"),
        ("sigma_t", "σt"),
        ("sigma_t", "σₜ"),
        ("sigma_t", "𝜎𝑡"),
        ("sigma_t", "\uf073t"),
        ("sigma_t", "Σ_t"),
        ("sigma_t", "Sigma T"),
        ("sigma_t", r"\sigma_{t}"),
        ("given", "Given"),
        ("use: rivet.strength", "USE: Rivet.Strength"),
        ("double-strap", "Double Strap."),
        ("12.5 mm", "“12.5 mm”"),
        ("12.5 mm", "‘12.5 mm’"),
        ("12.5 mm", "12.5 mm  # was 10"),
        ("t: 12.5", "t :\t12.5"),
        ("t: 12.5", "t:\u00a012.5"),
        ("t: 12.5", "t： 12.5"),
        ("  d:", "\u00a0\u00a0d:"),
        ("  d:", "\ufeff  d:"),
        ("25 mm\n", "25 mm\u2028\n"),
        ("use", "---\nmarks: 2½ marks\nfind: P_t, eta\nuse"),
    ],
)
def test_gives_the_clean_answer(clean, typed):
    assert number(solve_text(RIVET.replace(clean, typed)), "P_t") == TEARING


@pytest.mark.parametrize(
    ("clean", "typed", "line", "words"),
    [
        ("t: 12.5", "t:12.5", 5, "Write `t: 12.5 mm`"),
        ("t: 12.5", "t = 12.5", 5, "Write `t: 12.5 mm`"),
        ("joint: ", "joint:", 3, "Write `joint: double-strap`"),
        ("  d:", "   d:", 6, "indentation"),
        ("  d:", " d:", 6, "indentation"),
        ("  tau:", "tau:", 9, "indent it under `given`"),
        ("  d:", "\td:", 6, "tab"),
        ("  tau: 100 MPa", "  tau: 100 MPa\n  marks: 5", 10, "indent it no further"),
        ("  t:", "  T:", 5, "Did you mean `t`? Capital"),
        ("sigma_t", "sigam_t", 8, "Did you mean `sigma_t`"),
        ("  d:", "  σ_t: 1 MPa\n  d:", 6, "twice"),
        ("12.5 mm", "12.5", 5, "no unit"),
        ("12.5 mm", "12.5 N", 5, "must be a length"),
        ("25 mm", "2t", 6, "a name or a unit"),
        ("12.5 mm", "", 5, "no value"),
        ("double-strap", "double-stap", 3, "Did you mean `double-strap`"),
        ("rivet.strength", "rivet", 1, "rivet.design"),
        ("given", "Givn", 2, "Did you mean `given`"),
        ("use", "Format: 2\nuse", 1, "format 2"),
        ("use", "id: ../x\nuse", 1, "no slash"),
    ],
)
def test_names_the_fault_and_its_line(clean, typed, line, words):
    message = refusal(RIVET.replace(clean, typed, 1))
    assert message.startswith(f"spec.yaml:{line}: ") and words in message, message


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("given: {a: [1,500 mm]}\nsteps: [let: b = 2]", "`1,500 mm` is two values"),
        ("given: {a: [12,5, 20]}\nsteps: [let: b = 2]", "two values"),
        ("given: {a: [10,000]}\nsteps: [let: b = 2]", "two values"),
        ("given: {a: 10,000 N}\nsteps: [let: b = 2]", "comma"),
        ("given: {a:10 N}\nsteps: [let: b = 2]", "Write `a: 10 N`"),
        ("given:\n  a = 10 N\nsteps: [let: b = 2]", "Write `a: 10 N`"),
        ("use: rivet.eccentric\ngiven: {points: [[0, 0], [1, 1.5 m]], P: 1 kN}", "mm or m"),
        ("use: rivet.eccentric\ngiven:\n  points:\n    - 0,100", "square brackets"),
        ("question: What load is on rivet #3 here?\nanswer: None.", "stops before `#3 here?`"),
        ('question: Define "$\\tau$".\nanswer: "It is $\\tau$."', "`\\tau` would be lost"),
        ('question: "Define $\\sigma$."\nanswer: Stress.', "backslash"),
        ("question: “Define: creep”\nanswer: Slow strain.", "curly quotes"),
        ("question: Define: creep\nanswer: Slow strain.", "quotes"),
        ("question: {{ a }}\nanswer: Slow strain.", "starts with `{{`"),
        ("question: {{ a }} is doubled.\nanswer: Twice.", "starts with `{{`"),
        ('question: "Creep" means what?\nanswer: Slow strain.', "quotes"),
        ("question: !important\nanswer: No.", "tag"),
        ("steps:\n  – let: b = 2", "plain hyphen"),
        ("steps:\n  - b = 2", "needs its verb"),
        ("steps:\n  - let: b = 2\n    let: c = 3", "twice"),
        ('question: Why?\nanswer: "a\\n\\n\\n{{ x }}"', "spec.yaml:2: "),
        ("steps:\n  - let: ''", "filled in"),
        (STEPS + "let: b = 2 t", "operator is missing"),
        (STEPS + "let: b = a x t", "does not multiply"),
        (STEPS + "let: b = max(1,500)", "one number or two"),
        (STEPS + "let: b = 1e-999*a", "too small"),
        (STEPS + "let: b' = a", "prime"),
        (STEPS + "let: b = a\n  - {adopt: b, to: 2}", "Write it as in `2 mm`"),
        (STEPS + "assume: p = 3t", "a name or a unit"),
        (STEPS + "{let: b = a}\nrequire: [max(a, t) > b]", "cuts `max(a` short"),
        (RIVET + "published: {eta: 61.4}", "`61.4 %`"),
    ],
)
def test_what_would_be_misread_is_refused(text, words):
    assert words in refusal(text)


@pytest.mark.parametrize(
    ("formula", "value"),
    [("a²³/a²²", 5), ("10⁻³×a", 0.005), ("𝑎 − 𝑡", 3), ("π·a;", 15.71), ("max(a,t)", 5), ("2 mm + t", 4)],
)
def test_formulas_as_they_are_pasted(formula, value):
    assert number(solve_text(f"{STEPS}let: b = {formula}"), "b") == value


def test_lists_without_spaces_are_lists():
    values = solve_text("given: {a: [[0,0],[0,100],[50,250]], n: 010, w: no}\nsteps: [let: b = n]").solution.results
    assert [[one.number for one in point] for point in values["a"].value] == [[0, 0], [0, 100], [50, 250]]
    assert (values["b"].value.number, values["w"].value) == (10, "no")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("question: Find the # of rivets\nanswer: Two.", "stops before `# of rivets`"),
        ("question: Why?\nanswer: Since $ \\sigma $ is high.", "no space just inside"),
        ("question: Find {{ 2 * a }}.\ngiven: {a: 1}\nsteps: [let: b = a]", "print just as it is typed"),
        ("question: Find { a }.\ngiven: {a: 1}\nsteps: [let: b = a]", "double braces"),
        ("given: {a: [1,500]}\nsteps: [let: b = 2]", "two values"),
        ("given: {tau: 1}\nsymbols: {taw: t}\nsteps: [let: b = tau]", "Did you mean `tau`"),
    ],
)
def test_doubts_are_warnings(text, words):
    assert words in "".join(map(str, solve_text(text).warnings))


def test_a_comment_after_a_sentence_is_no_doubt():
    assert solve_text("question: What is creep?  # asked twice\nanswer: Slow strain.").warnings == ()


def solve_bytes(folder, data):
    (folder / "spec.yaml").write_bytes(data)
    return run("solve", folder / "spec.yaml", "--json")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_line_ends(tmp_path, encoding, newline):
    result = solve_bytes(tmp_path, RIVET.replace("MPa", "N/mm²").replace("\n", newline).encode(encoding))
    assert json.loads(result.stdout)["questions"][0]["values"]["P_t"]["value"] == TEARING
    assert result.stderr == ""


def test_text_saved_twice_over_is_unscrambled(tmp_path):
    scrambled = RIVET.replace("MPa", "N/mm²").encode().decode("cp1252")
    assert solve_bytes(tmp_path, scrambled.encode()).exit_code == 0


@pytest.mark.parametrize(
    ("data", "status", "words"),
    [
        ("question: Why?\nanswer: σ is high.".encode("cp1253"), 0, ":2: warning: the file's encoding is an old code"),
        (RIVET.replace("MPa", "N/mm²").encode("cp850"), 1, "encoding"),
        ("question: What is σ?\n".encode() + "answer: N/mm²".encode("cp1252"), 1, ":2: this line is not in the same"),
        (RIVET.replace("sigma", "σ").encode("cp1253"), 1, ":8: `ó_t` is not an input of `rivet.strength`. If it was"),
        (b"PK\x03\x04 and so on", 1, "not plain text"),
        (b"question: Why?\nanswer: a\x07b", 1, ":2: this line holds an invisible control"),
        (b"", 1, "no question"),
    ],
)
def test_files_that_cannot_be_trusted(tmp_path, data, status, words):
    result = solve_bytes(tmp_path, data)
    assert result.exit_code == status and words in result.stderr, result.stderr
