import pytest

from support import ROOT, assert_clear
from workings.engine.steps import Figure
from workings.library.finder import caption, drawing_names


@pytest.mark.parametrize("name", drawing_names())
def test_each_drawing_is_clear_with_symbols_alone(name):
    assert_clear(Figure(name))
    assert caption(name).endswith(".")


def test_no_two_drawings_share_a_name():
    assert len(list((ROOT / "pipeline/workings/subjects").glob("**/drawings/[a-z]*.py"))) == len(drawing_names())
