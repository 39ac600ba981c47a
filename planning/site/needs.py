"""What it takes to see a place, and how the zones that lie on one place add up."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.shapes.convex import HalfPlanes
from ...geometry.shapes.local_frames import determinants
from ...support.arrays import Floats, Ints, distinct_pairs, run_heads
from .layers import Layer
from .scene import Scene
from .zones import Zones, meeting, on_storey

ANY_ANGLE = 180.0
USUAL_MAX_ANGLE = 30.0
PRIVATE_HEIGHT = 2.0  # metres; a private zone reaches from the floor to this


class SightNeed(NamedTuple):
    scene: Scene
    density: float = 0.0  # pixels a metre
    facing: float = 0.0
    max_angle: float = ANY_ANGLE  # or else up to 90 degrees


def facing_planes(eyes: Floats, frames: Floats, facing: Floats, max_angle: Floats) -> list[HalfPlanes]:
    """Targets inside both face the camera. `frames` take the map to metres east and north."""
    inverse, handed = np.linalg.inv(frames), np.sign(determinants(frames)) * (max_angle < ANY_ANGLE)
    planes = []
    for side in (1, -1):
        bearing = np.radians(facing + 180 + side * max_angle)
        step = (inverse @ np.column_stack([np.sin(bearing), np.cos(bearing)])[:, :, None])[:, :, 0]
        planes.append(HalfPlanes.along(eyes, step * (side * handed)[:, None]))
    return planes


class Asks(NamedTuple):
    """A place is *asked* once, and once more for each further way in which its zones want it to be seen."""

    place: Ints  # by ask; the first asks are the places themselves
    level: Ints  # by ask: its place among the needs
    needs: list[SightNeed]
    members: tuple[Ints, Ints]  # (ask, zone)


@dataclass(frozen=True)
class Specification:
    scene: Scene
    zones: Zones = field(default_factory=Zones)
    density: float = 0.0  # pixels a metre, outside the zones
    waived: Layer = field(default_factory=Layer.empty)  # polygons that are no zones, and need not be seen

    @property
    def asks_density(self) -> bool:
        return bool(self.density or self.zones.density.any())

    @property
    def highest_target(self) -> float:
        usual = max(self.scene.target_height, PRIVATE_HEIGHT * self.zones.private.any())
        return float(np.fmax.reduce(self.zones.target_height, initial=usual))

    def asks(self, count: int, place: Ints, zone: Ints) -> Asks:
        """For so many places, of which these pairs say in which zones they lie.

        The highest density and the least down angle hold. Zones that differ in their facing or their target height
        cannot be served by one view, so each such *way* is asked by itself.
        """
        zones, ways = self.zones, self._ways()
        _, way = np.unique(np.nan_to_num(ways, nan=-1.0), axis=0, return_inverse=True)
        # A view from the front also serves a zone that asks for no facing, but one at another height does not.
        is_own = ~np.isnan(ways[zone, 1]) | np.isin(place, place[~np.isnan(ways[zone, 0])])
        first, number = distinct_pairs(place[is_own], way.ravel()[zone[is_own]])
        where, example = place[is_own][first], zone[is_own][first]
        is_further = ~run_heads(where)
        ask, place_of = np.where(is_further, count + np.cumsum(is_further) - 1, where), np.arange(count)
        place_of, member = np.append(place_of, where[is_further]), place.copy()
        member[is_own] = ask[number]
        table = np.tile([self.density, np.nan, np.nan, np.nan, np.nan], (len(place_of), 1))
        table[ask, 2:] = ways[example]
        table[member, 0] = 0
        np.maximum.at(table[:, 0], member, zones.density[zone])
        np.fmin.at(table[:, 1], member, zones.max_down_angle[zone])
        usual = [0, self.scene.max_down_angle, self.scene.target_height, 0, ANY_ANGLE]
        rows, level = np.unique(np.where(np.isnan(table), usual, table), axis=0, return_inverse=True)
        needs = [
            SightNeed(replace(self.scene, target_height=height, max_down_angle=down), density, facing, angle)
            for density, down, height, facing, angle in rows.tolist()
        ]
        return Asks(place_of, level.ravel().astype(np.int64), needs or [self.usual_need], (member, zone))

    def regions(self, storey: int) -> list[tuple[shapely.Geometry, list[SightNeed]]]:
        """The ground on a storey that has other needs than the usual one, with those needs. They do not overlap."""
        areas = self.zones.areas(on_storey(self.zones.layer, storey) & ~self.zones.private)
        if not len(areas):
            return []
        faces = shapely.get_parts(shapely.polygonize([shapely.union_all(shapely.boundary(areas.geometries))]))
        face, item = meeting(areas, shapely.point_on_surface(faces), np.full(len(faces), storey))
        asks, levels, groups = self.asks(len(faces), face, areas.feature[item]), defaultdict(list), defaultdict(list)
        for place, level in zip(asks.place.tolist(), asks.level.tolist()):
            levels[place].append(level)
        for place, own in levels.items():
            groups[tuple(own)].append(place)
        needs = {own: [asks.needs[level] for level in own] for own in groups}
        return [
            (shapely.union_all(faces[groups[own]]), needs[own]) for own in groups if needs[own] != [self.usual_need]
        ]

    @property
    def usual_need(self) -> SightNeed:
        return SightNeed(self.scene, self.density)

    def _ways(self) -> Floats:
        """By zone: its target height, facing and angle. NaN where it asks for nothing but the usual."""
        zones = self.zones
        height = np.where(zones.target_height == self.scene.target_height, np.nan, zones.target_height)
        angle = np.where(np.isnan(zones.facing), np.nan, np.nan_to_num(zones.max_angle, nan=USUAL_MAX_ANGLE))
        return np.column_stack([height, zones.facing % 360, angle])
