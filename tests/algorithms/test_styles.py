"""How the layers of a camera design come onto the map."""

import processing
import pytest
from qgis.core import QgsLayerTreeModel, QgsProject, QgsRenderContext
from qgis.gui import QgsLayerTreeView
from shapely import Point, box

from helpers.toolbox import layer


@pytest.fixture
def project(qgis_iface, monkeypatch):
    """Newer versions ask the desktop for its list of layers, which the stand-in for it lacks."""
    view, model = QgsLayerTreeView(), QgsLayerTreeModel(QgsProject.instance().layerTreeRoot())
    view.setModel(model)
    monkeypatch.setattr(qgis_iface, "layerTreeView", lambda: view, raising=False)
    QgsProject.instance().removeAllMapLayers()
    yield QgsProject.instance()
    QgsProject.instance().removeAllMapLayers()


def legend_of_each_feature(shown):
    renderer, context = shown.renderer().clone(), QgsRenderContext()
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, shown.fields())
    found = []
    for feature in shown.getFeatures():
        context.expressionContext().setFeature(feature)
        found += [labels[key] for key in renderer.legendKeysForFeature(feature, context)]
    renderer.stopRender(context)
    return found


def test_cameras_are_numbered_and_above_their_views(project, tmp_path):
    # QGIS would load these in the order of their names, with the last on top.
    files = {"OUTPUT": "a.gpkg", "UNSEEN": "b.gpkg", "VIEWS": "c.gpkg", "BANDS": "d.gpkg"}
    given = {"INPUT": layer([box(0, 0, 30, 10)]), "BUDGET": 2, "RANGE": 9, "TIME_LIMIT": 1}
    processing.runAndLoadResults("planform:placecameras", given | {k: str(tmp_path / v) for k, v in files.items()})
    shown = [node.layer() for node in project.layerTreeRoot().findLayers()]
    assert [each.source().partition("|")[0][-6:] for each in shown] == list(files.values())
    assert shown[0].labelsEnabled() and "camera" in shown[0].labeling().settings().fieldName


def test_every_band_and_zone_is_in_the_legend(project):
    shapes = [box(0, 0, 4, 4), box(20, 0, 30, 10), box(4, 0, 8, 4), box(40, 0, 45, 4)]
    zones = layer(shapes, coverage=[0.9] * 4, private=[0, 0, 1, 0])
    given = {"INPUT": layer([box(0, 0, 30, 10)]), "OBSERVERS": layer([Point(0, 0)]), "ZONES": zones, "DENSITY": "25"}
    sinks = dict.fromkeys(("OUTPUT", "BANDS", "ZONE_COVERAGE"), "TEMPORARY_OUTPUT")
    results = processing.runAndLoadResults("planform:checkcoverage", given | sinks)
    bands, zones = (project.mapLayer(results[name]) for name in ("BANDS", "ZONE_COVERAGE"))
    assert legend_of_each_feature(bands) == [feature["band"] for feature in bands.getFeatures()]
    assert "Observe: 62.5 px/m or more" in legend_of_each_feature(bands)
    assert legend_of_each_feature(zones) == ["Reached", "Not reached", "Private", "Not judged"]
