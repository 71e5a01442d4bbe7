"""Pages as LaTeX: Jinja templates lay them out, and PyLaTeX makes each a document."""
