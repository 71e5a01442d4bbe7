"""Parts of an internal combustion engine."""
