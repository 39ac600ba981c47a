"""The four documents of large designs, whose cameras are listed and so need no search.

The cases are `pier`, `tower` and `furnished`. Name some to run only those.
"""

from __future__ import annotations

import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path
from typing import Any
from unittest.mock import patch

import in_qgis  # noqa: F401 (starts QGIS)
import numpy as np
import shapely
from measure import report

from helpers.toolbox import layer, run
from planform.jobs.cameras import checking
from planform.jobs.cameras.documents import add_documents
from planform.planning.coverage.drawn_views import DrawnViews

FILES = {"REPORT": "a.html", "REPORT_PDF": "a.pdf", "SCHEDULE": "a.csv", "DRAWING": "a.dxf"}
ROWS = (0, 12, 18, 30, 36, 58, 64, 76, 82, 94)  # metres up the floor
CRS, ORIGIN = "EPSG:32631", (500_000, 5_600_000)


def floor_of(bays: int) -> tuple[Any, Any]:
    """(The free space, the rooms): ten rows of rooms of 5 by 6 m with a door each, and a hall with columns."""
    x, y = (each.ravel() for each in np.meshgrid(np.arange(bays) * 5 + np.arange(bays) // 20 * 3, ROWS))
    rooms, door = shapely.box(x, y, x + 4.8, y + 6), y + np.repeat([6, 0] * 5, bays)
    walls = shapely.union_all(shapely.buffer(shapely.boundary(rooms), 0.101, join_style="mitre"))
    walls = walls.difference(shapely.union_all(shapely.box(x + 1, door - 0.5, x + 2, door + 0.5)))
    columns = shapely.buffer(shapely.points(np.arange(5, x.max() + 5, 10), 50), 0.4, quad_segs=3)
    return shapely.box(-3, 0, x.max() + 7.8, 100).difference(shapely.union_all([walls, *columns])), rooms


def building(bays: int, storeys: int = 1, is_furnished: bool = False) -> dict[str, Any]:
    """Two cameras in each room and some in the corridors. Every fourth room is a zone."""
    floor, rooms = floor_of(bays)
    west, south, east, north = shapely.bounds(rooms).T
    x, y = (each.ravel() for each in np.meshgrid(np.arange(0, east.max(), 13), (9, 27, 47, 73, 91)))
    cameras = shapely.points(np.r_[west + 0.2, east - 0.2, x], np.r_[south + 0.2, north - 0.2, y])
    azimuth = np.repeat([45, 225, 90], [len(rooms), len(rooms), len(x)])

    def stacked(shapes: Any, **columns: Any) -> Any:
        columns = {name: np.resize(values, len(shapes)).tolist() * storeys for name, values in columns.items()}
        columns |= {"level": np.repeat(range(storeys), len(shapes)).tolist()} if storeys > 1 else {}
        return layer(list(shapely.transform(shapes, lambda xy: xy + ORIGIN)) * storeys, CRS, **columns)

    names, private = [f"Room {number}" for number in range(len(rooms))], [False] * 4 + [is_furnished]
    given = {
        "INPUT": stacked([floor]),
        "OBSERVERS": stacked(cameras, azimuth=azimuth, fov=[100], tilt=[25], height=[3], pixels=[1920], range=[30]),
        "ZONES": stacked(rooms[::4], Name=names[::4], density=["observe", "recognise"], private=private),
        "DENSITY": "observe",
        "LEVEL_FIELD": "level" if storeys > 1 else None,
    }
    if is_furnished:
        desks = shapely.box(west + 2, south + 2, west + 3.6, south + 2.8)
        cupboards = shapely.box(west + 0.3, south + 3.5, west + 0.8, south + 4.7)
        heights = np.repeat([0.75, 1.9], len(rooms))
        given |= {"OBSTACLES": stacked(np.r_[desks, cupboards], height=heights), "OBSTACLE_HEIGHT": "height"}
    return given


def written(given: dict[str, Any]) -> tuple[float, str]:
    """(Seconds of processor time, what was made). The views are drawn afresh, as the check has drawn them already."""
    spent = []

    def add_timed(outcome: Any, handover: Any, options: Any) -> None:
        old, start = handover.drawn, time.process_time()
        add_documents(outcome, replace(handover, drawn=DrawnViews(old.plan, old.observers, old.specification)), options)
        spent.append(time.process_time() - start)

    with tempfile.TemporaryDirectory() as folder, patch.object(checking, "add_documents", add_timed):
        paths = {name: Path(folder, file) for name, file in FILES.items()}
        run("checkcoverage", **given, **{name: str(path) for name, path in paths.items()})
        html, pdf = (paths[name].stat().st_size / 1e6 for name in ("REPORT", "REPORT_PDF"))
    return spent[0], f"HTML {html:.1f} MB, PDF {pdf:.1f} MB"


CASES = {
    "pier": ("A pier of 2,000 rooms", 200, 1, False),
    "tower": ("12 storeys of 160 rooms", 16, 12, False),
    "furnished": ("The pier with furniture and private rooms", 200, 1, True),
}

if __name__ == "__main__":
    written(building(1))  # loads the libraries
    for case in sys.argv[1:] or CASES:
        what, *sizes = CASES[case]
        given = building(*sizes)
        seconds, made = written(given)
        count = given["OBSERVERS"].featureCount()
        report(f"{what}, {count:,} cameras", f"{seconds:.1f} s, {made}", "< 30 s", seconds < 30)
        if case == "pier":
            ratio = seconds / written(building(20))[0]
            report("200 to 2,000 rooms", f"{ratio:.1f}x", "<= 13x", ratio <= 13)
