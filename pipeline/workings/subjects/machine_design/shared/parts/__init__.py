"""Pieces of drawings. They load the drawing kit, so no procedure imports them."""
