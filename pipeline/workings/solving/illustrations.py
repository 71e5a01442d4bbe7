"""The figures that a spec asks for itself: built-in drawings and images."""

from __future__ import annotations

import re
from pathlib import Path, PureWindowsPath

from workings.engine.steps import Figure
from workings.errors import Place, SpecError, did_you_mean, quoted
from workings.library.finder import drawing_names
from workings.solving.solved import Context
from workings.spec import images
from workings.spec.layout import contents, inside

_LONGEST_NAME = 250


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
