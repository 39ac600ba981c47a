"""Documents as HTML and as PDF. Poppler, where it is installed, reads the PDF back."""

import re
import shutil
import subprocess
import unicodedata
from functools import reduce
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
import shapely

from planform.geometry.shapes.ground import Ground
from planform.jobs.documents import pdf_file
from planform.jobs.documents.blocks import PAGE_WIDTH, Document, Headline, Legend, Paragraph, PrintedTable, Style, Text
from planform.jobs.documents.direction import as_shown
from planform.jobs.documents.html_page import html_page
from planform.jobs.documents.metrics import text_width, wrapped
from planform.jobs.documents.pdf_pages import pdf_pages
from planform.jobs.documents.plan_drawing import WALL, PlanDrawing
from planform.jobs.documents.truetype import installed_fonts

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
HOSTILE = '<script>"a" (b) \\ \x00\ud800'


def crowded_drawing():
    places = np.random.default_rng(1).normal(size=(130, 2)) * (30, 8)
    drawing = PlanDrawing(Ground(), places, HOSTILE)
    drawing.add(np.array([shapely.box(-500, -5, 20, 5).boundary]), WALL)
    drawing.add_markers(places, Style("dot", fill="#1f5aa6"), np.arange(130.0) * 37)
    assert all(drawing.labels.beside(place, str(k), 2.2) for k, place in enumerate(drawing.placed(places)))
    assert drawing.name_area(shapely.box(-60, -15, 0, 15), "Hall")
    return drawing, drawing.placed(places)


def test_labels_cover_neither_each_other_nor_a_marker():
    drawing, markers = crowded_drawing()
    boxes = []
    for text in (item for item in drawing.figure.items if isinstance(item, Text)):
        half = text_width(text.text, text.size, text.bold) / 2
        boxes.append(shapely.box(text.x - half, text.y - text.size / 2, text.x + half, text.y + text.size / 2))
    assert len(boxes) == 133
    assert not any(first.intersects(second) for first, second in combinations(boxes, 2))
    assert shapely.distance(shapely.multipoints(markers), boxes).min() > 2
    assert shapely.box(0, 0, drawing.figure.width, drawing.figure.height).covers(shapely.multipolygons(boxes))


def test_wrapping_keeps_every_letter_within_the_width():
    text = "a few words " + "W" * 90 + " 商店" * 20
    lines = wrapped(text, 100, 9)
    assert max(text_width(line, 9) for line in lines) <= 100
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")


def sample(words):
    table = PrintedTable(
        ["Name", "Note", "Count"], [[f"row{k}", words * (k % 9), str(k)] for k in range(120)], {2}, {3}
    )
    blocks = [Headline(words), Paragraph(words * 30), crowded_drawing()[0].figure, Legend([(WALL, "Wall")]), table]
    return Document(words, blocks)


def test_text_stays_text_in_html():
    page = html_page(sample(HOSTILE))
    assert "&lt;script&gt;" in page and "<script" not in page and b"\0" not in page.encode()


def words_in(data):
    """(Text, left, right) of each word."""
    found = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=data, capture_output=True, check=True)
    assert not found.stderr
    words = re.findall(r'xMin="(.*?)".*?xMax="(.*?)".*?>(.*?)</word>', found.stdout.decode())
    return [(text, float(left), float(right)) for left, right, text in words]


@needs_poppler
def test_a_pdf_holds_every_row_within_its_margins():
    words = words_in(pdf_pages(sample(HOSTILE + " Größe " + "W" * 30)).data)
    assert {f"row{k}" for k in range(120)} | {"(b)", "Größe"} <= {text for text, _, _ in words}
    assert min(left for _, left, _ in words) >= 39.9
    assert max(right for _, _, right in words) <= 40.1 + PAGE_WIDTH


@needs_poppler
def test_widths_are_those_of_the_readers_helvetica():
    letters = "".join(map(chr, range(33, 127)))
    pieces = [letters[at : at + 6] for at in range(0, len(letters), 6)]
    for bold in (False, True):
        words = words_in(pdf_pages(Document("", [Paragraph(piece, bold) for piece in pieces])).data)
        widths = [right - left for _, left, right in words[: len(pieces)]]
        assert widths == pytest.approx([text_width(piece, 9.5, bold) for piece in pieces], abs=0.02)


@needs_poppler
def test_other_scripts_are_embedded_or_named():
    if not any(font.glyph("Ж") for font in installed_fonts()):
        pytest.skip("no font with Cyrillic is installed")
    pdf = pdf_pages(Document("Plan", [Paragraph("Жди őrség \ue123\U000f1234")]))
    assert "Ждиőrség" in "".join(text for text, _, _ in words_in(pdf.data))
    assert "\U000f1234" in pdf.missing


def test_right_to_left_words_are_turned_and_joined():
    assert as_shown("Room 3: חדר שינה 12, east") == "Room 3: 12 הניש רדח, east"
    seen, lam_alef, meem = "SEEN INITIAL FORM", "LIGATURE LAM WITH ALEF FINAL FORM", "MEEM ISOLATED FORM"
    names = [unicodedata.name(letter) for letter in as_shown("سلام")]
    assert names == [f"ARABIC LETTER {meem}", f"ARABIC {lam_alef}", f"ARABIC LETTER {seen}"]


@needs_poppler
@pytest.mark.skipif(not Path("/usr/share/poppler/cMap").is_dir(), reason="poppler-data is not installed")
def test_east_asian_text_needs_no_font_on_this_computer(monkeypatch):
    monkeypatch.setattr(pdf_file, "installed_fonts", lambda: iter(()))
    pdf = pdf_pages(Document("Plan", [Headline("商店 レジ 출입구")], has_contents=True))
    assert not pdf.missing and {"商店", "レジ", "출입구"} <= {text for text, _, _ in words_in(pdf.data)}


def test_a_figure_cuts_polygons_as_geos_does():
    rng = np.random.default_rng(2)
    for _ in range(20):
        drawing = PlanDrawing(Ground(), np.array([(0.0, 0.0), (10.0, 6.0)]), "", margin=0)
        shape = shapely.union_all(shapely.buffer(shapely.points(rng.uniform(-3, 12, (9, 2))), 2, quad_segs=2))
        assert drawing.add(np.array([shape]), Style("area", fill="#000000"))
        rings = [shapely.make_valid(shapely.Polygon(ring)).buffer(0) for ring in drawing.figure.items[-1].lines]
        drawn = reduce(shapely.symmetric_difference, rings).area / drawing.points_per_metre**2
        assert drawn == pytest.approx(shape.intersection(shapely.box(0, 0, 10, 6)).area, abs=0.02)
