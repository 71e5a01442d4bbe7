import json

import pytest

from support import assert_calculator_true, assert_clear, solve_text
from workings.authoring.plugin import MOMENT
from workings.engine.sheet import PLACEHOLDER
from workings.engine.steps import Adopt, Given, Let, Solve
from workings.library.finder import built_in_names, procedure, procedure_names


@pytest.mark.parametrize("name", procedure_names())
def test_its_example_is_a_safe_drawn_and_worded_problem(name):
    declared = procedure(name)
    solved = solve_text(f"use: {name}\ngiven: {declared.example}\nexpect: {json.dumps(dict(declared.expect))}")
    assert declared.name == name
    assert solved.solution.is_safe
    assert not solved.warnings
    assert set(solved.answers) <= set(declared.meanings)
    assert set(PLACEHOLDER.findall(solved.statement.source)) <= set(solved.statement.values)
    assert any(isinstance(step, Given) for step in solved.solution.steps)
    found = {step.name for step in solved.solution.steps if isinstance(step, Let | Solve | Adopt)}
    assert found <= set(solved.solution.meanings)
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


@pytest.mark.parametrize("name", built_in_names())
def test_it_names_its_source(name):
    assert procedure(name).source


def test_a_torque_is_declared_as_standing_for_its_power():
    inputs = {name: procedure(name).by_name for name in built_in_names()}
    torques = {name: known["T"] for name, known in inputs.items() if {"T", "power"} <= known.keys()}
    moments = {name: one for name, one in torques.items() if one.unit.dimension == MOMENT.dimension}
    assert "key.design" in moments
    assert [name for name, one in moments.items() if one.instead_of != ("power",)] == []
