"""The outside drawings against their labels, and the time that `importdrawing` takes.

Five of the DXFs have no licence. Copy them from the repository in truth.json to a folder, under the names given there,
and set PLANFORM_DRAWINGS to it.
"""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import in_qgis  # noqa: F401 (starts QGIS)
import shapely
from measure import report
from osgeo import gdal

from helpers import drawing_truth
from helpers.data import DATA, ROOT
from helpers.toolbox import run
from planform.planning.recognition.pixels import traced

sys.path.append(str(ROOT / "scripts" / "lib"))
from helpers.offices import LAYERS, Offices


def imported(path: Path, **parameters: Any) -> tuple[float, Any]:
    """(Seconds of processor time, the result)."""
    start = time.process_time()
    result = run("importdrawing", "ROOMS", INPUT=str(path), **parameters)
    return time.process_time() - start, result


def judged(truth: dict[str, Any], note: str = "", **parameters: Any) -> bool:
    seconds, result = imported(drawing_truth.path_of(truth), **drawing_truth.least_given(truth), **parameters)
    marks = drawing_truth.marks(truth, result)
    is_right, is_timed = marks.is_right, truth["kind"] == "dxf"
    what = f"{truth['file']}{note}, {seconds:.1f} s"
    report(what, marks.figures, "right, < 20 s" if is_timed else "right", is_right and (seconds < 20 or not is_timed))
    return is_right


def labelled_drawings() -> None:
    truths = drawing_truth.truths()
    present = [truth for truth in truths if drawing_truth.path_of(truth)]
    for truth in (truth for truth in truths if truth not in present):
        print(f"{truth['file']} is absent: {truth['repo']}, {truth['path']}")
    right = [truth for truth in present if judged(truth)]
    dxfs = [truth for truth in present if truth["kind"] == "dxf"]
    named = [truth for truth in dxfs if judged(truth, ", layers given", **drawing_truth.layers_given(truth))]
    count = sum(truth in right for truth in dxfs)
    report(
        "DXFs that are right, with only EXTENT given", f"{count} of {len(dxfs)}", "all but one", count + 1 >= len(dxfs)
    )
    report("DXFs that are right, with their layers given", f"{len(named)} of {len(dxfs)}", "all", named == dxfs)


def unlabelled_drawings() -> None:
    for name in ("office.dxf", "gallery.dxf"):
        seconds, result = imported(DATA / "plans" / name)
        found = f"{result['FLOOR_AREA']:.0f} m², {len(result.rooms)} rooms, unit {result['UNIT_SIZE_USED']:g} m"
        report(f"{name}: {found}", f"{seconds:.1f} s", "< 20 s", seconds < 20)
    path = drawing_truth.FOLDER / "willow.pgm"
    seconds, result = imported(path, UNIT_SIZE=0.1)
    report(f"willow.pgm: {result['FLOOR_AREA']:.0f} m²", f"{seconds:.1f} s", "< 10 s", seconds < 10)
    ours = shapely.get_num_coordinates(result.output.shapes).sum()
    pixels = shapely.get_num_coordinates(traced(gdal.Open(str(path)).ReadAsArray() >= 250)).sum()
    report(
        "willow.pgm: vertices, against those of its free pixels",
        f"{ours / pixels:.1%} ({ours} of {pixels})",
        "< 20%",
        5 * ours < pixels,
    )


def growth() -> None:
    styles = {"named layers": LAYERS, "one layer": dict.fromkeys(LAYERS, "0")}
    for style, layers in styles.items():
        seconds = []
        for bays, wings in ((20, 3), (50, 12)):
            offices = Offices(bays, wings, walls="loose", doors="lines", layers=layers)
            with tempfile.TemporaryDirectory() as folder:
                spent, result = imported(offices.write(Path(folder)))
            if abs(result["FLOOR_AREA"] / offices.area - 1) > 0.03:
                raise SystemExit(f"The floor of {2 * bays * wings} offices on {style} is wrong.")
            seconds.append(spent)
        small, large = seconds
        figure = f"{large / small:.1f}x ({small:.2g} s to {large:.2g} s)"
        report(f"120 to 1,200 furnished offices, {style}", figure, "<= 15x", large <= 15 * small)


imported(ROOT / "examples" / "shop.dxf")  # loads the libraries
labelled_drawings()
unlabelled_drawings()
growth()
