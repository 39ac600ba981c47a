"""The third dimension of sight: how high the target is, and which obstacles can be seen over.

camera  o-._
        |   `-._  the line of sight must pass above each obstacle that it crosses
        |    __ `-._
        |   |  |    `-o  target
floor --+---+--+------+--
               |shadow|
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import shapely

from ...geometry.exact.predicates import cross
from ...geometry.shapes.boxes import segment_boxes
from ...geometry.shapes.convex import HalfPlanes
from ...geometry.shapes.flat import POLYGONS, Polygons, Segments
from ...support.arrays import Bools, Floats, Ints, batches, ragged_ranges, rows, run_offsets
from ...support.columns import Columns
from ...support.messages import LimitError, tr
from ...support.progress import Progress
from .layers import Layer, share_a_storey

MOST_SHADOWS = 1_000_000
_KEY_SPAN = 16.0  # more than two turns, so that the angles of one viewer sort before those of the next
_TESTS_PER_BATCH = 1 << 19


@dataclass
class Shadows(Columns):
    """Each is the quadrilateral that an edge sweeps as it is scaled about its viewer, from `near` to `far` times."""

    viewer: Ints  # ascending
    right: Floats  # (n, 2) from the viewer to the edge's ends
    left: Floats
    near: Floats
    far: Floats  # infinite where the viewer cannot see over the edge

    def planes(self, eyes: Floats) -> list[HalfPlanes]:
        eye, along, ends = rows(eyes, self.viewer), self.left - self.right, np.isfinite(self.far)[:, None]
        return [
            HalfPlanes.along(eye, self.right),
            HalfPlanes.along(eye, -self.left),
            HalfPlanes.along(eye + self.near[:, None] * self.right, -along),
            HalfPlanes.along(eye + np.where(ends, self.far[:, None], 0.0) * self.right, along * ends),
        ]

    def boxes(self, eyes: Floats, reach: Floats) -> Floats:
        """Round as much of each as lies within its viewer's `reach`."""
        right, left, near = self.right, self.left, self.near[:, None]
        depth, limit = np.abs(cross(right, left)) / np.hypot(*(left - right).T), reach[self.viewer]
        far = np.maximum(np.minimum(self.far, limit / depth), self.near)[:, None]
        steps = np.stack([near * right, far * right, far * left, near * left])
        corners = rows(eyes, self.viewer) + np.clip(steps, -limit[:, None], limit[:, None])
        return np.vstack([corners.min(axis=0).T, corners.max(axis=0).T])


@dataclass
class Eyes(Columns):
    """Viewers, as far as low obstacles are concerned."""

    xy: Floats
    storey: Ints
    height: Floats
    target_height: Floats


@dataclass(eq=False)
class LowObstacles:
    """Those that are no walls. `height` is by item, and 0 for glass, a void or water."""

    layer: Layer = field(default_factory=Layer.empty)
    height: Floats = field(default_factory=lambda: np.empty(0))
    _trees: dict[float, tuple[shapely.STRtree, Ints]] = field(default_factory=dict, init=False, repr=False)

    def __len__(self) -> int:
        return len(self.layer)

    def footprints(self, chosen: Bools | None = None) -> Layer:
        return (self.layer if chosen is None else self.layer.take(chosen)).parts(POLYGONS)

    @cached_property
    def _edges(self) -> tuple[Segments, Bools]:
        """(The edges of those that have a height, whether each has a solid on its left)."""
        shapes = self.layer.geometries.copy()
        shapes[self.height == 0] = None
        solid, thin = Polygons.from_shapely(shapes).segments(), Segments.of_lines(shapes)
        edges = Segments.joined([solid, thin], [0, 0])
        return edges, np.arange(len(edges.start)) < len(solid.start)

    @cached_property
    def edge_ends(self) -> tuple[Floats, Floats]:
        edges = self._edges[0]
        return rows(edges.xy, edges.start), rows(edges.xy, edges.end)

    @property
    def edge_owner(self) -> Ints:
        return self._edges[0].owner

    def _edges_in(self, boxes: Floats, least_height: float) -> tuple[Ints, Ints]:
        """(Box, edge) for the edges that are at least this high. Most furniture is lower than any line of sight."""
        if least_height not in self._trees:
            high = np.flatnonzero(self.height[self.edge_owner] >= least_height)
            own = segment_boxes(*(rows(end, high) for end in self.edge_ends))
            self._trees[least_height] = shapely.STRtree(shapely.box(*own)), high
        tree, high = self._trees[least_height]
        box, edge = tree.query(shapely.box(*boxes))
        return box.astype(np.int64), high[edge]

    def shadows(self, eyes: Eyes, boxes: Floats) -> Shadows:
        """Of the edges that meet each viewer's box."""
        (edges, is_solid), (start, end) = self._edges, self.edge_ends
        viewer, edge = self._edges_in(boxes, float(np.minimum(eyes.height, eyes.target_height).min(initial=np.inf)))
        order = np.lexsort((edge, viewer))
        viewer, edge = viewer[order], edge[order]
        storey, top = self.layer.storey[edges.owner[edge]], self.height[edges.owner[edge]]
        eye, target = eyes.height[viewer], eyes.target_height[viewer]
        first, second = rows(start, edge) - rows(eyes.xy, viewer), rows(end, edge) - rows(eyes.xy, viewer)
        turn = cross(first, second)
        hides = share_a_storey(storey, eyes.storey[viewer])
        hides &= (top > np.minimum(eye, target)) | (top >= np.maximum(eye, target))
        # A falling line of sight is lowest where it leaves a solid, so the side that faces the viewer adds nothing.
        hides &= (turn > 0) | ((turn < 0) & ~(is_solid[edge] & (eye >= target)))
        with np.errstate(divide="ignore", invalid="ignore"):
            grazing = (eye - target) / (eye - top)  # the scale at which the line of sight touches the top
        near = np.where(top < target, grazing, 1.0)
        far = np.where(top < eye, grazing, np.inf)
        is_anticlockwise = (turn > 0)[:, None]
        right, left = np.where(is_anticlockwise, first, second), np.where(is_anticlockwise, second, first)
        return Shadows(viewer, right, left, near, far).take(hides)

    def all_shadows(self, eyes: Eyes, boxes: Floats, progress: Progress) -> Shadows:
        """As `shadows`, for any number of viewers, up to a limit."""
        found = [self.shadows(eyes.take(slice(0)), boxes[:, :0])]
        for some in progress.quiet().slices(len(eyes.xy), max(1, _TESTS_PER_BATCH // (len(self.edge_ends[0]) + 1))):
            shadows = self.shadows(eyes.take(some), boxes[:, some])
            found.append(replace(shadows, viewer=shadows.viewer + some.start))
            if sum(map(len, found)) > MOST_SHADOWS:
                message = tr(
                    "The edges of the low obstacles cast more than {limit} shadows. Simplify the obstacles, such as "
                    "furniture to boxes, give the cameras a range, or work on a part of the plan at a time."
                )
                raise LimitError(message.format(limit=MOST_SHADOWS))
        return Shadows.joined(found)

    def hide(self, eyes: Eyes, viewer: Ints, step: Floats) -> Bools:
        """Which targets are in a shadow. Each lies a `step` from its `viewer`, and the viewers ascend."""
        hidden = np.zeros(len(viewer), dtype=bool)
        if not len(viewer) or not (self.height > 0).any():
            return hidden
        starts, boxes = run_offsets(viewer)[:-1], segment_boxes(eyes.xy, eyes.xy)
        boxes[:2, viewer[starts]] += np.minimum(np.minimum.reduceat(step, starts), 0).T
        boxes[2:, viewer[starts]] += np.maximum(np.maximum.reduceat(step, starts), 0).T
        shadows = self.shadows(eyes, boxes)
        key = viewer * _KEY_SPAN + _angles(step)
        order = np.argsort(key)
        key, low, high = key[order], _angles(shadows.right), _angles(shadows.left)
        wraps = high < low
        for first, last in ((low, np.where(wraps, 4.0, high)), (np.where(wraps, -4.0, high), high)):
            start, stop = (np.searchsorted(key, shadows.viewer * _KEY_SPAN + angle) for angle in (first, last))
            for batch in batches(stop - start, _TESTS_PER_BATCH):
                shadow, place = ragged_ranges(start[batch], stop[batch])
                some, target = shadows.take(shadow + batch.start), order[place]
                scale = cross(rows(step, target), some.left - some.right) / cross(some.right, some.left)
                hidden[target[(scale >= some.near) & (scale <= some.far)]] = True
        return hidden


def _angles(step: Floats) -> Floats:
    return np.arctan2(step[:, 1], step[:, 0])


@dataclass(frozen=True)
class Scene:
    """What holds for all cameras. One of height 0 sees in the plane, and then only the obstacles count."""

    target_height: float
    max_down_angle: float  # degrees below the horizontal; a steeper line of sight does not count
    low: LowObstacles = field(default_factory=LowObstacles)

    def eyes(self, xy: Floats, storey: Ints, height: Floats) -> Eyes:
        return Eyes(xy, storey, height, np.where(height > 0, self.target_height, 0.0))


PLANE = Scene(0.0, 90.0)  # for observers with no height
