"""Find Jinja templates: a course's own first, then those that come with Workings."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PrefixLoader, StrictUndefined, TemplateError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from workings.errors import Place, SpecError
from workings.shipped_files import shipped
from workings.spec.layout import inside

# `usual/NAME` is the template that comes with Workings, whatever the course has.
USUAL = "usual"
JINJA_DELIMITERS = ("{%", "%}", "{{", "}}", "{#", "#}")


def filled(environment: Environment, template: str, values: Mapping[str, Any]) -> str:
    try:
        return environment.get_template(template).render(values)
    except TemplateError as error:
        place = Place(getattr(error, "filename", None) or f"templates/{template}", getattr(error, "lineno", 1))
        message = f"this template cannot be filled: {error}. Mend it, or take it out of `templates`."
        raise SpecError(message, place) from None


@dataclass(frozen=True)
class Templates:
    course_folder: Path | None = None

    def environment(
        self, kind: str, delimiters: tuple[str, ...] = JINJA_DELIMITERS, finalize: Callable[[Any], Any] | None = None
    ) -> Environment:
        """`kind` is a folder of `templates/`. A course's own may be a stranger's, so they run in a sandbox."""
        own = self._own_folders(kind)
        names = (f"{part}_{end}_string" for part in ("block", "variable", "comment") for end in ("start", "end"))
        options: dict[str, Any] = dict(zip(names, delimiters, strict=True))
        usual = FileSystemLoader(shipped("templates") / kind, encoding="utf-8-sig")
        return (ImmutableSandboxedEnvironment if own else Environment)(
            loader=ChoiceLoader([FileSystemLoader(own, encoding="utf-8-sig"), usual, PrefixLoader({USUAL: usual})]),
            autoescape=True,
            auto_reload=False,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            finalize=finalize,
            **options,
        )

    def own_source(self, kind: str, name: str) -> str | None:
        """The text of the course's own template of this name, if it has one."""
        files = (folder / name for folder in self._own_folders(kind))
        return next((file.read_text(encoding="utf-8-sig", errors="replace") for file in files if file.is_file()), None)

    def own_sources(self) -> dict[str, str]:
        """The text of each of the course's own templates, by its path."""
        files = sorted(file for folder in self._own_folders("")[:1] for file in folder.rglob("*") if file.is_file())
        return {str(file): file.read_bytes().decode("latin-1") for file in files}

    def _own_folders(self, kind: str) -> list[Path]:
        if self.course_folder is None or not (folder := self.course_folder / "templates").is_dir():
            return []
        for file in folder.rglob("*"):
            inside(self.course_folder, file, Place(str(file)))
        return [folder / kind, folder]
