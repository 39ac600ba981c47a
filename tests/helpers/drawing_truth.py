"""The outside drawings, and the rule by which an imported floor is right."""

import json
import os
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely

from helpers.data import DATA

FOLDER = DATA / "drawings"
_PAGE_HEIGHT = 30 * 72  # points, of the one PDF sheet


def truths():
    return json.loads((FOLDER / "truth.json").read_text()) if FOLDER.is_dir() else []


def shared():
    return [truth for truth in truths() if (FOLDER / truth["file"]).is_file()]


def path_of(truth):
    """None if it is absent. Drawings with no licence are looked for in the folder that PLANFORM_DRAWINGS names."""
    folders = [FOLDER, Path(os.environ.get("PLANFORM_DRAWINGS", FOLDER))]
    return next((folder / truth["file"] for folder in folders if (folder / truth["file"]).is_file()), None)


def least_given(truth):
    """What the file cannot tell: which plan of a sheet is meant, and the scale of paper."""
    given = {}
    if "window" in truth:
        left, bottom, right, top = truth["window"]
        given["EXTENT"] = f"{left},{right},{bottom},{top}"
    if truth["kind"] in ("raster", "pdf") and "yaml" not in truth:
        given["UNIT_SIZE"] = truth["unit_m"]
    return given


def layers_given(truth):
    roles = ("wall_layers", "door_layers", "window_layers")
    return {role.upper(): ",".join(truth[role]) for role in roles if truth.get(role)}


def in_metres(truth, points):
    xy = np.array(points, dtype=float).reshape(-1, 2)
    if truth["kind"] == "pdf":
        xy[:, 1] = _PAGE_HEIGHT - xy[:, 1]
    elif truth["kind"] == "raster":
        from osgeo import gdal

        xy[:, 1] = gdal.Open(str(path_of(truth))).RasterYSize - xy[:, 1]
    xy *= truth["unit_m"]
    if "yaml" in truth:
        origin = re.search(r"origin:\s*\[(.*)\]", (FOLDER / truth["yaml"]).read_text())[1]
        x, y, yaw = map(float, origin.split(","))
        xy = xy @ np.array([[np.cos(yaw), np.sin(yaw)], [-np.sin(yaw), np.cos(yaw)]]) + (x, y)
    return xy


@dataclass
class Marks:
    figures: str
    is_right: bool


def marks(truth, result):
    """`result` is that of `importdrawing`, with ROOMS."""
    if truth["kind"] == "ifc":
        return _storey_marks(truth, result.rooms)
    return floor_marks(truth, result.output.shapes, result["UNIT_SIZE_USED"])


def floor_marks(truth, spaces, unit):
    floor = shapely.union_all(spaces)
    indoor, outdoor = (
        shapely.intersects_xy(floor, *in_metres(truth, truth[key]).T).mean() for key in ("indoor", "outdoor")
    )
    pairs = shapely.linestrings(in_metres(truth, truth["walled_pairs"]).reshape(-1, 2, 2))
    in_sight = int(shapely.covers(floor, pairs).sum())
    error, has_unit = floor.area / truth["floor_m2"] - 1, abs(unit / truth["unit_m"] - 1) < 1e-3
    is_right = indoor >= 0.85 and outdoor <= 0.2 and not in_sight and abs(error) <= truth["tolerance"] + 0.1
    figures = f"in {indoor:.0%}, out {outdoor:.0%}, {in_sight} of {len(pairs)} pairs see, area {error:+.0%}"
    return Marks(figures + ("" if has_unit else ", wrong unit"), bool(is_right and has_unit))


def _storey_marks(truth, rooms):
    figures, is_right = [], True
    for storey in truth["storeys"]:
        areas = [area for area, level in zip(rooms["area"], rooms["level"]) if level == storey["name"]]
        error = sum(areas) / storey["area_m2"] - 1 if storey["area_m2"] else sum(areas)
        is_right &= len(areas) == storey["spaces"] and abs(error) <= 0.03
        figures.append(f"{len(areas)}/{storey['spaces']} {error:+.1%}")
    return Marks(", ".join(figures), is_right)
