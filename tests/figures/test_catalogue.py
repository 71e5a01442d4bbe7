from collections import Counter

import pytest

from support import assert_clear
from workings.engine.steps import Figure
from workings.library.finder import caption, drawing_names
from workings.library.subjects import built_in


@pytest.mark.parametrize("name", drawing_names())
def test_each_drawing_is_clear_with_symbols_alone(name):
    assert_clear(Figure(name))
    assert caption(name).endswith(".")


def test_no_two_files_share_a_name():
    names = Counter((item.kind, item.name) for subject in built_in() for item in subject.items)
    assert [name for name, files in names.items() if files > 1] == []
