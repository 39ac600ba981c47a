"""Door swings: the arc and the leaf that stand for a door, and the doorway that they close."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...geometry.exact.predicates import cross
from ...geometry.shapes.flat import LINES
from ...support.arrays import Bools, Floats, Geometries, Ints, no_geometries, no_ints
from ...support.columns import Columns
from .strokes import Strokes, dot, mask_of, merged, norm, straight_lines, turn
from .usual_sizes import Door

_SWEEPS = (9.0, 115.0)  # degrees
_LEAST_BARE_SWEEP = 0.5  # the chord over the radius, of an arc that has no leaf
_FEWEST_CHORDS = 3
_LEAF_LENGTH = 0.7  # of the radius, at least
_LEAF_BAND = 0.1  # of the radius: how far a leaf's outline may lie from the line between hinge and tip
_IN_LINE = 2e-4  # of the smallest radius


@dataclass(frozen=True)
class Swings(Columns):
    hinge: Floats  # (n, 2)
    tips: Floats  # (n, 2, 2) both ends of each arc
    has_leaf: Bools  # (n, 2) whether a line runs from the hinge to that tip

    @property
    def radius(self) -> Floats:
        return norm(self.tips[:, 0] - self.hinge)

    @property
    def sectors(self) -> Geometries:
        """Roughly the floor that each one sweeps."""
        corner = self.hinge + 0.8 * (self.tips.sum(axis=1) - 2 * self.hinge)
        return shapely.polygons(np.stack([self.hinge, self.tips[:, 0], corner, self.tips[:, 1]], axis=1))


def find_swings(
    lines: Geometries, radii: tuple[float, float] = (Door.NARROWEST, Door.WIDEST_LEAF), needs_leaf: bool = True
) -> tuple[Swings, Geometries]:
    """(The swings, the lines without them)."""
    # Some programs write an arc as loose chords.
    chains = merged(lines)
    # Others write a leaf in many short steps.
    strokes = Strokes.of(shapely.simplify(chains, _IN_LINE * radii[0], preserve_topology=False))
    first, last, centre = _arcs(strokes)
    tips = np.stack([strokes.start[first], strokes.end[last]], axis=1)
    radius = norm(tips[:, 0] - centre)
    has_leaf = np.zeros((len(first), 2), dtype=bool)
    arcs = np.flatnonzero((radius >= radii[0]) & (radius <= radii[1]))
    drawn = []
    for side in (0, 1):
        arc, stroke = _along_radius(strokes, centre[arcs], tips[arcs, side])
        has_leaf[arcs[arc[strokes.length[stroke] > _LEAF_LENGTH * radius[arcs[arc]]]], side] = True
        drawn.append(stroke[has_leaf[arcs[arc], side]])
    is_wide = norm(tips[:, 0] - tips[:, 1]) >= _LEAST_BARE_SWEEP * radius
    arcs = arcs[(has_leaf.any(axis=1) | is_wide & (not needs_leaf))[arcs]]
    swings = Swings(centre, tips, has_leaf).take(arcs)
    if not len(arcs):
        return swings, lines
    in_swing = mask_of(len(strokes), np.concatenate([*drawn, *map(np.arange, first[arcs], last[arcs] + 1)]))
    is_cut = mask_of(len(chains), strokes.owner[in_swing])
    return swings, np.concatenate([chains[~is_cut], strokes.take(~in_swing & is_cut[strokes.owner]).lines])


def is_quarter_circle(shapes: Geometries) -> Bools:
    found = (shapely.get_num_coordinates(shapes) > 6) & (shapely.get_dimensions(shapes) == LINES)
    chords = shapely.distance(shapely.get_point(shapes[found], 0), shapely.get_point(shapes[found], -1))
    found[found] = np.abs(chords / np.maximum(shapely.length(shapes[found]), np.finfo(float).tiny) - 0.9) < 0.03
    return found


def arcs_of_leaves(leaves: Geometries, lines: Geometries) -> Geometries:
    """Those of the lines that are the arc of one of these leaves. The two are often on different layers."""
    lines = lines[shapely.get_num_coordinates(lines) > _FEWEST_CHORDS]
    if not len(leaves) or not len(lines):
        return no_geometries()
    strokes, drawn = Strokes.of(lines), Strokes.of(leaves)
    first, last, centre = _arcs(strokes)
    radius, found = norm(strokes.start[first] - centre), []
    for tip in (strokes.start[first], strokes.end[last]):
        arc, stroke = _along_radius(drawn, centre, tip)
        found.append(arc[drawn.length[stroke] > _LEAF_LENGTH * radius[arc]])
    return lines[np.unique(strokes.owner[first[np.concatenate(found)]])]


def _arcs(strokes: Strokes) -> tuple[Ints, Ints, Floats]:
    """(First stroke, last stroke, centre) of each run of like chords that bends no further than a door swings."""
    bend = turn(strokes.along[:-1], strokes.along[1:])
    growth = strokes.length[1:] / strokes.length[:-1]
    is_smooth = (strokes.owner[1:] == strokes.owner[:-1]) & (np.abs(bend) > 0.2) & (np.abs(bend) < 31)
    is_smooth &= (growth > 0.4) & (growth < 2.5)
    change = np.diff(np.concatenate([[0], is_smooth, [0]]).astype(np.int64))
    first, last = np.flatnonzero(change > 0), np.flatnonzero(change < 0)
    bent = np.append(0, np.cumsum(bend))
    sweep = np.abs(bent[last] - bent[first]) * (last - first + 1) / (last - first)
    is_long = (last - first + 1 >= _FEWEST_CHORDS) & (sweep >= _SWEEPS[0]) & (sweep <= _SWEEPS[1])
    first, last = first[is_long], last[is_long]
    start = strokes.start[first]
    middle, end = strokes.start[(first + last + 1) // 2] - start, strokes.end[last] - start
    twice_area = cross(middle, end)
    twice_area[twice_area == 0] = np.nan
    sideways = dot(middle, middle)[:, None] * end - dot(end, end)[:, None] * middle
    centre = start + sideways[:, ::-1] * (1, -1) / (2 * twice_area[:, None])
    radius = norm(start - centre)
    is_round = np.abs(norm(strokes.end[(3 * first + last) // 4] - centre) - radius) < 0.03 * radius
    return first[is_round], last[is_round], centre[is_round]


def _along_radius(strokes: Strokes, hinge: Floats, tip: Floats) -> tuple[Ints, Ints]:
    """Pairs of a radius and a stroke that lies wholly beside it."""
    radii = straight_lines(hinge, tip)
    bands = shapely.buffer(radii, _LEAF_BAND * norm(tip - hinge), cap_style="square")
    return tuple(strokes.tree.query(bands, "contains")) if len(bands) else (no_ints(), no_ints())


def doorways(swings: Swings, walls: Geometries, reach: float) -> Geometries:
    """A line where each door stands when it is shut, if its hinge is within reach of a wall. A pair gives one line."""
    if not len(swings) or not len(walls):
        return no_geometries()
    tree = Strokes.of(walls).tree

    def to_walls(points: Floats) -> Floats:
        distance = tree.query_nearest(shapely.points(points.reshape(-1, 2)), return_distance=True, all_matches=False)[1]
        return np.minimum(distance, Door.OFF_WALL).reshape(points.shape[:-1])

    swings = swings.take(to_walls(swings.hinge) <= reach)
    # A leaf's thickness may be drawn as a second arc.
    swings = swings.take(_is_first(np.hstack([swings.hinge, swings.tips.mean(axis=1)]), Door.LEAF_THICKNESS))
    if not len(swings):
        return no_geometries()
    hinge, tips = swings.hinge, swings.tips
    to_tips = cKDTree(tips.reshape(-1, 2)).query(tips, k=2)[0][..., 1]
    behind = hinge[:, None] - 0.3 * (tips - hinge[:, None])
    # A shut door ends at a wall or at its partner, and continues a wall. The leaf is nearly always drawn open.
    misfit = np.minimum(to_walls(tips), np.where(to_tips < Door.SLACK, to_tips, Door.OFF_WALL))
    misfit += 0.5 * to_walls(behind) + Door.LEAF_MISFIT * swings.has_leaf
    end = tips[np.arange(len(tips)), np.argmin(misfit, axis=1)]
    is_kept = np.ones(len(end), dtype=bool)
    for one, other in sorted(cKDTree(end).query_pairs(Door.SLACK)):
        if is_kept[one] and is_kept[other] and abs(turn(end[one] - hinge[one], hinge[other] - end[other])) < 20:
            end[one], is_kept[other] = hinge[other], False
    lines = straight_lines(hinge[is_kept], end[is_kept])
    # A door that swings both ways has two arcs.
    return lines[_is_first((hinge + end)[is_kept] / 2, Door.SLACK)]


def _is_first(points: Floats, distance: float) -> Bools:
    """Whether no earlier point is this near."""
    return ~mask_of(len(points), cKDTree(points).query_pairs(distance, output_type="ndarray")[:, 1])
