"""What the writers of both front ends must do. Poppler reads the PDF files back."""

import io
import re
import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely
from scipy import ndimage

from planform.geometry.shapes.ground import Ground
from planform.jobs.documents.blocks import (
    PAGE_WIDTH,
    Document,
    Figure,
    Headline,
    Legend,
    Paragraph,
    PrintedTable,
    Shape,
    Style,
    Text,
)
from planform.jobs.documents.dxf_file import Entity, dxf_file, dxf_label
from planform.jobs.documents.pdf_pages import pdf_pages
from planform.jobs.documents.plan_drawing import WALL, PlanDrawing
from planform.jobs.documents.spreadsheets import xlsx_sheet
from planform.jobs.documents.text import label_width
from planform.support.messages import Cancelled
from planform.support.progress import SILENT, Progress

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
HOSTILE = '<script>"a" (b) \\ {nb} \x00\ud800'
POLISH, GREEK, JAPANESE = "Zażółć gęślą", "Αίθουσα συσκέψεων", "会議室 レジ"
ARABIC, THAI, DEVANAGARI = "غرفة الاجتماعات", "ห้องประชุมที่", "हिन्दी कक्ष"
_SCALE = 4  # pixels to a point


def crowded_drawing():
    places = np.random.default_rng(1).normal(size=(130, 2)) * (30, 8)
    drawing = PlanDrawing(Ground(), places, HOSTILE)
    drawing.add(np.array([shapely.box(-500, -5, 20, 5).boundary]), WALL)
    drawing.add_markers(places, Style("dot", fill="#1f5aa6"), np.arange(130.0) * 37)
    assert all(drawing.labels.beside(place, str(k), 2.2) for k, place in enumerate(drawing.placed(places)))
    assert drawing.name_area(shapely.box(-60, -15, 0, 15), "Hall")
    return drawing, drawing.placed(places)


def sample(words):
    rows = [[f"row{k}", words * (k % 9), str(k)] for k in range(120)]
    table = PrintedTable(["Name", "Note", "Count"], rows, {2}, {3})
    blocks = [Headline(words), Paragraph(words * 30), crowded_drawing()[0].figure, Legend([(WALL, "Wall")]), table]
    return Document(words, blocks)


def poppler(pdf, *command):
    found = subprocess.run(command, input=pdf.data, capture_output=True, check=True)
    assert not found.stderr
    return found.stdout


def words_in(pdf):
    """(Text, left, right) of each word."""
    found = poppler(pdf, "pdftotext", "-bbox", "-", "-").decode()
    words = re.findall(r'xMin="(.*?)".*?xMax="(.*?)".*?>(.*?)</word>', found)
    return [(text, float(left), float(right)) for left, right, text in words]


def darkness(writers, block):
    """From 0 to 1 for each pixel of the block, which stands alone under an empty title."""
    pdf = pdf_pages(Document("", [block]), writers.printer())
    assert not pdf.missing
    window = f"-r {72 * _SCALE} -x {35 * _SCALE} -y {66 * _SCALE} -W 1000 -H 200"
    return 1 - np.frombuffer(poppler(pdf, "pdftoppm", "-gray", *window.split())[-200_000:], "u1").reshape(200, -1) / 255


def span(ink):
    return np.ptp(np.flatnonzero(ink.any(axis=0)))


class WriterChecks:
    """A subclass has the fixture `writers`."""

    @needs_poppler
    def test_a_pdf_holds_every_row_within_its_margins(self, writers):
        words = words_in(pdf_pages(sample(HOSTILE + " Größe " + "W" * 30), writers.printer()))
        assert {f"row{k}" for k in range(120)} | {"(b)", "{nb}", "Größe"} <= {text for text, _, _ in words}
        assert min(left for _, left, _ in words) >= 39.9
        assert max(right for _, _, right in words) <= 40.1 + PAGE_WIDTH

    @needs_poppler
    @pytest.mark.parametrize("bold", [False, True])
    def test_names_can_be_searched_for(self, writers, bold):
        names = [POLISH, GREEK, JAPANESE, "Жди őrség {nb}", "Office"]
        pdf = pdf_pages(Document("Plan", [Paragraph(name, bold) for name in names]), writers.printer())
        assert set(" ".join(names).split()) <= {text for text, _, _ in words_in(pdf)}

    @needs_poppler
    @pytest.mark.parametrize("name", [POLISH, GREEK, ARABIC, THAI, DEVANAGARI, JAPANESE])
    def test_each_script_is_printed_plain_and_bold_and_as_wide_as_measured(self, writers, name):
        plain, bold = (darkness(writers, Paragraph(name, strong)) for strong in (False, True))
        assert bold.sum() > 1.2 * plain.sum() > 0
        assert span(plain > 0.4) / _SCALE == pytest.approx(9.5 * writers.printer().width(name, False), abs=2)

    @needs_poppler
    @pytest.mark.parametrize("bold", [False, True])
    def test_letters_are_joined_and_put_in_their_order(self, writers, bold):
        def ink(text):
            return darkness(writers, Paragraph(text, bold)) > 0.4

        pieces, count = ndimage.label(ink("سلسلسلم سم"), np.ones((3, 3)))
        left, right = sorted(
            (columns.start, columns.stop - columns.start) for _, columns in ndimage.find_objects(pieces)
        )
        assert count == 2 and right[1] > 2 * left[1]  # the first word stands on the right
        assert span(ink("क्ष")) < 0.8 * span(ink("कष"))  # one sign for both consonants
        assert span(ink("ที่")) < 1.3 * span(ink("ท"))  # the vowel and the tone stand above their consonant

    @needs_poppler
    def test_a_letter_that_no_font_has_is_named(self, writers):
        pdf = pdf_pages(Document("Plan", [Paragraph("Жa\U000f1234b")]), writers.printer())
        assert pdf.missing == "\U000f1234" and "Жa?b" in [text for text, _, _ in words_in(pdf)]

    @needs_poppler
    def test_a_label_keeps_to_its_room_in_any_font(self, writers):
        for text in ("OQOQOQOQOQ", "ЖШЩЖШЩЮ", "ffffrrrr"):
            ink = darkness(writers, Figure(200, 40, "", [Text(100, 20, text, 9, bold=True)])) > 0.4
            assert span(ink) / _SCALE <= label_width(text, 9, True) + 1.2

    @needs_poppler
    def test_holes_opacity_dots_and_dashes_are_drawn(self, writers):
        square = np.array([(0.0, 0), (1, 0), (1, 1), (0, 1)])
        shapes = [
            Shape([30 * square, 10 * square + 10], Style("holed", fill="#000000")),
            Shape([30 * square + (40, 0)], Style("faint", fill="#000000", opacity=0.5)),
            Shape([np.array([(90.0, 15), (90, 15)])], Style("dot", stroke="#000000", width=4)),
            Shape([np.array([(100.0, 15), (140, 15)])], Style("dashed", stroke="#000000", dashed=True)),
        ]
        page = darkness(writers, Figure(200, 40, "", shapes))
        row = page[np.flatnonzero(page.any(axis=1))[0] + 15 * _SCALE, 5 * _SCALE :]
        assert row[_SCALE * np.array([5, 15, 55, 90])] == pytest.approx([1, 0, 0.5, 1], abs=0.02)
        assert ndimage.label(row[98 * _SCALE : 139 * _SCALE] > 0.2)[1] == 10

    @needs_poppler
    def test_sections_are_bookmarks(self, writers, tmp_path):
        blocks = [Headline("One (a)"), Figure(9, 600, ""), Headline(POLISH), Figure(9, 600, ""), Headline("Sub", 3)]
        pdf = pdf_pages(Document(GREEK, blocks, has_contents=True), writers.printer())
        found = poppler(pdf, "pdftohtml", "-xml", "-stdout", "-", str(tmp_path / "a")).decode()
        assert re.findall(r'<item page="(\d)">(.*?)<', found) == [("1", "One (a)"), ("2", POLISH)]
        assert GREEK in poppler(pdf, "pdfinfo", "-").decode()

    def test_a_pdf_shows_its_progress_and_can_be_cancelled_on_any_page(self, writers):
        seen, document = [], sample("a few words ")
        pdf_pages(document, writers.printer(), Progress(lambda share: seen.append(share) is None))
        assert seen == sorted(seen) and np.diff([0, *seen, 1]).max() < 0.25
        with pytest.raises(Cancelled):
            pdf_pages(document, writers.printer(), Progress(lambda share: share < 0.7))

    def test_text_stays_text_and_numbers_are_numbers_in_xlsx(self, writers):
        texts = ["=1+1", "+1", "@SUM(A1)", "007", "2024-01-02", "<b>&", JAPANESE]
        columns = {"=name": [*texts, "a\x00\x1b\nb", "_x0041_"], "x": [4_000_000.123456789, 3, *[None] * 7]}
        assert cells_of(writers, columns) == [
            ["=name", "x"],
            [texts[0], 4_000_000.123456789],
            [texts[1], 3],
            *([text] for text in [*texts[2:], "a b", "_x005F_x0041_"]),
        ]
        assert cells_of(writers, {"camera": [], "x": []})[0] == ["camera", "x"]

    def test_a_dxf_has_no_unit_and_keeps_layers_colours_and_heights(self, writers):
        entities = [Entity("A_-1", shapely.box(0, 0, 1, 1)), Entity("B", shapely.Point(3, 4), dxf_label("7", 200.5))]
        tags = tags_of(writers, entities, {"A_-1": 5, "B": 40})
        assert "|9=$INSUNITS|70=0|" in tags and "|2=A_-1|70=0|62=5|" in tags and "|2=B|70=0|62=40|" in tags
        outline, text = re.search(r"\|0=LWPOLYLINE(.*)\|0=MTEXT(.*?)\|0=", tags).groups()
        assert "|8=A_-1|" in outline and "|70=1|" in outline and "|62=" not in outline + text
        assert "|8=B|" in text and "|40=200.5|71=5|1=7|" in text and "|10=3|20=4" in text

    @pytest.mark.parametrize(
        ("text", "written"),
        [
            ("=1+1@", "=1+1@"),
            ("%%c%%%d", "{%}%c{%}{%}%d"),
            ("\\P\\U+0041\\", r"{\\}P{\\}U+0041{\\}"),
            ("^J", "^ J"),
            ("{a}", r"\{a\}"),
            ('",s:9g);(', '",s:9g);('),
            ("a\x00\n0\nEOF\ufdd0", r"a\~0\~EOF"),
            ("éЖ商\U0001f600", r"é\U+0416\U+5546?"),
            ("Ж" * 99, r"\U+0416" * 35),
        ],
    )
    def test_text_stays_text_in_dxf(self, writers, text, written):
        assert f"|1={written}|" in tags_of(writers, [Entity("A", shapely.Point(0, 0), dxf_label(text, 1))], {})


def cells_of(writers, columns):
    """By row, as the file stores them."""
    with zipfile.ZipFile(io.BytesIO(writers.ogr_file(xlsx_sheet(columns, "Cameras"), SILENT))) as book:
        texts = [each.text for each in ElementTree.fromstring(book.read("xl/sharedStrings.xml")).findall(".//{*}t")]
        sheet = ElementTree.fromstring(book.read("xl/worksheets/sheet1.xml"))
    assert not sheet.findall(".//{*}f")
    return [
        [texts[int(cell[0].text)] if cell.get("t") == "s" else float(cell[0].text) for cell in row]
        for row in sheet.findall(".//{*}row")
    ]


def tags_of(writers, entities, colours):
    lines = [line.strip() for line in dxf_file(entities, colours, writers, SILENT).decode("cp1252").splitlines()]
    return "|".join(map("=".join, zip(lines[::2], lines[1::2])))
