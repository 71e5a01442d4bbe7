import csv
import re

import pytest

from support import run
from workings.course import sittings
from workings.course.solved_course import sound_courses
from workings.course.variants import variant
from workings.papers.draws import Draw
from workings.spec.course import load


def quiz(folder, highest):
    files = {
        "course.yaml": "title: Trial",
        "bars/rod.yaml": "question: A rod carries {{ P }}.\nmarks: 2\ngiven: {P: 10 kN, A: 50 mm^2}\n"
        f"vary: {{P: 10 to {highest} kN step 1}}\nsteps: [{{let: sigma = P/A}}]",
        "papers/quiz.yaml": "title: Quiz\nsections: [{questions: [rod]}]",
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    return folder / "papers/quiz.yaml"


def drawn(path, count, seed):
    """The load in each set, that of each letter's own draw, and the warnings."""
    [review] = sound_courses(load(path))
    paper, [rod] = review.course.papers["quiz"], review.course.questions
    sets = list(sittings.for_sets(review, paper, count, seed))
    own = [variant(rod, review.context, Draw(seed, one.who)).question.given["P"] for one in sets]
    return [one.solved["rod"].question.given["P"] for one in sets], own, sittings.repeated_sets(sets, paper)


@pytest.mark.parametrize(("highest", "count", "seeds"), [(30, 4, 12), (13, 4, 3), (30, 21, 1)])
def test_sets_differ_and_only_one_that_clashed_changes(tmp_path, highest, count, seeds):
    clashes = 0
    for seed in range(seeds):
        loads, own, warnings = drawn(quiz(tmp_path, highest), count, seed)
        assert len(set(loads)) == count
        assert not warnings
        assert all(loads[i] == own[i] for i in range(count) if own[i] not in own[:i])
        clashes += loads != own
    assert clashes


def test_too_few_variants_are_all_used_and_warned_of(tmp_path):
    loads, _, [warning] = drawn(quiz(tmp_path, 12), 4, 0)
    assert set(loads) == {"10 kN", "11 kN", "12 kN"}
    assert f"sets {'ABC'[loads.index(loads[3])]} and D are identical" in warning.message


def test_solve_and_export_agree_with_the_printed_set(tmp_path):
    path = quiz(tmp_path, 13)
    seed = next(seed for seed in range(9) if len(set(drawn(path, 4, seed)[1])) < 4)
    path.write_text(f"{path.read_text()}\nseed: {seed}")
    loads, own, _ = drawn(path, 4, seed)
    assert loads != own
    assert run("paper", path, "--sets", 4, "-o", tmp_path / "output", "--jobs", 1).exit_code == 0
    rows = list(csv.DictReader((tmp_path / "output/answers.csv").read_text().splitlines()))
    for row, mine in zip(rows, loads, strict=True):
        stress = int(mine.split()[0]) * 20
        assert float(row["value"]) == stress
        assert f"= {stress} " in run("solve", path, "--set", row["roll"].lower()).stdout
        site = tmp_path / "output" / row["roll"]
        assert run("export", "html", path, "--set", row["roll"], "-o", site).exit_code == 0
        page = "".join(file.read_text(encoding="utf-8") for file in site.rglob("*.html"))
        words = " ".join(re.sub(r"<.*?>|&nbsp;", " ", page).split())
        assert [other for other in loads if f"carries {other}" in words] == [mine]


def test_sets_differ_where_only_a_part_varies(tmp_path):
    path = quiz(tmp_path, 13)
    rod = (tmp_path / "bars/rod.yaml").read_text().replace("\n", "\n    ")
    (tmp_path / "bars/rod.yaml").write_text(f"marks: 3\nparts:\n  - {rod}\n  - {{question: Why, answer: So, marks: 1}}")
    [review] = sound_courses(load(path))
    for seed in range(3):
        sets = sittings.for_sets(review, review.course.papers["quiz"], 4, seed)
        assert len({repr(one.solved["rod"].question.all_givens) for one in sets}) == 4
