"""From documents to PDF files: the cache, the workers, and running TeX."""
