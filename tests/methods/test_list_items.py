"""Items of lists and fields of records, in a question's words and under `vary`."""

import re

import pytest

from support import run

CYCLE = """\
id: q
use: bearing.rolling
question: "{words}"
given:
  L_h: 8000 h
  duty: [{{F_r: 4 kN, speed: 900 rpm, share: 0.5}}, {{F_r: 2 kN, speed: 900 rpm, share: 0.5}}]
{more}
"""
WORDS = "Loads of {{ duty[1].F_r }} and {{duty[2].F_r}} act at 900 rpm for {{ L_h }}."


def cycle(words=WORDS, more=""):
    return CYCLE.format(words=words, more=more)


def checked(tmp_path, text):
    (tmp_path / "spec.yaml").write_text(text)
    return run("check", tmp_path / "spec.yaml").output


def test_a_field_of_an_item_prints_as_it_was_typed(solve, tmp_path):
    assert solve(cycle())["q"].question == "Loads of 4 kN and 2 kN act at 900 rpm for 8000 h."
    assert "does not state" not in checked(tmp_path, cycle())


def test_a_methods_own_words_may_quote_items(solve):
    text = """
- method: pair
  question: "Loads of {{ F[1] }} and {{ F[2] }} act together."
  inputs: {F: {meaning: Loads, unit: N, list: true}}
  steps: [{let: R = sum(F), note: "The first is ${{ F[1] }}$."}]
- {id: two, use: pair, given: {F: [3 N, 4 N]}}
- {id: three, use: pair, given: {F: [3 N, 4 N, 5 N]}}
"""
    report = solve(text)
    assert report["two"].question == "Loads of 3 N and 4 N act together. Find R."
    assert "5 N" in report["three"].question


@pytest.mark.parametrize(
    ("slot", "words"),
    [
        ("duty[0].F_r", "counted from 1 to 2"),
        ("duty[3]", "counted from 1 to 2"),
        ("duty[1].sped", "Did you mean `speed`"),
        ("duty.F_r", "as in `duty[1].F_r`"),
        ("L_h[1]", "is not a list"),
        ("duties[1]", "is not a given"),
    ],
)
def test_an_item_that_is_not_there_is_refused_at_its_line(tmp_path, slot, words):
    for line, text in [(3, cycle(f"Take {{{{ {slot} }}}}.")), (7, cycle(more=f"vary: {{'{slot}': [1 kN]}}"))]:
        assert re.search(f"spec.yaml:{line}: .*{re.escape(words)}", checked(tmp_path, text))


def test_the_words_and_the_working_follow_an_item_that_varies(solve):
    drawn = set()
    for seed in range(1, 6):
        solved = solve(cycle(more="vary:\n  duty[1].F_r: 5 to 9 kN"), seed=seed)["q"]
        load = int(re.match(r"Loads of (\d) kN and 2 kN", solved.question)[1])
        assert solved.values["P"].value == pytest.approx(1000 * ((load**3 + 2**3) / 2) ** (1 / 3), rel=1e-3)
        drawn.add(load)
    assert len(drawn) > 1 and drawn <= {5, 6, 7, 8, 9}


@pytest.mark.parametrize(
    ("words", "more", "said"),
    [
        (WORDS.replace("{{duty[2].F_r}}", "another"), "", "does not state `duty[2].F_r`"),
        (WORDS, "vary: {'duty[2].speed': [600 rpm]}", "`duty[2].speed` varies"),
        (WORDS, "vary: {'duty[2].F_r': [6 mm]}", "spec.yaml:7"),
    ],
)
def test_check_follows_each_item(tmp_path, words, more, said):
    assert said in checked(tmp_path, cycle(words, more))
