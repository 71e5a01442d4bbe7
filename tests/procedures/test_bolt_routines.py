import pytest

from support import number, refusal, solve_text


def worked(given, *steps):
    return solve_text(f"given: {{{given}}}\nsteps: [{', '.join(steps)}]")


def size(solved):
    return solved.solution.results["size"].value


def test_a_load_chooses_its_bolt():
    solved = worked("F: 40 kN, sigma_t: 100 MPa", "{include: bolt-for-load, of: [F, sigma_t, d_bolt]}")
    assert (size(solved), number(solved, "d_bolt"), number(solved, "d_c")) == ("M27", 27, 23.319)


def test_a_given_bolt_is_checked_against_its_load():
    solved = worked("F: 40 kN, sigma_t: 100 MPa, size: M24", "{include: bolt-for-load, of: [F]}")
    assert number(solved, "sigma_t_core") == pytest.approx(123.36, rel=1e-3)
    assert not solved.solution.is_safe


@pytest.mark.parametrize(
    ("given", "line", "chosen", "pitch"),
    [
        ("x: 22 mm", "d_c = x", "M27", 3),
        ("x: 22 mm, series: fine", "d_c = x", "M27", 2),
        ("x: 22 mm, core_ratio: 0.8", "d_c = x", "M30", 3.5),
        ("x: 21 mm", "d = x", "M22", 2.5),
        ("x: 21 mm, size: M20 x 1.5", "y = x", "M20", 1.5),
    ],
)
def test_a_diameter_chooses_its_bolt_and_pitch(given, line, chosen, pitch):
    solved = worked(given, f"{{let: {line}}}", "{include: bolt-size, of: [d, pitch]}")
    assert (size(solved), number(solved, "pitch")) == (chosen, pitch)


def test_the_load_must_be_named():
    assert "needs the load under `of`" in refusal("given: {F: 1 kN}\nsteps: [{include: bolt-for-load}]")
