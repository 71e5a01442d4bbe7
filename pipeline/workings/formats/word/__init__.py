"""A course or a paper as a Word document."""
