"""Running onto an output that is loaded in the project, or that something else holds."""

import os
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from helpers.old_files import contents, old_output, squares
from helpers.toolbox import Log, rows, run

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
