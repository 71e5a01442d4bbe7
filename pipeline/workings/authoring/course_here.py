"""The course that the current folder is in, for the commands that take no path."""

from __future__ import annotations

from pathlib import Path

from workings.course.solved_course import context_of
from workings.solving.solved import Context
from workings.spec.course import load_course
from workings.spec.layout import home_of
from workings.spec.models import Settings


def context_here() -> Context:
    home = home_of(Path("tables"))
    return context_of(load_course(home)) if home else Context(Settings(title=""), Path())
