"""A teacher's Markdown, read into plain records that every output format can set safely."""
