"""Seeded properties of the formula, quantity and spec parsers."""

import contextlib
import math
import random

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from support import CALCULATOR, ROOT, solve_text
from workings.engine import parser
from workings.engine.text import formula_text
from workings.errors import SpecError
from workings.page.questions import entry
from workings.spec.document import load_text
from workings.spec.quantities import read_quantity

VALUES = {"a": 1.5, "b_1": 2.25, "tau": 0.75}
FORMULAS = st.recursive(
    st.sampled_from([*VALUES, "2", "0.5", "3e-1", "pi"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from([" + ", "-", "*", "/", "^", "**"]), inner).map("".join),
        st.tuples(st.sampled_from(["({})", "-{}", "abs({})", "max({}, a)"]), inner).map(lambda p: p[0].format(p[1])),
    ),
    max_leaves=8,
)
WORDS = st.text(st.characters(categories=["L", "Nd", "Po", "Ps", "Pe"], max_codepoint=0x3FF), max_size=8)
DATA = st.recursive(WORDS, lambda inner: st.lists(inner) | st.dictionaries(WORDS, inner), max_leaves=10)
PIECES = [*"[]{}:,#-'\"$\\^*/()|&!>=.0 \n\t\u00a0²σ", "{{ t }}", "1e39", "-1", " mm", "null", "\n  - ", "**", "`", "x"]


def in_python(text):
    try:
        value = eval(text.replace("^", "**"), {**CALCULATOR, **VALUES})
    except (ArithmeticError, TypeError):
        return None
    return value if isinstance(value, int | float) and abs(value) < 1e100 else None


@given(FORMULAS.filter(lambda text: text.count("^") + text.count("**") < 4))
def test_a_formula_means_what_it_does_in_python(text):
    expected = in_python(text)
    again = in_python(formula_text(parser.parse_expression(text)))
    assert again == (None if expected is None else pytest.approx(expected))


@given(
    st.integers(1, 10**9),
    st.integers(0, 2),
    st.sampled_from(["", ",", " ", "\u2009"]),
    st.sampled_from([("mm", 1), (" cm", 10), ("\u00a0M", 1000), (" x 10^3 mm", 1000), ("e-3 m.", 1)]),
    st.sampled_from([("", 1), ("-", -1), ("−", -1)]),
)
def test_a_number_survives_its_spelling(digits, places, separator, unit, sign):
    value = digits / 10**places
    text = sign[0] + f"{value:,.{places}f}".replace(",", separator) + unit[0]
    assert read_quantity(text).working.number == pytest.approx(sign[1] * value * unit[1], rel=1e-12)


@given(st.lists(st.sampled_from([*PIECES, "12", "10", "N", "e", "a", "sqrt"]), max_size=8).map("".join))
def test_any_text_is_read_or_refused(text):
    with contextlib.suppress(SpecError):
        assert math.isfinite(read_quantity(text).number)
    with contextlib.suppress(SpecError):
        sides, operators = parser.parse_chain(text)
        assert len(sides) == len(operators) + 1


@given(DATA, st.booleans())
def test_yaml_gives_back_what_was_written(data, in_brackets):
    text = yaml.safe_dump({"key": data}, default_flow_style=in_brackets, default_style="'", allow_unicode=True)
    assert load_text(text, "spec.yaml")[0] == {"key": data}


def mutated(text, chance):
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(text))
        text = text[:at] + chance.choice(PIECES) * chance.randint(0, 1) + text[at + chance.choice([0, 0, 1, 4]) :]
    return text


def assert_solved_or_placed(text):
    try:
        entry(solve_text(text))
    except SpecError as error:
        for fault in error.faults:
            assert fault.place and 1 <= fault.place.line <= text.count("\n") + 1, (text, fault)


@pytest.mark.parametrize("file", ["joints/problems", "joints/theory", "shafts/problems"])
def test_a_damaged_spec_is_solved_or_refused_at_a_line(monkeypatch, file):
    monkeypatch.setenv("WORKINGS_TRACEBACK", "1")
    lines = (ROOT / "templates" / "init" / f"{file}.yaml").read_text(encoding="utf-8").splitlines()
    text, chance = "\n".join(line[2:] for line in lines[1:]).replace("bar-stock", "shaft-sizes"), random.Random(7)
    assert solve_text(text).statement
    for _ in range(150):
        assert_solved_or_placed(mutated(text, chance))
