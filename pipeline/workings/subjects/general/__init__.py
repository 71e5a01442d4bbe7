"""What belongs to no one subject."""
