"""A stored chain may use a name, such as `fos`, that a procedure finds only by the way."""

import pytest

from support import number, refusal, solve_text

# The stress is 40 000/(π/4 × 20²) = 127.3 N/mm², so the procedure's own factor of safety is 300/127.3 = 2.356.
BAR = "given: {P: 40 kN, d: 20 mm, S_yt: 300 MPa}\nsteps:\n"
USE = "  - use: stress.axial\n"


def test_an_incidental_result_can_be_read():
    assert number(solve_text(BAR + USE + "  - let: x = 2*fos"), "x") == pytest.approx(4.712, rel=1e-3)


@pytest.mark.parametrize("step", ["let: fos = 0.5*S_yt/sigma_t", "solve: sigma_t = 0.5*S_yt/fos"])
def test_a_later_step_finds_it_afresh(step):
    assert number(solve_text(f"{BAR}{USE}  - {step}"), "fos") == pytest.approx(1.178, rel=1e-3)


def test_only_once():
    assert "already found" in refusal(f"{BAR}{USE}  - let: fos = 2\n  - let: fos = 3")


def test_an_earlier_value_stands():
    solved = solve_text(BAR + "  - let: fos = S_yt/S_yt\n  - {use: stress.axial, given: {fos: null}}")
    assert number(solved, "fos") == 1


def test_the_next_procedure_does_not_take_it_for_an_input():
    solved = solve_text(BAR + USE + "  - {use: stress.axial, as: b, given: {d: 40 mm, sigma_t: null}}")
    assert number(solved, "fos_b") == pytest.approx(9.425, rel=1e-3)
