"""A small sheet for each camera: how it is mounted, and its view from above and from the side."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import accumulate

import numpy as np
import shapely

from ....geometry.shapes.flat import LINES, simple_parts
from ....planning.optics.lenses import Optics
from ....planning.site.scene import Scene
from ....planning.site.zones import on_storey
from ....support.arrays import Floats, Geometries, Ints
from ....support.messages import tr
from ....support.progress import Progress
from ...documents.blocks import (
    CARD_WIDTH,
    FAINT,
    INK,
    Block,
    Card,
    Cards,
    Figure,
    Headline,
    Legend,
    Paragraph,
    Shape,
    Style,
    dot,
)
from ...documents.labels import Labels
from ...documents.plan_drawing import WALL, PlanDrawing
from ..handover import Handover
from . import numbers
from .equipment import camera_notes, type_words
from .plans import LOW, StoreyPlan, marker_style

_SEEN = Style("seen", fill="#ffc425", stroke="#cc8c00", width=0.4, opacity=0.5)
_PICTURE = Style("picture", fill="#dbe7f6")
_TARGET = Style("target", stroke=FAINT, width=0.4, dashed=True)
_SEEN_STRETCH = Style("stretch", stroke="#e69f00", width=2.0)
_THIN_WALL = WALL._replace(width=0.45)
_HEIGHT, _GAP = 92.0, 8.0  # points
_LEAST_EXTENT = 2.0  # metres about a camera
_OWN_WALL = 0.02  # metres within which a wall is the one that the camera hangs on
_Stretch = tuple[float, float, float]  # from, to and the height of the target, in metres


def camera_sheets(handover: Handover, storeys: Mapping[int, StoreyPlan], progress: Progress) -> list[Block]:
    cards, types, notes = [], type_words(handover), camera_notes(handover)
    for rows in handover.cameras:
        progress(rows[0] / len(handover))
        lines = _facts(handover, rows, types[rows[0]]) + [note for note, holds in notes.items() if holds[rows].any()]
        cards.append(_card(handover, rows, lines, storeys[handover.storey[rows[0]]]))
    text, legend = tr("Each sheet shows what one camera sees, from above."), [(_SEEN, tr("Seen by this camera"))]
    if handover.optics.height.any():
        text = tr(
            "Each sheet shows what one camera sees: on the left from above, and on the right from the side, along the "
            "direction in which it looks. From the side, heights and distances have different scales."
        )
        legend += [(_PICTURE, tr("In the picture")), (_TARGET, tr("Height of the target"))]
        legend.append((_SEEN_STRETCH, tr("Where a target is seen")))
    return [Headline(tr("The cameras one by one")), Paragraph(text), Legend(legend), Cards(cards)]


def _card(handover: Handover, rows: Ints, lines: list[str], storey: StoreyPlan) -> Card:
    """A multi-sensor looks several ways, and so has no view from the side."""
    camera = rows[0]
    place = [handover.room[camera], handover.storey_title(storey.number) * (len(handover.storeys) > 1)]
    title = " · ".join(filter(None, [tr("Camera {number}").format(number=handover.labels[camera]), *place]))
    has_side = handover.optics.height[camera] > 0 and len(rows) == 1
    width = (CARD_WIDTH - _GAP) / 2 if has_side else CARD_WIDTH
    figures = [_from_above(handover, rows, storey, width)]
    if has_side:
        figures.append(_SideView(handover, camera, storey, CARD_WIDTH - width).figure)
    return Card(title, lines, figures)


def _facts(handover: Handover, rows: Ints, kind: str) -> list[str]:
    optics, camera = handover.optics.take(rows), rows[0]
    lens = [handover.model[camera], kind, _angles(optics, 0) * (len(rows) == 1)]
    lens += [tr("{pixels} pixels").format(pixels=f"{optics.pixels[0]:.0f}")] * handover.has_density
    lens += [tr("range {length}").format(length=numbers.metres(optics.range[0]))] * bool(optics.range[0])
    mount = [tr("height {length}").format(length=numbers.metres(optics.height[0], 2))] * bool(optics.height[0])
    mount += [tr("mount {name}").format(name=name) for name in handover.roster.mount[rows[:1]] if name]
    mount += _aim(optics, 0) * (len(rows) == 1)
    seen = handover.plan.ground.areas(np.array([shapely.union_all(handover.drawn.views[rows])]))[0]
    lines = [lens, [*mount, tr("sees {area}").format(area=numbers.area(seen))]]
    for head in range(len(rows)) if len(rows) > 1 else ():
        lines.append([tr("Head {number}").format(number=head + 1), _angles(optics, head), *_aim(optics, head)])
    masked = dict.fromkeys(room for row in rows for room in handover.masked[row])
    if masked:
        lines.append([tr("To be masked: {rooms}").format(rooms=", ".join(masked))])
    texts = [" · ".join(filter(None, line)) for line in lines]
    return [text[0].upper() + text[1:] if index else text for index, text in enumerate(texts) if text]


def _angles(optics: Optics, row: int) -> str:
    has_height = optics.has_picture[row] and not optics.is_fisheye[row]
    text = tr("{angle}° wide, {vertical}° high") if has_height else tr("{angle}° wide")
    angle, vertical = numbers.decimal(optics.field_of_view[row]), numbers.decimal(optics.vertical_angle[row], 0)
    return text.format(angle=angle, vertical=vertical)


def _aim(optics: Optics, row: int) -> list[str]:
    aim = [tr("azimuth {angle}°").format(angle=numbers.bearing(optics.azimuth[row]))] * bool(optics.needs_azimuth[row])
    return aim + [tr("tilt {angle}°").format(angle=numbers.decimal(optics.tilt[row]))] * bool(optics.has_picture[row])


def _from_above(handover: Handover, rows: Ints, storey: StoreyPlan, width: float) -> Figure:
    xy, ground, views = handover.xy[rows], handover.plan.ground, handover.drawn.views[rows]
    steps = _LEAST_EXTENT / 2 * np.array([(1, 1), (-1, -1)]) @ np.linalg.inv(ground.frames(xy)[0]).T
    around = np.vstack([xy[0] + steps, shapely.get_coordinates(views)])
    drawing = PlanDrawing(ground, around, tr("From above"), width, _HEIGHT, 6.0, fills_height=True)
    drawing.add_each(views, _SEEN)
    for shapes, style, _ in storey.obstacles():
        drawing.add_each(shapes, style._replace(width=style.width * 0.7))
    drawing.add(storey.walls, _THIN_WALL)
    for shapes, style, _ in storey.openings():
        drawing.add(shapes, style._replace(width=style.width * 0.5))
    drawing.add_frame()
    drawing.add_markers(xy, marker_style(handover, rows[0]), handover.aims[rows])
    return drawing.figure


class _Axis:
    """The line on the ground along which a camera looks. One that sees all round looks to its furthest place."""

    def __init__(self, handover: Handover, camera: int, view: shapely.Geometry | None) -> None:
        self._start = handover.xy[camera]
        self._frame = handover.plan.ground.frames(self._start[None])[0]
        steps = np.vstack([[(0.0, _LEAST_EXTENT)], (shapely.get_coordinates(view) - self._start) @ self._frame.T])
        lengths, azimuth = np.hypot(*steps.T), np.radians(handover.aims[camera])
        turn = np.arctan2(*steps[lengths.argmax()]) if np.isnan(azimuth) else azimuth
        self.length = 1.15 * lengths.max()
        step = np.linalg.solve(self._frame, self.length * np.array([np.sin(turn), np.cos(turn)]))
        self._line = shapely.LineString([self._start, self._start + step])
        shapely.prepare(self._line)

    def stretches(self, shapes: Geometries) -> list[tuple[int, float, float]]:
        """(Shape, from, to) in metres, for each time that the axis meets a shape."""
        met = np.flatnonzero(shapely.intersects(self._line, shapes))
        parts, source = simple_parts(shapely.intersection(self._line, shapes[met]))
        ends = (np.hypot(*((shapely.get_coordinates(part) - self._start) @ self._frame.T).T) for part in parts)
        return [(shape, each.min(), each.max()) for shape, each in zip(met[source].tolist(), ends) if len(each)]


def _targets(handover: Handover, storey: StoreyPlan, axis: _Axis, length: float) -> list[_Stretch]:
    """The heights of the target along the axis. A zone may have its own, such as that of a number plate."""
    zones, usual = handover.zones, handover.design.cameras.scene.target_height
    areas = zones.areas(on_storey(zones.layer, storey.number) & ~zones.private & ~np.isnan(zones.target_height))
    own = sorted(
        (near, min(far, length), float(zones.target_height[areas.feature[area]]))
        for area, near, far in axis.stretches(areas.geometries)
        if near < min(far, length)
    )
    starts = accumulate([0.0, *(far for _, far, _ in own)], max)
    between = zip(starts, [*(near for near, _, _ in own), length])
    return own + [(start, end, usual) for start, end in between if start < end]


class _SideView:
    """A cut along the axis. Places are metres ahead and metres up."""

    def __init__(self, handover: Handover, camera: int, storey: StoreyPlan, width: float) -> None:
        views, scene = handover.drawn.views[camera : camera + 1], handover.design.cameras.scene
        optics, axis = handover.optics.take(slice(camera, camera + 1)), _Axis(handover, camera, views[0])
        seen = [(near, far) for _, near, far in axis.stretches(views) if far - near > _OWN_WALL]
        wall = min((near for _, near, _ in axis.stretches(storey.walls) if near > _OWN_WALL), default=np.inf)
        furthest = max((far for _, far in seen), default=axis.length)
        length = min(wall, 1.15 * furthest)
        targets = _targets(handover, storey, axis, length)
        self._size = np.array([length, 1.15 * max(optics.height[0], *(level for _, _, level in targets))])
        self._foot, self._span = np.array([_GAP + 24, _HEIGHT - 14]), np.array([width - _GAP - 27, 16 - _HEIGHT])
        self.figure = Figure(width, _HEIGHT, tr("From the side"))
        self._labels = Labels(self.figure)
        self._add_picture(optics, scene)
        for shape, near, far in axis.stretches(storey.low):
            top = min(storey.low_height[shape], self._size[1])
            if top and near < self._size[0]:
                far = min(max(far, near + self._size[0] / 100), self._size[0])
                self._add([(near, 0), (far, 0), (far, top), (near, top)], LOW)
        for near, far, level in targets:
            self._add([(near, level), (far, level)], _TARGET)
        outline = [(0, optics.height[0]), (0, 0), (self._size[0], 0)]
        self._add([*outline, self._size] if wall <= self._size[0] else outline)
        pairs = ((max(near, start), min(far, end), level) for near, far in seen for start, end, level in targets)
        served = [(near, far, level) for near, far, level in pairs if far - near > _OWN_WALL]
        for near, far, level in served:
            self._add([(near, level), (far, level)], _SEEN_STRETCH)
        eye = self._placed([(0, optics.height[0])])[0]
        self.figure.items.append(Shape([dot(eye, 2.2)], marker_style(handover, camera)))
        self._add_measures(optics.height[0], [level for _, _, level in served or targets], served)

    def _placed(self, points: object) -> Floats:
        return self._foot + np.asarray(points, dtype=np.float64) / self._size * self._span

    def _add(self, points: object, style: Style = WALL) -> None:
        self.figure.items.append(Shape([self._placed(points)], style))

    def _add_picture(self, optics: Optics, scene: Scene) -> None:
        """The angle between the top and the bottom of the picture, as far as it is in the figure."""
        tilt, half = (optics.tilt[0], optics.vertical_angle[0] / 2) if optics.has_picture[0] else (0.0, 90.0)
        highest, lowest = max(tilt - half, -90), min(tilt + half, scene.max_down_angle, 90)
        if highest < lowest:
            angles, eye = np.radians(np.linspace(highest, lowest, 5)), np.array([0, optics.height[0]])
            rim = eye + 3 * np.hypot(*self._size) * np.column_stack([np.cos(angles), -np.sin(angles)])
            fan = shapely.intersection(shapely.Polygon([eye, *rim]), shapely.box(0, 0, *self._size))
            if not fan.is_empty and shapely.get_dimensions(fan) > LINES:
                self._add(shapely.get_coordinates(fan), _PICTURE)

    def _add_measures(self, height: float, targets: list[float], seen: list[_Stretch]) -> None:
        for level, colour in ((height, INK), *((target, FAINT) for target in sorted(set(targets)))):
            place = self._placed([(0, level)]) - (14, 0)
            self._labels.at_one_of(place + np.array([(0, 0), (0, -2)]), [numbers.metres(level, 2)], 6.0, colour)
        shifts = np.column_stack([[0, -4, 4, -8, 8, -12, -16], np.full(7, 8)])
        ends = [(end, level) for near, far, level in seen for end in (near, far)]
        for end, target in (max(ends), min(ends)) if seen else ():
            self._add([(end, target), (end, -0.03 * self._size[1])], _TARGET)
            self._labels.at_one_of(self._placed([(end, 0)]) + shifts, [numbers.metres(end)], 6.0, INK)
