"""Start a course from the starter, or from one that comes with Workings."""

from __future__ import annotations

import os
import shlex
import sysconfig
from pathlib import Path

from workings.errors import Place, SpecError, did_you_mean, listed
from workings.shipped_files import shipped
from workings.spec.layout import course_file, course_folders, files_under


def start_course(folder: Path, shipped_course: str | None = None) -> list[Path]:
    """Write the course's files, or none if any is there already."""
    starter = shipped("templates") / "init"
    origin = _shipped_course(shipped_course) if shipped_course else starter
    files = {folder / file.relative_to(origin): file.read_bytes() for file in files_under(origin)}
    program = shlex.quote(Path(sysconfig.get_path("scripts"), "workings").as_posix())
    makefile = (starter / "Makefile").read_text(encoding="utf-8")
    files[folder / "Makefile"] = makefile.replace("@PROGRAM@", program.replace("$", "$$")).encode()
    if taken := course_file(folder) or next((path for path in files if os.path.lexists(path)), None):
        raise SpecError("this is here already, and nothing is overwritten. Choose a new folder.", Place(str(taken)))
    for path, data in files.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as file:
                file.write(data)
        except OSError as error:
            raise SpecError(f"cannot write {path}: {error.strerror}. Choose another folder.") from None
    return list(files)


def _shipped_course(name: str) -> Path:
    courses = {folder.name: folder for folder in course_folders(shipped("specs"))}
    if name not in courses:
        hint = did_you_mean(name, courses) or f" Choose {listed(courses, 'or')}."
        raise SpecError(f"no course named `{name}` comes with Workings.{hint}")
    return courses[name]
