"""The commands, one a file. Each loads the rest of the package only when it runs."""
