"""The report, the schedule and the drawing of a camera design, through QGIS."""

import csv
import html
import re
import subprocess
import sys
import zipfile
from itertools import combinations

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException
from shapely import Point, box

from helpers.data import ROOT
from helpers.documents import ARABIC, JAPANESE, POLISH, WriterChecks, needs_poppler
from helpers.reports import entities, page_of, table_under
from helpers.task_threads import run_at_once
from helpers.toolbox import layer, rows, run
from planform.algorithms.writing.documents import writers_for

CRS, X, Y = "EPSG:32631", 500_000, 4_000_000
TRICKY = ["=1+1", '<script>"&\n0\nEOF', "%%d ^J \\U+0041 _x0041_", "商店 Жд"]
ENDINGS = {"REPORT": "html", "REPORT_PDF": "pdf", "SCHEDULE": "csv", "DRAWING": "dxf"}


class TestWriters(WriterChecks):
    @pytest.fixture
    def writers(self):
        return writers_for(["REPORT_PDF"])


def moved(*shapes):
    return shapely.transform(np.array(shapes), lambda xy: xy + np.array([X, Y]))


def files(folder, **endings):
    return {name: str(folder / f"{name.lower()}.{ending}") for name, ending in (ENDINGS | endings).items()}


def shop(**zones):
    """A hall with a desk, and behind its wall a private room."""
    floor = shapely.union_all([box(0, 0, 20, 10), box(20, 4, 20.2, 5), box(20.2, 2, 24, 6)])
    areas = moved(box(0, 0, 14, 10), box(14, 0, 20, 10), box(20.2, 2, 24, 6))
    zones = {"Name": ["Hall", "Till", "Toilet"], "density": [25.0, 250.0, None], "private": [0, 0, 1]} | zones
    return {
        "INPUT": layer(moved(floor), CRS, name="<i>shop</i>"),
        "OBSTACLES": layer(moved(box(8, 4, 9, 6)), CRS, top=[2.0]),
        "OBSTACLE_HEIGHT": "top",
        "ZONES": layer(areas, CRS, coverage=[0.5, 0.99, None], **zones),
    }


def cameras(**columns):
    points = moved(Point(0, 0), Point(0, 10), Point(14, 4.5), Point(20, 10))
    own = {"azimuth": [45.0, 135.0, 90.0, 225.0], "fov": [90.0] * 4, "height": [3.0] * 4, "tilt": [20.1234] * 4}
    return layer(points, CRS, **own, **columns)


@pytest.fixture(scope="module")
def audited(tmp_path_factory):
    given = cameras(Name=["A", "B", "C", "D"], model=["Dome", "Dome", "Bullet", "Dome"], price=[90, 90, 1200, 90])
    return run("checkcoverage", "ZONE_COVERAGE", **shop(), OBSERVERS=given, **files(tmp_path_factory.mktemp("audit")))


def test_the_report_has_its_parts_in_order_and_needs_no_other_file(audited):
    page = page_of(audited)
    assert re.findall("<h2>(.*?)</h2>", page) == [
        *("Plan", "Rooms", "Blind spots", "Camera schedule", "Bill of materials", "The cameras one by one"),
        *("Cameras to be masked", "Coverage against camera count", "Method"),
    ]
    assert page.count('aria-label="From above"') == page.count('aria-label="From the side"') == 4
    assert "Identify: 250 px/m or more" in page and ">Hall</text>" in page
    page, policies = re.subn("""<meta http-equiv="Content-Security-Policy" content="default-src 'none';""", "", page)
    assert policies == 1 and not any(text in page for text in ("<script", "<i>", "http", "src=", "url("))


def test_the_tables_agree_with_the_results(audited):
    page, reached = page_of(audited), audited.zone_coverage["coverage"]
    hall, till, toilet = table_under(page, "Rooms")[1:]
    for row, share in ((hall, reached[0]), (till, reached[1])):
        assert 0 <= 100 * share - float(row[-2].rstrip("%")) + 1e-4 < 0.1
    assert (hall[-1], till[-1], toilet[-1]) == ("Reached", "Not reached", "Private")
    assert "These rooms get less than was asked: Till." in page
    assert table_under(page, "Camera schedule")[1][:7] == ["A", "Hall", "Dome", "3", "45", "20.1", "90"]
    assert [(row[0], row[-3], row[-1]) for row in table_under(page, "Bill of materials")[1:]] == [
        ("Dome", "3", "270.00"),
        ("Bullet", "1", "1\xa0200.00"),
        ("Total", "4", "1\xa0470.00"),
    ]
    assert ["C", "Till", "Toilet"] in [row[:3] for row in table_under(page, "Cameras to be masked")]
    blind = {row[0]: float(row[-1].split()[0]) for row in table_under(page, "Blind spots")[1:]}
    assert blind["Till"] == pytest.approx(60 * (1 - reached[1]), abs=0.1)


@needs_poppler
def test_the_pdf_says_what_the_page_says(audited):
    text = subprocess.run(["pdftotext", "-raw", audited["REPORT_PDF"], "-"], capture_output=True, check=True).stdout
    words = html.unescape(re.sub("<.*?>", " ", page_of(audited).partition("<body>")[2])).split()
    assert set(words) <= set(text.decode().split())


@needs_poppler
def test_documents_are_written_on_the_toolboxs_threads(tmp_path):
    given = {**shop(Name=[POLISH, JAPANESE, ARABIC]), "OBSERVERS": cameras(), "OUTPUT": "memory:"}
    for turn in range(3):
        folders = [tmp_path / f"{turn}{side}" for side in "ab"]
        for folder in folders:
            folder.mkdir()
        counts = run_at_once([("checkcoverage", given | files(folder, SCHEDULE="xlsx")) for folder in folders])
        assert counts == [len(run("checkcoverage", **given).output)] * 2
        for folder in folders:
            text = subprocess.run(["pdftotext", folder / "report_pdf.pdf", "-"], capture_output=True, check=True).stdout
            assert POLISH in text.decode() and "会議室" in text.decode()
            assert len(rows(folder / "schedule.xlsx")) == 4 and "CCTV-VIEWS" in entities(str(folder / "drawing.dxf"))


def test_a_script_with_no_application_is_refused_a_pdf():
    script = "from planform.algorithms.writing.documents import writers_for; writers_for(['REPORT_PDF']).printer()"
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert ended.returncode == 1 and "REPORT_PDF needs a QgsApplication" in ended.stderr


def test_a_sheet_gives_the_near_and_far_end_of_the_view(tmp_path):
    """At 3 m and tilted 30°, a camera that is 90° wide and 50.6° high sees the floor from 2.076 m on."""
    camera = layer([Point(0, 5)], azimuth=[90.0], fov=[90.0], height=[3.0], tilt=[30.0])
    plan = {"INPUT": layer([box(0, 0, 12, 10)]), "TARGET_HEIGHT": 0}
    page = page_of(run("checkcoverage", **plan, OBSERVERS=camera, REPORT=str(tmp_path / "a.html")))
    side = re.search('aria-label="From the side".*?</svg>', page)[0]
    assert set(re.findall(">([^<]+)</text>", side)) == {"3 m", "0 m", "2.1 m", "12 m"}


def test_a_room_left_blind_is_marked_where_it_is(tmp_path):
    plan = shop()["INPUT"]
    camera = layer(moved(Point(0, 10)), CRS)
    page = page_of(run("checkcoverage", INPUT=plan, OBSERVERS=camera, REPORT=str(tmp_path / "a.html")))
    mark, _, x, y = table_under(page, "The largest blind spots")[1]
    assert moved(box(20.2, 2, 24, 6))[0].contains(Point(float(x), float(y)))
    assert f"marked {mark} on the plan" in page and f">{mark}</text>" in page
    assert "From the side" not in page and "px/m" not in page


def test_a_room_that_is_also_a_zone_is_named_once(tmp_path):
    rooms = layer(moved(box(0, 0, 8, 6), box(9, 0, 17, 6)), CRS, room=["Lobby", "Vault"])
    camera = layer(moved(Point(1, 1)), CRS)
    page = page_of(run("checkcoverage", INPUT=rooms, ZONES=rooms, OBSERVERS=camera, REPORT=str(tmp_path / "a.html")))
    assert page.count(">Lobby</text>") == 1


def test_watched_points_and_areas_are_drawn_and_a_missed_point_is_listed(tmp_path):
    for watched, size in (([Point(1, 1), Point(10, 5)], "one point"), ([box(0, 0, 1, 1), box(9, 4, 11, 6)], "4.0 m²")):
        given = {"INPUT": layer([box(0, 0, 20, 10)]), "WATCH": layer(watched), "RANGE": 3, "TIME_LIMIT": 1}
        page = page_of(run("placecameras", **given, REPORT=str(tmp_path / "a.html")))
        assert 'class="watched"' in page and '<p class="alert">' in page
        ((mark, listed, x, y),) = table_under(page, "The largest blind spots")[1:]
        assert (mark, listed) == ("X1", size) and watched[1].intersects(Point(float(x), float(y)))


def test_no_two_labels_of_a_crowded_plan_collide(tmp_path):
    places = np.random.default_rng(3).uniform((0, 0), (120, 60), (70, 2))
    places[:8] = places[0]
    given = {"OBSERVERS": layer(shapely.points(places)), "RANGE": 4, "REPORT": str(tmp_path / "a.html")}
    page, numbers = page_of(run("checkcoverage", INPUT=layer([box(0, 0, 120, 60)]), **given)), set()
    for figure in re.findall('<svg[^>]*aria-label="Plan.*?</svg>', page):
        texts = re.findall(r'<text x="(.*?)" y="(.*?)" font-size="(.*?)".*?textLength="(.*?)".*?>(.*?)<', figure)
        sizes = np.array([text[:4] for text in texts], dtype=float)
        boxes = [box(x - length / 2, y - 0.8 * size, x + length / 2, y + 0.2 * size) for x, y, size, length in sizes]
        assert not any(first.intersects(second) for first, second in combinations(boxes, 2))
        numbers |= {text[4] for text in texts}
    assert "Plan, part B" in page and {str(number) for number in range(1, 71)} <= numbers


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_the_schedule_reads_back_on_its_storeys(tmp_path, ending):
    ell = shapely.affinity.rotate(shapely.union(box(0, 0, 20, 6), box(0, 0, 6, 17)), 17, origin=(0, 0))
    plan = {"INPUT": layer(moved(ell, box(0, 0, 9, 7)), CRS, floor=["-1", "=Première"]), "LEVEL_FIELD": "floor"}
    plan |= {"DENSITY": "90"}
    placed = run("placecameras", **plan, HEIGHT=3, BUDGET=3, TIME_LIMIT=1, **files(tmp_path, SCHEDULE=ending))
    checked = run("checkcoverage", **plan, OBSERVERS=placed["SCHEDULE"])
    assert 0.2 < placed["COVERAGE"] < 1 and not checked.warnings
    assert checked["COVERAGE"] == pytest.approx(placed["COVERAGE"], abs=1e-9)
    assert {"Storey -1", "=Première"} <= set(re.findall("<h2>(.*?)</h2>", page_of(placed)))
    assert "CCTV-CAMERAS_-1" in entities(placed["DRAWING"])


def test_the_reports_own_schedule_reads_back(tmp_path):
    plan = layer(moved(box(0, 0, 40, 25)), CRS)
    placed = run("placecameras", INPUT=plan, BUDGET=2, RANGE=20, REPORT=str(tmp_path / "a.html"))
    copied = "\n".join(map("\t".join, table_under(page_of(placed), "Camera schedule")))
    (tmp_path / "copied.csv").write_text(copied, "utf-8")
    checked = run("checkcoverage", INPUT=plan, OBSERVERS=str(tmp_path / "copied.csv"))
    assert checked["COVERAGE"] == pytest.approx(placed["COVERAGE"], abs=0.002)


def test_text_stays_text(tmp_path):
    given = {**shop(Name=["@SUM(A1)", "-2+3", "<b>"]), "OBSERVERS": cameras(Name=TRICKY, note=["a;=1"] * 4)}
    result = run("checkcoverage", **given, TITLE="</title><b>", **files(tmp_path))
    page = page_of(result)
    assert "<script" not in page and "<title>&lt;/title&gt;&lt;b&gt;</title>" in page
    plain = [" ".join(text.split()) for text in TRICKY]
    assert [row[0] for row in table_under(page, "Camera schedule")[1:]] == plain

    content = (tmp_path / "schedule.csv").read_text("utf-8-sig")
    table = list(csv.DictReader(content.splitlines()))
    assert [row["camera"] for row in table] == ["'=1+1", *plain[1:]]
    assert {row["room"] for row in table} == {"'@SUM(A1)", "'-2+3"} and '"a;=1"' in content

    book = run("checkcoverage", **given, SCHEDULE=str(tmp_path / "a.xlsx"))["SCHEDULE"]
    with zipfile.ZipFile(book) as archive:
        assert b"<f>" not in archive.read("xl/worksheets/sheet1.xml")
        assert b"_x005F_x0041_" in archive.read("xl/sharedStrings.xml")
    assert rows(book)["camera"][:2] == plain[:2]

    texts = [text for _, text in entities(result["DRAWING"])["CCTV-NUMBERS"] if text]
    assert texts == plain


def test_the_drawing_lies_on_the_architects(tmp_path):
    source = str(ROOT / "examples" / "shop.dxf")
    imported = run("importdrawing", INPUT=source)
    given = {"INPUT": imported["OUTPUT"], "BUDGET": 3, "DRAWING_UNIT": imported["UNIT_SIZE_USED"], "TIME_LIMIT": 1}
    placed = run("placecameras", "VIEWS", **given, DRAWING=str(tmp_path / "cameras.dxf"))
    drawn, theirs = entities(placed["DRAWING"]), entities(source)
    assert set(drawn) == {"CCTV-CAMERAS", "CCTV-NUMBERS", "CCTV-VIEWS"}
    points = [shape for shape, _ in drawn["CCTV-CAMERAS"] if shape.geom_type == "Point"]
    assert shapely.get_coordinates(points) == pytest.approx(1000 * shapely.get_coordinates(placed.output.shapes))
    walls = shapely.union_all([shape for name in ("A-WALL", "A-GLAZ") for shape, _ in theirs[name]])
    assert shapely.distance(points, walls).max() < 200  # millimetres, as doorways are shut within the wall
    numbers = {text: shape for shape, text in drawn["CCTV-NUMBERS"] if text}
    assert max(numbers[str(number)].distance(point) for number, point in enumerate(points, 1)) < 1000
    outlines = sum(shape.length for shape, _ in drawn["CCTV-VIEWS"])
    assert outlines == pytest.approx(1000 * shapely.length(placed.views.shapes).sum())


@pytest.mark.parametrize(("unit", "factor"), [(None, 1), (0.01, 0.1)])
def test_a_plan_in_millimetres_keeps_its_coordinates_unless_a_unit_is_given(tmp_path, unit, factor):
    given = {"INPUT": layer([box(0, 0, 9000, 6000)]), "OBSERVERS": layer([Point(3000, 2000)]), "UNIT_SIZE": 0.001}
    result = run("checkcoverage", **given, DRAWING_UNIT=unit, DRAWING=str(tmp_path / "a.dxf"))
    assert entities(result["DRAWING"])["CCTV-CAMERAS"][0][0].coords[0] == pytest.approx((3000 * factor, 2000 * factor))


def test_a_plan_in_degrees_is_drawn_in_metres(tmp_path):
    given = {"INPUT": layer([box(10, 60, 10.001, 60.001)], "EPSG:4326")}
    given["OBSERVERS"] = layer([Point(10.001, 60.001)], "EPSG:4326")
    result = run("checkcoverage", **given, DRAWING=str(tmp_path / "a.dxf"))
    assert entities(result["DRAWING"])["CCTV-CAMERAS"][0][0].coords[0] == pytest.approx((55.8, 111.4), abs=0.1)
    assert "in degrees" in result.warnings


def test_no_camera_and_no_floor_still_give_documents(tmp_path):
    room = layer([box(0, 0, 5, 5)])
    assert "0 cameras cover 0%" in page_of(
        run("checkcoverage", INPUT=room, OBSERVERS=layer([], kind="Point"), **files(tmp_path))
    )
    assert "nothing to be seen" in page_of(run("placecameras", INPUT=room, OBSTACLES=room, **files(tmp_path)))


@pytest.mark.parametrize(
    ("endings", "others", "message"),
    [
        ({"SCHEDULE": "ods"}, {}, "Choose a .csv or an .xlsx"),
        ({"DRAWING": "dwg"}, {}, "Choose a .dxf"),
        ({}, {"DRAWING_UNIT": 0}, "DRAWING_UNIT must be above 0"),
    ],
)
def test_what_cannot_be_written_is_refused_and_no_file_is_made(tmp_path, endings, others, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("checkcoverage", **shop(), OBSERVERS=cameras(), **files(tmp_path, **endings), **others)
    assert not list(tmp_path.iterdir())


def test_a_schedule_does_not_overwrite_the_list_that_it_comes_from(audited):
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("checkcoverage", **shop(), OBSERVERS=audited["SCHEDULE"], SCHEDULE=audited["SCHEDULE"])
