"""Running onto an output that is loaded in the project, or that something else holds."""

import os
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing
from pathlib import Path

import processing
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from helpers.old_files import contents, old_output, squares
from helpers.toolbox import Log, layer, rows, run

CASES = ["gpkg", "gpkg table", "sqlite table", "shp", "geojson"]


@pytest.fixture
def show():
    yield lambda path: QgsProject.instance().addMapLayer(QgsVectorLayer(path, "shown"))
    QgsProject.instance().clear()


def assert_refused_at_once(folder, words, output):
    before, log = contents(folder), Log()
    with pytest.raises(QgsProcessingException, match=words):
        run("kernel", INPUT=squares(5), OUTPUT=output, log=log)
    assert log.progress() == 0 and contents(folder) == before


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("on_a_thread", [False, True])
def test_a_loaded_layer_shows_the_new_rows_in_its_old_style(tmp_path, show, case, on_a_thread):
    output, path = old_output(tmp_path, case)
    shown = show(path)
    shown.renderer().symbol().setColor(QColor("#123456"))
    assert (len(rows(shown)), shown.extent().width()) == (6, 5)
    worker = threading.Thread(target=lambda: run("kernel", INPUT=squares(5), OUTPUT=output))
    if on_a_thread:
        worker.start()
        worker.join()
        QgsApplication.processEvents()
    else:
        worker.run()
    assert (shown.featureCount(), shown.extent().width(), all(rows(shown)["convex"])) == (5, 9, True)
    assert (shown.name(), shown.renderer().symbol().color().name()) == ("shown", "#123456")


def test_a_geopackage_stays_the_same_file(tmp_path, monkeypatch):
    """Windows could not move it while it is open."""
    output, path = old_output(tmp_path, "gpkg")
    monkeypatch.setattr(os, "rename", None)
    with closing(sqlite3.connect(path)) as other_program:
        assert other_program.execute("SELECT count(*) FROM old").fetchall() == [(6,)]
        assert run("kernel", INPUT=squares(5), OUTPUT=output)["OUTPUT"] == path
        assert other_program.execute("SELECT count(*) FROM old").fetchall() == [(5,)]


@pytest.mark.parametrize("is_shown", [False, True])
def test_the_one_table_of_a_renamed_geopackage_is_replaced(tmp_path, show, is_shown):
    path = str(Path(old_output(tmp_path, "gpkg")[1]).rename(tmp_path / "new.gpkg"))
    shown = show(f"{path}|layername=old") if is_shown else None
    assert len(run("kernel", INPUT=squares(5), OUTPUT=path).output) == 5
    assert len(QgsVectorLayer(path).dataProvider().subLayers()) == 1
    assert len(rows(shown if is_shown else f"{path}|layername=new")) == 5


@pytest.mark.parametrize("case", CASES)
def test_a_layer_that_is_being_edited(tmp_path, show, case):
    output, path = old_output(tmp_path, case)
    shown = show(path)
    assert shown.startEditing() and shown.deleteFeature(1)
    assert_refused_at_once(tmp_path, '"shown", which is being edited', output)
    assert shown.commitChanges() and len(rows(shown)) == 5


def test_another_table_of_the_file_may_be_edited(tmp_path, show):
    _, path = old_output(tmp_path, "gpkg table")
    other = show(path.replace("=result", "=other"))
    assert other.startEditing() and other.deleteFeature(1)
    for output in (path, str(tmp_path / "old.gpkg")):
        assert len(run("kernel", INPUT=squares(5), OUTPUT=output).output) == 5
    assert other.commitChanges() and len(rows(other)) == 0


def test_a_file_that_is_open_on_windows(tmp_path, monkeypatch):
    def unless_held(source, _):
        if source.suffix == ".dbf":
            raise PermissionError(13, "in use")

    output, _ = old_output(tmp_path, "shp")
    monkeypatch.setattr(os, "rename", unless_held)
    assert_refused_at_once(tmp_path, r"OUTPUT cannot be written \(in use\).*Close the file", output)


def test_a_geopackage_that_another_program_has_locked(tmp_path, monkeypatch):
    output, path = old_output(tmp_path, "gpkg")
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "100")
    script = "import sqlite3, sys; (db := sqlite3.connect(sys.argv[1])).execute('BEGIN IMMEDIATE'); input('held\\n')"
    with subprocess.Popen([sys.executable, "-c", script, path], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        assert_refused_at_once(tmp_path, "locked.*Close the file", output)
        other.communicate(b"\n")


def test_the_hidden_folder_is_as_open_as_any_other(tmp_path):
    """On Windows, files keep the rights of the folder in which they were made."""
    log, modes = Log(), set()
    log.progressChanged.connect(lambda _: modes.update(each.stat().st_mode for each in tmp_path.glob(".planform-*")))
    run("kernel", INPUT=squares(5), OUTPUT=str(tmp_path / "a.gpkg"), log=log)
    (tmp_path / "plain").mkdir()
    assert modes == {(tmp_path / "plain").stat().st_mode}


def test_a_folder_that_only_seems_writable(tmp_path, monkeypatch):
    def denied(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "mkdir", denied)
    assert_refused_at_once(tmp_path, "a folder that exists and is writable", str(tmp_path / "a.gpkg"))


def test_a_replaced_table_keeps_its_place_in_the_file(tmp_path, show):
    """A layer that names no table shows the first."""
    output, path = old_output(tmp_path, "gpkg")
    shown = show(path)
    run("placeguards", INPUT=squares(1), OUTPUT=f"{path}|layername=guards")
    run("kernel", INPUT=squares(5), OUTPUT=output)
    assert len(rows(shown)) == len(rows(path)) == 5


def test_a_saved_style_is_no_second_table(tmp_path, show):
    path = str(Path(old_output(tmp_path, "gpkg")[1]).rename(tmp_path / "new.gpkg"))
    shown = show(path)
    shown.saveStyleToDatabase("mine", "", True, "")
    assert not run("kernel", INPUT=squares(5), OUTPUT=path).warnings and len(rows(shown)) == 5


def test_an_empty_run_costs_no_style(tmp_path, show):
    output, path = old_output(tmp_path, "geojson")
    shown = show(path)
    shown.renderer().symbol().setColor(QColor("#123456"))
    for count in (0, 1):
        run("kernel", INPUT=squares(count), OUTPUT=output)
        assert len(rows(shown)) == count
    assert shown.renderer().symbol().color().name() == "#123456"


@pytest.mark.parametrize("name", ["a.shp", "a.gpkg"])
def test_a_crs_that_the_user_assigned_stays(tmp_path, show, name):
    room, path = layer(["POLYGON((0 0,1 0,0 1,0 0))"]), str(tmp_path / name)
    shown = show(run("kernel", INPUT=room, OUTPUT=path)["OUTPUT"])
    shown.setCrs(QgsCoordinateReferenceSystem("EPSG:2154"))
    for source, crs in ((room, "EPSG:2154"), (squares(1), "EPSG:32633")):
        run("kernel", INPUT=source, OUTPUT=path)
        assert shown.crs().authid() == crs


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson"])
def test_a_script_with_one_context_reads_the_new_rows(tmp_path, ending):
    context, path = QgsProcessingContext(), str(tmp_path / f"a.{ending}")
    for count in (2, 5):
        processing.run("planform:kernel", {"INPUT": squares(count), "OUTPUT": path}, context=context)
        found = processing.run("planform:kernel", {"INPUT": path, "OUTPUT": "memory:"}, context=context)
        assert found["OUTPUT"].featureCount() == count
