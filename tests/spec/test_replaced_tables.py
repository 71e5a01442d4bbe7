"""`tables` in course.yaml puts a course's table in the place of a built-in one."""

import pytest

import workings
from support import run

# The core needed is sqrt(4*10000/(pi*60)) = 14.57 mm. IS 4218 gives M18, whose core is 14.933 mm.
BOLT = "id: bolt\nuse: bolt.direct\ngiven: {P: 10 kN, sigma_t: 60 MPa}\n"
THREADS = "d (cm),core (mm)\n1.6,13.5\n2.0,16.9\n"


@pytest.fixture
def course(tmp_path):
    def made(setting="{threads-coarse: ours}", table=THREADS, question=BOLT, name="ours"):
        files = {"course.yaml": f"title: T\ntables: {setting}\n", f"tables/{name}.csv": table, "one/q.yaml": question}
        for file, text in files.items():
            (tmp_path / file).parent.mkdir(exist_ok=True)
            (tmp_path / file).write_text(text)
        return tmp_path

    return made


def test_a_procedure_reads_it_in_any_unit_and_only_in_that_course(course):
    values = workings.solve(course())["bolt"].values
    assert (values["size"].value, values["d"].value, values["d_c"].value) == ("M20", 20, 16.9)
    assert workings.solve(course("{}"))["bolt"].values["size"].value == "M18"


def test_own_steps_and_a_lone_file_read_it_too(course):
    steps = "id: q\ngiven: {x: 17 mm}\nsteps:\n  - {look-up: threads-coarse, where: d >= x, take: {c: core}}\n"
    assert workings.solve(course(question=steps) / "one/q.yaml")["q"].values["c"].value == 16.9


def test_a_table_of_the_same_name_replaces_it_only_when_the_course_says_so(course):
    assert workings.solve(course("{}", name="threads-coarse"))["bolt"].values["size"].value == "M18"
    folder = course("{threads-coarse: threads-coarse}", name="threads-coarse")
    assert workings.solve(folder)["bolt"].values["size"].value == "M20"
    assert "own steps only" not in run("check", folder).output


@pytest.mark.parametrize(
    ("setting", "table", "said"),
    [
        ("{threads-corse: ours}", THREADS, "course.yaml:2: there is no table `threads-corse`. Did you mean"),
        ("{threads-coarse: theirs}", THREADS, "course.yaml:2: the course has no table `theirs`"),
        ("{threads-coarse: ours}", "d,core\n20,16.9\n", "course.yaml:2: the column `d` of `ours` must be a length"),
        ("{threads-coarse: ours}", "d,core (mm)\nM20,16.9\n", "the column `d` of `ours` holds words"),
        ("{threads-coarse: ours}", "a,b\n1,2\n", "has none of the columns of `threads-coarse`"),
        (
            "{threads-coarse: ours}",
            "d (mm),minor (mm)\n20,16.9\n",
            "in place of `threads-coarse`, has no column `core`",
        ),
    ],
)
def test_a_table_that_cannot_serve_is_refused(course, setting, table, said):
    checked = run("check", course(setting, table))
    assert checked.exit_code == 1
    assert said in " ".join(checked.output.split())


def test_a_column_or_row_that_a_procedure_takes_for_granted_is_asked_for(course):
    bar = "id: q\nuse: stress.axial\ngiven: {P: 10 kN, material: 30C8, fos: 2}\n"
    folder = course("{steels: ours}", "name,S_yt (MPa)\n30C8,400\n", bar)
    assert "in place of `steels`, has no column `grade`" in workings.solve(folder)["q"].error
    cover = "id: q\nuse: bolt.preload\ngiven: {D: 250 mm, pressure: 1 MPa, n: 8, gasket: hard-copper, sigma_t: 180 MPa}"
    folder = course("{gaskets: ours}", "gasket,K_low,K_high\ncork,0.5,0.6\n", cover)
    assert "has no row whose `gasket` is `hard-copper`" in workings.solve(folder)["q"].error


def test_list_shows_a_tables_status(course, monkeypatch):
    folder = course()
    (folder / "tables/stock.yaml").write_text("status: from the stores\ncolumns: [d (mm)]\nrows: [10]\n")
    monkeypatch.chdir(folder)
    lines = {line.split()[0]: line for line in run("list", "tables").stdout.splitlines()}
    assert "Status: from the stores." in lines["stock"]
    assert "Status: unconfirmed." in lines["buckling"]
    assert "This course uses its `ours`." in lines["threads-coarse"]


def test_a_shared_name_is_warned_of_only_with_a_shared_column(course):
    assert "own steps only" in run("check", course("{}", name="threads-coarse")).output
    assert "own steps only" not in run("check", course("{}", "maker,price\nA,2\n", name="threads-coarse")).output
