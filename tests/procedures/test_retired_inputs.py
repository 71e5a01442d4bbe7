"""An input that a procedure has no use for is not offered, but a stored spec that gives it still loads."""

import pytest
import yaml

from support import refusal, run, solve_text
from workings.library.declaration import Choice
from workings.library.finder import built_in_names, procedure

BELT = "use: belt.flat\ngiven:\n" + "".join(
    f"  {name}: {value}\n" for name, value in yaml.safe_load(procedure("belt.flat").example).items()
)


def test_it_is_warned_of_once_at_its_line():
    text = BELT + "  sigma_c: 90 MPa\n"
    (warning,) = solve_text(text).warnings
    assert str(warning).startswith(f"spec.yaml:{len(text.splitlines())}: `belt.flat` makes no use of `sigma_c`")


def test_a_procedures_own_default_is_warned_of_but_not_its_familys():
    (warning,) = solve_text(BELT, defaults={"belt.flat": {"tau": "40 MPa"}}).warnings
    assert "makes no use of `tau`" in warning.message
    assert not solve_text(BELT, defaults={"belt": {"tau": "40 MPa"}}).warnings


def test_it_is_not_offered():
    for offer in (run("new", "belt.flat").stdout, refusal(BELT + "  colour: red\n")):
        assert "sigma_t" in offer and "sigma_c" not in offer


def another_value(declared):
    if isinstance(declared, Choice):
        return list(declared.options)[-1]
    return f"1.25 {declared.unit.text}"


@pytest.mark.parametrize("name", [name for name in built_in_names() if procedure(name).retired])
def test_it_changes_no_answer(name):
    chosen = procedure(name)
    given = yaml.safe_load(chosen.example)
    extra = {key: another_value(one) for key, one in chosen.by_name.items() if key not in chosen.offered}
    plain, padded = (solve_text(yaml.safe_dump({"use": name, "given": each})) for each in (given, given | extra))
    assert len(padded.warnings) == len(extra)
    assert [padded.solution.results[key] for key in plain.answers] == [
        plain.solution.results[key] for key in plain.answers
    ]
