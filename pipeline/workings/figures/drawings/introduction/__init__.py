"""Design and materials."""
