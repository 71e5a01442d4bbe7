"""Import these from `finder`."""

from workings.library.finder import built_in_names, procedure, procedure_names

__all__ = ["built_in_names", "procedure", "procedure_names"]
