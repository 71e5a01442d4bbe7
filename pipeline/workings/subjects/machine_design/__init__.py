"""Machine design: a folder for each family of procedures, and `shared` for what two families use."""
