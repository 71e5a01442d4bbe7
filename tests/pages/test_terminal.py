import pytest

from support import run
from workings.prose.plain import plain_maths


@pytest.mark.parametrize(
    ("latex", "plain"),
    [
        (r"\frac{F_{\mathrm{eq}}}{A_{c}}", "F_eq/A_c"),
        (r"\frac{\pi }{4}\,d^{2}\,\tau ", "(π/4) d² τ"),
        (r"\sqrt[3]{\frac{16T}{\pi \tau }}", "∛((16T)/(π τ))"),
        (r"\frac{P}{0.707s}", "P/(0.707s)"),
        (r"\frac{\dfrac{a}{b} + 1}{196\,350}", "(a/b + 1)/196 350"),
        (r"\delta ' = \sin 30^{\circ} \times 10^{-6}", "δ′ = sin 30° × 10⁻⁶"),
        (r"\mathrm{e}^{\mu \,\theta }", "e^(μ θ)"),
    ],
)
def test_maths_reads_rightly_as_plain_text(latex, plain):
    assert plain_maths(latex) == plain


def test_solve_prints_the_working(tmp_path):
    (tmp_path / "shaft.yaml").write_text("use: shaft.strength\ngiven: {power: 20 kW, speed: 200 rpm, tau: 42 MPa}")
    lines = [line.strip() for line in run("solve", tmp_path / "shaft.yaml").stdout.splitlines()]
    assert "T = (60P)/(2π N) = (60 × 20 000)/(2π × 200) × 1000 = 954 930 N·mm" in lines
    assert "From the standard shaft sizes, take d = 50 mm." in lines
