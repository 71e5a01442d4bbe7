"""A formula gives one answer, or a message, whichever of its textbook forms it is written in."""

import math
import random

import pytest

from latex_calculator import keyed_in
from support import assert_calculator_true, solve_text
from workings.engine.steps import Let, Solve
from workings.errors import SpecError
from workings.notation.formulas import formula_latex

# How a value may be typed, from its size in SI units, radians and fractions.
TYPINGS = {
    "angle": {"deg": 180 / math.pi, "rad": 1},
    "rate": {"rpm": 60 / math.tau, "rad/s": 1, "Hz": 1 / math.tau},
    "spin": {"rad/s": 1},
    "frequency": {"Hz": 1 / math.tau, "kHz": 1e-3 / math.tau},
    "share": {"%": 100},
    "length": {"m": 1, "mm": 1e3, "cm": 100},
    "power": {"W": 1, "kW": 1e-3},
    "rise": {"K": 1, "°C": 1, "°F": 1.8},
}
POINTS = {"K": lambda k: k, "°C": lambda k: k - 273, "°F": lambda k: 1.8 * (k - 273) + 32}
RANGES = {"angle": (0.1, 1.2), "share": (0.05, 0.9), "point": (330, 900), "rise": (20, 90), "length": (0.1, 2)}
# Each law: its values' kinds, the result's name and unit, its value in that unit, and its forms.
LAWS = [
    (
        {"theta": "angle", "r": "length"},
        "s",
        "m",
        lambda theta, r: r * theta,
        ["theta*r", "r*theta*pi/180", "pi*r*theta/180", "2*pi*r*theta/360", "r*theta/57.3", "0.01745*r*theta"],
    ),
    (
        {"a": "length", "b": "length"},
        "phi",
        "deg",
        lambda a, b: math.degrees(math.atan(a / b)),
        [
            "atan(a/b)",
            "atan(a/b)*180/pi",
            "57.3*atan(a/b)",
            "180*atan(a/b)/pi",
            "atan(a/b)*360/(2*pi)",
            "atan2(a, b)*180/pi",
        ],
    ),
    (
        {"theta": "angle"},
        "phi",
        "deg",
        lambda theta: 180 - 2 * math.degrees(theta),
        ["180 - 2*theta", "pi - 2*theta", "(pi - 2*theta)*180/pi", "180 - 2*theta*180/pi", "180 - 2*57.3*theta"],
    ),
    ({"theta": "angle"}, "n", "rev", lambda theta: theta / math.tau, ["theta", "theta/360", "theta/(2*pi)"]),
    (
        {"theta": "angle"},
        "y",
        "",
        lambda theta: math.sin(theta),
        ["sin(theta)", "sin(theta*pi/180)", "sin(theta*180/pi)", "cos(90 - theta)", "cos(pi/2 - theta)"],
    ),
    (
        {"omega": "spin"},
        "f",
        "Hz",
        lambda omega: omega / math.tau,
        ["omega", "omega/(2*pi)", "omega/6.283", "0.1592*omega"],
    ),
    (
        {"omega": "spin"},
        "N",
        "rpm",
        lambda omega: omega * 60 / math.tau,
        ["omega", "60*omega/(2*pi)", "30*omega/pi", "9.55*omega"],
    ),
    ({"f": "frequency"}, "omega", "rad/s", lambda f: f, ["f", "2*pi*f", "6.283*f", "2*3.142*f"]),
    (
        {"N": "rate", "P": "power"},
        "T",
        "N*m",
        lambda N, P: P / N,
        ["60*P/(2*pi*N)", "P/(2*pi*N/60)", "30*P/(pi*N)", "9.55*P/N"],
    ),
    (
        {"s": "share", "P": "power"},
        "P_o",
        "W",
        lambda s, P: P * (1 - s),
        [
            "P*(1 - s)",
            "P*(1 - s/100)",
            "P*(100 - s)/100",
            "P - P*s/100",
            "P*(1 - 0.01*s)",
            "P*(100 % - s)",
            "(100 - s)*P/100",
        ],
    ),
    (
        {"eta": "share", "P": "power"},
        "P_i",
        "W",
        lambda eta, P: P / eta,
        ["P/eta", "100*P/eta", "P/(eta/100)", "P*(100/eta)"],
    ),
    (
        {"a": "share", "b": "share"},
        "eta",
        "%",
        lambda a, b: 100 * a * b,
        ["a*b", "a*b/100", "100*a*b", "a/100*b/100*100"],
    ),
    (
        {"P": "power", "Q": "power"},
        "e",
        "%",
        lambda P, Q: 100 * Q / (P + Q),
        ["Q/(P + Q)", "100*Q/(P + Q)", "100 - 100*P/(P + Q)", "(1 - P/(P + Q))*100"],
    ),
    (
        {"T_1": "point"},
        "T_2",
        "K",
        lambda T_1: T_1 * 8**0.4,
        ["T_1*8^0.4", "(T_1 + 273)*8^0.4", "(273.15 + T_1)*8^0.4"],
    ),
    ({"T_1": "point"}, "T_2", "°C", lambda T_1: T_1 - 273, ["T_1", "T_1 - 273", "(T_1 - 32)/1.8", "5/9*(T_1 - 32)"]),
    (
        {"T_1": "point"},
        "T_2",
        "°F",
        lambda T_1: 1.8 * T_1 - 459.4,
        ["T_1", "1.8*T_1 + 32", "9*T_1/5 + 32", "T_1 - 460"],
    ),
    (
        {"T_1": "point", "dT": "rise"},
        "T_2",
        "K",
        lambda T_1, dT: T_1 + dT,
        ["T_1 + dT", "T_1 + dT + 273", "(T_1 + 273) + dT"],
    ),
    (
        {"T_1": "point", "T_2": "point"},
        "T_m",
        "K",
        lambda T_1, T_2: (2 * T_1 + 3 * T_2) / 5,
        ["(2*T_1 + 3*T_2)/5", "T_1 + 0.6*(T_2 - T_1)", "0.4*T_1 + 0.6*T_2 + 273"],
    ),
    (
        {"T_1": "point", "T_2": "point"},
        "y",
        "",
        lambda T_1, T_2: (T_1 / T_2) ** 4,
        ["T_1^4/T_2^4", "(T_1/T_2)^4", "((T_1 + 273)/(T_2 + 273))^4", "(T_1/100)^4/(T_2/100)^4"],
    ),
]


def typed(chance, kind):
    size = chance.uniform(*RANGES.get(kind, (20, 400)))
    unit = chance.choice(list(POINTS if kind == "point" else TYPINGS[kind]))
    return size, f"{POINTS[unit](size) if kind == 'point' else size * TYPINGS[kind][unit]:.6g} {unit}"


@pytest.mark.parametrize("setting", ["", "units: typed\n"])
@pytest.mark.parametrize("seed", range(len(LAWS)))
def test_every_form_gives_one_answer_or_a_message(seed, setting):
    chance, (kinds, name, unit, law, forms) = random.Random(seed), LAWS[seed]
    answered = 0
    for form in forms * 4:
        values = {symbol: typed(chance, kind) for symbol, kind in kinds.items()}
        given = ", ".join(f"{symbol}: {text}" for symbol, (_, text) in values.items())
        verb = chance.choice(["let", "solve"])
        text = f"{setting}given: {{{given}}}\nsteps:\n  - {{{verb}: '{name} = {form}', unit: '{unit}'}}\n"
        try:
            solved = solve_text(text)
        except SpecError:
            continue
        assert_calculator_true(solved)
        line = [step for step in solved.solution.steps if isinstance(step, Let | Solve)][-1]
        if line.substituted:
            assert keyed_in(formula_latex(line.substituted, {})) == pytest.approx(line.value.number, rel=5.1e-4), text
        if not solved.warnings:
            answered += 1
            right = law(**{symbol: size for symbol, (size, _) in values.items()})
            assert solved.solution.results[name].value.number == pytest.approx(right, rel=5e-3), text
    assert answered >= 3 * len(forms)
