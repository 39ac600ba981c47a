"""Run by `qgis --code`: installs the zip, plays one scene, and writes screenshots and `facts.json`."""

import json
import os
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsField,
    QgsNetworkAccessManager,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
    edit,
)
from qgis.PyQt.QtCore import QTimer, QUrl, QVariant
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtNetwork import QNetworkRequest
from qgis.PyQt.QtWidgets import QApplication, QCheckBox, QComboBox, QDockWidget, QLabel, QLineEdit, QTreeView

ORDER = json.loads(os.environ["PLANFORM_DESKTOP"])
FOLDER = Path(ORDER["folder"])
facts = {"version": Qgis.QGIS_VERSION}


def wait(seconds, until=lambda: False):
    """Returns the longest time for which the window could not respond."""
    stop, last, longest = time.monotonic() + seconds, time.monotonic(), 0
    while last < stop and not until():
        QApplication.processEvents()
        time.sleep(0.01)
        longest, last = max(longest, time.monotonic() - last), time.monotonic()
    return longest


def photograph(window, name, size):
    window.resize(*size)
    window.show()
    wait(1.0)
    window.grab().save(str(FOLDER / f"{name}.png"))


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"planform:{name}")


def cancel_in_the_background(plan):
    context, feedback, finished = QgsProcessingContext(), QgsProcessingFeedback(), []
    parameters = {"INPUT": plan, "RANGE": 2, "POSITIONS": 2, "OUTPUT": "memory:"}
    task = QgsProcessingAlgRunnerTask(
        QgsApplication.processingRegistry().algorithmById("planform:placecameras"), parameters, context, feedback
    )
    task.executed.connect(lambda succeeded, _: finished.append(succeeded))
    QgsApplication.taskManager().addTask(task)
    facts["longest_freeze"] = wait(3)
    task.cancel()
    start = time.monotonic()
    wait(60, lambda: finished)
    facts.update(cancel_seconds=time.monotonic() - start, cancelled_run_succeeded=finished[0])


def add_museum(path):
    museum = QgsVectorLayer(str(path), "museum")
    museum.renderer().symbol().setColor(QColor("#f4f4f4"))
    return QgsProject.instance().addMapLayer(museum)


def show_toolbox():
    window = qgis.utils.iface.mainWindow()
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() in ("ProcessingToolbox", "Layers"))
    toolbox = window.findChild(QDockWidget, "ProcessingToolbox")
    toolbox.findChild(QLineEdit).setText("planform")
    toolbox.findChild(QTreeView).expandAll()


def units_shown(tool, name, value_of):
    """Beside the tolerance, for a layer in degrees and then for one in metres."""
    import processing

    dialog, shown = processing.createAlgorithmDialog(f"planform:{tool}"), []
    for crs in ("EPSG:32631", "EPSG:4326", "EPSG:32631"):
        layer = QgsProject.instance().addMapLayer(QgsVectorLayer(f"Polygon?crs={crs}", crs, "memory"))
        dialog.setParameters({name: value_of(layer.id())})
        widget = dialog.mainWidget().wrappers["TOLERANCE"].wrappedWidget()
        texts = [each.text() for each in widget.findChildren(QLabel) if not each.isHidden()]
        shown.append(
            "".join(texts + [each.currentText() for each in widget.findChildren(QComboBox) if not each.isHidden()])
        )
    photograph(dialog, tool, (1150, 700))
    dialog.hide()
    return shown[1:]


def tour():
    import processing
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.modeler.ModelerDialog import ModelerDialog

    window = qgis.utils.iface.mainWindow()
    examples = Path(qgis.utils.sys.modules["planform"].__file__).parent / "examples"
    plan = add_museum(examples / "museum.geojson")
    sinks = dict.fromkeys(("OUTPUT", "VIEWS", "UNSEEN"), "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("planform:placecameras", {"INPUT": plan, "RANGE": 20, "MIN_COVERAGE": 0.97, **sinks})
    facts["renderers"] = {layer.name(): layer.renderer().type() for layer in QgsProject.instance().mapLayers().values()}
    show_toolbox()
    qgis.utils.iface.messageBar().clearWidgets()
    window.resize(1500, 950)
    wait(0.5)
    qgis.utils.iface.mapCanvas().zoomToFullExtent()
    photograph(window, "map", (1500, 950))

    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(examples / "models" / "camerasbyroom.model3"))
    for name, dialog in (
        ("dialog", processing.createAlgorithmDialog("planform:placecameras")),
        ("model", ModelerDialog.create(model)),
        ("batch", BatchAlgorithmDialog(algorithm("placeguards"), window)),
    ):
        photograph(dialog, name, (1150, 900))
        dialog.hide()
    cancel_in_the_background(plan)
    facts["units"] = [
        units_shown("overlay", "INPUT", lambda layer: layer),
        units_shown("overlaymany", "LAYERS", lambda layer: [layer]),
    ]

    QgsSettings().setValue("locale/overrideFlag", True)
    QgsSettings().setValue("locale/userLocale", "hu")
    qgis.utils.reloadPlugin("planform")
    translated = algorithm("placecameras")
    facts["translated"] = [translated.displayName(), translated.parameterDefinition("FIELD_OF_VIEW").description()]
    photograph(processing.createAlgorithmDialog("planform:placecameras"), "translated", (1150, 900))
    qgis.utils.unloadPlugin("planform")
    facts["is_unloaded"] = algorithm("placecameras") is None


def run_from_dialog(tool, parameters, **files):
    """As a user does: on a task thread, with the `files` loaded afterwards. With none, OUTPUT is loaded already."""
    import processing

    project = QgsProject.instance()
    sinks = {name: QgsProcessingOutputLayerDefinition(str(FOLDER / file), project) for name, file in files.items()}
    dialog = processing.createAlgorithmDialog(f"planform:{tool}", parameters | sinks)
    for box in [] if files else dialog.findChildren(QCheckBox):
        box.setChecked(box.isChecked() and not box.text().startswith("Open output"))
    dialog.show()
    dialog.runAlgorithm()
    wait(240, dialog.wasExecuted)
    photograph(dialog, f"{tool}-log", (1150, 700))
    dialog.hide()
    results = dialog.results()
    (loaded,) = (each for each in project.mapLayers().values() if each.source().startswith(results["OUTPUT"]))
    numbers = {name: value for name, value in results.items() if not isinstance(value, str)}
    return loaded, {"rows": loaded.featureCount(), **numbers}


def add_layer(name, condition=""):
    added = QgsProject.instance().addMapLayer(QgsVectorLayer(ORDER["files"][name], condition or name))
    added.setSubsetString(condition)
    return added


def photograph_map(name, shown, size=(1500, 950)):
    canvas = qgis.utils.iface.mapCanvas()
    qgis.utils.iface.messageBar().clearWidgets()
    qgis.utils.iface.mainWindow().resize(*size)
    wait(0.5)
    canvas.setExtent(shown.extent().scaled(1.06))
    canvas.refresh()
    wait(0.5)
    wait(30, lambda: not canvas.isDrawing())
    photograph(qgis.utils.iface.mainWindow(), name, size)


def real_jobs():
    mall = {"INPUT": add_layer("mall", "type = 'floor'"), "OBSTACLES": add_layer("mall", "type is null")}
    floor, _ = run_from_dialog("buildfloorplan", mall, OUTPUT="floor.gpkg")
    guards, facts["guards"] = run_from_dialog("placeguards", {"INPUT": floor}, OUTPUT="guards.gpkg")
    photograph_map("guards", floor)
    QgsProject.instance().removeMapLayer(guards)
    lens = {"INPUT": floor, "RANGE": 25}
    _, facts["cameras"] = run_from_dialog("placecameras", lens, OUTPUT="cameras.gpkg", VIEWS="views.shp")
    photograph_map("cameras", floor)
    QgsProject.instance().removeAllMapLayers()
    communes = {"INPUT": add_layer("communes_2016"), "OVERLAY": add_layer("communes_2018"), "OPERATION": 1}
    pieces, facts["overlay"] = run_from_dialog("overlay", communes, OUTPUT="ain.gpkg")
    photograph_map("overlay", pieces)
    cleaning = {"TOLERANCE": 0.0001, "SLIVER_WIDTH": 0.003, "OUTPUT": str(FOLDER / "ain.gpkg")}
    _, facts["again"] = run_from_dialog("overlay", communes | cleaning)
    photograph_map("again", pieces)
    layers = [communes["INPUT"].id(), communes["OVERLAY"].id()]
    _, facts["many"] = run_from_dialog("overlaymany", {"LAYERS": layers}, OUTPUT="many.gpkg")


def tutorial():
    """The steps of docs/tutorial.md."""
    import processing

    project = QgsProject.instance()
    floor = add_museum(ORDER["files"]["museum"])
    show_toolbox()
    photograph_map("tutorial-toolbox", floor, (1200, 760))
    shown = {"OUTPUT": QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)}
    dialog = processing.createAlgorithmDialog("planform:placeguards", {"INPUT": floor, "BLIND_WIDTH": 0.001, **shown})
    photograph(dialog, "tutorial-dialog", (900, 720))
    dialog.runAlgorithm()
    wait(240, dialog.wasExecuted)
    dialog.hide()
    facts["guards"] = dialog.results()["GUARD_COUNT"]
    (guards,) = project.mapLayersByName("Guards")
    with edit(guards):
        guards.deleteFeature(max(guards.getFeatures(), key=lambda guard: guard["only_area"]).id())
    audit = {"INPUT": floor, "OBSERVERS": guards, "OUTPUT": "TEMPORARY_OUTPUT"}
    facts["coverage"] = processing.runAndLoadResults("planform:checkcoverage", audit)["COVERAGE"]
    layers = project.layerTreeRoot()
    layers.insertChildNode(0, layers.findLayer(guards).clone())
    layers.removeChildNode([each for each in layers.findLayers() if each.layer() == guards][-1])
    qgis.utils.iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox").hide()
    photograph_map("tutorial-result", floor, (1200, 760))


def shop_needs(zones, furniture):
    """Step 2 of docs/camera-tutorial.md."""
    needs = {"Sales floor": 62.5, "Office": 125}
    with edit(zones):
        for zone in zones.getFeatures():
            zone["density"] = needs.get(zone["name"], zone["density"])
            zones.updateFeature(zone)
    with edit(furniture):
        furniture.addAttribute(QgsField("height", QVariant.Double))
        for piece in furniture.getFeatures():
            piece["height"] = 1.8 if piece["area"] > 3 else 0.9
            furniture.updateFeature(piece)


def shop():
    """The steps of docs/camera-tutorial.md."""
    import processing

    project, files = QgsProject.instance(), ORDER["files"]
    drawing = {"INPUT": files["shop"]}
    floor, _ = run_from_dialog(
        "importdrawing", drawing, OUTPUT="floor.gpkg", ZONES="zones.gpkg", FURNITURE="furniture.gpkg"
    )
    zones, furniture = (
        next(each for each in project.mapLayers().values() if name in each.source())
        for name in ("zones.gpkg", "furniture.gpkg")
    )
    shop_needs(zones, furniture)
    wanted = {"INPUT": floor, "OBSTACLES": furniture, "ZONES": zones, "HEIGHT": 2.8}
    wanted |= {"CATALOGUE": project.addMapLayer(QgsVectorLayer(files["catalogue"], "catalogue"))}
    wanted |= {"MIN_COVERAGE": 0.95, "TITLE": "Corner shop"}
    dialog = processing.createAlgorithmDialog("planform:placecameras", wanted)
    photograph(dialog, "shop-dialog", (900, 860))
    dialog.hide()
    wanted |= {"REPORT_PDF": str(FOLDER / "shop.pdf"), "SCHEDULE": str(FOLDER / "shop.xlsx")}
    sinks = {"OUTPUT": "cameras.gpkg", "BANDS": "bands.gpkg", "UNSEEN": "blind.gpkg"}
    _, facts["cameras"] = run_from_dialog("placecameras", wanted, **sinks)
    facts["layers"] = [node.name() for node in project.layerTreeRoot().findLayers()]
    for dock in qgis.utils.iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    photograph_map("shop-result", floor, (1200, 760))


def install():
    import pyplugin_installer

    pyplugin_installer.instance().installFromZipFile(ORDER["zip"])
    facts["installed_in_profile"] = FOLDER in Path(qgis.utils.sys.modules["planform"].__file__).parents


def try_the_proxy():
    """Shows that QGIS's requests do go to the test's proxy, whose own address is the one asked for."""
    address = os.environ["http_proxy"] + "/"
    reply = QgsNetworkAccessManager.instance().get(QNetworkRequest(QUrl(address)))
    wait(10, reply.isFinished)
    facts["own_request"] = f"GET {address} HTTP/1.1"


def main():
    try:
        install()
        {"tour": tour, "real_jobs": real_jobs, "tutorial": tutorial, "shop": shop}[ORDER["scene"]]()
        try_the_proxy()
    except Exception:
        facts["error"] = traceback.format_exc()
    (FOLDER / "facts.json").write_text(json.dumps(facts))
    os._exit(0)


QTimer.singleShot(500, main)
