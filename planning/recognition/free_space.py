"""Free space from rooms, outlines, obstacles, doors and loose CAD lines.

Each site on each storey is worked in flat ground metres. A wall between two rooms becomes a thin slot, so that the
result is plain polygons that any tool or file format keeps apart.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.shapes.boxes import gathered, grown, pairs_within
from ...geometry.shapes.flat import POLYGONS
from ...geometry.shapes.ground import Ground
from ...support.arrays import Bools, Floats, Geometries, Ints, Lookup, components, largest_by, no_geometries, no_ints
from ...support.progress import SILENT, Progress
from ...support.threads import cancellable
from ..site.layers import EVERY_STOREY, Layer
from ..site.plan import bounds_of
from .site_spaces import SiteSpaces, Sizes, site_spaces
from .strokes import Spot
from .usual_sizes import Grounds


class SiteDoors(NamedTuple):
    """Of one site on one storey."""

    spaces: slice  # of `FreeSpace.polygons`
    doorways: Geometries
    entrances: Geometries
    keep_clear: Geometries
    metre: float  # in map units


@dataclass
class FreeSpace:
    """All shapes are on the map."""

    polygons: Geometries = field(default_factory=no_geometries)
    item: Ints = field(default_factory=no_ints)  # of the input: the room that makes up most of each, or else a line
    rooms: Geometries = field(default_factory=no_geometries)  # with the doors shut
    room_item: Ints = field(default_factory=no_ints)
    dropped_area: float = 0.0  # square metres of cracks and pockets
    lost_rooms: Ints = field(default_factory=no_ints)  # features with no free space left
    unused_openings: Ints = field(default_factory=no_ints)  # features that are not between two spaces
    solid_items: list[int] = field(default_factory=list)  # polygons that were taken as walls among lines
    doors: list[SiteDoors] = field(default_factory=list)  # of the sites that have any
    entrances: list[Spot] = field(default_factory=list)
    leaks: list[Spot] = field(default_factory=list)
    recesses: list[Spot] = field(default_factory=list)
    islands: list[Spot] = field(default_factory=list)
    swing_count: int = 0
    is_too_long: bool = False  # whether some site had too many lines to look for openings


def build_floor_plan(
    source: Layer,
    obstacles: Layer,
    openings: Layer,
    ground: Ground,
    sizes: Sizes,
    progress: Progress = SILENT,
    is_open: Bools | None = None,
    wants_rooms: bool = False,
) -> FreeSpace:
    """`is_open` marks the items of `source` that have no wall between them."""
    boxes = bounds_of(source.geometries)
    metre = 1 / np.sqrt(ground.area_scales(((boxes[:2] + boxes[2:]) / 2).T))
    neighbours = gathered(pairs_within(grown(boxes, Grounds.LAYERS_APART * metre), source.storey))
    count, site = components(len(source), *neighbours)
    members, trees = Lookup(site, count), [shapely.STRtree(layer.geometries) for layer in (obstacles, openings)]
    free, used_rooms, used_openings = FreeSpace(), [no_ints()], [no_ints()]
    spaces, rooms = [(no_geometries(), no_ints())], [(no_geometries(), no_ints())]
    is_open = np.zeros(len(source), dtype=bool) if is_open is None else is_open
    space_count = 0
    for index in range(count):
        progress(index / count)
        own = members.of(index)
        low, high = boxes[:2, own].min(axis=1) - metre[own[0]], boxes[2:, own].max(axis=1) + metre[own[0]]
        near = [np.sort(tree.query(shapely.box(*low, *high))) for tree in trees]
        near = [
            found[np.isin(layer.storey[found], (source.storey[own[0]], EVERY_STOREY))]
            for layer, found in zip((obstacles, openings), near)
        ]
        local = _LocalMetres(ground, (low + high) / 2)
        shapes = [
            local.to_metres(layer.geometries[some]) for layer, some in zip((source, obstacles, openings), (own, *near))
        ]
        work = partial(site_spaces, shapes[0], is_open[own], shapes[1], shapes[2], sizes, wants_rooms)
        made = cancellable(work, progress)
        solids = own[(shapely.get_dimensions(shapes[0]) == POLYGONS) & made.has_solids]
        for polygons, gathering in ((made.spaces, spaces), (made.rooms, rooms)):
            main, present = _main_rooms(polygons, shapes[0])
            gathering.append((_at_height(local.to_map(polygons), source.geometries[own[main]]), own[main]))
            used_rooms += [own[present], solids]
        used_openings.append(near[1][made.used_openings])
        free.solid_items += solids.tolist()
        _add_findings(free, made, local)
        first, space_count = space_count, space_count + len(made.spaces)
        if len(made.keep_clear):
            doorways, entrances, clear = map(
                local.to_map, (made.doorways, made.envelope.entrances.lines, made.keep_clear)
            )
            free.doors.append(SiteDoors(slice(first, space_count), doorways, entrances, clear, float(metre[own[0]])))
    free.polygons, free.item = map(np.concatenate, zip(*spaces))
    free.rooms, free.room_item = map(np.concatenate, zip(*rooms))
    free.lost_rooms = source.other_than(source.feature[np.concatenate(used_rooms)])
    free.unused_openings = openings.other_than(openings.feature[np.concatenate(used_openings)])
    return free


def _add_findings(free: FreeSpace, made: SiteSpaces, local: _LocalMetres) -> None:
    free.dropped_area += made.dropped_area
    free.swing_count += made.swing_count
    free.is_too_long |= made.is_too_long
    free.entrances += [Spot(local.to_map(line), width=line.length) for line in made.envelope.entrances.lines]
    free.leaks += [Spot(local.to_map(leak.place), leak.area, leak.width) for leak in made.envelope.leaks]
    free.recesses += [Spot(local.to_map(recess), recess.area) for recess in made.envelope.recesses]
    free.islands += [Spot(local.to_map(island), island.area) for island in made.islands]


class _LocalMetres:
    def __init__(self, ground: Ground, centre: Floats) -> None:
        self._centre, self._matrix = np.round(centre, 6), ground.frames(centre[None])[0]

    def to_metres(self, geometries: Geometries) -> Geometries:
        return shapely.make_valid(shapely.transform(geometries, lambda xy: (xy - self._centre) @ self._matrix.T))

    def to_map(self, geometries: Geometries) -> Geometries:
        return shapely.transform(geometries, lambda xy: xy @ np.linalg.inv(self._matrix).T + self._centre)


def _main_rooms(spaces: Geometries, source: Geometries) -> tuple[Ints, Ints]:
    """(For each space the item that it shares most with, the items that are lines or have a part in some space)."""
    space, item = shapely.STRtree(source).query(spaces, "intersects")
    shared = shapely.area(shapely.intersection(spaces[space], source[item]))
    main = np.zeros(len(spaces), dtype=np.int64)
    # Of a room and the outline round it, the room is the better name.
    best = largest_by(space, shared - 1e-6 * shapely.area(source[item]))
    main[space[best]] = item[best]
    return main, np.union1d(item[shared > 0], np.flatnonzero(shapely.get_dimensions(source) < POLYGONS))


def _at_height(spaces: Geometries, rooms: Geometries) -> Geometries:
    """A space is level, at the mean height of its room."""
    for index in np.flatnonzero(shapely.has_z(rooms)):
        height = np.nan_to_num(shapely.get_coordinates(rooms[index], include_z=True)[:, 2]).mean()
        spaces[index] = shapely.force_3d(spaces[index], height)
    return spaces
