import pytest

from pin import FOLDER, example_text, pinned_file
from workings.library.finder import procedure_names


@pytest.mark.parametrize("name", procedure_names())
def test_its_example_reads_as_pinned(name):
    advice = f"If the words are right, run `python tests/pin.py {name}` and read what it writes."
    assert pinned_file(name).exists(), f"{name} has no expected text. {advice}"
    assert example_text(name) == pinned_file(name).read_text(encoding="utf-8"), advice


def test_no_file_outlives_its_procedure():
    assert {file.stem for file in FOLDER.glob("*.txt")} <= set(procedure_names())
