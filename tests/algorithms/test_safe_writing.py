"""What exists stays as it was until every output of a run is complete."""

import json
import os
import resource
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from helpers.data import ROOT
from helpers.old_files import CASES, appending, contents, old_output, squares
from helpers.samples import ROOMS
from helpers.toolbox import Log, rows, run
from planform.algorithms.bindings.gdal_calls import OpenFile
from planform.algorithms.writing import merging

every_case = pytest.mark.parametrize("case", CASES)
COUNT = 1000


@pytest.fixture(scope="module")
def source():
    return squares(COUNT)


@contextmanager
def fails_and_keeps(folder, words):
    before = contents(folder)
    with pytest.raises(QgsProcessingException, match=words) as caught:
        yield
    assert contents(folder) == before
    assert ("disk space" in str(caught.value)) == ("disk space" in words)


class CancellingAt(Log):
    def __init__(self, percent, folder):
        super().__init__()
        self.staged = []
        self.progressChanged.connect(lambda reached: reached >= percent and self._cancel(folder))

    def _cancel(self, folder):
        self.staged += folder.glob(".planform-*/*")
        self.cancel()


@every_case
@pytest.mark.parametrize("percent", [85, 96.5], ids=["among_the_rows", "at_the_last_moment"])
def test_a_cancel_in_mid_write(tmp_path, source, case, percent):
    output, _ = old_output(tmp_path, case)
    log = CancellingAt(percent, tmp_path)
    with fails_and_keeps(tmp_path, "cancelled"):
        run("triangulate", INPUT=source, OUTPUT=output, log=log)
    assert log.staged


@contextmanager
def files_limited_to(size):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@every_case
def test_a_file_that_cannot_grow(tmp_path, source, case):
    output, _ = old_output(tmp_path, case)
    with fails_and_keeps(tmp_path, "Check the free disk space"), files_limited_to(150_000):
        run("triangulate", INPUT=source, OUTPUT=output)


@pytest.mark.parametrize("case", ["gpkg table", "gpkg append"])
def test_a_database_that_cannot_grow_though_the_new_rows_fit_beside_it(tmp_path, source, case):
    output, _ = old_output(tmp_path, case)
    run("triangulate", INPUT=source, OUTPUT=f"{tmp_path}/old.gpkg|layername=large")
    size = (tmp_path / "old.gpkg").stat().st_size
    with fails_and_keeps(tmp_path, "Check the free disk space"), files_limited_to(size + 100_000):
        run("triangulate", INPUT=source, OUTPUT=output, DUAL=str(tmp_path / "dual.shp"))


@pytest.mark.parametrize("case", ["gpkg table", "gpkg append"])
def test_a_database_that_rolls_back_behind_gdals_back(tmp_path, case, monkeypatch):
    """As SQLite does when another program fills the disk while the index is built."""
    output, _ = old_output(tmp_path, case)
    dataset, copy_rows, first_values = [], merging._copy_rows, OpenFile.first_values

    def noting_the_file(file, sql):
        dataset.append(file.dataset)
        return first_values(file, sql)

    def then_rolling_back(source, layer, messages, progress):
        copy_rows(source, layer, messages, progress)
        # GDAL knows only the bare word. The dialect keeps it from saving its counts first.
        dataset[-1].ExecuteSQL("ROLLBACK TRANSACTION", dialect="DEBUG")
        dataset.clear()

    monkeypatch.setattr(OpenFile, "first_values", noting_the_file)
    monkeypatch.setattr(merging, "_copy_rows", then_rolling_back)
    with fails_and_keeps(tmp_path, "OUTPUT cannot be written"):
        run("triangulate", INPUT=squares(20), OUTPUT=output)


@pytest.mark.outside_data
def test_a_disk_that_fills_at_any_point(tmp_path):
    own_mounts = ["unshare", "--mount", *(["--map-root-user"] if os.getuid() else [])]
    if subprocess.run([*own_mounts, "true"], capture_output=True).returncode:
        pytest.skip("this user cannot mount a small disk")
    command = [*own_mounts, sys.executable, "-m", "helpers.full_disk", tmp_path, *CASES, "fgb", "csv"]
    process = subprocess.run(command, cwd=ROOT / "tests", capture_output=True, text=True)
    assert process.returncode == 0, process.stderr
    for case, (*failed, last) in json.loads(process.stdout.splitlines()[-1]).items():
        assert (set(failed), last) == ({"kept"}, "written"), case


@every_case
def test_a_second_output_that_refuses_a_row(tmp_path, case):
    output, _ = old_output(tmp_path, case)
    dual = run("triangulate", INPUT=squares(1), DUAL=f"{tmp_path}/dual.gpkg|layername=dual")["DUAL"]
    with closing(sqlite3.connect(tmp_path / "dual.gpkg")) as database:
        database.execute("CREATE UNIQUE INDEX one_each ON dual (number)")
    with fails_and_keeps(tmp_path, "DUAL cannot be written.*UNIQUE"):
        run("triangulate", INPUT=squares(5), OUTPUT=output, DUAL=appending(dual, number="number"))


@every_case
def test_a_second_output_that_another_program_holds(tmp_path, case, monkeypatch):
    """Windows refuses to move a file that was opened during the run. By then the first output has taken its place."""
    output, _ = old_output(tmp_path, case)
    report = tmp_path / "report.html"
    report.write_text("old")
    rename = os.rename

    def unless_held(source, target):
        if source == report != target:
            raise PermissionError(13, "in use")
        rename(source, target)

    monkeypatch.setattr(os, "rename", unless_held)
    with fails_and_keeps(tmp_path, r"REPORT cannot be written \(in use\).*Close the file"):
        run("placecameras", INPUT=squares(1), VIEWS=output, REPORT=str(report))


@every_case
def test_a_run_that_succeeds_leaves_only_its_own_rows_changed(tmp_path, case):
    output, path = old_output(tmp_path, case)
    before = contents(tmp_path)
    shown = QgsVectorLayer(path)
    assert len(rows(shown)) == 6
    result = run("triangulate", INPUT=squares(5), OUTPUT=output)
    assert len(result.output) == len(rows(path)) == 10 + 6 * case.endswith("append")
    assert "disk" not in result.warnings
    del shown, result
    assert {name for name in contents(tmp_path) if not name.endswith(("-wal", "-shm"))} == set(before)
    if "|" in path:
        assert len(rows(path.replace("=result", "=other"))) == 1


def test_a_layer_open_on_another_table_can_still_be_edited(tmp_path):
    output, path = old_output(tmp_path, "gpkg table")
    other = QgsVectorLayer(path.replace("=result", "=other"))
    assert other.startEditing() and other.deleteFeature(1)
    run("triangulate", INPUT=squares(5), OUTPUT=output)
    assert other.commitChanges()
    del other
    with closing(sqlite3.connect(tmp_path / "old.gpkg")) as database:
        tables = ("other", "result", "rtree_result_geom")
        counts = [database.execute(f"SELECT COUNT(*) FROM {name}").fetchone()[0] for name in tables]
    assert counts == [0, 10, 10]


def test_naming_only_the_file_spares_a_geopackage_of_several_tables(tmp_path):
    old_output(tmp_path, "gpkg table")
    result = run("triangulate", INPUT=squares(5), OUTPUT=str(tmp_path / "old.gpkg"))
    assert "the others stay" in result.warnings and len(result.output) == 10
    assert [len(rows(f"{tmp_path}/old.gpkg|layername={name}")) for name in ("other", "result", "old")] == [1, 6, 10]


def test_a_shapefiles_old_side_files_go_and_its_permissions_stay(tmp_path):
    path, _ = old_output(tmp_path, "shp")
    for ending in ("qix", "qml"):
        (tmp_path / f"old.{ending}").write_text("old")
    os.chmod(path, 0o640)
    (tmp_path / "link.shp").symlink_to(path)
    run("triangulate", INPUT=ROOMS, OUTPUT=str(tmp_path / "link.shp"))
    assert (tmp_path / "old.qml").exists() and not (tmp_path / "old.qix").exists()
    assert (tmp_path / "link.shp").is_symlink() and len(rows(path)) > 6
    assert os.stat(path).st_mode & 0o777 == 0o640
