"""How a data table's figures and lengths are set."""

import workings
from support import refusal
from workings.library.finder import table
from workings.page.tables import grid
from workings.prose.blocks import plain_text


def cells(name):
    return {plain_text(cell) for row in grid(table(name)).rows for cell in row}


def test_zeros_line_a_column_up_but_claim_no_figures():
    printed = cells("raimondi-boyd")
    assert {"16.2", "0.00474", "322", "5.60", "0.10"} <= printed
    assert not {"16.20000", "322.000"} & printed


def test_a_long_narrow_table_stands_in_lengths_and_loses_nothing():
    lengths = table("v-belt-lengths")
    assert len(grid(lengths).rows) <= (len(lengths.rows) + 1) / 2
    assert {f"{size:g}" for row in lengths.rows for size in row.values() if size and size < 1e4} <= cells(lengths.name)


def test_a_speed_in_revolutions_a_second_goes_into_formulas_as_it_is(tmp_path):
    (tmp_path / "spec.yaml").write_text("""
id: q
given: {N: 1200 rpm, d: 50 mm}
steps: [{let: n_s = N/60, unit: r/s}, {let: v = pi*d*n_s, unit: m/s}]
""")
    values = workings.solve(tmp_path / "spec.yaml")["q"].values
    assert (values["n_s"].value, values["n_s"].unit, values["v"].value) == (20, "rev/s", 3.142)


def test_a_cell_that_is_a_key_prints_in_words():
    assert "soft packing, with studs" in cells("gaskets")
    assert not any("-" in cell for cell in cells("gaskets"))
    assert "20° stub" in cells("tooth-systems")


def test_words_for_no_cell_are_refused():
    own = "tables: {own: {columns: [kind, k], rows: [[a-b, 1]], words: {a-c: A}}}\nsteps: [{let: x = 2}]"
    assert "no cell holds" in refusal(own)
