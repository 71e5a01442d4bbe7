"""The tools with which a course is written: starting one, sample specs, the schema, advice and watching."""
