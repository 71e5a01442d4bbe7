"""What spur, helical and bevel gears share: the kind of pair, its method, and its teeth."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import (
    ANGLE,
    LENGTH,
    SPEED,
    Choice,
    Input,
    Number,
    Quantity,
    Range,
    Row,
    Sheet,
    SpecError,
    count,
    number_in,
    table,
)

SPEED_2 = Number("speed_2", "Speed of gear", SPEED, symbol="N_g", help="With `speed`, in place of `ratio`.")
INPUTS: tuple[Input, ...] = (
    Choice("method", "Method", {"khurmi": "Khurmi and Gupta", "bhandari": "Bhandari"}, "khurmi", quiet=True),
    Choice(
        "system",
        "Teeth",
        {"20-full": "20° full-depth involute", "20-stub": "20° stub involute", "14.5-full": "14½° full-depth involute"},
        "20-full",
    ),
    Number("phi", "Pressure angle", ANGLE, help="It follows from `system`."),
    Number("ratio", "Speed ratio", valid=Range(1), symbol="i"),
    SPEED_2,
    Number("z_p", "Teeth on pinion", valid=count(7), help="By default, the minimum without interference."),
    Number("z_g", "Teeth on gear", valid=count(7, 2000)),
    Number("m", "Module", LENGTH, inherited=False, help="Found, if the torque is given."),
    Number("d_trial", "Approximate pinion diameter", LENGTH, symbol="$d'_p$", help="In place of `z_p`."),
    Number("d_p", "Pinion pitch diameter", LENGTH, inherited=False, help="Taken as `d_trial`."),
)
CENTRES = Number("x", "Centre distance", LENGTH, inherited=False, help="In place of `z_p` or `m`.")
RESULTS = {"z_e_p": "Formative teeth of pinion", "z_e_g": "Formative teeth of gear", "gamma": "Pitch angle of pinion"}
SYMBOLS = {"z_e_p": "$z'_p$", "z_e_g": "$z'_g$"}


@dataclass(frozen=True)
class Pair:
    """A problem's sheet, with the kind of its gears: spur, helical or bevel."""

    sheet: Sheet
    kind: str

    @property
    def is_helical(self) -> bool:
        return self.kind == "helical"

    @property
    def is_bevel(self) -> bool:
        return self.kind == "bevel"

    @property
    def is_bhandari(self) -> bool:
        return self.sheet.choice("method") == "bhandari"

    @property
    def has_normal_module(self) -> bool:
        return self.is_helical and self.is_bhandari

    @property
    def has_gear(self) -> bool:
        return "z_g" in self.sheet or "ratio" in self.sheet

    @property
    def system(self) -> Row:
        return table("tooth-systems").row_for("system", self.sheet.choice("system"))

    def constant(self, column: str) -> str:
        return f"{number_in(self.system, column):g}"

    def diameter(self, teeth: str) -> str:
        return f"m*{teeth}/cos(psi)" if self.has_normal_module else f"m*{teeth}"

    def formative(self, member: str, teeth: str) -> str:
        """The teeth of the spur gear that stands for the pinion, "p", or the gear, "g"."""
        if self.is_helical:
            return f"{teeth}/cos(psi)^3"
        if self.is_bevel:
            return f"{teeth}/cos(gamma)" if member == "p" else f"{teeth}/sin(gamma)"
        return teeth

    def teeth(self, member: str) -> str:
        """The name of the teeth at which a form factor is taken."""
        return f"z_{member}" if self.kind == "spur" else f"z_e_{member}"

    def with_fos(self, load: str) -> str:
        return f"fos*{load}" if self.sheet.differs("fos", 1) else load


def speed_ratio(sheet: Sheet) -> None:
    """Find `ratio` from two speeds, and refuse data that give it twice over with two values."""
    if "speed_2" in sheet:
        sheet.require("speed")
        if "ratio" in sheet:
            _require_same_ratio(sheet, "speed/speed_2", "the two speeds", "speed_2")
        else:
            sheet.let("ratio = speed/speed_2")
    if "ratio" in sheet and "z_p" in sheet and "z_g" in sheet:
        _require_same_ratio(sheet, "z_g/z_p", "the teeth", "z_g")


def _require_same_ratio(sheet: Sheet, formula: str, source: str, about: str) -> None:
    other = sheet.compute(formula)
    # Whole teeth seldom give a ratio exactly.
    if abs(other.number / sheet["ratio"] - 1) > 0.05:
        raise SpecError(
            f"the speed ratio is {sheet.quantity('ratio')}, but {source} give {other}. Leave one of them out.",
            about=about,
        )


def other_teeth(sheet: Sheet) -> None:
    """The teeth of one member from those of the other, where the ratio is known."""
    if "ratio" not in sheet:
        return
    if "z_p" in sheet and "z_g" not in sheet:
        sheet.let("z_g = ratio*z_p")
        sheet.adopt("z_g")
    elif "z_g" in sheet and "z_p" not in sheet:
        sheet.let("z_p = z_g/ratio")
        sheet.adopt("z_p")


def start(pair: Pair) -> None:
    """The teeth, unless they must wait for the module."""
    sheet = pair.sheet
    _tooth_system(pair)
    if pair.is_helical:
        sheet.describe("m", "Normal module" if pair.has_normal_module else "Transverse module")
    if "d_p" in sheet:
        if "d_trial" in sheet:
            raise SpecError("`d_p` and `d_trial` are the same diameter. Give only one.", about="d_p")
        sheet.restate("d_p", "d_trial")
    with sheet.section("Numbers of teeth" if "x" not in sheet and "d_trial" not in sheet else "Size of the pinion"):
        speed_ratio(sheet)
        _require_pinion_to_drive(sheet)
        other_teeth(sheet)
        if "x" in sheet:
            _trial_diameter(pair)
        if "z_p" not in sheet and "d_trial" not in sheet:
            why = "the minimum to avoid interference" if pair.kind == "spur" else "to avoid interference"
            sheet.assume("z_p", Quantity(number_in(pair.system, "z_p")), why)
            other_teeth(sheet)
        if "z_p" not in sheet and "m" in sheet:
            teeth_from_module(pair)
        elif "z_p" in sheet and "m" in sheet and "d_trial" in sheet:
            about = "x" if "x" in sheet else "z_p"
            raise SpecError("`m` and the teeth settle the diameters and the centres. Leave one out.", about=about)
    _require_pinion_to_drive(sheet)
    if pair.is_bevel and not pair.has_gear:
        raise SpecError("the cones need the speed ratio. Give `ratio`, `speed_2` or `z_g`.")


def _tooth_system(pair: Pair) -> None:
    sheet = pair.sheet
    if "phi" in sheet and "system" not in sheet and sheet["phi"] == 14.5:
        sheet.assume("system", "14.5-full")
    angle = number_in(pair.system, "phi")
    if "phi" in sheet and sheet["phi"] != angle:
        raise SpecError(f"these teeth have a pressure angle of {angle:g}°. Change `phi` or `system`.", about="phi")
    if pair.is_bhandari and sheet.choice("system") != "20-full":
        message = "`method: bhandari` has data for 20° full-depth teeth alone. Use `method: khurmi`."
        raise SpecError(message, about="system" if "system" in sheet.givens else "phi")
    sheet.keep("phi", Quantity(angle, ANGLE))


def _require_pinion_to_drive(sheet: Sheet) -> None:
    if "speed_2" in sheet and sheet["ratio"] < 1:
        raise SpecError("the pinion is the faster of the two. Give its speed as `speed`.", about="speed_2")
    if "z_p" in sheet and "z_g" in sheet and sheet["z_g"] < sheet["z_p"]:
        raise SpecError("the gear has fewer teeth than the pinion. Give the smaller number as `z_p`.", about="z_g")


def _trial_diameter(pair: Pair) -> None:
    sheet = pair.sheet
    if "d_trial" in sheet:
        raise SpecError("`x` settles the diameter of the pinion. Give only one of the two.", about="x")
    if "ratio" not in sheet and not ("z_p" in sheet and "z_g" in sheet):
        raise SpecError("the centre distance needs the speed ratio. Give `ratio` or `speed_2`.", about="x")
    sheet.let("d_trial = 2*x/(1 + z_g/z_p)" if "z_p" in sheet else "d_trial = 2*x/(1 + ratio)")


def teeth_from_module(pair: Pair) -> None:
    sheet = pair.sheet
    sheet.let("z_p = d_trial*cos(psi)/m" if pair.has_normal_module else "z_p = d_trial/m")
    sheet.adopt("z_p")
    if sheet["z_p"] < 7:
        raise SpecError(
            f"a module of {sheet.quantity('m')} leaves the pinion only {sheet['z_p']:g} teeth. Make it larger.",
            about="x" if "x" in sheet.givens else "d_trial",
        )
    other_teeth(sheet)


def formative_teeth(pair: Pair) -> None:
    """On the final teeth. A bevel pair's pitch angle may have been found before, from its nominal ratio."""
    sheet = pair.sheet
    if pair.kind != "spur":
        sheet.heading("Pitch angle and formative teeth" if pair.is_bevel else "Formative teeth")
        if pair.is_bevel:
            sheet.let("gamma = atan(z_p/z_g)", "deg", again=True)
        sheet.let(f"z_e_p = {pair.formative('p', 'z_p')}")
        if "z_g" in sheet:
            with sheet.unless_asked():
                sheet.let(f"z_e_g = {pair.formative('g', 'z_g')}")
    fewest = pair.constant("z_p")
    if sheet[pair.teeth("p")] < float(fewest):
        sheet.note(f"With fewer than {fewest} teeth, the pinion needs corrected teeth to avoid interference.")
