"""Cutting pieces by the convex regions that owners, such as cameras or zones, lay claim to, and noting who has each."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...geometry.shapes.convex import Convex, HalfPlanes, Part
from ...support.arrays import Bools, Floats, Ints, group_offsets, no_ints, ragged_ranges
from ...support.progress import Progress
from ..optics.arcs import joined_parts

NOBODY = -1
_TESTS_PER_PASS = 8000
# Columns of a piece's state. Its owners follow.
_SOURCE, _PLACE, _PASSED, _COUNT, _OWNERS = range(5)


@dataclass
class Regions:
    owner: Ints
    planes: list[HalfPlanes]
    is_shadow: Bools  # a shadow takes what it meets out of the owner's regions that follow it

    def __len__(self) -> int:
        return len(self.owner)

    @classmethod
    def joined(cls, *sets: Regions) -> Regions:
        planes = []
        for number in range(max(len(each.planes) for each in sets)):
            unlimited = [HalfPlanes(*np.zeros((2, len(each), 2))) for each in sets]
            some = [each.planes[number] if number < len(each.planes) else none for each, none in zip(sets, unlimited)]
            base, direction = [each.base for each in some], [each.direction for each in some]
            planes.append(HalfPlanes(np.concatenate(base), np.concatenate(direction)))
        owner, is_shadow = [each.owner for each in sets], [each.is_shadow for each in sets]
        return cls(np.concatenate(owner), planes, np.concatenate(is_shadow))


class Claimed(NamedTuple):
    shape: Convex
    source: Ints  # the piece that each was cut from
    owners: Ints  # (n, depth) the first few that have it, filled up with `NOBODY`


class Cutter:
    """A subclass may narrow each region further, by `_may_reach` and `_narrowed`."""

    def __init__(self, regions: Regions, hair: Floats, is_area: Bools) -> None:
        """`hair` and `is_area` are by piece to be cut."""
        self._regions, self._hair, self._least = regions, hair, np.where(is_area, hair, -hair)

    def cut(self, shape: Convex, owners: Ints, piece: Ints, region: Ints, progress: Progress) -> Claimed:
        """Each piece meets its regions in the order of the (piece, region) pairs, until its row of `owners` is full.

        The pairs ascend by piece, and those of one owner are together.
        """
        offsets, count = group_offsets(piece, len(shape)), (owners != NOBODY).sum(axis=1)
        state = np.column_stack([np.arange(len(shape)), offsets[:-1], np.full(len(shape), NOBODY), count, owners])
        done, total = [(shape.take(no_ints()), state[:0])], len(shape)
        while len(shape):
            progress(1 - np.count_nonzero(np.bincount(state[:, _SOURCE])) / total)
            stop = offsets[state[:, _SOURCE] + 1]
            state[:, _PLACE] = np.where(state[:, _COUNT] >= owners.shape[1], stop, state[:, _PLACE])
            self._skip_misses(shape, state, region, stop, progress)
            over, going = np.flatnonzero(state[:, _PLACE] >= stop), np.flatnonzero(state[:, _PLACE] < stop)
            done.append((shape.take(over), state[over]))
            if not len(going):
                break
            shape, state = self._cut_once(shape.take(going), state[going], region)
        state = np.concatenate([each for _, each in done])
        return Claimed(Convex.joined([each for each, _ in done]), state[:, _SOURCE], state[:, _OWNERS:])

    def _skip_misses(self, shape: Convex, state: Ints, queue: Ints, stop: Ints, progress: Progress) -> None:
        """Move each piece on in its queue, to the first region that does not lie plainly beside it."""
        looking, least_ahead = np.flatnonzero(state[:, _PLACE] < stop), 1
        while len(looking):
            progress.check()
            start = state[looking, _PLACE]
            end = np.minimum(start + max(least_ahead, _TESTS_PER_PASS // len(looking)), stop[looking])
            index, place = ragged_ranges(start, end)
            meets = self._meeting(shape.take(looking), index, state[looking], queue[place])
            found = end.copy()
            found[index[meets][::-1]] = place[meets][::-1]
            state[looking, _PLACE] = found
            looking, least_ahead = looking[(found == end) & (end < stop[looking])], min(2 * least_ahead, 16)

    def _meeting(self, shape: Convex, piece: Ints, state: Ints, region: Ints) -> Ints:
        """Those of the (piece, region) pairs that may meet."""
        source = state[piece, _SOURCE]
        pair = np.flatnonzero(self._regions.owner[region] != state[piece, _PASSED])
        pair = pair[self._may_reach(shape, piece[pair], source[pair], region[pair])]
        for plane in self._regions.planes:
            least, most = shape.take(piece[pair]).depth_range(plane, region[pair])
            pair = pair[(most > self._least[source[pair]]) | (least >= -self._hair[source[pair]])]
        return pair

    def _cut_once(self, shape: Convex, state: Ints, queue: Ints) -> tuple[Convex, Ints]:
        region, source = queue[state[:, _PLACE]], state[:, _SOURCE]
        state[:, _PLACE] += 1
        inside, cut_off = self._clipped(shape, region, self._hair[source])
        (taken, hit), lost = self._narrowed(inside, source, region)
        is_hit = np.zeros(len(shape), dtype=bool)
        is_hit[hit] = True
        outside, parent = joined_parts([*cut_off, *lost])
        beside, missed = np.flatnonzero(is_hit[parent]), np.flatnonzero(~is_hit)
        claimed = state[hit]
        claimed[:, _PASSED] = self._regions.owner[region[hit]]
        lit = np.flatnonzero(~self._regions.is_shadow[region[hit]])
        claimed[lit, _OWNERS + claimed[lit, _COUNT]] = claimed[lit, _PASSED]
        claimed[lit, _COUNT] += 1
        shape = Convex.joined([taken, outside.take(beside), shape.take(missed)])
        return shape, np.concatenate([claimed, state[parent[beside]], state[missed]])

    def _clipped(self, shape: Convex, region: Ints, hair: Floats) -> tuple[Part, list[Part]]:
        """As `Convex.clipped`, but sparing the many pieces that a half-plane holds whole."""
        source, cut_off = np.arange(len(shape)), [(shape.take(no_ints()), no_ints())]
        for plane in self._regions.planes:
            is_whole = shape.depth_range(plane, region[source])[0] >= -hair[source]
            if is_whole.all():
                continue
            whole, crossed = np.flatnonzero(is_whole), np.flatnonzero(~is_whole)
            cut = source[crossed]
            (inside, kept), (outside, lost) = shape.take(crossed).split(plane, region[cut], hair[cut])
            cut_off.append((outside, cut[lost]))
            shape, source = joined_parts([(shape.take(whole), source[whole]), (inside, cut[kept])])
        return (shape, source), cut_off

    def _may_reach(self, shape: Convex, piece: Ints, source: Ints, region: Ints) -> Bools:
        return np.ones(len(piece), dtype=bool)

    def _narrowed(self, inside: Part, source: Ints, region: Ints) -> tuple[Part, list[Part]]:
        """(What is really claimed, the parts that are not). `source` and `region` go by the numbers in `inside`."""
        return inside, []
