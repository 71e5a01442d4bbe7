"""Export what a path holds in another format, and write the files."""
