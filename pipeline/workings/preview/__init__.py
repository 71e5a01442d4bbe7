"""A course in a browser, shown again as each of its files is saved."""
