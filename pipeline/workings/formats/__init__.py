"""Pages as LaTeX, HTML, Moodle XML, Word, JSON and text."""
