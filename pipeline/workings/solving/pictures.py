"""The figures that a spec asks for itself: built-in drawings, images and plots."""

from __future__ import annotations

import re
from pathlib import Path

from workings.engine import lines, names, parser, tree
from workings.engine.sheet import Sheet
from workings.engine.steps import Figure
from workings.engine.substitution import substituted_alike
from workings.engine.text import formula_text
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Value
from workings.errors import Place, SpecError, did_you_mean
from workings.figures.catalogue import drawing_names
from workings.solving.solved import Context
from workings.spec.course import inside
from workings.spec.models import OwnStep

_SIGNATURES = {".png": b"\x89PNG", ".jpg": b"\xff\xd8", ".jpeg": b"\xff\xd8", ".pdf": b"%PDF"}
_RANGE = re.compile(r"\s*(\w+)\s+from\s+(.+?)\s+to\s+(.+)")
_PLOT_INTERVALS = 120


def named(name: str, place: Place, context: Context) -> Figure:
    """A built-in drawing with symbols for its sizes, or an image beside the spec."""
    if name in drawing_names():
        return Figure(name)
    if not Path(name).suffix:
        hint = did_you_mean(name, drawing_names()) or " `workings list` shows them all."
        raise SpecError(f"there is no built-in figure `{name}`.{hint}", place)
    return Figure(str(image(name, place, context.folder)), is_image=True)


def image(name: str, place: Place, course_folder: Path) -> Path:
    path = inside(course_folder, Path(place.file).parent / name.replace("\\", "/").replace("\0", ""), place)
    signature = _SIGNATURES.get(path.suffix.lower())
    if signature is None:
        raise SpecError(f"the image `{name}` must be a PNG, JPEG or PDF file. Save it as one of those.", place)
    if not path.is_file():
        near = did_you_mean(path.name, (file.name for file in path.parent.glob("*")))
        raise SpecError(f"the image `{name}` is missing.{near or ' Put it beside this file.'}", place)
    with path.open("rb") as file:
        if not file.read(4).startswith(signature):
            raise SpecError(f"`{name}` is not really a {path.suffix[1:].upper()} file. Save it again as one.", place)
    return path


def plot(sheet: Sheet, step: OwnStep) -> None:
    span = _RANGE.fullmatch(step.over or "")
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
