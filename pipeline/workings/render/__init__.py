"""Step records to pages: first to parts that name no format, then to LaTeX, HTML and the rest."""
