"""The cameras, their numbers and their views as a DXF file that lies on the architect's."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...geometry.shapes.flat import POLYGONS, simple_parts
from ...geometry.shapes.ground import EllipsoidGround
from ...support.arrays import Floats, Ints
from ...support.messages import tr
from ...support.progress import Progress
from ..documents.blocks import Figure, Text
from ..documents.dxf_file import Entity, dxf_file, dxf_label
from ..documents.labels import Labels
from ..documents.plan_drawing import pointer
from ..documents.writers import Writers
from ..tables.field_names import free_names
from .handover import Handover

# Blue, grey, black or white, amber and magenta.
_COLOURS = {"CAMERAS": 5, "EXISTING": 8, "NUMBERS": 7, "VIEWS": 40, "REACH": 6}
_LONGEST_STOREY = 12  # characters of a layer's name
_LEAST_TEXT = 0.2  # metres
_TEXTS_ACROSS = 300  # on a large plan, so that they can be read on an A1 sheet
_NEIGHBOURS, _TEXTS_BETWEEN = 4, 12  # but no larger than leaves room for all
# Numbers are laid out as on a page, whose points these are.
_TEXT_SIZE, _CAPITALS, _RADIUS, _MARGIN = 6.5, 4.6, 2.6, 200.0


@dataclass(frozen=True)
class _Frame:
    """From the map to the drawing."""

    origin: Floats
    matrix: Floats
    unit: float  # metres, about

    def __call__(self, xy: Floats) -> Floats:
        return (xy - self.origin) @ self.matrix.T


def camera_drawing(handover: Handover, unit: float | None, writers: Writers, progress: Progress) -> bytes:
    """`unit` is the size of a unit of the drawing in metres; by default the imported drawing's or the map's."""
    frame, entities = _frame(handover, unit), []
    colours: dict[str, int] = {}
    for storey, suffix in zip(handover.storeys, _suffixes(handover)):
        layers = {role: f"CCTV-{role}{suffix}" for role in _COLOURS}
        colours |= {name: _COLOURS[role] for role, name in layers.items()}
        cameras = np.flatnonzero(handover.storey == storey)
        reach = handover.reach.shapes[handover.storey[handover.reach.camera] == storey]
        for role, shapes in (("VIEWS", handover.drawn.views[cameras]), ("REACH", reach)):
            rings = shapely.get_rings(simple_parts(shapes, POLYGONS)[0])
            entities += [Entity(layers[role], each) for each in shapely.polygons(shapely.transform(rings, frame))]
        if len(cameras):
            entities += _symbols(layers, handover, cameras, frame, progress)
    return dxf_file(entities, colours, writers, progress)


def _frame(handover: Handover, unit: float | None) -> _Frame:
    ground, boxes = handover.plan.ground, handover.plan.boxes
    if not (isinstance(ground, EllipsoidGround) and ground.in_degrees and boxes.size):
        unit = unit or handover.inputs.fixtures.unit or ground.unit_size
        return _Frame(np.zeros(2), np.eye(2) * (ground.unit_size / unit), unit)
    origin, unit = boxes[:2].min(axis=1), unit or 1.0
    message = tr(
        "The plan is in degrees, which CAD programs do not use. DRAWING is in units of {unit} m east and north of "
        "({x} {y}). To lay it on another drawing, reproject the plan to the CRS of that drawing first."
    )
    handover.inputs.job.warn(message.format(unit=f"{unit:g}", x=f"{origin[0]:.8f}", y=f"{origin[1]:.8f}"))
    return _Frame(origin, ground.frames(origin[None])[0] / unit, unit)


def _suffixes(handover: Handover) -> list[str]:
    """What tells the layers of one storey from those of the others."""
    if len(handover.storeys) < 2:
        return [""] * len(handover.storeys)
    names = []
    for place, storey in enumerate(handover.storeys, 1):
        plain = unicodedata.normalize("NFKD", handover.storey_name(storey)).encode("ascii", "ignore").decode()
        names.append(re.sub(r"[^A-Z0-9-]+", "_", plain.upper()).strip("_")[:_LONGEST_STOREY] or f"STOREY_{place}")
    return ["_" + name for name in free_names([], names)]


def _spacing(xy: Floats) -> float:
    """The usual distance from a camera to the last of its few nearest neighbours; infinite if there are too few."""
    places = np.unique(xy, axis=0)
    return float(np.median(cKDTree(places).query(places, [_NEIGHBOURS + 1])[0]))


def _symbols(
    layers: dict[str, str], handover: Handover, cameras: Ints, frame: _Frame, progress: Progress
) -> Iterator[Entity]:
    xy, optics = frame(handover.xy[cameras]), handover.optics.take(cameras)
    size = np.ptp(frame(handover.plan.boxes.T.reshape(-1, 2)), axis=0).max()
    height = min(size / _TEXTS_ACROSS, _spacing(xy) / _TEXTS_BETWEEN)
    point = max(_LEAST_TEXT / frame.unit, height) / _CAPITALS  # in units of the drawing
    corner, step = np.array([xy[:, 0].min(), xy[:, 1].max()]), np.array([point, -point])
    places = (xy - corner) / step + _MARGIN
    width, height = places.max(axis=0) + _MARGIN
    page = Figure(width, height, "")
    labels = Labels(page)
    labels.reserve(places, _RADIUS)

    def drawn(places: Floats) -> Floats:
        return (places - _MARGIN) * step + corner

    # North on the ground is not quite up on most maps.
    turn = np.radians(optics.azimuth)
    east_north = np.column_stack([np.sin(turn), np.cos(turn)])[:, :, None]
    ahead = (np.linalg.inv(handover.plan.ground.frames(handover.xy[cameras])) @ east_north)[:, :, 0] @ frame.matrix.T
    bearing = np.where(optics.needs_azimuth, np.degrees(np.arctan2(*ahead.T)), np.nan)
    for index, camera in enumerate(cameras):
        progress.check()
        layer = layers["EXISTING" if handover.is_kept[camera] else "CAMERAS"]
        if handover.roster.is_first[camera]:
            yield Entity(layer, shapely.Point(xy[index]))
            yield Entity(layer, shapely.Point(xy[index]).buffer(_RADIUS * point, 6))
        if not np.isnan(bearing[index]):
            corners = pointer(places[index], bearing[index], _RADIUS)
            yield Entity(layer, shapely.LineString(drawn(corners)))
            labels.reserve(corners.mean(axis=0, keepdims=True), _RADIUS)
    for index in np.flatnonzero(handover.roster.is_first[cameras]):
        progress.check()
        camera = cameras[index]
        behind = np.nan_to_num(bearing[index] + 180)
        if not labels.beside(places[index], handover.labels[camera], _RADIUS, behind, size=_TEXT_SIZE, is_whole=True):
            page.items.append(Text(places[index, 0], places[index, 1], handover.labels[camera]))
    for item in page.items:
        if isinstance(item, Text):
            middle = shapely.Point(drawn(np.array([item.x, item.y])))
            yield Entity(layers["NUMBERS"], middle, dxf_label(item.text, _CAPITALS * point))
        else:
            yield Entity(layers["NUMBERS"], shapely.LineString(drawn(item.lines[0])))
