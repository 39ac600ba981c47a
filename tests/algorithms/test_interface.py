"""What every tool owes: help, a stable interface, all file formats, ordinary input, progress and cancel."""

import gc
import json
import os
import weakref
from pathlib import Path

import numpy as np
import pytest
import reference
import shapely
from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingException,
    QgsVectorLayer,
    QgsWkbTypes,
)

from helpers.data import ROOT
from helpers.samples import PARCELS, ROOMS, ZONING, sample_parameters
from helpers.toolbox import Log, layer, rows, run
from planform.algorithms.bases import dependencies
from planform.algorithms.catalogue import TOOLS

SNAPSHOT = Path(__file__).with_name("interface.json")
IMPORTERS = ("importinstance", "importdrawing")  # they read a file, and no layer
FLAT_CELLS = ("bsp", "cutting", "kdcells", "quadtree", "simplicialpartition")  # they divide the plane, and have no Z
# The changelog names each. A model that a release saved holds the old value, and so works as before.
CHANGED_DEFAULTS = {
    "placecameras POSITIONS: enum, preset, default 0": "placecameras POSITIONS: enum, preset, default 4",
    "placecameras HEIGHT: number, optional, default 0.0": "placecameras HEIGHT: number, optional, default None",
}
every_tool = pytest.mark.parametrize("tool", [tool.ID for tool in TOOLS])


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    return sample_parameters(tmp_path_factory.mktemp("samples"))


def algorithm(tool):
    return QgsApplication.processingRegistry().algorithmById(f"planform:{tool}")


def sinks(tool):
    return [each.name() for each in algorithm(tool).destinationParameterDefinitions() if each.type() == "sink"]


@every_tool
def test_help_icon_and_tags(tool):
    found = algorithm(tool)
    assert found.group() and len(found.tags()) > 3 and Path(found.svgIconPath()).is_file()
    assert "Example: " in found.shortHelpString()
    assert all(parameter.help() for parameter in found.parameterDefinitions())
    for name in sinks(tool):
        sink = found.parameterDefinition(name)
        assert sink.createByDefault() == (name == "OUTPUT")
        follows_input = name == "UNSEEN" or tool == "overlay"
        assert follows_input or sink.dataType() != QgsProcessing.SourceType.TypeVectorAnyGeometry


def test_the_tools_page_is_current():
    assert reference.PAGE.read_text("utf-8") == reference.tools_page(), "run scripts/update"


def test_snapshot_of_the_interface(samples):
    """One line for each fact that models and scripts rely on. Lines may be added, never changed or removed."""
    facts = set()
    for tool, parameters in samples.items():
        for each in algorithm(tool).parameterDefinitions():
            default = each.defaultValue() if isinstance(each.defaultValue(), (int, float)) else None
            need = "optional" if each.flags() & each.Flag.FlagOptional else "required" if default is None else "preset"
            facts.add(f"{tool} {each.name()}: {each.type()}, {need}, default {default}")
            options = each.options() if each.type() == "enum" else []
            facts |= {f"{tool} {each.name()} {index} = {option}" for index, option in enumerate(options)}
        facts |= {f"{tool} gives {each.name()}: {each.type()}" for each in algorithm(tool).outputDefinitions()}
        result = run(tool, *sinks(tool), **parameters)
        facts |= {
            f"{tool} {name} has {field.name()}: {field.typeName()}"
            for name in sinks(tool)
            for field in result[name].fields()
        }
        assert all(len(field) <= 10 for name in sinks(tool) for field in result[name].fields().names())
    # A parameter that had to be given may become optional.
    kept = facts | {fact.replace(", optional,", ", required,") for fact in facts}
    kept |= {old for old, new in CHANGED_DEFAULTS.items() if new in facts}
    for record in ROOT.glob("tests/released/*/interface.json"):
        assert set(json.loads(record.read_text("utf-8"))) - kept == set(), f"a break with {record.parent.name}"
    released = set(json.loads(SNAPSHOT.read_text("utf-8")))
    assert released <= kept
    known_tools = {fact.split()[0] for fact in released}
    assert not [fact for fact in facts - released if ", required," in fact and fact.split()[0] in known_tools]
    if os.environ.get("PLANFORM_EXTEND_SNAPSHOT"):
        SNAPSHOT.write_text(json.dumps(sorted(facts), indent=0, ensure_ascii=False) + "\n", "utf-8")
    else:
        assert facts == released, "run scripts/update"


@every_tool
def test_every_format_on_a_path_with_spaces_and_accents(tool, samples, tmp_path):
    folder = tmp_path / "első emelet ż"
    folder.mkdir()
    in_memory = run(tool, *sinks(tool), **samples[tool])
    assert len(in_memory.output) > 0
    for suffix in ("gpkg", "shp", "geojson"):
        written = run(tool, **samples[tool], **{name: str(folder / f"{name} é.{suffix}") for name in sinks(tool)})
        assert [len(rows(written[name])) for name in sinks(tool)] == [
            len(rows(in_memory[name])) for name in sinks(tool)
        ]
        assert written.output.layer.crs() == in_memory.output.layer.crs() or tool in IMPORTERS


def with_layers(parameters, change):
    def changed(value):
        return change(QgsVectorLayer(value)) if str(value).endswith(".geojson") else value

    return {
        name: list(map(changed, value)) if isinstance(value, list) else changed(value)
        for name, value in parameters.items()
    }


@every_tool
def test_a_finished_run_lets_go_of_its_layers(tool, samples):
    """A layer left to the garbage collector keeps its file open, and crashes a script that ends QGIS first."""
    parameters, log = with_layers(samples[tool], lambda source: source), Log()
    given = [each for value in parameters.values() for each in (value if isinstance(value, list) else [value])]
    watched = [weakref.ref(each) for each in [log, *given] if isinstance(each, (Log, QgsVectorLayer))]
    gc.disable()
    try:
        run(tool, *sinks(tool), log=log, **parameters)
        del parameters, log, given
        assert [each() for each in watched if each() is not None] == []
    finally:
        gc.enable()


def emptied(source, content=()):
    return layer(content, "EPSG:32633", QgsWkbTypes.displayString(source.wkbType()))


@every_tool
def test_empty_layers(tool, samples):
    for name in [name for name, value in samples[tool].items() if ".geojson" in str(value)]:
        assert run(
            tool, *sinks(tool), **samples[tool] | with_layers({name: samples[tool][name]}, emptied)
        ).output.layer.isValid()
    result = run(tool, *sinks(tool), **with_layers(samples[tool], emptied))
    assert tool in IMPORTERS or shapely.is_missing(result.output.shapes).all()
    assert not result.get("COVERAGE") and not result.get("OPTIMAL")
    assert not [note for note in result.log.notes if "proven the fewest" in note or "100.00%" in note]


@every_tool
def test_a_layer_with_nothing_usable_is_an_error(tool, samples):
    for name in [name for name, value in samples[tool].items() if ".geojson" in str(value)]:
        blank = with_layers({name: samples[tool][name]}, lambda source: emptied(source, [None, None]))
        with pytest.raises(QgsProcessingException, match="none that this tool can use"):
            run(tool, **samples[tool] | blank)


@every_tool
def test_multipart_z_m_and_repeated_points_change_nothing(tool, samples):
    def awkward(source):
        shapes = rows(source).shapes
        repeated = [
            shapely.Polygon(np.repeat(shape.exterior.coords, 2, axis=0)[::-1], shape.interiors)
            if shape.geom_type == "Polygon"
            else shape
            for shape in shapes
        ]
        changed = run("native:promotetomulti", INPUT=layer(repeated, "EPSG:32633"))["OUTPUT"]
        changed = (
            changed if shapely.has_z(shapes).any() else run("native:setzvalue", INPUT=changed, Z_VALUE=7)["OUTPUT"]
        )
        return run("native:setmvalue", INPUT=changed, M_VALUE=1)["OUTPUT"]

    plain, odd = (
        run(tool, **samples[tool]).output,
        run(tool, *sinks(tool), **with_layers(samples[tool], awkward)).output,
    )
    assert odd.area == pytest.approx(plain.area)
    assert len(odd) == len(plain) or tool == "bsp"
    heights = shapely.get_coordinates(odd.shapes, include_z=True)[:, 2]
    if tool not in (*FLAT_CELLS, "convexhull3d", "nearest", *IMPORTERS):
        assert heights == pytest.approx(7)


class Cancelling(Log):
    def __init__(self, at):
        super().__init__()
        self.seen = []
        self.progressChanged.connect(lambda percent: (self.seen.append(percent), percent >= at and self.cancel()))


@every_tool
def test_progress_rises_and_a_cancelled_run_is_no_success(tool, samples):
    log = Cancelling(101)
    run(tool, log=log, **samples[tool])
    assert log.seen == sorted(log.seen) and log.seen[-1] == 100
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run(tool, log=Cancelling(5), **samples[tool])


def test_an_old_library_gets_advice(monkeypatch):
    monkeypatch.setattr(shapely, "__version__", "1.8.5")
    with pytest.raises(QgsProcessingException, match=r"(?s)shapely >= 2.0 \(found 1.8.5\).*--no-binary shapely"):
        run("triangulate", INPUT=ROOMS)
    monkeypatch.setattr(shapely, "__version__", "0+unknown")
    dependencies.check_dependencies()
    assert "python3-scipy" in dependencies.advice(["scipy"], "win32")


def test_the_plugin_unloads_and_reloads(plugin):
    plugin.unload()
    assert algorithm("overlay") is None
    plugin.initGui()
    assert len(run("overlay", INPUT=PARCELS, OVERLAY=ZONING).output) > 15
