"""Import these from `finder`."""

from workings.library.finder import caption, drawing_names

__all__ = ["caption", "drawing_names"]
