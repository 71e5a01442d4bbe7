"""Making and writing files: the cache, the workers, TeX and pandoc."""
