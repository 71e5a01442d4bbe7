"""A drawing kit on matplotlib, and the drawings made with it."""
