import pytest

from support import run, solve_text
from workings.engine.sheet import Sheet
from workings.engine.steps import Check, Govern
from workings.engine.units import STRESS, Quantity
from workings.library.finder import procedure
from workings.subjects.machine_design.shared import materials


def value(given, name, use="stress.shear"):
    return solve_text(f"use: {use}\ngiven: {{{given}}}").solution.results[name].value.number


def stressed(given, **induced):
    """A sheet with these strengths, on which these stresses were found."""
    sheet = Sheet()
    sheet.defaults.update(procedure("stress.shear").defaults)
    for name, strength in given.items():
        sheet.give(name, strength if isinstance(strength, str) else Quantity(strength, STRESS))
    for name, stress in induced.items():
        sheet.state(name, Quantity(stress, STRESS))
    return sheet


def test_the_yield_strength_in_shear_goes_ahead_of_the_ratio():
    assert value("P: 10 kN, S_yt: 400 MPa, S_sy: 240 MPa, fos: 3", "tau") == 80
    assert value("P: 10 kN, S_sy: 240 MPa, fos: 4", "tau") == 60


@pytest.mark.parametrize(("material", "S_yt"), [("25C8", 280), ("C40", 330), ("C-40 steel", 330), ("40C8", 380)])
def test_a_steel_is_known_by_its_old_or_new_name(material, S_yt):
    assert value(f"P: 10 kN, material: {material}, fos: 2", "sigma_t", "stress.axial") == S_yt / 2


@pytest.mark.parametrize(
    ("given", "induced", "fos"),
    [
        ({"S_yt": 300}, {"sigma_t": 100}, 3),
        ({"S_yt": 300, "S_ut": 500}, {"sigma_b": 100}, 3),
        ({"S_yt": 300}, {"tau": 50}, 3),
        ({"S_yt": 300}, {"tau_max": 75, "tau": 50}, 2),
        ({"S_yt": 300, "S_sy": 200}, {"tau": 50}, 4),
        ({"S_ut": 400, "S_su": 300}, {"sigma_t": 50, "tau": 60}, 5),
        ({"material": "FG 200"}, {"sigma_t": 50}, 4),
    ],
)
def test_the_factor_of_safety_is_the_minimum_of_strength_over_stress(given, induced, fos):
    sheet = stressed(given, **induced)
    assert materials.factor_of_safety(sheet, *induced)
    assert sheet["fos"] == fos
    assert not sheet.warnings


def test_the_mode_that_governs_is_named():
    sheet = stressed({"S_yt": 300}, sigma_t=50, tau=60)
    materials.factor_of_safety(sheet, "sigma_t", "tau")
    assert [step.label for step in sheet.steps if isinstance(step, Govern)] == ["shear"]


@pytest.mark.parametrize("given", [{}, {"material": "brass"}, {"S_ut": 400}])
def test_with_no_strength_of_that_kind_nothing_is_written(given):
    sheet = stressed(given, tau=50)
    before = len(sheet.steps)
    assert not materials.factor_of_safety(sheet, "tau")
    assert len(sheet.steps) == before


def test_a_factor_below_one_draws_a_caution():
    sheet = stressed({"S_yt": 300}, sigma_t=400)
    materials.factor_of_safety(sheet, "sigma_t")
    assert [(step.passed, step.caution) for step in sheet.steps if isinstance(step, Check)] == [(False, True)]


@pytest.mark.parametrize(("more", "is_quoted"), [("", False), ("find: [d, S_ut]", True)])
def test_a_strength_that_is_not_used_is_found_but_not_quoted(tmp_path, more, is_quoted):
    spec = f"use: knuckle.design\ngiven: {{P: 50 kN, material: 30C8, fos: 5}}\n{more}"
    (tmp_path / "spec.yaml").write_text(spec)
    page = run("solve", tmp_path / "spec.yaml").output
    assert "S_yt = 400" in page
    assert ("S_ut" in page) == is_quoted
    assert solve_text(spec).solution.results["S_ut"].value.number == 500
