"""The theories of failure under static load."""
