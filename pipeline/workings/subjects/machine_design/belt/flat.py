"""An open or crossed flat belt: its length, tensions, power and width."""

from __future__ import annotations

from workings.authoring.plugin import (
    ANGLE,
    DENSITY,
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    POWER,
    SPEED,
    Choice,
    Formula,
    Number,
    Procedure,
    Range,
    Sheet,
    SpecError,
    Wording,
    count,
    joined,
    read_unit,
)

from ..shared import belt_friction, materials, phrases, sizing
from . import _layout, _tensions

_CONTACT = Range(0, 360, low_allowed=False, high_allowed=False)


def flat(sheet: Sheet) -> None:
    by_rating = "rating" in sheet and "mu" not in sheet
    if by_rating:
        sheet.require("plies")
        sheet.one_missing("power", "b")
    else:
        _prepare_for_friction(sheet)
    _layout.missing_pulley(sheet)
    if "x" in sheet:
        _layout.length(sheet)
    if "x" in sheet and "theta" not in sheet:
        with sheet.unless_asked():
            _layout.contact(sheet)
    _layout.belt_speed(sheet)
    if by_rating:
        _by_rating(sheet)
    else:
        _tensions.work(sheet)
    sheet.figure("flat-belt")


def _prepare_for_friction(sheet: Sheet) -> None:
    if "mu" not in sheet:
        raise SpecError(f"{sheet.missing('mu').message} Or give the maker's `rating` and `plies`.")
    if "x" not in sheet and "theta" not in sheet:
        raise SpecError(f"{sheet.missing('x').message} Or give the angle of contact, `theta`.")
    if "t" in sheet:
        materials.permissible_stresses(sheet, wanted=["sigma_t"])
        _tensions.mass_density(sheet)
    if not _tensions.is_at_full_strength(sheet):
        sheet.one_missing("power", "T_1")


def _by_rating(sheet: Sheet) -> None:
    def factors(*names: str) -> str:
        return "".join(f"{name}*" for name in names if sheet.differs(name, 1))

    sheet.heading("Power transmitted" if "b" in sheet else "Width of the belt")
    sheet.note("The rating is for one ply at 10 m/s, and is proportional to the velocity.")
    sheet.let("rating_v = rating*v/(10 m/s)", "W/mm")
    relation = f"{factors('service_factor', 'K_arc')}power = {factors('K_pulley')}plies*rating_v*b"
    if "b" in sheet:
        sheet.solve(relation, "power", "kW")
    else:
        sheet.solve(relation, "b", "mm")
        sizing.say(sheet, "b", standard="belt-widths")


def _drive(sheet: Sheet) -> str:
    kind = "A crossed" if sheet.peek("drive") == "crossed" else "An open"
    driving = {"d_1": "is {{ d_1 }} in diameter", "speed": "runs at {{ speed }}"}
    driven = {"d_2": "is {{ d_2 }} in diameter", "speed_2": "runs at {{ speed_2 }}"}
    grip = {"theta": "the angle of contact is {{ theta }}", "mu": "the coefficient of friction is {{ mu }}"}
    larger = {"theta_2": "the angle of contact is {{ theta_2 }}", "mu_2": "the coefficient of friction is {{ mu_2 }}"}
    apart = ", whose centres are {{ x }} apart" if "x" in phrases.stated(sheet) else ""
    return (
        f"{kind} flat belt connects two pulleys{apart}."
        + phrases.sentence(sheet, "The driving pulley", driving)
        + phrases.sentence(sheet, "The driven pulley", driven)
        + phrases.sentence(sheet, "On the smaller pulley," if _layout.has_two_grips(sheet) else "For this drive,", grip)
        + phrases.sentence(sheet, "On the larger pulley,", larger)
    )


def _question(sheet: Sheet) -> Wording:
    belt = {
        "power": "transmits {{ power }}",
        "b": "is {{ b }} wide",
        "t": "is {{ t }} thick",
        "density": "has a density of {{ density }}",
        "specific_weight": "weighs {{ density }}",
        "plies": "has {{ plies }} plies",
        "rating": "is rated at {{ rating }} of width per ply at 10 m/s",
    }
    tension = "tension on the tight side, apart from any centrifugal tension, is {{ T_1 }}"
    factors = {"K_arc": "{{ K_arc }} for the arc of contact", "K_pulley": "{{ K_pulley }} for the smaller pulley"}
    situation = _drive(sheet) + phrases.sentence(sheet, "The belt", belt)
    situation += phrases.sentence(sheet, "The", {"T_1": tension}) + phrases.design_data(sheet)
    situation += phrases.sentence(sheet, "Correct the rating by a factor of", factors)
    asked = {
        "d_1": "the diameter of the driving pulley",
        "d_2": "the diameter of the driven pulley",
        "L": "the length of the belt",
        "T_1": "the tensions",
        "power": "the power transmitted",
        "b": "the width of the belt",
        "sigma_belt": "the induced stress",
        "fos": "the factor of safety",
    }
    wanted = [words for name, words in asked.items() if name in sheet and name not in sheet.givens]
    return Wording(situation, f"Find {joined(wanted)}.", covers=("drive", "specific_weight"))


PROCEDURE = Procedure(
    name="belt.flat",
    title="Flat belt drive",
    method="The length and the smaller angle of contact follow from the pulleys, unless `theta` is given. `speed_2` "
    "gives a missing pulley. The tensions are in the ratio at which the belt slips, on the pulley with the lesser μθ, "
    "and one of `power` and `T_1` is found; both tensions exclude the centrifugal tension. With `t` and `sigma_t` it "
    "finds the width. With `b` given too, it checks the stress or, with neither `power` nor `T_1`, finds the power at "
    "the permissible stress. With a maker's `rating` and no `mu`, one of `b` and `power` is found from the rating.",
    source="Khurmi and Gupta, chapter 18",
    inputs=[
        Choice("drive", "Drive", {"open": "open", "crossed": "crossed"}, "open"),
        Number("d_1", "Driving pulley diameter", LENGTH),
        Number("d_2", "Driven pulley diameter", LENGTH),
        Number("speed", "Driving speed", SPEED, symbol="N_1"),
        Number("speed_2", "Driven speed", SPEED, symbol="N_2", inherited=False, help="Gives a missing pulley."),
        Number("x", "Centre distance", LENGTH),
        Number("theta", "Angle of contact", ANGLE, valid=_CONTACT, inherited=False, help="On the smaller pulley."),
        belt_friction.MU,
        Number("theta_2", "Contact on larger pulley", ANGLE, valid=_CONTACT, inherited=False, help="From the layout."),
        Number(
            "mu_2",
            "Coefficient of friction, larger pulley",
            valid=belt_friction.MU.valid,
            inherited=False,
            help="Else `mu`.",
        ),
        Number("power", "Power", POWER, symbol="P"),
        Number("T_1", "Tight-side tension", FORCE),
        Number("t", "Belt thickness", LENGTH),
        Number("b", "Belt width", LENGTH, help="Leave it out to find it."),
        Number(
            "density",
            "Density of the belt",
            DENSITY,
            0,
            NOT_NEGATIVE,
            quiet=True,
            symbol="rho",
            other_unit=read_unit("N/m^3"),
            help="Or its weight per volume, as in 10 kN/m^3.",
        ),
        *materials.inputs("sigma_t"),
        Number("rating", "Rating per ply", read_unit("W/mm"), symbol="P_r", help="Power per width, at 10 m/s."),
        Number("plies", "Number of plies", valid=count(1, 20), symbol="i", help="With `rating`."),
        Number("service_factor", "Service factor", default=1, quiet=True, symbol="K_s", help="With `rating`."),
        Number("K_arc", "Arc of contact factor", default=1, quiet=True, symbol="K_a", help="Multiplies the power."),
        Number("K_pulley", "Small pulley factor", default=1, quiet=True, symbol="K_d", help="Multiplies the rating."),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "d_1": "Driving pulley diameter",
        "d_2": "Driven pulley diameter",
        "r_1": "Driving pulley radius",
        "r_2": "Driven pulley radius",
        "L": "Length of the belt",
        "slope": "Slope of the belt",
        "theta": "Angle of contact",
        "theta_2": "Contact on larger pulley",
        "v": "Velocity of the belt",
        "ratio_1": "Ratio on smaller pulley",
        "ratio_2": "Ratio on larger pulley",
        "ratio": "Ratio of tensions",
        "T_1": "Tight-side tension",
        "T_2": "Slack-side tension",
        "power": "Power",
        "rating_v": "Rating at the belt's velocity",
        "b": "Belt width",
        "T_c": "Centrifugal tension",
        "sigma_belt": "Induced stress in the belt",
    },
    main=("d_1", "d_2", "L", "T_1", "T_2", "power", "b", "sigma_belt", "fos"),
    run=flat,
    wording=_question,
    example="{d_1: 250 mm, d_2: 600 mm, speed: 960 rpm, x: 2 m, mu: 0.3, power: 9 kW, t: 8 mm, sigma_t: 2.2 MPa, "
    "density: 1000 kg/m^3}",
    expect={"L": "5350.5 mm", "T_1": "1215.3 N", "b": "74.39 mm say 75 mm"},
    weights={
        **dict.fromkeys(("d_1", "d_2", "speed", "slope", "theta", "theta_2", "v", "T_1", "ratio_*"), 0.5),
        **dict.fromkeys(("L", "ratio", "power", "rating_v", "T_c", "sigma_belt", "fos"), 1),
        "T_2": 0.7,
        "b": 1.5,
    },
    symbols={"ratio": "R", "ratio_1": "R_1", "ratio_2": "R_2", "slope": "alpha", "rating_v": "P_v"},
    formulas=(
        Formula("Length of an open belt", "L = pi/2*(d_1 + d_2) + 2*x + (d_2 - d_1)^2/(4*x)"),
        Formula("Length of a crossed belt", "L = pi/2*(d_1 + d_2) + 2*x + (d_1 + d_2)^2/(4*x)"),
        Formula("Angle of contact, open belt", "theta = pi - 2*asin((d_2 - d_1)/(2*x))"),
        Formula("Angle of contact, crossed belt", "theta = pi + 2*asin((d_1 + d_2)/(2*x))"),
        Formula("Ratio of tensions", "T_1/T_2 = exp(mu*theta)", "with `theta` in radians"),
        Formula("Power of a belt", "power = (T_1 - T_2)*v; v = pi*d_1*speed/60"),
        Formula("Maximum tension", "sigma_t*b*t = T_1 + T_c; T_c = density*b*t*v^2"),
    ),
)
