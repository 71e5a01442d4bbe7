import pytest

from support import assert_calculator_true, number, refusal, solve_text


def spec(given):
    return f"given: {{{given}}}\nsteps: [{{include: endurance-limit}}]"


@pytest.mark.parametrize(
    ("given", "name", "value"),
    [
        ("S_ut: 600 MPa", "S_e_part", 300),
        ("S_ut: 600 MPa, endurance_ratio: 0.4", "S_e_part", 240),
        ("S_ut: 600 MPa, finish: machined", "K_sur", 0.82788),
        ("S_ut: 0.6 GPa, finish: forged", "K_sur", 0.46807),
        ("S_ut: 200 MPa, finish: machined", "K_sur", 1),
        ("S_ut: 600 MPa, K_sz: table, d: 7.5 mm", "K_sz", 1),
        ("S_ut: 600 MPa, K_sz: table, d: 50 mm", "K_sz", 0.85),
        ("S_ut: 600 MPa, K_sz: table, d: 51 mm", "K_sz", 0.75),
        ("S_ut: 600 MPa, reliability: 99.9 %", "K_rel", 0.753),
        ("S_ut: 600 MPa, K_t: 1.9, q: 0.8", "K_f", 1.72),
        ("S_ut: 600 MPa, finish: forged, K_sz: table, d: 50 mm, reliability: 90 %", "S_e_part", 107.06),
        ("S_e: 220 MPa, K_sur: 0.82, K_sz: 0.85, K_rel: 0.868, K_load: 0.577", "S_e_part", 76.798),
    ],
)
def test_each_factor_is_found(given, name, value):
    solved = solve_text(spec(given))
    assert number(solved, name) == pytest.approx(value, rel=5e-4)
    assert_calculator_true(solved)


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ("S_e: 200 MPa, finish: ground", "depends on `S_ut`"),
        ("S_ut: 600 MPa, K_sz: table", "needs the diameter"),
        ("S_ut: 600 MPa, reliability: 80 %", "50, 90, 95, 99, 99.9"),
        ("S_ut: 600 MPa, q: 0.8", "needs `K_t`"),
        ("K_sur: 0.8", "endurance limit is missing"),
    ],
)
def test_a_factor_that_cannot_be_found_is_refused(given, said):
    assert said in refusal(spec(given))
