"""Which single slip turns the right working into a wrong answer, and wrong options made from the same slips."""
