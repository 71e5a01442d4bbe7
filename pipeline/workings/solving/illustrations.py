"""The figures that a spec asks for itself: built-in drawings, images and plots."""

from __future__ import annotations

import re
from pathlib import Path, PureWindowsPath

from workings.engine import lines, names, parser, tree
from workings.engine.sheet import Sheet
from workings.engine.steps import Figure
from workings.engine.substitution import substituted_alike
from workings.engine.text import formula_text
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Value
from workings.errors import Place, SpecError, did_you_mean, quoted
from workings.library.finder import drawing_names
from workings.solving.solved import Context
from workings.spec import images
from workings.spec.layout import contents, inside
from workings.spec.step_model import OwnStep

_LONGEST_NAME = 250
_RANGE = re.compile(r"\s*(\w+)\s+from\s+(.+?)\s+to\s+(.+)")
_PLOT_INTERVALS = 120


def named(name: str, place: Place, context: Context) -> Figure:
    """A built-in drawing with symbols for its sizes, or an image beside the spec."""
    if (standard := re.sub(r"[\s_]+", "-", name.strip().lower())) in drawing_names():
        return Figure(standard)
    if not Path(name).suffix:
        hint = did_you_mean(name, drawing_names()) or " `workings list` shows them all."
        raise SpecError(f"there is no built-in figure `{name}`.{hint}", place)
    return Figure(str(image(name, place, context.folder)), is_image=True)


def image(name: str, place: Place, course_folder: Path) -> Path:
    relative = PureWindowsPath(name)
    if relative.anchor:
        raise SpecError(f"`{name}` is outside the course's folder. Copy it in, and name it from this file.", place)
    if not name.isprintable() or len(name.encode()) > _LONGEST_NAME:
        raise SpecError(f"{quoted(name)} cannot be a file's name. Check it, and use `/` between folders.", place)
    path = inside(course_folder, Path(place.file).parent.joinpath(*relative.parts), place)
    if path.suffix.lower() not in images.KINDS:
        raise SpecError(f"the image `{name}` must be a PNG, JPEG or PDF file. Save it as one of those.", place)
    if not path.is_file():
        near = did_you_mean(path.name, (file.name for file in contents(path.parent)))
        raise SpecError(f"the image `{name}` is missing.{near or ' Put it beside this file.'}", place)
    if problem := images.fault_in(path):
        raise SpecError(f"the image `{name}` {problem}", place)
    return path


def plot(sheet: Sheet, step: OwnStep) -> None:
    span = _RANGE.fullmatch(" ".join((step.over or "").split()))
    if span is None:
        raise SpecError("`plot` needs its range, as in `over: x from 0 to L`.")
    (name, formula), variable = parser.parse_definition(step.plot or ""), names.spelt(span[1])
    formula = lines.bound(formula, {*sheet.results, variable})
    if variable not in tree.names_in(formula):
        raise SpecError(f"`{variable}` is not in the formula `{formula_text(formula)}`, so there is nothing to plot.")
    ends = [lines.bound(parser.parse_expression(end), sheet.results) for end in (span[2], span[3])]
    unit = substituted_alike(ends, sheet.quantity)[1]
    low, high = (lines.worked("", end, sheet.quantity, unit, None, 12).value.number for end in ends)
    if low >= high:
        raise SpecError(f"the range `{step.over}` is empty. Put the smaller end first.")
    xs, ys, shown = [], [], None if step.unit is None else read_unit(step.unit)
    for index in range(_PLOT_INTERVALS + 1):
        x = Quantity(low + (high - low) * index / _PLOT_INTERVALS, unit)
        values = lambda symbol, x=x: x if symbol == variable else sheet.quantity(symbol)  # noqa: E731
        y = lines.worked(name, formula, values, shown, None, 8).value
        xs.append(x)
        ys.append(y)
    sheet.note(f"The graph shows `{name} = {formula_text(formula)}`.")
    data: dict[str, Value] = {"x_name": variable, "y_name": name, "x": tuple(xs), "y": tuple(ys)}
    sheet.steps.append(Figure("plot", data, dict(sheet.symbols)))
