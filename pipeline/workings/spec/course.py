"""Find and load what a path holds: one file, a course, or a folder of courses."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from workings.engine.datatable import DataTable
from workings.errors import Place, SpecError, did_you_mean, gathered, no_traceback
from workings.prose.characters import is_printable
from workings.spec.decoding import read_text
from workings.spec.document import Raw, Source, load_file, load_leniently
from workings.spec.layout import (
    COURSE_FILES,
    contents,
    course_file,
    course_folders,
    files_under,
    home_of,
    inside,
    specs_among,
)
from workings.spec.method_model import Method
from workings.spec.models import Question, Settings
from workings.spec.own_tables import own_tables
from workings.spec.paper import Paper
from workings.spec.validation import validated

__all__ = ["Broken", "Chapter", "Course", "inside", "load", "load_course"]

_MAY_BE_A_METHOD = re.compile(r"(?im)^\s*(- +)?\{?method *:")
_NOT_CHAPTERS = ("papers", "templates", "tables", "output", "images", "figures")


@dataclass(frozen=True)
class Broken:
    """A question that could not be read. The rest of its file still can."""

    id: str
    error: SpecError


@dataclass(frozen=True)
class BrokenMethod:
    name: str
    error: SpecError


Entry = Question | Broken | Method | BrokenMethod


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
    tables: Mapping[str, DataTable | SpecError] = field(default_factory=dict)
    warnings: tuple[SpecError, ...] = ()
    # A method that cannot be read keeps its name, so that no shipped procedure stands in for it.
    methods: Mapping[str, Method | SpecError] = field(default_factory=dict)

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
    if folders := course_folders(path):
        return [load_course(folder) for folder in folders]
    if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        message = "this folder has no `course.yaml`, nor has any folder in it. Start a course with `workings init`."
        raise SpecError(message, Place(str(path / COURSE_FILES[0])))
    return [_load_lone_file(path)]


def load_course(folder: Path) -> Course:
    faults, warnings = list[SpecError](), list[SpecError]()
    settings = _settings(folder, faults)
    seen: dict[str, Question] = {}
    chapters, methods = [], dict[str, Method | SpecError]()
    for name, files in _chapter_files(folder, settings, faults, warnings).items():
        read = [entry for file in files for entry in _entries(file, folder)]
        entries = tuple(_unique(entry, seen) for entry in _without_methods(read, methods, faults))
        if read and not entries:
            continue
        title = settings.chapters.get(name) or _title(name)
        if not (settings.chapters.get(name) or is_printable(name)):
            message = f"the PDF fonts cannot print the folder's name `{name}`. Give it a title under `chapters`."
            warnings.append(SpecError(message, settings.where.at("chapters")))
        chapters.append(Chapter(name, title, entries))
    if not (faults or methods or any(chapter.entries for chapter in chapters)):
        message = "the course has no questions. Make a folder for a chapter, and put a `.yaml` file of questions in it."
        faults.append(SpecError(message, settings.where.at()))
    papers: dict[str, Paper] = {}
    for file in _specs(_files_in(folder, "papers"), warnings):
        with gathered(faults, Place(str(file))):
            if file.stem in papers:
                raise SpecError(f"two papers are named `{file.stem}`. Rename one.")
            papers[file.stem] = validated(Paper, *load_file(inside(folder, file, Place(str(file)))))
    tables = own_tables(folder, _files_in(folder, "tables"), settings, faults, warnings)
    warnings += [doubt for spec in (settings, *papers.values()) for doubt in spec.where.doubts]
    name = folder.resolve().name
    return Course(
        name, folder, settings, tuple(chapters), papers, tuple(faults), False, None, tables, tuple(warnings), methods
    )


def _settings(folder: Path, faults: list[SpecError]) -> Settings:
    """Each setting that is sound, so that a fault in another hides none in the questions."""
    file = course_file(folder) or folder / COURSE_FILES[0]
    data, source, sound = None, Source(str(file)), {"title": _title(folder.resolve().name)}
    with gathered(faults):
        data, source = load_file(inside(folder, file, Place(str(file))))
        return validated(Settings, data, source)
    for key, value in list(data.items())[: 2 * len(Settings.model_fields)] if isinstance(data, dict) else ():
        with gathered([]):
            validated(Settings, sound | {key: value}, source)
            sound[key] = value
    return validated(Settings, sound, source)


def _chapter_files(
    folder: Path, settings: Settings, faults: list[SpecError], warnings: list[SpecError]
) -> dict[str, list[Path]]:
    found: dict[str, list[Path]] = {}
    for child in (child for child in contents(folder) if child.is_dir()):
        is_listed = child.name in settings.chapters
        with gathered(faults):
            if is_listed or not (child.name.lower() in _NOT_CHAPTERS or (child / "pyvenv.cfg").exists()):
                files = _specs(files_under(inside(folder, child, Place(str(child)))), warnings)
                found |= {child.name: files} if files or is_listed else {}
    for name in (name for name in settings.chapters if name not in found):
        hint = did_you_mean(name, found) or " Make it, or take it out of `chapters`."
        faults.append(SpecError(f"the chapter `{name}` has no folder.{hint}", settings.where.at("chapters", name)))
    loose = _specs([path for path in contents(folder) if path.name not in COURSE_FILES], warnings)
    if loose := [path for path in loose if not path.is_dir()]:
        found.setdefault("questions", []).extend(loose)
    return {name: found[name] for name in {**settings.chapters, **found} if name in found}


def _files_in(folder: Path, name: str) -> list[Path]:
    return [file for child in contents(folder) if child.name.lower() == name for file in files_under(child)]


def _specs(files: Iterable[Path], warnings: list[SpecError]) -> list[Path]:
    files = list(files)
    for file in files:
        if re.search(r"(?i)\.ya?ml\.txt$", file.name):
            message = f"this file is passed over, because its name ends in `.txt`. Rename it `{file.stem}`."
            warnings.append(SpecError(message, Place(str(file))))
    return specs_among(files)


def _title(name: str) -> str:
    words = re.sub(r"^\d+[-_. ]+", "", name).replace("-", " ").replace("_", " ")
    return words[:1].upper() + words[1:] if words and is_printable(words) else "Questions"


def _load_lone_file(path: Path) -> Course:
    if not os.path.lexists(path):
        near = did_you_mean(path.name, (other.name for other in contents(path.parent)))
        raise SpecError(f"there is no such file or folder.{near or ' Check its name.'}", Place(str(path)))
    home = home_of(path)
    data, source = None, Source(str(path))
    try:
        data, source = load_leniently(path)
        entries = _listed(data, source, path.stem)
    except SpecError as error:
        entries = [Broken(path.stem, error)]
    if isinstance(data, dict) and any(key.lower() in ("sections", "body") for key in data):
        if home is None:
            raise SpecError(
                "a paper takes its questions from a course. Put it in a course's `papers` folder.", source.at()
            )
        course = load_course(home)
        return replace(course, papers={path.stem: validated(Paper, data, source)}, chosen_paper=path.stem)
    seen: dict[str, Question] = {}
    faults, warnings, methods = list[SpecError](), list[SpecError](), dict[str, Method | SpecError]()
    questions = tuple(_unique(entry, seen) for entry in _without_methods(entries, methods, faults))
    chapter = Chapter(path.stem, _title(path.stem), questions)
    if home is None:
        settings = Settings(title=chapter.title)
        return Course(path.stem, path.parent, settings, (chapter,), {}, tuple(faults), True, methods=methods)
    settings = validated(Settings, *load_file(inside(home, course_file(home) or home, Place(str(path)))))
    methods = course_methods(home, settings) | methods
    tables = own_tables(home, _files_in(home, "tables"), settings, faults, warnings)
    return Course(
        path.stem, home, settings, (chapter,), {}, tuple(faults), True, None, tables, tuple(warnings), methods
    )


def course_methods(folder: Path, settings: Settings) -> dict[str, Method | SpecError]:
    """For a command that needs none of the course's questions. A fault is reported by whatever uses the method."""
    methods: dict[str, Method | SpecError] = {}
    for files in _chapter_files(folder, settings, [], []).values():
        for file in files:
            with gathered([]):
                if _MAY_BE_A_METHOD.search(read_text(inside(folder, file, Place(str(file))))):
                    _without_methods(_entries(file, folder), methods, [])
    return methods


def _without_methods(
    entries: Iterable[Entry], methods: dict[str, Method | SpecError], faults: list[SpecError]
) -> list[Question | Broken]:
    """The methods among them go into `methods`."""
    questions: list[Question | Broken] = []
    for entry in entries:
        if isinstance(entry, BrokenMethod):
            methods[entry.name] = entry.error
            faults.append(entry.error)
        elif not isinstance(entry, Method):
            questions.append(entry)
        elif isinstance(first := methods.setdefault(entry.method, entry), Method) and first is not entry:
            message = f"the method `{entry.method}` is written twice; the first is at {first.where.at()}. Rename one."
            methods[entry.method] = SpecError(message, entry.where.at("method"))
            faults.append(SpecError(message, entry.where.at("method")))
    return questions


def _entries(file: Path, course_folder: Path) -> list[Entry]:
    try:
        with no_traceback(Place(str(file))):
            return _entries_saved(file, read_text(inside(course_folder, file, Place(str(file)))))
    except SpecError as error:
        return [Broken(file.stem, error)]


@lru_cache(maxsize=256)
def _entries_saved(file: Path, _text: str) -> list[Entry]:
    """A program that watches a course reads again only the files that have changed."""
    return _listed(*load_leniently(file), file.stem)


def _listed(data: Raw, source: Source, name: str) -> list[Entry]:
    if not (data or source.faults):
        raise SpecError("the file holds no question. `workings new PROCEDURE` prints one.", source.at())
    if not isinstance(data, list):
        return [_entry(data, source, name)]
    if source.faults:
        raise source.faults[0]
    return [
        _entry(item, source.within(index), f"{name}-{index + 1}" if len(data) > 1 else name)
        for index, item in enumerate(data)
    ]


def _entry(data: Raw, source: Source, default_id: str) -> Entry:
    keys = {key.lower(): value for key, value in data.items()} if isinstance(data, dict) else {}
    # Beside `use`, a `method` is an input that has lost its indentation.
    if "method" in keys and "use" not in keys:
        try:
            return validated(Method, data, source)
        except SpecError as error:
            return BrokenMethod(str(keys["method"]).strip().lower().replace("_", "-"), error)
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
