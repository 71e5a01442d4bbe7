import os

import pytest
from hypothesis import settings

# A crash in a test must show as one, not as the one-line message that a teacher would get.
os.environ["WORKINGS_TRACEBACK"] = "1"
pytest.register_assert_rewrite("support")

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.load_profile("seeded")
