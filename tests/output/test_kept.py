"""After an edit only what changed is worked again, and the result is that of a clean build, messages included."""

import json
import shutil

import pytest

from small_course import edit, write_course
from workings.course import solved_course
from workings.errors import SpecError
from workings.output import records, typesetting
from workings.output.cache import Cache
from workings.output.courses import build_path
from workings.output.typesetting import Typeset

MORE = {
    "methods/area.yaml": "method: area\ninputs: {a: mm}\nsteps: [let: A = a^2]\n",
    "tables/sizes.csv": "d (mm)\n10\n20\n",
    "more/all.yaml": """\
- {id: square, use: area, given: {a: 3 mm}}
- {id: sized, given: {a: 12 mm}, steps: [let: d = a, {adopt: d, from: sizes}]}
- {id: doubtful, question: "A bar {a} long", given: {a: 2 mm}, steps: [let: b = 2*a]}
""",
    "papers/drawn.yaml": "title: Quiz\nsections: [{marks: 2, questions: [{draw: 1, from: basics}]}]\n",
}


@pytest.fixture(scope="module", autouse=True)
def no_tex():
    """The sources are compared, and they are all that TeX sees."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(typesetting, "typeset", lambda _, source, *rest: Typeset(source.encode()))
        yield


@pytest.fixture(scope="module")
def first_build(tmp_path_factory, no_tex):
    folder = tmp_path_factory.mktemp("kept")
    build_path(write_course(folder / "small", MORE), folder / "out", jobs=1)
    return folder


@pytest.fixture
def here(first_build, tmp_path):
    return shutil.copytree(first_build, tmp_path / "copy")


@pytest.fixture
def solved(monkeypatch):
    ids, real = set(), solved_course.checked
    monkeypatch.setattr(solved_course, "checked", lambda one, context: ids.add(one.id) or real(one, context))
    return ids


def built(here, out):
    warnings = list(map(str, build_path(here / "small", here / out, jobs=1).warnings))
    files = (file for file in (here / out / "small").rglob("*") if file.is_file())
    return warnings, {file.relative_to(here / out): file.read_bytes() for file in files}


ALL = {"a-creep", "b-joint", "c-shaft", "square", "sized"}


@pytest.mark.parametrize(
    ("file", "old", "new", "again"),
    [
        ("more/all.yaml", "a: 3 mm", "a: 4 mm", {"square"}),
        ("more/all.yaml", "- {id: square", "# Moves the warning.\n- {id: square", set()),
        (
            "more/all.yaml",
            "- {id: sized",
            "- {id: new, question: Why?, answer: So.}\n- {id: sized",
            {"new", *ALL} - {"a-creep", "b-joint", "c-shaft"},
        ),
        ("basics/c-shaft.yaml", "950 N*m", "1950 N*m", {"a-creep", "b-joint", "c-shaft"}),
        ("papers/test.yaml", "marks: 4", "marks: 6", {"a-creep", "b-joint", "c-shaft"}),
        ("methods/area.yaml", "a^2", "2*a^2", ALL),
        ("tables/sizes.csv", "20", "15", ALL),
        ("course.yaml", "semester: 5", "precision: 3", ALL),
    ],
)
def test_an_edit_is_worked_where_it_matters_and_gives_the_clean_build(here, solved, file, old, new, again):
    edit(here / "small" / file, old, new)
    warnings, files = built(here, "out")
    assert solved == {"doubtful", *again}
    assert len(warnings) == 1
    assert (warnings, files) == built(here, "clean")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("paper.tex.j2", "Our own paper"),
        (
            "booklet.tex.j2",
            "<% for one in book.entries[1].answer_drawings %><< one.figure.values | length >><% endfor %>",
        ),
    ],
)
def test_a_courses_own_template_gives_the_clean_build(here, name, text):
    write_course(here / "small", MORE | {f"templates/{name}": text})
    assert built(here, "out") == built(here, "clean")


def test_a_kept_paper_does_not_hide_that_its_question_has_gone(here):
    (here / "small/basics/b-joint.yaml").unlink()
    with pytest.raises(SpecError, match=r"test.yaml:7: the course has no question `b-joint`"):
        built(here, "out")


@pytest.mark.parametrize("kind", ["figure", "galley", "paper"])
def test_what_is_lost_or_unreadable_is_made_again(here, kind):
    cache = Cache(here / "out", "small")
    entries = list(cache.folder.glob(f"{kind}-*"))
    for entry in entries:
        entry.unlink() if kind == "figure" else cache.put(entry.name, b'{"Galley": [')
    edit(here / "small/more/all.yaml", "a: 3 mm", "a: 4 mm")
    assert entries
    assert built(here, "out") == built(here, "clean")


@pytest.mark.parametrize(
    "record", [{"Path": ["x"]}, {"Words": []}, {"Figure": ["plot", False, False, "../plot-0123456789abcdef"]}]
)
def test_only_the_records_of_a_page_are_read(record):
    assert records.decoded(json.dumps(record).encode()) == (None, [])
