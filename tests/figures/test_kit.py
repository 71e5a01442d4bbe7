import io

import numpy as np
import pytest
from pypdf import PdfReader

from workings.drawing import Sketch, box
from workings.drawing.data import Data
from workings.drawing.geometry import hatching
from workings.drawing.rendering import rendered
from workings.engine.units import MM, Quantity


def plate():
    sketch = Sketch()
    sketch.shape(box(0, 0, 40, 20))
    return sketch


def test_labels_that_overlap_are_faults():
    sketch = plate()
    sketch.text((20, 10), "one")
    sketch.text((21, 10), "two")
    assert sketch.finish().faults == ("the label `two` overlaps `one`",)


def test_a_label_across_an_outline_is_a_fault():
    sketch = plate()
    sketch.text((40, 10), "edge")
    assert sketch.finish().faults == ("the label `edge` lies across a line",)


def test_a_label_that_would_be_cut_off_by_the_page_is_a_fault():
    sketch = plate()
    sketch.text((170, 10), "far away")
    assert "off the page" in sketch.finish().faults[0]


def test_free_labels_move_clear_of_each_other():
    sketch = plate()
    for name in "abcdef":
        sketch.leader((40, 20), f"part {name}")
    sketch.width((0, 0), (1, 0), "$t = 1000$", "below")
    picture = sketch.finish()
    assert (len(picture.words), picture.faults) == (7, ())


def test_hatching_covers_the_section_but_not_its_hole():
    x1, y1, x2, y2 = hatching([np.array(box(0.0, 0, 40, 20)), np.array(box(10.0, 5, 20, 15))], 45, 0.1).T
    assert np.hypot(x2 - x1, y2 - y1).sum() * 0.1 == pytest.approx(800 - 100, rel=0.01)


def test_a_drawing_is_vector_and_to_scale():
    sketch = Sketch.fitting(400, 100, (100, 60))
    sketch.shape(box(0, 0, 400, 100))
    page = PdfReader(io.BytesIO(rendered(sketch.finish(), "pdf"))).pages[0]
    assert not page.images
    assert float(page.mediabox.width) / 72 * 25.4 == pytest.approx(100, abs=2)
    assert float(page.mediabox.height) / 72 * 25.4 == pytest.approx(25, abs=2)


def test_a_diameter_has_its_sign_before_its_size_or_its_symbol():
    assert Data({"d": Quantity(25, MM)}).diameter("d") == "$d = Ø25$"
    assert Data.sample({"d": 25}).diameter("d") == "Ø$d$"
