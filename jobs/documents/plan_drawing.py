"""A part of a map as a figure: true to the ground, with north up and a scale."""

from __future__ import annotations

from itertools import product

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POINTS, POLYGONS, coordinates_of, simple_parts
from ...geometry.shapes.ground import Ground
from ...planning.site.plan import Plan
from ...support.arrays import Bools, Floats, Geometries, run_offsets
from ...support.messages import tr
from .blocks import FAINT, INK, PAGE_WIDTH, RULE, Figure, Shape, Style, Text, dot
from .labels import Labels
from .text import label_width, on_two_lines, one_line

WALL = Style("wall", stroke=INK, width=0.7)
POINT_RADIUS = 2.0
_SCALE_STRIP = 14.0  # points under the map
_FINEST = 0.08  # points; no printer shows less
_NAME_SIZES = (9.0, 7.5, 6.5)
_FRAME = Style("frame", stroke=RULE)
_SPOTS = np.array(sorted(np.ndindex(9, 9), key=lambda cell: np.hypot(cell[0] - 4, cell[1] - 4))) / 8


def wall_lines(plan: Plan, storey: int) -> Geometries:
    """The walls of a storey, joined into long lines."""
    walls = plan.walls[plan.storey_of(plan.walls // 3) == storey]
    segments = shapely.multilinestrings(np.stack(plan.ends(walls), axis=1))
    return shapely.get_parts(shapely.line_merge(segments))


def round_length(most: float) -> float:
    """The largest of 1, 2, 5, 10, 20 and so on that is not above `most`."""
    power = 10.0 ** np.floor(np.log10(most))
    return float(max(step * power for step in (1, 2, 5) if step * power <= most * (1 + 1e-9)))


def pointer(place: Floats, azimuth: float, radius: float) -> Floats:
    """The three corners of the tip on a marker."""
    turn = np.radians(azimuth)
    ahead, aside = np.array([np.sin(turn), -np.cos(turn)]), np.array([np.cos(turn), np.sin(turn)])
    return place + radius * np.array([aside, 3.2 * ahead, -aside])


def in_rings(shapes: Geometries) -> Geometries:
    """Single parts, with each ring as a polygon. `add` draws them alike, and need not look at those off the figure."""
    parts = simple_parts(shapes)[0]
    is_area = shapely.get_dimensions(parts) == POLYGONS
    return np.append(shapely.polygons(shapely.get_rings(parts[is_area])), parts[~is_area])


def _coarse(lines: Geometries) -> list[Floats]:
    """Without detail that is too fine to show."""
    with np.errstate(all="ignore"):
        xy, _, offsets = coordinates_of(shapely.simplify(lines, _FINEST, preserve_topology=False))
    return [xy[start:end] for start, end in zip(offsets.tolist(), offsets[1:].tolist())]


def _cut_ring(ring: Floats, corner: Floats) -> Floats:
    """To the box from (0, 0) to the corner, by Sutherland and Hodgman's method. GEOS's own fails on slivers."""
    if not ((ring < 0) | (ring > corner)).any():
        return ring
    for axis, limit, sign in ((0, 0.0, 1), (1, 0.0, 1), (0, corner[0], -1), (1, corner[1], -1)):
        depth = sign * (ring[:, axis] - limit)
        if (depth < 0).any():
            following, next_depth = np.roll(ring, -1, axis=0), np.roll(depth, -1)
            crosses = (depth < 0) != (next_depth < 0)
            share = depth / np.where(crosses, depth - next_depth, 1.0)
            points = np.stack([ring, ring + share[:, None] * (following - ring)], axis=1)
            ring = points[np.column_stack([depth >= 0, crosses])]
    return ring


class PlanDrawing:
    """Shows at least the map points `around`. Draw areas, then lines, then markers, and last the labels."""

    def __init__(
        self,
        ground: Ground,
        around: Floats,
        description: str,
        width: float = PAGE_WIDTH,
        most_height: float = 600.0,
        margin: float = 14.0,
        fills_height: bool = False,
    ) -> None:
        self._origin = (around.min(axis=0) + around.max(axis=0)) / 2
        self._to_metres = (ground.frames(self._origin[None])[0] * [[1], [-1]]).T
        metres = (around - self._origin) @ self._to_metres
        size = np.maximum(np.ptp(metres, axis=0), 1e-6)
        room = np.array([width, most_height - _SCALE_STRIP]) - 2 * margin
        self.points_per_metre = float((room / size).min())
        height = (room[1] if fills_height else size[1] * self.points_per_metre) + 2 * margin
        self._corner = np.array([width, height])
        self._shift = self._corner / 2 - (metres.min(axis=0) + size / 2) * self.points_per_metre
        corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * self._corner
        window = (corners - self._shift) / self.points_per_metre @ np.linalg.inv(self._to_metres) + self._origin
        self._low, self._high = window.min(axis=0), window.max(axis=0)
        self.figure = Figure(width, height + _SCALE_STRIP, description)
        self.labels = Labels(self.figure, height)
        self._add_scale()

    def placed(self, xy: Floats) -> Floats:
        """Where map points are on the figure."""
        return (xy - self._origin) @ self._to_metres * self.points_per_metre + self._shift

    def shows(self, xy: Floats, margin: float = 0.0) -> Bools:
        places = self.placed(xy)
        return ((places >= margin) & (places <= self._corner - margin)).all(axis=1)

    def meets(self, shapes: Geometries) -> Bools:
        """Whether the box of each reaches into the figure."""
        boxes = shapely.bounds(shapes).reshape(-1, 4)
        return ((boxes[:, :2] <= self._high) & (boxes[:, 2:] >= self._low)).all(axis=1)

    def _near(self, shapes: Geometries) -> Geometries:
        return shapely.transform(shapes[self.meets(shapes)], self.placed)

    def add(self, shapes: Geometries, style: Style) -> bool:
        """Polygons, lines and points on the map. Says whether any is on the figure.

        Polygons must not overlap. Lines and points take the style's stroke, or else its fill.
        """
        return self._add(shapes, style, may_overlap=False)

    def add_each(self, shapes: Geometries, style: Style) -> bool:
        """As `add`, for shapes that may overlap."""
        return self._add(shapes, style, may_overlap=True)

    def _add(self, shapes: Geometries, style: Style, may_overlap: bool) -> bool:
        shapes, count = shapes[self.meets(shapes)], len(self.figure.items)
        if not len(shapes):
            return False
        parts, source = simple_parts(shapes)
        dimension = shapely.get_dimensions(parts)
        outlines, part = shapely.get_rings(parts, return_index=True)
        shape, outlines = source[part[self.meets(outlines)]] * may_overlap, self._near(outlines)
        strokes = self._near(parts[dimension == LINES])
        if style.fill is None:
            strokes = np.concatenate([strokes, outlines])
        else:
            rings = [_cut_ring(ring[:-1], self._corner) for ring in _coarse(outlines)]
            offsets = run_offsets(shape).tolist()
            for start, end in zip(offsets, offsets[1:]):
                self._add_lines([ring for ring in rings[start:end] if len(ring) > 2], style)
        lines = _coarse(simple_parts(shapely.clip_by_rect(strokes, 0, 0, *self._corner), LINES)[0])
        thick = Style(style.name, stroke=style.stroke or style.fill, width=1.8)
        self._add_lines(lines, style if style.fill is None else thick)
        points = shapely.get_coordinates(parts[dimension == POINTS])
        dots = [np.array([xy, xy]) for xy in self.placed(points[self.shows(points)])]
        self._add_lines(dots, thick._replace(width=2 * POINT_RADIUS))
        return len(self.figure.items) > count

    def _add_lines(self, lines: list[Floats], style: Style) -> None:
        if lines:
            self.figure.items.append(Shape(lines, style))

    def add_frame(self) -> None:
        """For a figure that cuts through the map."""
        corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]) * (self._corner - 0.5) + 0.25
        self.figure.items.append(Shape([corners], _FRAME))

    def add_markers(self, xy: Floats, style: Style, azimuth: Floats | None = None, radius: float = 2.2) -> None:
        """Dots, with a pointer where there is an azimuth that is not NaN."""
        places = self.placed(xy)
        for place, turn in zip(places, np.full(len(xy), np.nan) if azimuth is None else azimuth):
            outline = dot(place, radius)
            if not np.isnan(turn):
                tip = pointer(place, turn, radius)[1]
                outline = shapely.get_coordinates(shapely.multipoints([*outline, tip]).convex_hull)[:-1]
                self.labels.reserve((0.3 * place + 0.7 * tip)[None], 0.7 * radius)
            self.figure.items.append(Shape([np.clip(outline, 0, self._corner)], style))
        self.labels.reserve(places, radius)

    def name_area(self, shape: shapely.Geometry, name: str, colour: str = FAINT, must_fit: bool = False) -> bool:
        """Inside it, as near to its middle as there is room. Says whether there was."""
        near = self._near(np.array([shape]))
        narrowest = max(label_width(line, _NAME_SIZES[-1]) for line in on_two_lines(name))
        if must_fit and not (np.diff(shapely.bounds(near)[:, ::2]) >= narrowest).any():
            return False
        near = shapely.make_valid(near)
        parts = simple_parts(shapely.intersection(near, shapely.box(0, 0, *self._corner)), POLYGONS)[0]
        if not len(parts) or not name:
            return False
        largest = parts[shapely.area(parts).argmax()]
        low, high = np.reshape(largest.bounds, (2, 2))
        places = low + _SPOTS * (high - low)
        places = np.vstack([places, shapely.get_coordinates(largest.representative_point())])
        places = places[shapely.contains_xy(largest, *places.T)]
        whole, halved = [one_line(name)], on_two_lines(name)
        for size, lines in product(_NAME_SIZES, (whole, halved)):
            half = np.array([max(label_width(line, size) for line in lines) / 2, 0])
            fits = shapely.contains_xy(largest, *(places - half).T) & shapely.contains_xy(largest, *(places + half).T)
            if fits.any() and self.labels.at_one_of(places[fits], lines, size, colour):
                return True
        return not must_fit and any(self.labels.at_one_of(places, lines, 6.5, colour) for lines in (halved, whole))

    def _add_scale(self) -> None:
        width, y = self.figure.width, self.figure.height - 5
        metres = round_length(width / 4 / self.points_per_metre)
        end, text = 2 + metres * self.points_per_metre, f"{metres:g} m"
        bar = np.array([(2, y - 3), (2, y), (end, y), (end, y - 3)])
        arrow = np.array([(width - 4, y - 7), (width - 1.5, y + 2), (width - 4, y), (width - 6.5, y + 2)])
        north = tr("N")
        self.figure.items += [
            Shape([bar], Style("scale", stroke=FAINT, width=0.7)),
            Text(end + 3 + label_width(text, 6.5) / 2, y - 1.5, text, 6.5, FAINT),
            Shape([arrow], Style("north", fill=FAINT)),
            Text(width - 9 - label_width(north, 6.5) / 2, y - 1.5, north, 6.5, FAINT),
        ]
