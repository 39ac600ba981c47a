"""Observers that move along lines: where they are in the plan, and what they can see with."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POINTS
from ...geometry.shapes.local_frames import transformed
from ...geometry.shapes.vertices import same_points
from ...support.arrays import Bools, Floats, Ints, distinct_pairs, sum_by
from ...support.progress import SILENT, Progress
from ..optics.lenses import Optics
from ..site.layers import EVERY_STOREY, Layer
from ..site.locations import Locations, locate, settle
from ..site.plan import Plan
from .angles import TURN, angle_between, angle_of
from .stretches import OPEN, Legs, Stretches, contacts, stretches_of
from .wall_sides import one_side


@dataclass
class Tracks:
    """A track is an item of `layer`. Sight from it is in the plane, and its azimuth is the same all the way."""

    plan: Plan
    layer: Layer
    optics: Optics  # by track
    legs: Legs
    stretches: Stretches
    posts: tuple[Ints, Locations]  # (track, location) for points, and lines of no length

    def __len__(self) -> int:
        return len(self.layer)

    @classmethod
    def located(cls, plan: Plan, layer: Layer, optics: Optics | None = None, progress: Progress = SILENT) -> Tracks:
        """`optics` is by feature; without it, all see all round. An item on every storey gives a track on each."""
        layer = _on_each_storey(plan, layer)
        optics = Optics.of(np.full(len(layer), np.nan), 360.0, 0.0) if optics is None else optics.take(layer.feature)
        legs = Legs.of(layer)
        stretches = stretches_of(plan, legs, layer.storey[legs.track], progress)
        stretches = one_side(plan, legs, stretches, optics.azimuth)
        return cls(plan, layer, optics, legs, stretches, _posts(plan, layer, optics.azimuth))

    def kept_to(self, floor: Ints) -> Tracks:
        """Only what lies in one floor for each track."""
        track, locations = self.posts
        own = np.flatnonzero(self.plan.floor[locations.triangle] == floor[track])
        stretches = self.stretches.take(self.plan.floor[self.stretches.triangle] == floor[self.track])
        return replace(self, stretches=stretches, posts=(track[own], locations.take(own)))

    @cached_property
    def track(self) -> Ints:
        """By stretch."""
        return self.legs.track[self.stretches.leg]

    @cached_property
    def range(self) -> Floats:
        """Metres by track; infinite for no limit."""
        return np.where(self.optics.range > 0, self.optics.range, np.inf)

    @cached_property
    def places(self) -> tuple[Ints, Ints]:
        """The distinct (track, floor) in which some part of a track lies, sorted."""
        track = np.append(self.track, self.posts[0])
        floor = self.plan.floor[np.append(self.stretches.triangle, self.posts[1].triangle)]
        first, _ = distinct_pairs(track, floor)
        return track[first], floor[first]

    def features_outside(self) -> tuple[Ints, Ints]:
        """The features that lie (wholly, partly) outside the free space."""
        legs, stretches, feature = self.legs, self.stretches, self.layer.feature
        wholly = self.layer.other_than(feature[self.places[0]])
        # Stretches come in order along each leg, and may overlap.
        reached = np.maximum.accumulate(stretches.leg + stretches.high)
        new = reached - np.maximum(np.append(0, reached[:-1]), stretches.leg + stretches.low)
        lost = (1 - sum_by(stretches.leg, new, len(legs.line))) * np.hypot(*(legs.end - legs.start).T)
        is_cut = (lost > 100 * self.plan.slack.max(initial=0)) & np.isin(legs.track, self.places[0])
        return wholly, np.unique(feature[legs.track[is_cut]])

    def ends(self) -> tuple[Ints, Locations]:
        """(Track, location) wherever a track starts, stops or touches a wall."""
        stretches, legs = self.stretches, self.legs
        changes = legs.line[1:] != legs.line[:-1]
        is_first, is_last = np.append(True, changes)[stretches.leg], np.append(changes, True)[stretches.leg]
        is_end = np.append(is_first & (stretches.low == 0), is_last & (stretches.high == 1))
        xy, triangle = np.concatenate([stretches.start, stretches.end]), np.tile(stretches.triangle, 2)
        contact, track = contacts(self.plan, xy, triangle), np.tile(self.track, 2)
        is_corner = (contact != OPEN) & (contact < len(self.plan.walls))
        place = np.where(is_corner, contact, len(self.plan.walls) + np.arange(len(xy)))
        chosen = np.flatnonzero(is_end | (contact != OPEN))
        chosen = chosen[distinct_pairs(track[chosen], place[chosen])[0]]
        locations, settled = settle(self.plan, xy[chosen], triangle[chosen])
        return np.append(track[chosen][settled], self.posts[0]), Locations.joined(
            [locations.take(settled), self.posts[1]]
        )

    def bends(self) -> tuple[Ints, Locations]:
        """(Leg, location) wherever a leg ends in the free space and the next one starts."""
        stretches = self.stretches
        goes_on: Bools = np.append(self.legs.line[1:] == self.legs.line[:-1], False)[stretches.leg]
        chosen = np.flatnonzero(goes_on & (stretches.high == 1))
        locations, settled = settle(self.plan, stretches.end[chosen], stretches.triangle[chosen])
        return stretches.leg[chosen][settled], locations.take(settled)

    def metres_along(self, xy: Floats, step: Floats) -> Floats:
        return np.hypot(*transformed(self.plan.ground.frames(xy), step).T)

    def normals(self, leg: Ints) -> Floats:
        """Steps to the left of the legs on the map, at a right angle on the ground."""
        start, end = self.legs.start[leg], self.legs.end[leg]
        frames = self.plan.ground.frames((start + end) / 2)
        return np.einsum("nki,nkj,nj->ni", frames, frames, end - start)[:, ::-1] * [-1, 1]

    def field_angles(self, track: Ints, xy: Floats) -> tuple[Floats, Floats]:
        """(The angle of the right edge of each track's field of view at these places, the width of the field)."""
        frames, degrees = self.plan.ground.frames(xy), self.optics.field_of_view[track]
        half = np.where(np.linalg.det(frames) < 0, -degrees, degrees) / 2  # a few CRSs are mirrored
        edges = np.radians(np.nan_to_num(self.optics.azimuth[track]) + np.array([half, -half]))
        right, left = (np.einsum("nij,jn->ni", np.linalg.inv(frames), [np.sin(each), np.cos(each)]) for each in edges)
        is_full = degrees == 360
        return np.where(is_full, 0.0, angle_of(right)), np.where(is_full, TURN, angle_between(right, left) % TURN)


def _on_each_storey(plan: Plan, layer: Layer) -> Layer:
    storeys = np.unique(plan.floors.storey) if len(plan.floors) else np.zeros(1, dtype=np.int64)
    everywhere = layer.storey == EVERY_STOREY
    layer = layer.take(np.repeat(np.arange(len(layer)), np.where(everywhere, len(storeys), 1)))
    layer.storey[layer.storey == EVERY_STOREY] = np.tile(storeys, np.count_nonzero(everywhere))
    return layer


def _posts(plan: Plan, layer: Layer, azimuth: Floats) -> tuple[Ints, Locations]:
    by_track = Layer(layer.geometries, np.arange(len(layer)), layer.storey)
    lines = by_track.parts(LINES)
    bounds = shapely.bounds(lines.geometries).reshape(-1, 4)
    is_still = same_points(bounds[:, :2], bounds[:, 2:])
    still = Layer(shapely.points(bounds[is_still, :2]), lines.feature[is_still], lines.storey[is_still])
    points = Layer.joined([by_track.parts(POINTS), still])
    item, locations = locate(plan, points, azimuth[points.feature])
    return points.feature[item], locations
