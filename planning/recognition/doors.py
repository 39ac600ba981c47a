"""Passages through walls, from doors drawn as polygons, lines or points. All sizes are metres."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import POINTS, POLYGONS, Polygons, Segments, simple_parts
from ...support.arrays import Floats, Geometries, Ints, no_geometries, no_ints
from .strokes import Strokes, polygons_of
from .usual_sizes import Door, Wall


def passages(spaces: Geometries, openings: Geometries, door_width: float, wall_width: float) -> tuple[Geometries, Ints]:
    """(Polygons to add to the free space, the openings that gave one)."""
    if not len(spaces) or not len(openings):
        return no_geometries(), no_ints()
    tree = shapely.STRtree(spaces)
    found = []
    for polygon, opening in zip(*simple_parts(openings, POLYGONS)):
        reach = shapely.buffer(polygon, max(wall_width, Door.FOOTHOLD), join_style="mitre")
        floor = shapely.union_all(shapely.intersection(spaces[tree.query(reach, "intersects")], reach))
        gap = shapely.intersection(shapely.buffer(polygon, wall_width, join_style="mitre"), shapely.convex_hull(floor))
        found += [(part, opening) for part in polygons_of(gap)]

    boundary = Polygons.from_shapely(spaces).segments()
    walls = Strokes(boundary.xy, boundary.xy[boundary.end], boundary.owner)
    walls = walls.take(walls.length > 2 * wall_width)  # the end of a wall has no direction to give
    lines, (points, point_source) = Segments.of_lines(openings), simple_parts(openings, POINTS)
    centres = np.concatenate([(lines.xy[lines.start] + lines.xy[lines.end]) / 2, shapely.get_coordinates(points)])
    spans = np.concatenate([lines.xy[lines.end] - lines.xy[lines.start], np.zeros((len(points), 2))])
    for centre, span, opening in zip(centres, spans, np.append(lines.owner, point_source)):
        near = walls.tree.query(shapely.Point(centre), "dwithin", Wall.THICKEST_PIERCED)
        near = near[np.argsort(shapely.distance(walls.lines[near], shapely.Point(centre)), kind="stable")]
        for along in walls.along[near[:3]]:
            # A line along the wall is the doorway itself; one across it only marks the place.
            width = abs(span @ along) if abs(span @ along) > 0.7 * np.hypot(*span) > 0 else door_width
            passage = _passage(spaces, tree, centre, along, width)
            if passage is not None:
                found.append((passage, opening))
                break
    polygons = np.array([polygon for polygon, _ in found], dtype=object)
    return polygons, np.unique([opening for _, opening in found]).astype(np.int64)


def passages_along(spaces: Geometries, doors: Geometries) -> tuple[Geometries, Ints]:
    """(A passage for each of these straight lines that lies in a wall or on its face, which lines those are)."""
    tree, lines = shapely.STRtree(spaces), Strokes.of(doors)
    found = no_geometries(len(lines))
    for index, (centre, along, width) in enumerate(zip(lines.middle, lines.along, lines.length)):
        found[index] = _passage(spaces, tree, centre, along, width)
    fits = shapely.distance(found, shapely.points(lines.middle)) <= Door.FOOTHOLD
    return found[fits], lines.owner[fits]


def _passage(
    spaces: Geometries, tree: shapely.STRtree, centre: Floats, along: Floats, width: float
) -> shapely.Geometry | None:
    """A rectangle between the two nearest floors that face each other, no wider than they do."""
    axes = np.array([along, (-along[1], along[0])])

    def rectangle(left: float, near: float, right: float, far: float) -> shapely.Geometry:
        return shapely.transform(shapely.box(left, near, right, far), lambda xy: xy @ axes + centre)

    window = rectangle(-width / 2, -Wall.THICKEST_PIERCED, width / 2, Wall.THICKEST_PIERCED)
    floors = polygons_of(shapely.intersection(spaces[tree.query(window, "intersects")], window))
    floors = shapely.transform(floors, lambda xy: (xy - centre) @ axes.T)
    floors = floors[np.argsort(shapely.distance(floors, shapely.Point(0, 0)), kind="stable")]
    bounds = shapely.bounds(floors)
    for other in range(1, len(floors)):
        left, right = bounds[[0, other], 0].max(), bounds[[0, other], 2].min()
        if right - left >= min(Door.NARROWEST_OVERLAP, width / 2):
            low, high = sorted((floors[0], floors[other]), key=lambda floor: floor.centroid.y)
            # The faces of the wall, at both jambs, which differ if the two rooms are not quite parallel.
            jambs = shapely.linestrings([[(x, -Door.JAMB), (x, Door.JAMB)] for x in (left + 1e-4, right - 1e-4)])
            near = np.nanmin([low.bounds[3], *shapely.bounds(shapely.intersection(jambs, low))[:, 3]])
            far = np.nanmax([high.bounds[1], *shapely.bounds(shapely.intersection(jambs, high))[:, 1]])
            return rectangle(left, near - Door.FOOTHOLD, right, far + Door.FOOTHOLD)
    return None
