import json
import re
import zipfile

import pytest

from exports.samples import export, write
from support import ROOT, assert_clear, pdf_text, refusal, run, solve_text
from workings.course.solved_course import sound_courses
from workings.library.pictures import picture
from workings.prose.plain import plain_maths
from workings.spec.course import load
from workings.spec.shapes import KINDS

PAGE = (ROOT / "docs/sketches.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL)
GIVEN = "given: {L: 6 m, a: 2 m, h: 3 m, b: 400 mm, d: 500 mm, r: 1 m, P: 12 kN, w: 5 kN/m, M: 2 kN*m, theta: 30 deg}"


def spec(*shapes, more="", given=GIVEN):
    listed = "".join(f"      - {shape}\n" for shape in shapes)
    return f"{given}\nsteps:\n  - sketch:\n{listed}{more}  - let: R = P/4\n"


def figure(*shapes, **options):
    return solve_text(spec(*shapes, **options)).figures[0]


def points(shape):
    return [tuple(round(part.number, 6) for part in point) for point in shape["points"]]


def labels(drawn):
    words = (re.sub(r"\$(.*?)\$", lambda maths: plain_maths(maths[1]), one.text) for one in picture(drawn).words)
    return sorted(words)


@pytest.mark.parametrize("example", EXAMPLES)
@pytest.mark.parametrize("factor", [1, 0.01, 100])
def test_the_pages_examples_are_clear_at_any_size(example, factor):
    if factor != 1:
        example = re.sub(r"([\d.]+) (m|mm)\b", lambda size: f"{float(size[1]) * factor:g} {size[2]}", example)
        example = example.split("expect")[0]
    solved = solve_text(example)
    assert not solved.warnings
    assert_clear(*solved.figures)


@pytest.mark.parametrize("kind", KINDS)
def test_the_example_in_each_shapes_advice_draws_and_the_page_lists_it(kind):
    corners = ("{point: [0, 0], name: A}", "{point: [L, 0], name: B}", "{point: [L, h], name: C}")
    drawn = figure(*corners, f"{{{kind}: {KINDS[kind].example}}}")
    assert drawn.values["shapes"][-1]["kind"] == kind
    assert len(picture(drawn).strokes) + len(labels(drawn)) > 6
    assert f"| `{kind}` |" in PAGE


@pytest.mark.parametrize(
    "spellings",
    [
        [f"{{{name}: [[0, 0], [L, 0]]}}" for name in ("centre line", "centre-line", "Centreline", "center_line")],
        ["{line: [[0, 0], [L, h]]}", "{line: [0, 0, L, h]}", "{line: [0, 0], to: [L, h]}"],
        ["{line: [[0, 0], [L, 0]]}", "{line: {from: [0, 0], to: [L, 0]}}", "{shape: line, from: 0, to: L}"],
        ["{line: [0, L], style: dashed}", "{line: [0, L], dashed: true}", "{line: , points: [0, L], style: hidden}"],
        [
            "{rectangle: [[0, 0], [L, h]]}",
            "{rectangle: [0, 0], width: L, height: h}",
            "{rect: [0, 0], size: [L, h]}",
            "{rectangle: {centre: [L/2, h/2], width: L, height: h}}",
        ],
        ["{circle: [a, 0], diameter: 2*r}", "{circle: {center: [a, 0], radius: r}}", "{circle: {x: a, y: 0}, r: r}"],
        ["{arc: [0, 0], radius: r, from: 0, to: 30}", "{arc: [0, 0], radius: r, angles: [0, theta]}"],
        [
            "{support: [L, 0], type: roller}",
            "{support: roller, at: [L, 0]}",
            "{roller: L}",
            "{roller support: [L, 0]}",
            "{support: [L, 0], kind: Roller}",
        ],
        ["{spread load: [[0, 0], [L, 0]], label: w}", "{udl: [0, L], label: w}", "{spread-load: w, from: 0, to: L}"],
        ["{arrow: [a, 0], label: P}", "{force: P, at: a, direction: downwards}", "{load: a, angle: 270, text: P}"],
        ["{label: P, at: [a, h]}", "{label: [a, h], text: P}", "{text: P, at: [a, h]}", "{at: [a, h], label: P}"],
        ["{moment: a, direction: anticlockwise}", "{couple: [a, 0], clockwise: false}", "{moment: a, sense: ccw}"],
    ],
)
def test_natural_spellings_draw_the_same(spellings):
    first, *others = map(figure, spellings)
    assert others == [first] * len(others)


def test_coordinates_are_formulas_with_units():
    (line,) = figure("{line: [[-a/2, 10], [L - b, h*sin(theta) + 1 in]]}").values["shapes"]
    assert points(line) == [(-1000, 10), (5600, 1525.4)]


def test_a_sketch_has_the_final_values_wherever_it_stands():
    text = spec("{circle: [0, 0], diameter: D}", "{dimension: [-D/2, D/2], label: D}", given="given: {P: 30 kN}")
    solved = solve_text(text + "  - solve: P = pi/2*D^2*60 MPa\n  - {adopt: D, to: 2 mm}")
    assert solved.figures[0].values["shapes"][0]["radius"].number == 9
    assert labels(solved.figures[0]) == ["D = 18 mm"]


def test_what_labels_print():
    texts = ["P", "R", "R_C", "2*P", "Steel", "'{{ d }} bar'", "$x^2$"]
    drawn = figure(*(f"{{label: {text}, at: [0, {index}*a]}}" for index, text in enumerate(texts)))
    assert labels(drawn) == sorted(["P = 12 kN", "R = 3000 N", "R_C", "24 kN", "Steel", "500 mm bar", "x²"])


def test_a_dimension_or_angle_with_no_label_is_measured():
    drawn = figure("{dimension: [0, a, L]}", "{dimension: [[L, 0], [L, d]]}", "{angle: [[h, 0], [0, 0], [h, h]]}")
    assert labels(drawn) == ["0.5 m", "2 m", "4 m", "45°"]


def test_a_questions_sketch_gives_no_result_away():
    shapes = ["{arrow: a, label: P}", "{reaction: 0, label: R}", "{label: 2*R, at: L}", "{label: '{{ R }} up', at: h}"]
    shapes += ["{dimension: [0, L*R/P]}", "{dimension: [0, L]}"]
    solved = solve_text(spec(*shapes, more="    in_question: true\n"))
    assert labels(solved.question_figures[0]) == sorted(["P = 12 kN", "R", "2R", "R up", "6 m"])
    assert set(solved.question_figures[0].stated) == {"P", "L"}


def test_a_list_draws_a_shape_for_each_element_but_no_load_of_zero():
    given = "given: {P: 1 N, x: [1 m, 2 m, 4 m], F: [3 kN, 0 kN, 5 kN]}"
    drawn = figure("{beam: [0, max(x)]}", "{arrow: x, label: F}", given=given)
    assert [points(one) for one in drawn.values["shapes"]] == [[(0, 0), (4000, 0)], [(1000, 0)], [(4000, 0)]]
    assert labels(drawn) == ["3 kN", "5 kN"]


@pytest.mark.parametrize("place", ["0", "L/100", "L/2", "L"])
def test_a_beam_is_clear_wherever_its_load_is(place):
    shapes = ["{beam: [0, L]}", "{pin: 0, name: A}", "{roller: L, name: B}", "{udl: [0, L], label: w}"]
    shapes += [f"{{arrow: {place}, label: P}}", "{reaction: A, label: R}", f"{{dimension: [0, {place}, L]}}"]
    assert_clear(figure(*shapes))


@pytest.mark.parametrize(
    ("shape", "said"),
    [
        ("{circel: [0, 0], diameter: d, label: d}", "`circel` is not a shape. Did you mean `circle`?"),
        ("{gear: [0, 0]}", "The shapes are `line`"),
        ("{circle: [0, 0], diamter: d}", "Did you mean `diameter`?"),
        ("{circle: [0, 0]}", "needs either its `diameter` or its `radius`"),
        ("{circle: [0, 0], diameter: -d}", "is negative"),
        ("{line: [[0, 0], [L, P]]}", "`P` is a force, but a coordinate here is a length"),
        ("{line: [[0, 0], [span, 0]]}", "`span` has no value"),
        ("{line: [[0, 0, 0], [L, 0]]}", "a point has two coordinates"),
        ("{line: [A, B]}", "Name it first"),
        ("{polygon: [[0, 0], [L, 0]]}", "Write it as in `{polygon:"),
        ("{line: [0, L], circle: [0, 0]}", "Start each with its own"),
        ("{support: 0, type: glued}", "It is `pin`, `roller` or `fixed`"),
        ("{arrow: a, direction: dwon}", "Did you mean `down`?"),
        ("{dimension: [0, a, L], label: L}", "need 2 labels"),
        ("{label: '$x', at: a}", "has a `$` with no partner"),
        (r"{label: '$\input{x}$', at: a}", "not one of the mathematical commands"),
        ("{label: Hello}", "does not say where it is"),
        ("circle", "each shape of a sketch is a table"),
    ],
)
def test_a_fault_is_reported_at_its_shapes_line(shape, said):
    message = refusal(spec("{beam: [0, L]}", shape))
    assert message.startswith("spec.yaml:5: ") and said in message


@pytest.mark.parametrize("place", ["", "    in_question: true\n"])
def test_a_sketch_and_its_caption_reach_every_format(tmp_path, place):
    file = write(tmp_path / "q.yaml", spec("{beam: [0, L]}", more="    caption: A span of {{ L }}\n" + place))
    assert run("check", file).exit_code == 0
    assert place or "[Figure: A span of 6 m]" in run("solve", file).stdout
    run("build", file, "-o", tmp_path / "out", "--jobs", 1)
    assert "A span of 6 m" in pdf_text(next((tmp_path / "out").rglob("*.pdf")))
    assert list(export("html", file, tmp_path / "site").rglob("sketch-*.svg"))
    assert 'alt="A span of 6 m"' in export("moodle", file, tmp_path / "q.xml").read_text()
    pytest.importorskip("pypandoc")
    with zipfile.ZipFile(export("docx", file, tmp_path / "q.docx")) as archive:
        assert any("media/" in name for name in archive.namelist())


def test_the_schema_offers_each_shape():
    step = json.loads(run("schema").stdout)["$defs"]["OwnStep"]
    assert set(KINDS) <= set(step["properties"]["sketch"]["items"]["properties"])


METHOD = """\
- method: bar.heated
  inputs: {L: {meaning: Length, unit: mm}, ΔT: {meaning: Rise, unit: K}}
  steps:
    - sketch:
        - {beam: [0, L]}
        - {label: ΔT, at: END}
    - let: z = 2*L
- {id: q, use: bar.heated, given: {L: 2 m, Delta_T: 40 K}}
"""


def test_a_method_has_its_sketch_and_a_fault_in_it_names_the_question(tmp_path):
    file = write(tmp_path / "q.yaml", METHOD.replace("END", "L"))
    (course,) = sound_courses(load(file))
    assert labels(course.solved["q"].figures[0]) == ["Δ T = 40 K"]
    said = run("check", write(file, METHOD.replace("END", "span"))).output
    assert f"{file}:6: `span` has no value" in said and "The question `q`" in said


def test_typed_units_are_those_of_bare_numbers_and_of_results():
    drawn = figure("{line: [[0, 1], [L, b]]}", "{label: R, at: L}", given="units: typed\n" + GIVEN)
    assert points(drawn.values["shapes"][0]) == [(0, 1000), (6000, 400)]
    assert labels(drawn) == ["R = 3 kN"]


def test_a_dimension_can_carry_the_sign_of_a_diameter():
    solved = solve_text(
        "given: {d: 30 mm}\nsteps:\n- let: r = d/2\n"
        "- sketch: [{circle: [0, 0], diameter: d}, {dimension: [[-r, 0], [r, 0]], label: d, diameter: true}]"
    )
    assert any("= Ø30" in words.text for words in picture(solved.figures[0]).words)
