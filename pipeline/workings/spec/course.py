"""Find and load what a path holds: one file, a course, or a folder of courses."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from workings.errors import Place, SpecError, did_you_mean
from workings.spec.document import Raw, Source, load_file
from workings.spec.models import Paper, Question, Settings
from workings.spec.validation import validated

COURSE_FILES = ("course.yaml", "course.yml")
_NOT_CHAPTERS = ("papers", "templates", "tables", "output", "images", "figures")


@dataclass(frozen=True)
class Broken:
    """A question that could not be read. The rest of its file still can."""

    id: str
    error: SpecError


@dataclass(frozen=True)
class Chapter:
    id: str
    title: str
    entries: tuple[Question | Broken, ...]

    @property
    def questions(self) -> list[Question]:
        return [entry for entry in self.entries if isinstance(entry, Question)]


@dataclass(frozen=True)
class Course:
    """A course, or a lone file with the settings of the course that it is in, if any."""

    name: str
    folder: Path
    settings: Settings
    chapters: tuple[Chapter, ...] = ()
    papers: dict[str, Paper] = field(default_factory=dict)
    file_faults: tuple[SpecError, ...] = ()
    is_lone_file: bool = False
    # Set when the path was a paper: only that paper is wanted.
    chosen_paper: str | None = None

    @property
    def entries(self) -> list[Question | Broken]:
        return [entry for chapter in self.chapters for entry in chapter.entries]

    @property
    def questions(self) -> list[Question]:
        return [question for chapter in self.chapters for question in chapter.questions]

    @property
    def faults(self) -> list[SpecError]:
        return [*self.file_faults, *(entry.error for entry in self.entries if isinstance(entry, Broken))]


def load(path: Path) -> list[Course]:
    if path.name in COURSE_FILES and path.is_file():
        return [load_course(path.parent)]
    if not path.is_dir():
        return [_load_lone_file(path)]
    if _course_file(path):
        return [load_course(path)]
    courses = [load_course(folder) for folder in _sorted(path.iterdir()) if folder.is_dir() and _course_file(folder)]
    if not courses:
        message = "this folder has no `course.yaml`, nor has any folder in it. Start a course with `workings init`."
        raise SpecError(message, Place(str(path / COURSE_FILES[0])))
    return courses


def _course_file(folder: Path) -> Path | None:
    return next((folder / name for name in COURSE_FILES if (folder / name).is_file()), None)


def _sorted(paths: Iterator[Path]) -> list[Path]:
    """In name order, with 2 before 10, and without hidden files or editors' leavings."""
    shown = [path for path in paths if not path.name.startswith((".", "~", "#"))]
    return sorted(shown, key=lambda path: re.sub(r"\d+", lambda run: run[0].zfill(12), path.as_posix()))


def _spec_files(folder: Path) -> list[Path]:
    return [path for path in _sorted(folder.rglob("*")) if path.suffix.lower() in (".yaml", ".yml")]


def _settings(folder: Path) -> Settings:
    return validated(Settings, *load_file(_course_file(folder) or folder / COURSE_FILES[0]))


def inside(folder: Path, path: Path, place: Place) -> Path:
    """A file of the course. A spec may read nothing outside it, by `..` or by a link."""
    if not path.resolve().is_relative_to(folder.resolve()):
        raise SpecError(f"`{path.name}` is outside the course's folder. Copy it into the course.", place)
    return path


def load_course(folder: Path) -> Course:
    settings, faults = _settings(folder), list[SpecError]()
    folders = {
        child.name: child
        for child in _sorted(folder.iterdir())
        if child.is_dir()
        and (child.name in settings.chapters or (child.name not in _NOT_CHAPTERS and _spec_files(child)))
    }
    for name in settings.chapters.keys() - folders.keys():
        hint = did_you_mean(name, folders) or " Make it, or take it out of `chapters`."
        faults.append(SpecError(f"the chapter `{name}` has no folder.{hint}", settings.where.at("chapters", name)))
    groups = [
        (name, settings.chapters.get(name) or _title(name), _spec_files(folders[name]))
        for name in {**settings.chapters, **folders}
        if name in folders
    ]
    loose = [path for path in _spec_files_at_top(folder) if path.name not in COURSE_FILES]
    groups += [("questions", "Questions", loose)] * bool(loose)
    seen: dict[str, Question] = {}
    chapters = tuple(
        Chapter(name, title, tuple(_unique(entry, seen) for file in files for entry in _entries(file, folder)))
        for name, title, files in groups
    )
    papers = {}
    for file in _spec_files(folder / "papers"):
        try:
            papers[file.stem] = validated(Paper, *load_file(inside(folder, file, Place(str(file)))))
        except SpecError as error:
            faults.append(error)
    return Course(folder.resolve().name, folder, settings, chapters, papers, tuple(faults))


def _spec_files_at_top(folder: Path) -> list[Path]:
    return [path for path in _sorted(folder.iterdir()) if path.suffix.lower() in (".yaml", ".yml") and path.is_file()]


def _title(folder_name: str) -> str:
    words = re.sub(r"^\d+[-_. ]+", "", folder_name).replace("-", " ").replace("_", " ")
    return words[:1].upper() + words[1:]


def _load_lone_file(path: Path) -> Course:
    if not path.exists():
        near = did_you_mean(path.name, (p.name for p in path.parent.iterdir())) if path.parent.is_dir() else ""
        raise SpecError(f"there is no such file or folder.{near or ' Check its name.'}", Place(str(path)))
    parents = [*path.parents, *path.resolve().parents]
    home = next(
        (folder for folder in parents if _course_file(folder) and folder.resolve() in path.resolve().parents), None
    )
    try:
        data, source = load_file(path)
    except SpecError:
        data, source = None, Source(str(path))
    if isinstance(data, dict) and any(key.lower() == "sections" for key in data):
        if home is None:
            raise SpecError(
                "a paper takes its questions from a course. Put it in a course's `papers` folder.", source.at()
            )
        course = load_course(home)
        return replace(course, papers={path.stem: validated(Paper, data, source)}, chosen_paper=path.stem)
    settings = _settings(home) if home else Settings(title=_title(path.stem))
    seen: dict[str, Question] = {}
    entries = tuple(_unique(entry, seen) for entry in _entries(path, None))
    return Course(
        path.stem, home or path.parent, settings, (Chapter(path.stem, _title(path.stem), entries),), is_lone_file=True
    )


def _entries(file: Path, course_folder: Path | None) -> list[Question | Broken]:
    try:
        data, source = load_file(inside(course_folder, file, Place(str(file))) if course_folder else file)
    except SpecError as error:
        return [Broken(file.stem, error)]
    if not data:
        return [
            Broken(
                file.stem, SpecError("the file holds no question. `workings new PROCEDURE` prints one.", source.at())
            )
        ]
    if not isinstance(data, list):
        return [_entry(data, source, file.stem)]
    return [
        _entry(item, source.within(index), f"{file.stem}-{index + 1}" if len(data) > 1 else file.stem)
        for index, item in enumerate(data)
    ]


def _entry(data: Raw, source: Source, default_id: str) -> Question | Broken:
    try:
        question = validated(Question, data, source)
    except SpecError as error:
        stated = data.get("id") if isinstance(data, dict) else None
        return Broken(stated if isinstance(stated, str) else default_id, error)
    return question if question.id else question.model_copy(update={"id": default_id})


def _unique(entry: Question | Broken, seen: dict[str, Question]) -> Question | Broken:
    if isinstance(entry, Question) and seen.setdefault(entry.id, entry) is not entry:
        message = f"the id `{entry.id}` is used twice; the first is at {seen[entry.id].where.at('id')}. Rename one."
        return Broken(entry.id, SpecError(message, entry.where.at("id")))
    return entry
