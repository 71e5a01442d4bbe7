"""Power screws and the screw jack."""
