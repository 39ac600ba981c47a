"""`importdrawing` refuses what it cannot read, keeps to the one file, and can be stopped."""

import re
import sys
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pytest
from drafting import Draft
from osgeo import gdal
from qgis.core import QgsProcessingException
from shapely import box

from helpers.data import EXAMPLES, ROOT
from helpers.drawing_files import BuildingModel, write_pdf, write_pgm
from helpers.offices import LAYERS, Offices
from helpers.toolbox import Log, run
from planform.jobs.drawings.formats import files

pytestmark = pytest.mark.usefixtures("gdal_either_way")
ROOM = np.pad(np.pad(np.full((80, 100), 254), 3), 20, constant_values=205)  # 5 m by 4 m


def imported(path, **parameters):
    return run("importdrawing", INPUT=str(path), **parameters)


def refused(path, words, **parameters):
    with pytest.raises(QgsProcessingException, match=words) as error:
        imported(path, **parameters)
    assert "Traceback" not in str(error.value)


def whole_file(ending, folder):
    path = folder / f"whole.{ending}"
    if ending == "dxf":
        return EXAMPLES / "shop.dxf"
    if ending == "ifc":
        return BuildingModel().write(path)
    if ending == "pdf":
        return write_pdf(path, (200, 200), [box(0, 0, 9, 9)])
    noisy = ROOM ^ np.random.default_rng(0).integers(0, 2, ROOM.shape)
    grey = write_pgm(folder / "whole.pgm", noisy, as_text=ending == "text.pgm")
    if "pgm" in ending:
        return grey
    gdal.Translate(str(path), str(grey))
    return path


@pytest.mark.parametrize("ending", ["dxf", "ifc", "pdf", "pgm", "text.pgm", "png", "jpg", "tif"])
def test_a_file_that_is_cut_short_or_empty(ending, tmp_path):
    content, path = whole_file(ending, tmp_path).read_bytes(), tmp_path / f"cut.{ending}"
    path.write_bytes(content[: len(content) * 3 // 4])
    refused(path, f'"cut.{ending}" cannot be read: it is cut short', UNIT_SIZE=0.05)
    path.write_bytes(b"")
    refused(path, "it is empty")


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("plan.dxf", b"AC1032\0\0\0", "it is a DWG. Save it as DXF"),
        ("plan.dxf", b"AutoCAD Binary DXF\r\n\x1a\0", "Save it as an ASCII DXF"),
        ("plan.dxf", b"Dear Sir", "it is not a DXF, IFC or PDF"),
        ("plan.yaml", b"colour: red", "it is no robot map"),
        ("plan.yaml", b"resolution: [0.05", "it is no robot map"),
        ("plan.yaml", b"- a list", "it is no robot map"),
        ("plan.pgm", b"P5 20000 20000 255 \0", "400 million pixels, and the limit is 60"),
        ("plan.pgm", b"P2 20000 20000 255 0", "400 million pixels, and the limit is 60"),
    ],
)
def test_other_files_get_their_own_advice(name, content, words, tmp_path):
    (tmp_path / name).write_bytes(content)
    refused(tmp_path / name, words, UNIT_SIZE=0.05)


@pytest.mark.parametrize(("encoding", "line_end"), [("utf-16", "\r\n"), ("cp1252", "  \r")])
def test_text_files_as_editors_save_them(encoding, line_end, tmp_path):
    write_pgm(tmp_path / "büro.pgm", ROOM)
    texts = {
        "plan.dxf": nested(1, 1).write(tmp_path / "plan.dxf").read_text(),
        "map.yaml": "image: büro.pgm\nresolution: 0.05\norigin: [0, 0, 0]\n",
    }
    for (name, text), area in zip(texts.items(), (40, 20)):
        (tmp_path / name).write_bytes(text.replace("\n", line_end).encode(encoding))
        assert imported(tmp_path / name)["FLOOR_AREA"] == pytest.approx(area, abs=0.3)


@pytest.mark.parametrize(
    "text",
    [
        "image: 'C:\\maps\\room.pgm'  # moved\nresolution: 5e-2\norigin:\n- 10\n- 20\n- 0\nnegate: false\n",
        "{image: ./room.pgm, resolution: 0.05, origin: [10, 20, -nan]}",
        "image:\troom.pgm\nresolution: 0.05\t# metres\norigin: [10, 20, 0]\n",
    ],
)
def test_a_map_in_any_style_of_yaml(text, tmp_path):
    write_pgm(tmp_path / "room.pgm", ROOM)
    (tmp_path / "map.yaml").write_text(text)
    assert imported(tmp_path / "map.yaml").output.shapes[0].bounds == pytest.approx((11.15, 21.15, 16.15, 25.15))


def test_a_broken_yaml_beside_a_picture_is_not_passed_over(tmp_path):
    write_pgm(tmp_path / "room.pgm", ROOM)
    (tmp_path / "room.yaml").write_text("image: room.pgm\nresolution: 0.05\norigin: [10, 20, 0\n")
    refused(tmp_path / "room.pgm", 'room.yaml" cannot be read.*line 3', UNIT_SIZE=0.05)
    (tmp_path / "room.yaml").write_text("author: [nobody\n")
    assert imported(tmp_path / "room.pgm", UNIT_SIZE=0.05)["FLOOR_AREA"] == pytest.approx(20)


@pytest.mark.parametrize("top", [255, 1000, 65535])
def test_a_text_pgm_of_any_depth(top, tmp_path):
    values = "\n".join(str(round(grey * top / 255)) for grey in ROOM.ravel().tolist())
    (tmp_path / "room.pgm").write_text(f"P2 {ROOM.shape[1]} {ROOM.shape[0]} {top}\n{values}\n")
    assert imported(tmp_path / "room.pgm", UNIT_SIZE=0.05)["FLOOR_AREA"] == pytest.approx(20)


@pytest.mark.parametrize(("module", "package"), [("yaml", "PyYAML"), ("charset_normalizer", "charset-normalizer")])
def test_a_missing_library_stops_only_the_files_that_need_it(module, package, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, module, None)
    write_pgm(tmp_path / "room.pgm", ROOM)
    (tmp_path / "map.yaml").write_text("image: room.pgm\nresolution: 0.05\n")
    refused(tmp_path / "map.yaml", f"pip install {package}")
    assert imported(nested(1, 1).write(tmp_path / "plan.dxf"))["FLOOR_AREA"] == pytest.approx(40, abs=0.3)


def test_files_that_hold_no_plan(tmp_path):
    draft, path = Draft(), tmp_path / "none.dxf"
    refused(draft.write(path), "it holds no lines")
    draft.text("0", (0, 0), "To be drawn")
    refused(draft.write(path), "shows no lines")
    draft.line("0", (0, 0), (20, 0))
    refused(draft.write(path), "No floor was found")
    refused(write_pgm(tmp_path / "blank.pgm", np.full((99, 99), 255)), "No floor was found", UNIT_SIZE=0.05)
    refused(EXAMPLES / "shop.dxf", "EXTENT holds no part of the drawing, which spans x -3000 to", EXTENT="1e6,2e6,0,1")
    refused(tmp_path / "absent.dxf", "absent.dxf")


def nested(depth, copies):
    draft = Draft()
    draft.block("B0").outline("Walls", box(0, 0, 8, 5))
    for level in range(1, depth):
        for _ in range(copies):
            draft.block(f"B{level}").insert("0", f"B{level - 1}", (0, 0))
    draft.insert("0", f"B{depth - 1}", (0, 0))
    return draft


def test_the_limits_of_blocks_and_entities(tmp_path):
    path = tmp_path / "blocks.dxf"
    assert imported(nested(32, 1).write(path))["FLOOR_AREA"] == pytest.approx(40, abs=0.3)
    refused(nested(33, 1).write(path), "lie over 32 deep")
    refused(nested(12, 10).write(path), "over 1,000,000 entities")
    circle, grid = nested(3, 1), nested(1, 1)
    circle.block("B0").insert("0", "B2", (0, 0))
    refused(circle.write(path), "its blocks contain themselves")
    grid.add("INSERT", "0", [(2, "B0"), (10, 0.0), (20, 0.0), (70, 30000), (71, 30000)])
    refused(grid.write(path), "over 1,000,000 entities")


def test_the_limits_of_bytes(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "MOST_BYTES", 100)
    for ending in ("dxf", "ifc"):
        refused(whole_file(ending, tmp_path), "MB. Export one storey")


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.text = set(), set(), ""
        self.feed(Path(path).read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes |= {name for name, _ in attributes}

    def handle_data(self, data):
        self.text += data + "\n"


def test_the_preview_shows_every_guess_and_text_stays_text(tmp_path):
    layer, room = "<i>Wall</i> & {name}", '<a href="hall">Hall</a>'
    draft = Offices(layers=LAYERS | {"walls": layer}).draw(Draft(1.0, 4))
    draft.text("Text", (3, 6), room)
    result = imported(draft.write(tmp_path / "&lt;.dxf"), PREVIEW=str(tmp_path / "preview.html"))
    page = Page(result["PREVIEW"])
    assert not page.tags & {"a", "i", "script", "img"}
    assert not page.attributes & {"href", "src"}
    guesses = [each for each in result.log.notes + result.log.warnings if re.match("The |Layers|Floor", each)]
    assert len(guesses) >= 7
    for words in (layer, room, "&lt;.dxf", *guesses):
        assert words in page.text


def test_another_drawing_that_is_referred_to_is_not_read(tmp_path):
    other, draft = Draft(), Offices().draw(Draft())
    other.outline("A-WALL", box(3, 0, 3.15, 12))
    draft.block("CORE").link = str(other.write(tmp_path / "core.dxf"))
    draft.insert("A-WALL", "CORE", (0, 0))
    result = imported(draft.write(tmp_path / "main.dxf"))
    assert len(result.output) == 1
    assert "refers to other files, which are not read: CORE" in result.warnings


def test_a_map_and_a_picture_lead_to_no_other_folder(tmp_path):
    elsewhere, inbox = write_pgm(tmp_path / "room.pgm", ROOM), tmp_path / "inbox"
    inbox.mkdir()
    for link in ("../room.pgm", elsewhere):
        (inbox / "map.yaml").write_text(f"image: {link}\nresolution: 0.05\norigin: [0, 0, 0]\n")
        refused(inbox / "map.yaml", "its picture must lie in the same folder")
    gdal.Translate(str(inbox / "link.png"), str(elsewhere), format="VRT")
    refused(inbox / "link.png", "it is not a DXF, IFC or PDF", UNIT_SIZE=0.05)
    elsewhere.rename(inbox / "room.pgm")
    assert imported(inbox / "map.yaml")["FLOOR_AREA"] == pytest.approx(20)


def test_progress_rises_and_a_cancel_stops_the_run():
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    imported(EXAMPLES / "shop.dxf", log=log)
    assert seen == sorted(seen)
    assert len(set(seen)) > 5
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 20 and log.cancel())
    refused(EXAMPLES / "shop.dxf", "cancelled", log=log)
    assert not any(note.startswith("Floor:") for note in log.notes)


def test_errors_from_which_gdal_recovers():
    if gdal.GetUseExceptions() and not hasattr(gdal, "ExceptionMgr"):
        pytest.skip("before GDAL 3.7, exceptions cannot be switched off for one thread")
    folder = ROOT / "tests/faults/gdal-exceptions"
    assert imported(folder / "spare-operator.pdf", UNIT_SIZE=0.03528)["FLOOR_AREA"] == pytest.approx(142.2, abs=0.5)
    assert imported(folder / "spline.dxf")["FLOOR_AREA"] == pytest.approx(39.7, abs=0.1)
