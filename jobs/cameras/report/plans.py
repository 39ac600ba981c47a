"""The plan of a storey in the camera report: whole, and in parts where it is crowded."""

from __future__ import annotations

from itertools import chain

import numpy as np
import shapely

from ....geometry.shapes.flat import LINES, POLYGONS, simple_parts
from ....planning.site.locations import steps_from
from ....planning.site.rooms import ANY_FLOOR
from ....planning.site.zones import on_storey
from ....support.arrays import Floats, Geometries, Ints, no_geometries
from ....support.messages import name_some, tr
from ....support.progress import Progress
from ...documents.blocks import FAINT, INK, Block, Headline, Legend, Paragraph, Style
from ...documents.plan_drawing import POINT_RADIUS, WALL, PlanDrawing, in_rings, wall_lines
from ...documents.plan_parts import Part, parts_of
from ..band_colours import band_colour
from ..densities import band_label
from ..handover import Handover
from ..roster import PINNED

NEW = Style("new", fill="#0d2b57", stroke="#ffffff")
EXISTING = Style("existing", fill="#6e6e6e", stroke="#ffffff")
_PINNED = Style("pinned", fill="#0f7d8c", stroke="#ffffff")
VIEW = Style("view", fill="#ffc425", stroke="#e0b040", width=0.25, opacity=0.28)
LOW = Style("low", fill="#d9cfc1", stroke="#8c7b66", width=0.4)
GLASS = Style("glass", stroke="#0aa2d6", width=1.1)
_WINDOW = Style("window", stroke="#0aa2d6", width=2.2)
_DOOR = Style("door", stroke="#9a5b13", width=1.1, dashed=True)
_ENTRANCE = Style("entrance", stroke="#e07b00", width=2.6)
_REACH = Style("reach", fill="#c2189c", stroke="#c2189c", width=0.8, opacity=0.035, dashed=True)
_WAIVED = Style("waived", fill="#e6e6e6", opacity=0.7)
_FACING = Style("facing", stroke=INK, width=0.9)
_LOW_LINE = Style("low", stroke="#8c7b66", width=1.1)
_BLIND = Style("blind", fill="#ee6157")
_PRIVATE = Style("private", fill="#c9c9c9", stroke="#8a8a8a", width=0.4)
_ROOM = Style("room", stroke="#8a93a0", width=0.4, dashed=True)
_WATCHED = Style("watched", stroke="#0b6b45", width=0.9)
_PART = Style("part", stroke="#762a83", width=0.9, dashed=True)
_MAY_OVERLAP = (VIEW, LOW, _PRIVATE, _WAIVED, _REACH)
_DETAILS = (LOW, _LOW_LINE, _ROOM, _DOOR)
_ROOM_FOR_A_MARKER = 400.0  # square points
_LARGE_SPOT = 12.0  # points across, so that its mark does not hide it
_MARK_COLOUR = "#8c1009"
_NUMBERS_TO_A_NAME = 2  # in the room that they take
_ARROW = 7.0  # points
_HIGHEST, _HIGHEST_PART = 460.0, 660.0  # points
_MOST_NAMED_SPOTS, _SMALLEST_NAMED_SPOT = 8, 0.5  # on a storey; square metres or metres


def named_spots(handover: Handover) -> dict[int, str]:
    """The largest blind spots of each storey, with the names that they have on the plans."""
    spots = handover.blind_spots
    is_large = np.where(shapely.get_dimensions(spots.shapes) == POLYGONS, spots.area, spots.length)
    is_large = (is_large >= _SMALLEST_NAMED_SPOT) | (shapely.get_dimensions(spots.shapes) == 0)
    storey = handover.plan.floors.storey[spots.floor]
    chosen = [np.flatnonzero(is_large & (storey == each))[:_MOST_NAMED_SPOTS].tolist() for each in handover.storeys]
    return {spot: f"X{number}" for number, spot in enumerate(sorted(chain(*chosen)), 1)}


def marker_style(handover: Handover, row: int) -> Style:
    return EXISTING if handover.is_kept[row] else _PINNED if handover.roster.status[row] == PINNED else NEW


class StoreyPlan:
    """What stands on one storey. `cameras` are the rows of their first heads."""

    def __init__(self, handover: Handover, number: int) -> None:
        self.number, self.rows = number, np.flatnonzero(handover.storey == number)
        self.cameras, self._fixtures = self.rows[handover.roster.is_first[self.rows]], handover.inputs.fixtures
        self.walls, low = wall_lines(handover.plan, number), handover.design.cameras.scene.low
        here = on_storey(low.layer, number)
        self.low, self.low_height = low.layer.geometries[here], low.height[here]

    def obstacles(self) -> list[tuple[Geometries, Style, str]]:
        is_glass, is_solid = self.low_height == 0, shapely.get_dimensions(self.low) == POLYGONS
        return [
            (self.low[~is_glass & is_solid], LOW, tr("Low obstacle")),
            (self.low[~is_glass & ~is_solid], _LOW_LINE, tr("Low partition")),
            (self.low[is_glass], GLASS, tr("Glass or void")),
        ]

    def openings(self) -> list[tuple[Geometries, Style, str]]:
        """They are drawn over the walls."""
        kinds = [
            (self._fixtures.glass, _WINDOW, tr("Window or glass wall")),
            (self._fixtures.doorways, _DOOR, tr("Door")),
            (self._fixtures.entrances, _ENTRANCE, tr("Outside door")),
        ]
        return [(layer.geometries[on_storey(layer, self.number)], style, text) for layer, style, text in kinds]


def storey_plans(handover: Handover, storey: StoreyPlan, progress: Progress) -> tuple[list[Block], dict[int, str]]:
    """Also gives the part in which each camera is numbered, by the row of its first head."""
    painter, title = _Painter(handover, storey, progress), handover.storey_title(storey.number)
    around, rooms = shapely.get_coordinates(storey.walls), handover.rooms.layer.geometries[painter.rooms]
    middles = np.repeat(shapely.get_coordinates(shapely.point_on_surface(rooms)), _NUMBERS_TO_A_NAME, axis=0)
    middles = middles[((middles >= around.min(axis=0)) & (middles <= around.max(axis=0))).all(axis=1)]
    groups = parts_of(handover.plan.ground, storey.walls, np.vstack([handover.xy[storey.cameras], middles]))
    if not groups:
        return [Headline(title), *painter.figure(around, title, storey.cameras)], {}
    note = Paragraph(tr("The lettered parts follow on a larger scale, with the numbers of the cameras."))
    spans = {"\N{EN DASH}".join(dict.fromkeys([parts[0].name, parts[-1].name])): parts for parts in groups}
    boxes = {name: shapely.total_bounds([part.outline for part in parts]) for name, parts in spans.items()}
    outlines = {name: shapely.box(*box) for name, box in boxes.items()} if len(groups) > 1 else _outlines(groups[0])
    blocks = [Headline(title), note, *painter.figure(around, title, None, outlines)]
    found: dict[int, str] = {}
    for span, parts in spans.items():
        if len(groups) > 1:
            caption = tr("{plan}, parts {names}").format(plan=title, names=span)
            key = painter.figure(boxes[span].reshape(2, 2), caption, None, _outlines(parts), is_part=True)
            blocks += [Headline(caption, 3), *key]
        for part in parts:
            progress(len(found) / (len(storey.cameras) + 1))
            caption = tr("{plan}, part {name}").format(plan=title, name=part.name)
            cameras = storey.cameras[part.members[part.members < len(storey.cameras)]]
            blocks += [Headline(caption, 3), *painter.figure(part.around, caption, cameras, is_part=True)]
            found |= dict.fromkeys(cameras.tolist(), part.name)
    return blocks, found


def _outlines(parts: list[Part]) -> dict[str, shapely.Polygon]:
    return {part.name: part.outline for part in parts}


class _Painter:
    def __init__(self, handover: Handover, storey: StoreyPlan, progress: Progress) -> None:
        self._handover, self._storey, self._progress = handover, storey, progress
        self._is_here = handover.plan.floors.storey == storey.number  # by floor
        spots = handover.blind_spots
        self._spots = {
            name: spots.shapes[k] for k, name in named_spots(handover).items() if self._is_here[spots.floor[k]]
        }
        rooms = np.flatnonzero(on_storey(handover.rooms.layer, storey.number))
        is_of_plan = handover.rooms.floor[rooms] != ANY_FLOOR
        if len({handover.rooms.name[room] for room in rooms[is_of_plan]}) == 1:  # the name of the whole floor
            rooms = rooms[~is_of_plan]
        # The plan's own rooms may be given as zones too.
        once = {(handover.rooms.name[room], handover.rooms.layer.geometries[room].wkb): room for room in rooms[::-1]}
        rooms = np.array(sorted(once.values()), dtype=np.int64)
        self.rooms = rooms[np.argsort(-shapely.area(handover.rooms.layer.geometries[rooms]), kind="stable")]
        zones, reach = handover.zones, handover.reach
        self._has_zone = on_storey(zones.layer, storey.number)
        waived = zones.areas(self._has_zone & ~zones.private & ~handover.zone_is_asked).geometries
        doorways = handover.design.demand.specification.waived
        waived = np.append(waived, doorways.geometries[on_storey(doorways, storey.number)])
        self._lines = np.flatnonzero(self._has_zone & (shapely.get_dimensions(zones.layer.geometries) == LINES))
        lines = simple_parts(zones.layer.geometries[self._has_zone & handover.zone_is_asked], LINES)[0]
        self._layers = [*self._seen(), (waived, _WAIVED, tr("Not asked for")), *self._zones()]
        self._layers += [*storey.obstacles(), (storey.walls, WALL, tr("Wall")), *storey.openings()]
        # Over the walls, on which they often lie.
        self._layers += [(np.append(self._watched(), lines), _WATCHED, tr("To be watched")), self._blind(is_area=False)]
        reached = reach.shapes[handover.storey[reach.camera] == storey.number]
        self._layers.append((reached, _REACH, tr("Reach of a PTZ camera; not counted as covered")))
        self._layers = [
            (shapes if style in _MAY_OVERLAP else in_rings(shapes), style, text) for shapes, style, text in self._layers
        ]

    def _watched(self) -> Geometries:
        """Nothing if the whole floor, or all walls, have to be seen."""
        plan, handover = self._handover.plan, self._handover
        if not handover.inputs.job.given("WATCH"):
            return no_geometries()
        required = handover.design.coverage.required
        here = required.take(np.flatnonzero(self._is_here[plan.floor[required.triangle]]))
        shapes, is_area = here.to_shapely(), here.dimension == POLYGONS
        grown = shapely.buffer(shapely.convex_hull(shapes[is_area]), plan.slack.max(), join_style="bevel")
        return np.append(shapes[~is_area], shapely.union_all(grown))

    def _seen(self) -> list[tuple[Geometries, Style, str]]:
        handover = self._handover
        if not self._handover.has_density:
            return [(handover.drawn.views[self._storey.rows], VIEW, tr("Seen; darker where views overlap"))]
        bands, layers = handover.bands, []
        # Below what is asked for everywhere, a band lies under the blind spots.
        least = handover.density if (handover.zones.density >= handover.density).all() else 0.0
        for density in np.unique(bands.density[bands.density >= least])[::-1].tolist():
            shapes, colour = bands.shapes[self._is_here[bands.floor] & (bands.density == density)], band_colour(density)
            layers.append((shapes, Style("band", colour, colour, 0.15), band_label(density, handover.inputs.levels)))
        return layers

    def _blind(self, is_area: bool) -> tuple[Geometries, Style, str]:
        zones, spots = self._handover.zones, self._handover.blind_spots
        chosen = self._is_here[spots.floor] & ((shapely.get_dimensions(spots.shapes) == POLYGONS) == is_area)
        is_asked = self._handover.density or zones.density.any()
        text = tr("Blind spot: unseen, or less sharp than asked") if is_asked else tr("Blind spot")
        return spots.shapes[chosen], _BLIND, text

    def _zones(self) -> list[tuple[Geometries, Style, str]]:
        zones = self._handover.zones
        return [
            self._blind(is_area=True),
            (zones.layer.geometries[self._has_zone & zones.private], _PRIVATE, tr("Private room")),
            (zones.areas(self._has_zone & ~zones.private).geometries, _ROOM, tr("Edge of a room")),
        ]

    def figure(
        self,
        around: Floats,
        title: str,
        numbered: Ints | None,
        parts: dict[str, shapely.Polygon] | None = None,
        is_part: bool = False,
    ) -> list[Block]:
        """The cameras that must be `numbered`; the others that show are too, where there is room."""
        highest, margin = (_HIGHEST_PART, 18.0) if is_part and not parts else (_HIGHEST, 16.0)
        drawing = PlanDrawing(self._handover.plan.ground, around, title, most_height=highest, margin=margin)
        legend: dict[str, Style] = {}
        outlines = np.array(list((parts or {}).values()), dtype=object)
        rows = self._storey.rows[drawing.shows(self._handover.xy[self._storey.rows], 4.0)]
        # On such an overview the markers and the lines would hide the colours, and the parts show them anyway.
        is_packed = numbered is None and len(rows) * _ROOM_FOR_A_MARKER > drawing.figure.width * drawing.figure.height
        for shapes, style, text in [*self._layers, (outlines, _PART, tr("Part"))]:
            self._progress.check()
            if is_packed and style in _DETAILS:
                continue
            paint = style._replace(width=style.width / 3) if is_packed and style != _PART else style
            if drawing.add_each(shapes, paint) if style in _MAY_OVERLAP else drawing.add(shapes, paint):
                legend[text] = style
        if not is_packed and self._add_facings(drawing):
            legend[tr("Arrow: the way that people or number plates face")] = _FACING
        for name, box in (parts or {}).items():
            corner = drawing.placed(shapely.get_coordinates(box)).min(axis=0)
            drawing.labels.beside(corner, name, 2.0, 135, _PART.stroke or INK, size=12.0)
        shown, radius = np.intersect1d(rows, self._storey.cameras), 1.8 if numbered is None else 3.0
        legend = legend if is_packed else self._add_markers(drawing, rows, radius) | legend
        unnumbered = [] if numbered is None else self._add_numbers(drawing, numbered, shown, radius)
        self._add_marks(drawing)
        self._add_names(drawing, is_overview=numbered is None)
        if is_part:
            drawing.add_frame()
        blocks: list[Block] = [drawing.figure, Legend([(style, text) for text, style in legend.items()])]
        if unnumbered:
            note = tr("The plan has no room for these numbers, whose places are in the schedule: {names}")
            blocks.append(Paragraph(note.format(names=name_some(unnumbered))))
        return blocks

    def _add_facings(self, drawing: PlanDrawing) -> bool:
        """Says whether any is on the figure."""
        handover, zones = self._handover, self._handover.zones
        chosen = self._has_zone & handover.zone_is_asked & ~np.isnan(zones.facing)
        middles = shapely.get_coordinates(shapely.point_on_surface(zones.layer.geometries[chosen]))
        # The tail, the tip, one barb, the tip again, and the other barb.
        bearings = np.radians(zones.facing[chosen, None] + np.array([180, 0, 35, 0, -35]))
        metres = _ARROW / drawing.points_per_metre * np.array([1, 1, 0.55, 1, 0.55])
        arrows = steps_from(handover.plan, middles, bearings, metres).reshape(-1, 5, 2)
        drawing.labels.reserve(drawing.placed(middles[drawing.shows(middles)]), 0.8 * _ARROW)
        return drawing.add(shapely.linestrings(arrows), _FACING)

    def _add_markers(self, drawing: PlanDrawing, rows: Ints, radius: float) -> dict[str, Style]:
        handover, legend = self._handover, {}
        new = tr("New camera") if handover.is_kept.any() else tr("Camera")
        for style, text in ((NEW, new), (_PINNED, tr("Pinned camera")), (EXISTING, tr("Existing camera"))):
            some = [row for row in rows.tolist() if marker_style(handover, row) == style]
            if some:
                drawing.add_markers(handover.xy[some], style, handover.aims[some], radius)
                legend[text] = style._replace(is_marker=True)
        return legend

    def _add_numbers(self, drawing: PlanDrawing, numbered: Ints, shown: Ints, radius: float) -> list[str]:
        """Gives those of `numbered` for which there is no room."""
        handover, lacking = self._handover, []
        behind = np.nan_to_num(handover.aims + 180)
        for rank, camera in enumerate([*numbered, *np.setdiff1d(shown, numbered)]):
            self._progress.check()
            place, label = drawing.placed(handover.xy[camera]), handover.labels[camera]
            if not drawing.labels.beside(place, label, radius, behind[camera], size=8.0) and rank < len(numbered):
                lacking.append(label)
        return lacking

    def _add_marks(self, drawing: PlanDrawing) -> None:
        for name, shape in self._spots.items():
            xy = shapely.get_coordinates(shape.representative_point())
            place = drawing.placed(xy)
            if not drawing.shows(xy)[0]:
                continue
            is_large = np.ptp(drawing.placed(shapely.get_coordinates(shape)), axis=0).min() > _LARGE_SPOT
            if not (is_large and drawing.labels.at_one_of(place, [name], 7.0, _MARK_COLOUR, bold=True)):
                drawing.labels.beside(place[0], name, POINT_RADIUS, 0, _MARK_COLOUR, size=7.0)

    def _add_names(self, drawing: PlanDrawing, is_overview: bool) -> None:
        rooms, zones = self._handover.rooms, self._handover.zones
        unnamed = [(zones.layer.geometries[zone], zones.name[zone]) for zone in self._lines]
        for room in self.rooms[drawing.meets(rooms.layer.geometries[self.rooms])]:
            self._progress.check()
            shape, name = rooms.layer.geometries[room], rooms.name[room]
            if not drawing.name_area(shape, name, INK, must_fit=is_overview) and shape.area and not is_overview:
                unnamed.append((shape, name))
        for shape, name in unnamed:
            self._progress.check()
            middle = shapely.get_coordinates(shape.representative_point() if shape.area else _middle_of(shape))
            if drawing.shows(middle)[0]:
                drawing.labels.beside(drawing.placed(middle[0]), name, _ARROW, 90, FAINT, is_whole=True)


def _middle_of(lines: shapely.Geometry) -> shapely.Point:
    return shapely.line_interpolate_point(lines, 0.5, normalized=True)
