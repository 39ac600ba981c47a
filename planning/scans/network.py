"""The links and groups of the chosen stations, and where a space falls apart."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...geometry.shapes.local_frames import transformed
from ...support.arrays import Floats, Ints, components, no_ints
from ...support.progress import Progress
from ..site.locations import Locations
from ..site.plan import Plan
from .capture import WallViews
from .intervals import METRE
from .links import StationLinks


class WeakLink(NamedTuple):
    """The best pair of stations between two groups of one space; the nearest pair, if none shares any wall."""

    first: int
    second: int
    overlap: float


@dataclass
class Network:
    # By link.
    first: Ints
    second: Ints
    overlap: Floats
    shared: Floats  # metres of wall that both see

    group: Ints  # by station
    weak_links: list[WeakLink]

    @property
    def group_count(self) -> int:
        return len(np.unique(self.group))


def network_of(plan: Plan, views: WallViews, min_overlap: float, progress: Progress) -> Network:
    locations, space = views.locations, plan.space[views.locations.triangle]
    links = StationLinks(views.seen, space, min_overlap, progress)
    found = [(no_ints(), no_ints(), np.empty(0))]
    for station in range(len(locations)):
        overlaps = links.overlaps(station)
        other = station + 1 + np.flatnonzero(overlaps[station + 1 :])
        found.append((np.full(len(other), station), other, overlaps[other]))
    first, second, overlap = (np.concatenate(column) for column in zip(*found))
    is_link = overlap >= min_overlap
    group = components(len(locations), first[is_link], second[is_link])[1]
    if not min_overlap:  # then any two stations of a space will do
        group = np.unique(space, return_inverse=True)[1]
    weak = _weak_links(plan, locations, group, first[~is_link], second[~is_link], overlap[~is_link])
    shared = overlap * np.minimum(links.own[first], links.own[second]) / METRE
    return Network(first[is_link], second[is_link], overlap[is_link], shared[is_link], group, weak)


def _weak_links(
    plan: Plan, locations: Locations, group: Ints, first: Ints, second: Ints, overlap: Floats
) -> list[WeakLink]:
    """The strongest pairs that would make one group of each space."""
    group, found = group.copy(), []

    def join(one: int, other: int, share: float) -> None:
        found.append(WeakLink(min(one, other), max(one, other), share))
        group[group == group[other]] = group[one]

    for pair in np.argsort(-overlap, kind="stable").tolist():
        if group[first[pair]] != group[second[pair]]:
            join(int(first[pair]), int(second[pair]), float(overlap[pair]))
    space = plan.space[locations.triangle]
    for station in np.unique(group, return_index=True)[1].tolist():
        own = np.flatnonzero(group == group[station])
        others = np.flatnonzero((space == space[station]) & (group != group[station]))
        if len(others):
            steps = (locations.xy[own][:, None] - locations.xy[others]).reshape(-1, 2)
            metres = np.hypot(*transformed(plan.frames[plan.floor[locations.triangle[[station]]]], steps).T)
            one, other = divmod(int(metres.argmin()), len(others))
            join(int(own[one]), int(others[other]), 0.0)
    return found
