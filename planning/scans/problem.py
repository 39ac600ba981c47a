"""The choice that is to be made: which candidates there are, what each captures, and how much may be missed.

A *network* is a group of the candidates: all that chains of links could join. The stations that are chosen in one
network must form one group. A space has one network, unless the coverage cannot be reached without a second.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...support.arrays import Ints, Lookup, group_offsets, largest_by, ragged_ranges
from ...support.progress import Deadline
from .intervals import METRE, Intervals
from .links import StationLinks
from .offer import StationOffer
from .task import ScanTask


class StationProblem:
    """The existing stations come first among the candidates. Lengths are in the units of the walls' axis."""

    def __init__(self, task: ScanTask, offer: StationOffer, deadline: Deadline) -> None:
        self.task, self.offer, self.fixed = task, offer, len(task.existing)
        views, goal = offer.views, task.goal
        space = task.standing.walls.plan.space[views.locations.triangle]
        self.links = StationLinks(views.seen, space, goal.min_overlap, deadline.progress)
        network = self.links.groups()

        self.reachable = views.captured.union()
        self.wanted = int(np.ceil(goal.min_coverage * task.required.length - 1e-3))
        if self.wanted > self.reachable.length:
            self.wanted = int(np.ceil(goal.min_coverage * self.reachable.length - 1e-3))
        usable = np.flatnonzero(np.isin(network, self._needed_networks(network, space)))
        if len(usable) < len(views):
            views = views.take(usable)
            self.links = StationLinks(views.seen, space[usable], goal.min_overlap, deadline.progress)
        self.locations, self.views, self.in_offer = views.locations, views, usable
        self.network = np.unique(network[usable], return_inverse=True)[1]
        self.network_count = int(self.network.max(initial=-1)) + 1

        self.linkable = views.captured.union()
        self.open = self.linkable.without(views.captured.union(np.arange(self.fixed)))
        self.allowance = self.linkable.length - self.wanted  # how much of the open wall may be missed
        self.captured = views.captured.within(self.open)

    def __len__(self) -> int:
        return len(self.locations)

    def _needed_networks(self, network: Ints, space: Ints) -> list[int]:
        """Those with existing stations, the best of each other space, and then the best until they capture enough."""
        count = int(network.max(initial=-1)) + 1
        members = Lookup(network, count)
        each = [self.offer.views.captured.union(members.of(index)) for index in range(count)]
        adds = np.array([stretches.length for stretches in each], dtype=np.int64)
        best = network[largest_by(space, adds[network])]
        best = best[(adds[best] > 0) & ~np.isin(np.unique(space), space[: self.fixed])]
        needed = sorted({*best.tolist(), *network[: self.fixed].tolist()})
        reached = Intervals.joined([each[index] for index in needed]).united()
        while reached.length < self.wanted:
            # What a network adds only falls, so only the one on top needs to be measured again.
            index = int(adds.argmax())
            added = each[index].without(reached).length
            if added == adds[index]:
                needed.append(index)
                reached = Intervals.joined([reached, each[index]]).united()
            adds[index] = added
        return needed

    def pieces(self, entries: int) -> Intervals:
        """The open wall in pieces, for a matrix of about so many entries."""
        step = max(self.captured.stretches.length / entries, self.open.length / 50_000, 0.02 * METRE)
        walls = self.task.standing.walls.each()
        walls = walls.take(np.flatnonzero(walls.end - walls.start > step / 4))
        cuts = np.unique(np.concatenate([walls.start, walls.end, self.open.start, self.open.end]))
        spans = Intervals(cuts[:-1], cuts[1:]).within(self.open)
        count = np.ceil((spans.end - spans.start) / step).astype(np.int64)
        span, index = ragged_ranges(np.zeros_like(count), count)
        start, size = spans.start[span], (spans.end - spans.start)[span]
        return Intervals(start + size * index // count[span], start + size * (index + 1) // count[span])

    def capturing_shares(self, pieces: Intervals) -> sparse.csr_matrix:
        """The (piece, candidate) matrix of how much of each piece, from 0 to 1, each candidate captures."""
        parts, stretch, piece = self.captured.stretches.clipped(pieces)
        shares = (parts.end - parts.start) / (pieces.end - pieces.start)[piece]
        offsets = group_offsets(self.captured.station[stretch], len(self))
        matrix = sparse.csc_matrix((shares, piece, offsets), shape=(len(pieces), len(self))).tocsr()
        matrix.sum_duplicates()
        return matrix
