"""The back of the book, all made from the solutions themselves."""
