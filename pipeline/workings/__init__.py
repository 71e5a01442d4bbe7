"""Workings: exam-style worked solutions from YAML. The names in `__all__` are the public Python surface."""

from workings.api import build, solve
from workings.errors import SpecError

__all__ = ["SpecError", "build", "solve"]
