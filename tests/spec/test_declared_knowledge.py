"""What only a subject knows is declared on its inputs and tables."""

from dataclasses import replace

import pytest

from support import number, solve_text, solve_with
from workings.authoring.plugin import MOMENT, POWER, Number, Procedure, Wording, read_unit
from workings.library import finder
from workings.library.older_plug_ins import with_declarations
from workings.notation.values import value_latex


def printed(solved, name):
    return value_latex(solved.statement.values[name]).replace(r"\allowbreak ", "").replace("\\ ", " ")


def test_two_lengths_are_a_point_only_where_they_are_declared_one():
    bracket = solve_with(
        "bolt.bracket", "load: perpendicular, P: 9 kN, e: 400 mm, distances: [50, 375], sigma_t: 84 MPa"
    )
    assert printed(bracket, "distances").startswith(r"50\text{ and }375")
    weld = solve_text(f"use: weld.eccentric\ngiven: {finder.procedure('weld.eccentric').example}")
    assert printed(weld, "at").startswith("(200, 120)")
    assert printed(weld, "lines").startswith(r"(0, 0)\text{ to }(60, 0)")


def test_own_steps_take_two_lengths_as_a_point_unless_a_formula_uses_them():
    solved = solve_text("given: {A: [1 m, 2 m], x: [1 m, 2 m]}\nsteps:\n  - let: L = sum(x)")
    assert printed(solved, "A").startswith("(1, 2)")
    assert printed(solved, "x").startswith(r"1\text{ and }2")


@pytest.mark.parametrize("grade", ["30C8", "40Cr4Mo2", "40 Ni 14", "6061-T6"])
def test_a_grade_is_a_word(grade):
    solved = solve_text(f"given: {{grade: {grade}, A: 5 mm2}}\nsteps:\n  - let: B = 2*A")
    assert solved.statement.values["grade"] == grade
    assert number(solved, "B") == 10


def test_a_table_names_its_column_of_sizes():
    steps = "given: {x: 13.2 mm}\nsteps:\n  - let: d = x\n  - {adopt: d, from: %s}\n"
    assert number(solve_text(steps % "boiler-holes"), "d") == 15
    own = "tables:\n  bars: {sizes: outer, columns: [inner (mm), outer (mm)], rows: [[10, 14], [16, 20]]}"
    assert number(solve_text(steps % "bars" + own), "d") == 14


def energy(unit):
    return Procedure(
        "other.energy",
        "Energy",
        "",
        [Number("T", "Period", unit), Number("power", "Power", POWER)],
        {"E": "Energy"},
        ("E",),
        lambda sheet: sheet.let("E = power*T"),
        lambda sheet: Wording("", "Find the energy."),
        "{}",
    )


def test_a_period_called_t_is_no_torque(monkeypatch):
    chosen, find = with_declarations(energy(read_unit("s"))), finder.procedure
    monkeypatch.setattr(finder, "procedure", lambda name: chosen if name == chosen.name else find(name))
    solved = solve_text("given: {power: 2 kW, f: 4 Hz}\nsteps:\n  - let: T = 1/f\n  - use: other.energy")
    assert solved.solution.results["E"].value.to(read_unit("J")).number == 500


def test_an_older_plug_ins_torque_still_stands_for_its_power():
    assert with_declarations(energy(MOMENT)).by_name["T"].instead_of == ("power",)
    assert (
        not with_declarations(replace(energy(MOMENT), inputs=[Number("T", "Torque", MOMENT)])).by_name["T"].instead_of
    )
