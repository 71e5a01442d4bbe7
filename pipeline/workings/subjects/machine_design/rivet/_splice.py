"""A splice in a flat bar, with a known number of rivets in each row: its rows and its strength."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from workings.authoring.plugin import LENGTH, Choice, Formula, Input, Number, Sheet, SpecError

from ..shared import materials, sizing
from . import _hole, _joint

WIDTH = Number("b", "Width of the plate", LENGTH)
THICKNESS = replace(_joint.THICKNESS, meaning="Thickness of the plate")
INPUTS: tuple[Input, ...] = (
    Choice(
        "member",
        "Member",
        {word: word for word in ("plate", "tie", "bar", "band")},
        "plate",
        quiet=True,
        inherited=False,
        help="What the working calls it.",
    ),
    *materials.inputs("sigma_t", "tau", "sigma_c"),
    _hole.DIAMETER,
    _hole.holes("structural"),
    _joint.DOUBLE_SHEAR,
    _joint.MIN_PITCH,
    Number("back_pitch_ratio", "Ratio of back pitch to pitch", default=0.6, fixed=True),
    sizing.ROUND_TO,
)
RESULTS = {
    **_hole.RESULTS,
    "n": "Number of rivets",
    "p": "Pitch",
    "p_b": "Back pitch",
    "m_side": "Side margin",
    "R_s": "Shearing resistance of one rivet",
    "R_c": "Crushing resistance of one rivet",
    "R": "Strength of one rivet",
    "P_rivets": "Strength of all the rivets",
    **_joint.EFFICIENCY,
}
SYMBOLS = {**_joint.SYMBOLS, "m_side": "m_s"}
WEIGHTS = {"d": 1, "R_*": 1, "p": 0.5, "p_b": 0.5, "m": 0.5, "P_row_*": 1.5, "strength": 0.5, "P_solid": 0.5, "eta": 1}
FORMULAS = (
    _hole.MARGIN_FORMULA,
    Formula(
        "Strength of a tie at a row",
        "P_row = (b - n_h*d)*t*sigma_t + n_b*R",
        symbols={
            "t": "Plate thickness",
            "P_row": "Strength at a row",
            "n_h": "Holes in the row",
            "n_b": "Rivets before the row",
        },
    ),
)


@dataclass(frozen=True)
class Row:
    """A row as one plate meets it, `before` rivets having already taken their shares of the load."""

    number: int
    holes: int
    before: int
    in_other_plate: bool
    # False if an earlier row has as many holes, since that one also carries more load.
    may_govern: bool

    @property
    def label(self) -> str:
        return f"row {self.number}{' of the other plate' if self.in_other_plate else ''}"

    @property
    def lost_width(self) -> str:
        return times(self.holes, "d")

    def name(self, sheet: Sheet, quantity: str, meaning: str) -> str:
        """Declare the result that holds a quantity at this row, and return its name."""
        name = f"{quantity}_row_{self.number}{'_other' if self.in_other_plate else ''}"
        prime = "'" if self.in_other_plate else ""
        sheet.write_as(name, f"{quantity}{prime}_row{self.number}")
        if name not in sheet.meanings:
            sheet.describe(name, f"{meaning} at {self.label}")
        return name


def times(count: int, name: str) -> str:
    return name if count == 1 else f"{count}*{name}"


def rows_of(sheet: Sheet, layout: Sequence[int]) -> list[Row]:
    """The other plate of a lap meets the rows in reverse, which matters unless they read the same both ways."""
    numbered = list(enumerate(layout, 1))
    orders = [numbered, numbered[::-1]][: 1 + (sheet.choice("joint") == "lap" and layout != layout[::-1])]
    rows = []
    for order in orders:
        counts = [holes for _, holes in order]
        for index, ((number, holes), before) in enumerate(zip(order, accumulate(counts, initial=0), strict=False)):
            rows.append(Row(number, holes, before, order is not numbered, holes > max(counts[:index], default=0)))
    return rows


def name_member(sheet: Sheet) -> str:
    """Call the member what the question calls it."""
    member = sheet.choice("member")
    sheet.describe("b", f"Width of the {member}")
    sheet.describe("t", f"Thickness of the {member}")
    sheet.describe("P_solid", f"Strength of the solid {member}")
    return member


def require_plate_beside_holes(sheet: Sheet, holes: int) -> None:
    if sheet["b"] <= holes * sheet["d"]:
        raise SpecError(
            f"a row of {holes} hole{'s' if holes > 1 else ''} of {sheet.quantity('d')} leaves no plate in a width "
            f"of {sheet.quantity('b')}. Use a larger `b`, or fewer or smaller rivets in a row.",
            about="b",
        )


def shank(sheet: Sheet) -> str:
    """The diameter that is sheared and crushed."""
    return "d_rivet" if "d_rivet" in sheet.givens else "d"


def shear_of_one(sheet: Sheet) -> str:
    return f"{_joint.shear_factor(sheet)}(pi/4)*{shank(sheet)}^2*tau"


def rivet_value(sheet: Sheet, *, says_shear: bool = True) -> None:
    sheet.heading("Strength of one rivet")
    if says_shear:
        sheet.note(_joint.shear_in_words(sheet))
    if "sigma_c" not in sheet:
        sheet.note(_joint.NO_CRUSHING)
        sheet.let(f"R = {shear_of_one(sheet)}")
        return
    sheet.let(f"R_s = {shear_of_one(sheet)}")
    sheet.let(f"R_c = {shank(sheet)}*t*sigma_c")
    sheet.govern("R", "min", {"R_s": "shearing", "R_c": "crushing"})


def for_each_row(sheet: Sheet, rows: Sequence[Row], work: Callable[[Row], str]) -> dict[str, str]:
    """Work every row, and print those that may govern. Return the names of their results, with their labels."""
    found = {}
    for row in rows:
        if row.may_govern:
            found[work(row)] = f"tearing at {row.label}"
        else:
            with sheet.unless_asked():
                work(row)
    return found


def tearing_at_rows(sheet: Sheet, layout: Sequence[int], alone: str | None = None) -> dict[str, str]:
    """`alone` names the resistance, where only one row may govern."""

    def resistance(row: Row) -> str:
        is_alone = row.may_govern and sum(other.may_govern for other in rows) == 1
        name = alone if alone and is_alone else row.name(sheet, "P", "Resistance")
        helpers = f" + {times(row.before, 'R')}" if row.before > 0 else ""
        sheet.let(f"{name} = (b - {row.lost_width})*t*sigma_t{helpers}")
        return name

    rows, member = rows_of(sheet, layout), sheet.choice("member")
    if any(row.may_govern and row.before for row in rows):
        sheet.note(f"The {member} can tear at an inner row only if the rivets before that row also fail.")
    elif len(layout) > 1:
        sheet.note(f"The {member} is weakest at the outer row, where it carries the whole load.")
    return for_each_row(sheet, rows, resistance)


def strength(sheet: Sheet, layout: Sequence[int]) -> None:
    sheet.heading("Strength of the joint")
    modes = tearing_at_rows(sheet, layout)
    sheet.let("P_rivets = n*R")
    modes["P_rivets"] = "crushing" if "R_c" in sheet and sheet["R_c"] < sheet["R_s"] else "shearing"
    sheet.govern("strength", "min", modes, outcome="failure")
