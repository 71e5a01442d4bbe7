"""A question bank as Moodle XML."""
