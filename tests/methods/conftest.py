import pytest

import workings


@pytest.fixture
def solve(tmp_path):
    """Solve a file of methods and questions, and return its report."""

    def solved(text, **options):
        (tmp_path / "spec.yaml").write_text(text, encoding="utf-8")
        return workings.solve(tmp_path / "spec.yaml", **options)

    return solved
