"""Closures: the strips that shut doorways and other gaps between walls. All sizes are metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...support.arrays import (
    Bools,
    Floats,
    Geometries,
    Ints,
    cyclic_next,
    group_offsets,
    inverse_permutation,
    no_geometries,
)
from ...support.columns import Columns
from .outlines import sharp_buffer
from .strokes import Strokes, dot, lines_of, mask_of, polygons_of, straight_lines, turn
from .usual_sizes import Door, Drafting, Wall

_ALIGNED = 0.9  # the cosine of about 26°


@dataclass(frozen=True)
class Closures(Columns):
    lines: Geometries  # straight across each opening
    strips: Geometries  # polygons, which reach a little into the walls
    is_drawn: Bools  # whether the drawing has a door there

    @classmethod
    def across(cls, lines: Geometries, thickness: Floats | float = Wall.LINE, is_drawn: bool = False) -> Closures:
        strokes = Strokes.of(lines)
        strips = shapely.buffer(strokes.lengthened(Wall.LINE / 2), np.divide(thickness, 2), cap_style="flat")
        return cls(strokes.lines, strips, np.full(len(strokes), is_drawn))

    @classmethod
    def none(cls) -> Closures:
        return cls.across(no_geometries())

    @classmethod
    def drawn(cls, lines: Geometries, strips: Geometries) -> Closures:
        return cls(lines, strips, np.ones(len(lines), dtype=bool))

    @property
    def width(self) -> Floats:
        return shapely.length(self.lines)

    def cut(self, spaces: Geometries) -> Geometries:
        """The pieces into which the closures cut these polygons."""
        return uncovered(spaces, self.strips)

    def touching(self, spaces: Geometries) -> tuple[Ints, Ints]:
        """Pairs of a space and a closure on its border."""
        return tuple(shapely.STRtree(sharp_buffer(self.strips, Drafting.TOUCH)).query(spaces, "intersects"))

    def sides(self, spaces: Geometries) -> tuple[Ints, Ints]:
        """Pairs of a space and a closure that opens into it, and does not merely end at it."""
        lines = Strokes.of(self.lines)
        reach = lines.right * Wall.THICKEST_JAMB
        across = straight_lines(lines.middle - reach, lines.middle + reach)
        probes = shapely.intersection(sharp_buffer(self.strips, Drafting.TOUCH), across)
        return tuple(shapely.STRtree(probes).query(spaces, "intersects"))


def uncovered(spaces: Geometries, solids: Geometries) -> Geometries:
    """The parts of the spaces that no solid covers. Each space meets only its own solids."""
    space, solid = shapely.STRtree(solids).query(spaces, "intersects")
    offsets, left = group_offsets(space, len(spaces)), spaces.copy()
    for index in np.flatnonzero(np.diff(offsets)):
        own = solids[solid[offsets[index] : offsets[index + 1]]]
        left[index] = shapely.difference(spaces[index], shapely.union_all(own))
    return polygons_of(left)


def wall_ends(spaces: Geometries) -> tuple[Strokes, Bools, Floats]:
    """(The sides of the spaces, with the space on their right; which are the end of a wall; how long that wall is)."""
    rings = lines_of(shapely.normalize(shapely.simplify(shapely.normalize(spaces), Drafting.STRAIGHT)))
    sides = Strokes.of(rings)
    after = cyclic_next(group_offsets(sides.owner, len(rings)))
    before = inverse_permutation(after)
    is_corner = np.abs(turn(sides.along, sides.along[after]) - 90) < 40
    flanks = np.stack([sides.length[before], sides.length[after]])
    # The face of a pier beside a window stands out a little, and is no end.
    is_end = is_corner & is_corner[before] & (sides.length <= np.minimum(Wall.THICKEST_JAMB, 8 * flanks.min(axis=0)))
    return sides, is_end, flanks.max(axis=0)


def between_jambs(spaces: Geometries, widest: float) -> Closures:
    """Where the end of a wall faces another, or faces the side of a wall across the width of a door."""
    sides, is_end, wall_length = wall_ends(spaces)
    ends = np.flatnonzero(is_end)
    facing, gap = sides.first_hits(sides.middle[ends], sides.right[ends], widest)
    is_square = (facing >= 0) & (dot(sides.along[ends], sides.along[facing]) < -_ALIGNED)
    is_doorway = (gap <= Door.WIDEST_SINGLE) & (wall_length[ends] > 1.5 * sides.length[ends])
    found = np.flatnonzero(is_square & (is_end[facing] | is_doorway))
    found = found[np.argsort(sides.length[ends[found]], kind="stable")]
    # Two ends find each other, and the thinner one gives the closure.
    pairs = np.sort(np.column_stack([ends[found], facing[found]]), axis=1)
    found = found[np.unique(pairs[:, 0] * len(sides) + pairs[:, 1], return_index=True)[1]]
    start, thickness = sides.middle[ends[found]], np.minimum(sides.length[ends], sides.length[facing])[found]
    lines = straight_lines(start, start + sides.right[ends[found]] * gap[found, None])
    return Closures.across(lines, np.maximum(thickness, Wall.LINE))


def with_doors(gaps: Closures, doors: Geometries, spaces: Geometries) -> Closures:
    """Marks the gaps in which a door is drawn, and adds a closure for each other door."""
    if not len(doors) or not len(spaces):
        return gaps
    drawn, across = Strokes.of(doors), Strokes.of(gaps.lines)
    door, gap = shapely.STRtree(gaps.strips).query(shapely.points(drawn.middle), "dwithin", Door.SLACK)
    fits = np.abs(dot(drawn.along[door], across.along[gap])) > _ALIGNED
    fits &= across.length[gap] < drawn.length[door] + Door.SIDELIGHTS
    marked = Closures(gaps.lines, gaps.strips, mask_of(len(gaps), gap[fits]))
    drawn = drawn.take(~mask_of(len(drawn), door[fits]))
    if not len(drawn):
        return marked
    walls = Strokes.of(lines_of(spaces))

    def to_wall(xy: Floats) -> Floats:
        points = shapely.points(xy)
        links = shapely.shortest_line(walls.lines[walls.tree.nearest(points)], points)
        return np.where((shapely.length(links) <= Door.FRAME)[:, None], shapely.get_coordinates(links)[::2], xy)

    paths = shapely.linestrings(np.stack([to_wall(drawn.start), drawn.start, drawn.end, to_wall(drawn.end)], axis=1))
    strips = shapely.buffer(paths, Wall.LINE / 2, cap_style="square", join_style="bevel")
    return Closures.joined([marked, Closures.drawn(drawn.lines, strips)])
