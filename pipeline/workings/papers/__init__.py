"""What is on a paper, and who sits it."""
