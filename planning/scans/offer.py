"""The candidates, with their views."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...support.arrays import Ints
from ...support.messages import LimitError, tr
from ...support.progress import Deadline
from ..site.locations import Locations
from .candidates import aimed_positions, nearby_positions, spread_positions
from .capture import WallViews
from .intervals import METRE
from .task import ScanTask

MOST_WALL = 30_000  # metres
MOST_STATIONS = 2000
_POSITIONS = (1000, 8000)  # the fewest, and the most for a plan of ordinary size
_POSITIONS_PER_METRE = (4, 1.2)  # of wall: usually, and in a large plan
_POSITIONS_PER_STATION = 40
_LOOKS = 8  # the candidates are looked from in so many parts, of which a short time limit leaves some out
_SMALLEST_LOOK = 300
_LOOKING_SHARE = 0.3  # of the time limit
_NEARBY_SHARE, _NEARBY_EACH = 0.5, (12, 80)  # of the first offer; the fewest and most for a station
_NEARBY_RADIUS = 0.03  # of the length of wall that the station sees


@dataclass
class StationOffer:
    """The existing stations and then the positions that see some wall, with their views."""

    views: WallViews
    first: int  # how many of them the first offer had
    # To explain what is missed.
    blind: Locations  # allowed positions that see no wall between the ranges
    forbidden: Locations
    untried: int = 0  # positions for which there was no time


def first_offer(task: ScanTask, deadline: Deadline) -> StationOffer:
    looking, blind = Deadline(_LOOKING_SHARE * deadline.left(), deadline.progress), [Locations.none()]
    standing, scanner, progress = task.standing, task.goal.scanner, deadline.progress.quiet()
    views = [task.views(task.existing, deadline)]
    if not len(task.required):
        return StationOffer(views[0], len(task.existing), Locations.none(), Locations.none())
    spread = spread_positions(standing, task.linking, scanner, _position_count(task), progress)
    slices = progress.slices(len(spread.others), max(len(spread.others) // _LOOKS + 1, _SMALLEST_LOOK))
    untried = len(spread.doors) + len(spread.others)
    for number, part in enumerate([spread.doors, *map(spread.others.take, slices)]):
        if number > 1 and looking.passed():
            break
        found, untried = task.views(part, deadline), untried - len(part)
        is_blind = found.seen.lengths() == 0
        views.append(found.take(~is_blind))
        blind.append(part.take(is_blind))

    hidden = task.required.without(WallViews.joined(views).captured.union())
    aimed = aimed_positions(standing, hidden, scanner, sum(map(len, views)) // 4 + 100, progress)
    found = task.views(aimed, deadline)
    views.append(found.take(found.captured.within(hidden).lengths() > 0))
    offered = WallViews.joined(views)
    return StationOffer(offered, len(offered), Locations.joined(blind), spread.forbidden, untried)


def offer_around(
    task: ScanTask, offer: StationOffer, kept: Ints, moving: Ints, seed: int, deadline: Deadline
) -> tuple[StationOffer, Ints]:
    """(An offer with fresh positions close to the `moving` ones, the old index of each that stays).

    The first offer stays whole. Of the positions that were added to it before, only the `kept` ones do.
    """
    each = int(np.clip(_NEARBY_SHARE * offer.first / max(len(moving), 1), *_NEARBY_EACH))
    own, progress = offer.views.take(moving), deadline.progress.quiet()
    radius = _NEARBY_RADIUS * own.seen.lengths() / METRE
    views = task.views(nearby_positions(task.standing, own.locations, radius, each, seed, progress), deadline)
    old = np.union1d(np.arange(offer.first), kept)
    return replace(offer, views=WallViews.joined([offer.views.take(old), views.take(views.seen.lengths() > 0)])), old


def _position_count(task: ScanTask) -> int:
    metres = task.linking.length / METRE
    # A station in a corridor captures two walls, each for at most twice the range.
    stations = task.required.length / METRE / (4 * task.goal.scanner.reach)
    if metres > MOST_WALL or stations > MOST_STATIONS:
        message = tr(
            "This plan has {metres} m of wall, for about {count} stations or more. The limits are {most_wall} m and "
            "{most} stations. Check the range and the size of a map unit, or plan a part at a time."
        )
        figures = {"metres": f"{metres:.0f}", "count": f"{stations:.0f}"}
        raise LimitError(message.format(most_wall=MOST_WALL, most=MOST_STATIONS, **figures))
    usual = np.clip(_POSITIONS_PER_METRE[0] * metres, *_POSITIONS)
    return int(max(usual, _POSITIONS_PER_METRE[1] * metres, _POSITIONS_PER_STATION * stations))
