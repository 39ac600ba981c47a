"""Figures, text and HTML. What needs a front end's writers is in helpers/documents.py."""

from functools import partial, reduce
from itertools import combinations

import numpy as np
import pytest
import shapely

from helpers.documents import HOSTILE, crowded_drawing, sample
from planform.geometry.shapes.ground import Ground
from planform.jobs.documents.blocks import Style, Text
from planform.jobs.documents.html_page import html_page
from planform.jobs.documents.plan_drawing import PlanDrawing
from planform.jobs.documents.text import label_width, wrapped


def test_labels_cover_neither_each_other_nor_a_marker():
    drawing, markers = crowded_drawing()
    boxes = []
    for text in (item for item in drawing.figure.items if isinstance(item, Text)):
        half = label_width(text.text, text.size, text.bold) / 2
        boxes.append(shapely.box(text.x - half, text.y - text.size / 2, text.x + half, text.y + text.size / 2))
    assert len(boxes) == 133
    assert not any(first.intersects(second) for first, second in combinations(boxes, 2))
    assert shapely.distance(shapely.multipoints(markers), boxes).min() > 2
    assert shapely.box(0, 0, drawing.figure.width, drawing.figure.height).covers(shapely.multipolygons(boxes))


def test_wrapping_keeps_every_letter_within_the_width():
    text = "a few words " + "W" * 90 + " 商店" * 20
    lines = wrapped(text, 100, partial(label_width, size=9))
    assert max(label_width(line, 9) for line in lines) <= 100
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")


def test_a_broken_word_keeps_each_vowel_with_its_consonant():
    assert set(wrapped("कि" * 20, 5, len)) == {"किकि"}


def test_text_stays_text_in_html():
    page = html_page(sample(HOSTILE))
    assert "&lt;script&gt;" in page and "<script" not in page and b"\0" not in page.encode()


def test_a_figure_cuts_polygons_as_geos_does():
    rng = np.random.default_rng(2)
    for _ in range(20):
        drawing = PlanDrawing(Ground(), np.array([(0.0, 0.0), (10.0, 6.0)]), "", margin=0)
        shape = shapely.union_all(shapely.buffer(shapely.points(rng.uniform(-3, 12, (9, 2))), 2, quad_segs=2))
        assert drawing.add(np.array([shape]), Style("area", fill="#000000"))
        rings = [shapely.make_valid(shapely.Polygon(ring)).buffer(0) for ring in drawing.figure.items[-1].lines]
        drawn = reduce(shapely.symmetric_difference, rings).area / drawing.points_per_metre**2
        assert drawn == pytest.approx(shape.intersection(shapely.box(0, 0, 10, 6)).area, abs=0.02)
