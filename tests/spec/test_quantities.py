"""Numbers and units as they are really typed. Expected values are in N, mm and s."""

import math

import pytest

from workings.engine.unit_reader import read_unit
from workings.errors import SpecError
from workings.spec.quantities import Reading, read_quantity

KGF, LBF = 9.80665, 4.4482216152605
# The unit wanted, the value in that unit, and the ways of typing it.
RIGHT = [
    ("mm", 12.5, ["12.5mm", "12,5 mm", "12·5 mm", "12.5 MM", "1.25 cm", "1.25 cms", "0.0125 M", "12 1/2 mm", "12½ mm"]),
    ("mm", 12.5, ["12.5\u00a0mm", "12.5\u2009mm", "１２．５ ｍｍ", "१२.५ mm", "12.5 𝑚𝑚", "12.5 ㎜", "12\u200b.5 mm"]),
    ("mm", 12.5, ["12.5 mm.", "12.5 mm;", "12.5 mm,", "+12.5 mm", "012.5 mm", "12.5 millimetres", "12500 µm"]),
    ("mm", 20, ["Ø20 mm", "⌀ 20 mm", "φ20mm", "20 mm dia", "20 mm dia.", "dia 20 mm", "20 mm in diameter", "20. mm"]),
    ("mm", 20, ["20 mm thick", "20 mm Ø"]),
    ("mm", 19.05, ['3/4"', "¾ in", "0.75 in.", "0.75 inch", "3/4”"]),
    ("mm", 1500, ["1,500 mm", "1 500 mm", "1\u202f500 mm", "1.5e3 mm", "1.5E+03 mm", "1.5e0000003 mm"]),
    ("MPa", -40, ["−40 MPa", "–40 MPa", "- 40 MPa", "－40 MPa"]),
    ("MPa", 42, ["42 Mpa", "42 mPa", "42 MPA", "42 M Pa", "42 N/mm2", "42 N/mm 2", "42 n/mm²", "42 N / mm ^ 2"]),
    ("MPa", 42, ["42 N mm-2", "42 Nmm-2", "42 N·mm⁻²", "42 N/sq.mm", "42 N per sq mm", "42 MN/m2", "420 bar"]),
    ("MPa", 84000, ["84 KN/mm2", "84×10³ N/mm²", "84 x 10^3 MPa", "84*10**3 MPa", "84·10^3 MPa", "84 Gpa"]),
    ("MPa", 84000, ["84 \uf0b4 10^3 MPa", "0.84 X 10^(5) MPa"]),
    ("MPa", 400 * KGF / 100, ["400 kgf/cm2", "400 kg/cm²", "400 Kg/sq.cm", "4 kg/mm2"]),
    ("MPa", 1000 * LBF / 25.4**2, ["1000 psi", "1000 p.s.i.", "1 ksi", "1000 lb/in2"]),
    ("N*m", 3000, ["3000N-M", "3000 Nm", "3000 nm", "3000 N m", "3 kN.m", "3 KNm", "30,00,000 N-mm", "3000 N–m"]),
    ("N*m", 50 * KGF, ["50 kgf-m", "50 kg-m", "50 kgm", "5000 kg cm"]),
    ("N", 2000 * KGF, ["2 tonnes", "2 t", "2 tf", "2 tonne-force", "2000 kg", "2000 kg f", "2000 kgs"]),
    ("N", 20000, ["20 KN", "20 kn", "20 k.N.", "20 kilo newtons", "0.02 MN"]),
    ("kW", 7.457, ["10 hp", "10 H.P.", "10 horse power", "10 bhp"]),
    ("kW", 7.3549875, ["10 PS", "10 metric hp"]),
    ("rpm", 200, ["200 r.p.m.", "200 RPM", "200 rev/min", "200 r/min", "200 1/min", "200 revolutions per minute"]),
    ("rpm", 600 / math.tau, ["10 rad/s"]),
    ("deg", 30, ["30°", "30º", "30 ˚", "30 degrees", "30 deg.", "30\uf0b0"]),
    ("", 1 / 32, ["1/32", "1:32", "1 in 32", "3.125 %", "3.125 per cent"]),
    ("N*mm^2", 5, ["5 Nmm2", "5 N-mm²"]),
    ("Pa*s", 0.02, ["20 mPa s", "20 mPa·s", "20 cP", "0.02 Ns/m2"]),
    ("W/(m*K)", 50, ["50 W/mK", "50 W/m K", "50 W/m°C", "50 W/m °K"]),
    ("J/(kg*K)", 4200, ["4.2 kJ/kgK", "4.2 kJ/kg-K"]),
]


@pytest.mark.parametrize(("unit", "value", "texts"), RIGHT)
def test_is_read_rightly(unit, value, texts):
    wanted = read_unit(unit)
    for text in texts:
        found = read_quantity(text, wanted.dimension)
        assert found.unit.dimension == wanted.dimension, text
        assert found.to(wanted).number == pytest.approx(value, rel=1e-5), text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("84 x 103 N/mm2", "84 x 10^3 N/mm2"),
        ("84 X 10 3 MPa", "superscript"),
        ("2·103 MPa", "superscript"),
        ("12 × 10–6", "12 x 10^-6"),
        ("20-25 mm", "one number"),
        ("20 to 25 mm", "one number"),
        ("20 x 10 mm", "one number"),
        ("20 ± 0.1 mm", "one number"),
        ("12 5 mm", "one number"),
        ("10^2.5 mm", "one number"),
        ("1.2.5 mm", "commas and points"),
        ("12 5/2 mm", "mixed number"),
        ("1/0", "zero"),
        ("1O mm", "letter `o`"),
        ("30o", "degrees"),
        ("5 tons", "three sizes"),
        ("5 mw", "`MW` or `mW`"),
        ("4 pins", "not a unit"),
        ("2 d", "not a unit"),
        ("2 sigma", "not a unit"),
        ("42 N/mmý", "encoding"),
        ("12 мм", "plain letters"),
        ("1e999 N", "large"),
        ("1e-999 N", "small"),
        ("1/" + "1" * 5000, "too long"),
    ],
)
def test_is_refused_with_its_cause(text, cause):
    with pytest.raises(SpecError) as caught:
        read_quantity(text)
    assert cause in str(caught.value)


@pytest.mark.parametrize(
    ("text", "decimal_comma", "value", "warns"),
    [
        ("6,401", False, 6401, True),
        ("1,500", False, 1500, False),
        ("0,500", False, 0.5, False),
        ("1,00,000", False, 100000, False),
        ("1,500", True, 1.5, False),
        ("1.500", True, 1500, False),
        ("1.234,5", True, 1234.5, False),
        ("12.5", True, 12.5, False),
    ],
)
def test_commas(text, decimal_comma, value, warns):
    reading = Reading(decimal_comma)
    assert read_quantity(text, None, reading).number == value
    assert bool(reading.warnings) == warns
