"""A real PostGIS server: no run succeeds while rows or values are lost, and no failure costs the old table."""

import threading
import time
from contextlib import closing, contextmanager

import pytest
import shapely
from qgis.core import (
    QgsApplication,
    QgsCredentials,
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QTime

from helpers.data import DATA, ROOT, needs_data
from helpers.old_files import appending, contents, old_output, squares
from helpers.postgis import needs_postgis, running_server
from helpers.toolbox import Log, layer, rows, run
from planform.algorithms.writing.destination import Destination

pytestmark = needs_postgis
FAULTS = ROOT / "tests/faults"
SQUARE = "ST_MakeEnvelope(500000 + i, 5600000, 500000.5 + i, 5600001, 32631)::geometry(Polygon, 32631)"


@pytest.fixture(scope="module")
def started():
    with running_server() as server:
        yield server


@pytest.fixture
def server(started):
    """With the tables `old`, which a run is to replace, and `lots`."""
    for name, count in (("old", 3), ("lots", 2)):
        started.sql(f"CREATE TABLE {name} AS SELECT i id, {SQUARE} geom FROM generate_series(1, {count}) i")
        started.sql(f"ALTER TABLE {name} ADD PRIMARY KEY (id)")
    yield started
    QgsProject.instance().clear()
    started.sql(
        "DROP EVENT TRIGGER IF EXISTS watcher; DROP TABLE " + ", ".join(f'"{x}"' for x in started.tables()) + " CASCADE"
    )


def opened(address):
    return QgsVectorLayer(address.removeprefix("postgres://"), "shown", "postgres")


@contextmanager
def fails_and_keeps(server, words):
    before = server.tables()
    with pytest.raises(QgsProcessingException, match=words):
        yield
    assert server.tables() == before


class At(Log):
    """Does something once, when the bar has passed a mark."""

    def __init__(self, percent, action):
        super().__init__()
        self.pending = [action]
        self.progressChanged.connect(lambda reached: reached >= percent and self.pending and self.pending.pop()(self))


def on_each_new_table(server, statement):
    """`%s` stands for the table."""
    server.sql(f"""
        CREATE OR REPLACE FUNCTION skip() RETURNS trigger LANGUAGE plpgsql AS
            'BEGIN RETURN CASE WHEN NEW.number = 700 THEN NULL ELSE NEW END; END';
        CREATE OR REPLACE FUNCTION watch() RETURNS event_trigger LANGUAGE plpgsql AS $$ DECLARE name text; BEGIN
            FOR name IN SELECT object_identity FROM pg_event_trigger_ddl_commands()
                JOIN pg_attribute ON attrelid = objid
                WHERE command_tag = 'CREATE TABLE' AND attname = 'number' LOOP EXECUTE format('{statement}', name);
            END LOOP; END $$;
        CREATE EVENT TRIGGER watcher ON ddl_command_end WHEN TAG IN ('CREATE TABLE') EXECUTE FUNCTION watch()""")


def test_a_key_whose_values_repeat_moves_aside(server):
    parcels, zones = (str(FAULTS / f"postgis-empty-success/{name}.geojson") for name in ("parcels", "zones"))
    result = run("overlay", INPUT=parcels, OVERLAY=zones, OPERATION=1, OUTPUT=server.table("old", key="id"))
    found = server.sql("SELECT id, id_2, zone, ST_Area(geom), ST_SRID(geom) FROM old ORDER BY id")
    assert found == [(1, 1, "s", 50, 32631), (2, 1, "n", 50, 32631), (3, 2, "s", 50, 32631), (4, 2, "n", 50, 32631)]
    assert 'they are in "id_2"' in result.warnings
    assert server.sql("INSERT INTO old (zone) VALUES ('mine') RETURNING id") == [(5,)]


@pytest.mark.parametrize(("key", "expected"), [("", "id_0"), ("id", "id"), ("gid", "gid"), ('"id","star"', "id, star")])
def test_the_key(server, key, expected):
    run("kernel", INPUT=server.table("lots"), OUTPUT=server.table("old", key=key))
    keys = server.sql(
        "SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = 'old'::regclass AND contype = 'p'"
    )
    assert (keys, server.sql("SELECT id FROM old")) == ([(f"PRIMARY KEY ({expected})",)], [(1,), (2,)])


def test_text_that_is_wider_than_its_field_says(server):
    source = str(FAULTS / "overwide-text/a.fgb")
    run("triangulate", INPUT=source, OUTPUT=server.table("old"))
    (name,) = rows(source).columns
    assert server.sql(f'SELECT "{name}" FROM old') == [(rows(source)[name][0],)] * 2


VALUES = {
    "text[]": [r"""ARRAY['x,y', 'q"\z', NULL, 'NULL', '', '{a}']""", "'{}'"],
    "int4[]": ["'{{1,2},{3,NULL}}'", "'{5}'"],
    "jsonb": ["""'{"a": [5000000000, 0.1000000000000000000001, null]}'""", "'null'"],
    "json": ["""'{"z": 1,  "a": 2}'""", """'"word"'"""],
    "jsonb[]": ["""ARRAY['{"a": 1}'::jsonb]""", "NULL"],
    "bytea": [r"'\x0001ff'", "''"],
    "hstore": ["'a=>b, c=>NULL'", "NULL"],
    "numeric": ["1.23456789012345678901234", "NULL"],
    "timestamptz": ["'2020-01-01 10:00:00.123456+02'", "NULL"],
    "uuid": ["gen_random_uuid()", "NULL"],
    "float8": ["0.1::float8 + 0.2", "'NaN'"],
    "int8": ["9007199254740993", "NULL"],
    "text": ["'100% ''x''); DROP TABLE lots; --'", "''"],
    "date": ["'0044-03-15 BC'", "'infinity'"],
    "geometry": ["'SRID=4326;POINT(0.30000000000000004 2)'", "NULL"],
}


@pytest.mark.parametrize("key", ["PRIMARY KEY", ""])
def test_values_and_their_types_survive(server, key):
    columns = ", ".join(f'"{kind}" {kind}' for kind in VALUES)
    server.sql(f"CREATE TABLE vals (i int {key}, geom geometry(Polygon, 32631), {columns})")
    for i, values in enumerate(zip(*VALUES.values())):
        server.sql(f"INSERT INTO vals SELECT i, {SQUARE}, {', '.join(values)} FROM (SELECT {i} i) one")
    run("triangulate", INPUT=server.table("vals"), OUTPUT=server.table("old"))
    query = (
        "SELECT " + ", ".join(f'"{kind}"::text, pg_typeof("{kind}")::text' for kind in VALUES) + " FROM {} ORDER BY i"
    )
    assert server.sql(query.format("old")) == [row for row in server.sql(query.format("vals")) for _ in range(2)]


def test_values_from_files_and_awkward_names(server):
    run("overlay", INPUT=str(FAULTS / "json-to-text/lots.geojson"), OUTPUT=server.table("old"))
    assert server.sql("SELECT tags, owners FROM old") == [({"a": 1}, ["x", "y"])]
    when = QDateTime(QDate(2020, 1, 2), QTime(3, 4, 5, 678))
    columns = {"geom": ["mine"], "xmin": [1.5], 'a "%s" b': [True], "when": [when], "blob": [QByteArray(b"\0\xff")]}
    run(
        "kernel",
        INPUT=layer(["POLYGON Z((0 0 1,1 0 1,0 1 1,0 0 1))"], **columns),
        OUTPUT=server.table("New 100%", more=""),
    )
    found = server.sql('SELECT geom_2, xmin_2, "a ""%s"" b", "when"::text, blob::text, ST_ZMax(geom) FROM "New 100%"')
    assert found == [("mine", 1.5, True, "2020-01-02 03:04:05.678", r"\x00ff", 1)]


@pytest.mark.parametrize("tool", ["convexhull", "triangulate", "overlay"])
@pytest.mark.parametrize("option", ["", "estimatedmetadata=true srid=32631 type=Polygon"])
def test_a_read_that_fails_part_of_the_way_is_an_error(server, tool, option):
    server.sql(f"CREATE TABLE many AS SELECT i id, i pop, {SQUARE} geom FROM generate_series(1, 9000) i")
    server.sql("CREATE VIEW bad AS SELECT id, 100 / (pop - 5000) ratio, geom FROM many")
    source = server.table("bad", key="id", login=f"user=tester {option}")
    QgsProject.instance().addMapLayer(opened(source))
    virtual = QgsProject.instance().addMapLayer(QgsVectorLayer("?query=SELECT * FROM shown", "v", "virtual"))
    for each in (source, virtual):
        with pytest.raises(QgsProcessingException, match="cannot be read to its end.*division by zero"):
            run(tool, INPUT=each)


def test_a_table_that_others_have_changed_since_it_was_loaded_is_read(server):
    shown = opened(server.table("old"))
    assert shown.featureCount() == 3
    server.sql("DELETE FROM old WHERE id = 1")
    assert len(run("kernel", INPUT=shown).output) == 2


def test_the_input_under_any_name(server):
    server.sql("CREATE VIEW through AS SELECT * FROM lots")
    by_gdal = QgsVectorLayer(f"PG:dbname=postgres host=127.0.0.1 port={server.port} user=tester|layername=lots")
    QgsProject.instance().addMapLayer(by_gdal)
    selected = QgsProject.instance().addMapLayer(opened(server.table("lots")))
    sources = [server.table(name, key="id") for name in ("lots", "through", "(SELECT * FROM lots)")]
    for source in (*sources, by_gdal, QgsProcessingFeatureSourceDefinition(selected.id(), featureLimit=1)):
        with fails_and_keeps(server, 'would overwrite "lots", which INPUT uses'):
            run("triangulate", INPUT=source, OUTPUT=server.table("lots", host="localhost").replace('"public".', ""))
    with fails_and_keeps(server, "which OUTPUT uses"):
        run("triangulate", INPUT=squares(1), OUTPUT=server.table("new"), DUAL=server.table("new", host="localhost"))


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("ALTER TABLE %s ADD CHECK (number != 700)", "violates check constraint"),
        ("CREATE TRIGGER lossy BEFORE INSERT ON %s FOR EACH ROW EXECUTE FUNCTION skip()", r"holds \d+ of \d+ rows"),
    ],
    ids=["rejected", "swallowed"],
)
def test_a_row_that_the_server_does_not_take(server, tmp_path, statement, words):
    on_each_new_table(server, statement)
    file, _ = old_output(tmp_path, "gpkg")
    before = contents(tmp_path)
    with fails_and_keeps(server, words):
        run("triangulate", INPUT=squares(800), OUTPUT=server.table("old"), DUAL=server.table("lots"), VERTICES=file)
    assert contents(tmp_path) == before


def test_a_cancel_in_mid_write(server):
    log = At(85, Log.cancel)
    with fails_and_keeps(server, "cancelled"):
        run("triangulate", INPUT=squares(2000), OUTPUT=server.table("old"), log=log)
    assert not log.pending


def test_a_cancel_breaks_off_the_wait_for_the_old_table(server):
    def hold(log):
        reader.cursor().execute("SELECT * FROM old")
        threading.Timer(0.5, log.cancel).start()

    waiting = "SELECT count(*) FROM pg_locks WHERE NOT granted"
    with closing(server.connect()) as reader, fails_and_keeps(server, "cancelled"):
        try:
            run("triangulate", INPUT=squares(2), OUTPUT=server.table("old"), log=At(50, hold))
        finally:
            assert any(server.sql(waiting) == [(0,)] or time.sleep(0.1) for _ in range(200))


def test_a_server_that_is_stopped_in_mid_write():
    """It has a server of its own, since QGIS would keep dead connections to the other."""
    with running_server() as server:
        run("triangulate", INPUT=squares(3), OUTPUT=server.table("old"))
        shown, before = opened(server.table("old")), server.tables()
        with pytest.raises(QgsProcessingException, match='cannot be written to the table "old".*nothing was changed'):
            run("triangulate", INPUT=squares(2000), OUTPUT=server.table("old"), log=At(85, lambda _: server.stop()))
        with pytest.raises(QgsProcessingException, match="cannot be read to its end"):
            run("kernel", INPUT=shown)
        server.start()
        assert server.tables() == before


def test_a_table_that_cannot_be_replaced_is_refused_before_the_work(server):
    server.sql("CREATE VIEW needs_it AS SELECT * FROM old")
    for output, words in (
        (server.table("old"), "view needs_it depends"),
        (server.table("x").replace("public", "no"), "schema"),
    ):
        log = Log()
        with fails_and_keeps(server, words):
            run("triangulate", INPUT=squares(1), OUTPUT=output, log=log)
        assert log.progress() == 0


def test_appending_adds_all_rows_or_none(server):
    columns = "id serial PRIMARY KEY, n int CHECK (n < 700), tags text[], j jsonb, shape geometry(MultiPolygon, 4326)"
    server.sql(f"CREATE TABLE log ({columns})")
    output = appending(server.table("log", more="(shape)"), id="7", n="number", tags="array('a,b', 'c')", j="'[2]'")
    with fails_and_keeps(server, "violates check constraint"):
        run("kernel", INPUT=squares(800), OUTPUT=output)
    for _ in range(2):
        run("kernel", INPUT=squares(1), OUTPUT=output)
    assert server.sql("SELECT n, tags, j, round(ST_XMin(shape)) FROM log") == [(0, ["a,b", "c"], [2], 15)] * 2


def test_a_shown_table_is_refreshed_unless_it_is_being_edited(server):
    shown = QgsProject.instance().addMapLayer(
        opened(server.table("old", "id", "localhost", "user=tester srid=32631 type=Polygon"))
    )
    assert shown.startEditing()
    with fails_and_keeps(server, '"shown", which is being edited'):
        run("triangulate", INPUT=squares(5), OUTPUT=server.table("old"))
    assert shown.rollBack()
    run("triangulate", INPUT=squares(5), OUTPUT=server.table("old"))
    assert (shown.featureCount(), rows(shown)["number"][-1]) == (10, 4)


def test_the_result_can_be_loaded_and_used_again_with_a_password_that_qgis_remembers(server):
    server.sql("CREATE ROLE guest SUPERUSER LOGIN PASSWORD 'secret'")
    output = server.table("new", login="user=guest")
    realm = QgsDataSourceUri(output.removeprefix("postgres://")).connectionInfo(False)
    QgsCredentials.instance().put(realm, "guest", "secret")
    context, tool = QgsProcessingContext(), QgsApplication.processingRegistry().createAlgorithmById("planform:kernel")
    sink = QgsProcessingOutputLayerDefinition(output, QgsProject.instance())
    results, succeeded = tool.run({"INPUT": squares(2), "OUTPUT": sink}, context, Log())
    assert succeeded and list(context.layersToLoadOnCompletion()) == [results["OUTPUT"]]
    assert QgsProcessingUtils.mapLayerFromString(results["OUTPUT"], context).featureCount() == 2
    unusable = run(
        "kernel",
        INPUT=layer([None, shapely.box(0, 0, 1, 1)]),
        OUTPUT=server.table("bare", login="user=guest password=secret"),
    )
    with pytest.raises(QgsProcessingException) as caught:
        run("nearest", INPUT=unusable["OUTPUT"], TARGETS=layer(["POINT(0 0)"]))
    assert "none that this tool can use" in str(caught.value) and "secret" not in str(caught.value)


def test_other_servers_are_counted_and_never_replaced(server, monkeypatch):
    """QGIS's own writer for PostGIS stands in for theirs."""
    monkeypatch.setattr(Destination, "is_postgis", False)
    with fails_and_keeps(server, 'the table "old" exists'):
        run("triangulate", INPUT=squares(2), OUTPUT=server.table("old"))
    run("triangulate", INPUT=squares(2), OUTPUT=server.table("new"))
    assert len(server.tables()["new"]) == 4
    with pytest.raises(QgsProcessingException, match='OUTPUT cannot be written to "repeats"'):
        run("triangulate", INPUT=squares(2), OUTPUT=server.table("repeats", key="number"))


@needs_data
def test_the_ain_from_postgis_to_postgis(server):
    for year in (2016, 2018):
        source = str(DATA / f"layers/ain-communes-{year}.geojson")
        run("native:promotetomulti", INPUT=source, OUTPUT=server.table(f"ain{year}"))
    run(
        "overlay",
        INPUT=server.table("ain2016"),
        OVERLAY=server.table("ain2018"),
        OPERATION=1,
        OUTPUT=server.table("old"),
    )
    found = server.sql("SELECT count(*), sum(ST_Area(geom)), bool_and(ST_IsValid(geom)) FROM old")
    assert found == [(2557, pytest.approx(0.671994441836, abs=1e-11), True)]


def test_a_view_whose_key_is_a_count_keeps_its_values_on_their_rows(server):
    server.sql(f"CREATE TABLE many AS SELECT i, i::numeric amount, {SQUARE} geom FROM generate_series(1, 50) i")
    server.sql("CREATE VIEW shuffled AS SELECT row_number() OVER (ORDER BY random()) gid, * FROM many")
    result = run("kernel", INPUT=server.table("shuffled", key="gid"), OUTPUT=server.table("old"))
    assert server.sql("SELECT count(*) FROM old WHERE amount = i") == [(50,)]
    assert "copied as QGIS reads them" in result.warnings


def test_a_second_geometry_column_in_a_file(server, tmp_path):
    server.sql("ALTER TABLE lots ADD door geometry(Point, 32631) DEFAULT 'SRID=32631;POINT(1 2)'")
    (text, _) = run("kernel", INPUT=server.table("lots"), OUTPUT=str(tmp_path / "a.gpkg")).output["door"]
    assert text.upper().replace(" (", "(") == "SRID=32631;POINT(1 2)"


@pytest.mark.parametrize(
    ("crs", "srid"), [("OGC:CRS84", 4326), ("ESRI:102003", 102003), ("IGNF:LAMB93", 0), (None, 990001)]
)
def test_the_crs_gets_the_servers_own_number(server, crs, srid):
    server.sql("""INSERT INTO spatial_ref_sys VALUES (990001, 'us', 1, NULL, '+proj=tmerc +lon_0=7.3 +ellps=GRS80')
        ON CONFLICT DO NOTHING""")
    server.sql("ALTER TABLE lots ALTER geom TYPE geometry(Polygon, 990001) USING ST_SetSRID(geom, 990001)")
    source = layer([shapely.box(0, 0, 1, 1)], crs) if crs else server.table("lots")
    result = run("kernel", INPUT=source, OUTPUT=server.table("old"))
    assert server.sql("SELECT DISTINCT ST_SRID(geom) FROM old") == [(srid,)]
    assert ("does not know the CRS" in result.warnings) == (srid == 0)


def test_an_input_behind_a_function_a_parent_or_a_virtual_layer(server):
    server.sql("""CREATE TABLE whole (LIKE lots) PARTITION BY RANGE (id);
        ALTER TABLE whole ATTACH PARTITION lots DEFAULT;
        CREATE FUNCTION fetched() RETURNS SETOF old LANGUAGE plpgsql AS 'BEGIN RETURN QUERY TABLE old; END'""")
    QgsProject.instance().addMapLayer(opened(server.table("old")))
    sources = (
        server.table("(SELECT * FROM fetched())", key="id"),
        QgsVectorLayer("?query=SELECT * FROM shown", "v", "virtual"),
    )
    QgsProject.instance().addMapLayer(sources[1])
    for source, output in ((server.table("lots"), "whole"), *((each, "old") for each in sources)):
        with fails_and_keeps(server, "would overwrite"):
            run("triangulate", INPUT=source, OUTPUT=server.table(output))


def test_a_notice_is_no_error(server):
    server.sql("UPDATE lots SET geom = 'SRID=32631;POLYGON((0 0,1 1,1 0,0 1,0 0))' WHERE id = 1")
    source = server.table("lots", login="user=tester estimatedmetadata=true", more="(geom) sql=ST_IsValid(geom)")
    assert len(run("kernel", INPUT=source).output) == 1
