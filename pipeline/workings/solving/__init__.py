"""A question and its course's settings, solved into step records."""
