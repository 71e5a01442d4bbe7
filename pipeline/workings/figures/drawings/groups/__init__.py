"""Groups of rivets, bolts and welds under an offset load."""
