"""The one cutter: patches are cut by the beams that meet them, and each piece notes who sees it.

A *beam* is the convex part of one triangle that one viewer sees. A *shadow* takes what it meets out of the beams of its
viewer that follow it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...geometry.shapes.convex import Convex, HalfPlanes, Part, joined_parts
from ...geometry.shapes.flat import POLYGONS
from ...support.arrays import Bools, Floats, Ints, no_ints, ragged_ranges
from ...support.columns import Columns
from ...support.progress import Progress
from ..site.plan import Plan
from .pieces import NOBODY, Pieces

SHADOW = -1  # in place of a triangle
_TESTS_PER_PASS = 8000
# Columns of a piece's state. Its viewers follow.
_SOURCE, _PLACE, _PASSED, _COUNT, _VIEWERS = range(5)


@dataclass
class Beams(Columns):
    viewer: Ints
    triangle: Ints
    planes: list[HalfPlanes]

    @classmethod
    def none(cls) -> Beams:
        return cls(no_ints(), no_ints(), [])

    @classmethod
    def joined(cls, sets: Sequence[Beams]) -> Beams:
        """A set with fewer half-planes is filled up with whole planes."""
        most = max((len(each.planes) for each in sets), default=0)
        filled = [each.planes + [HalfPlanes.whole(len(each))] * (most - len(each.planes)) for each in sets]
        return super().joined([replace(each, planes=planes) for each, planes in zip(sets, filled)])

    @cached_property
    def is_shadow(self) -> Bools:
        return self.triangle == SHADOW


class Cutter:
    """A subclass may narrow each beam further, by `_may_reach` and `_narrowed`."""

    def __init__(self, plan: Plan, beams: Beams, pieces: Pieces, credited: Ints | None = None) -> None:
        """A piece names the viewer that is `credited` with a beam: by default, the beam's own."""
        self._credited = beams.viewer if credited is None else credited
        self._beams, self._pieces, self._hair = beams, pieces, plan.hair[plan.floor[pieces.patches.triangle]]
        self._least = np.where(pieces.patches.dimension == POLYGONS, self._hair, -self._hair)

    def cut(self, queue: Ints, start: Ints, stop: Ints, progress: Progress) -> Pieces:
        """Each piece meets the beams `queue[start:stop]` in turn, until its row of viewers is full.

        Where one viewer's beams or shadows overlap, they must follow each other, unless the row has only one place.
        """
        shape, viewers, total = self._pieces.patches.shape, self._pieces.viewers, len(self._pieces)
        state = np.column_stack([np.arange(total), start, np.full(total, NOBODY), self._pieces.count, viewers])
        done = [(shape.take(no_ints()), state[:0])]
        while len(shape):
            progress(1 - np.count_nonzero(np.bincount(state[:, _SOURCE])) / total)
            end = stop[state[:, _SOURCE]]
            state[:, _PLACE] = np.where(state[:, _COUNT] >= viewers.shape[1], end, state[:, _PLACE])
            self._skip_misses(shape, state, queue, end, progress)
            over, going = np.flatnonzero(state[:, _PLACE] >= end), np.flatnonzero(state[:, _PLACE] < end)
            done.append((shape.take(over), state[over]))
            if not len(going):
                break
            shape, state = self._cut_once(shape.take(going), state[going], queue)
        shape, state = joined_parts(done)
        return replace(self._pieces.reshaped(shape, state[:, _SOURCE]), viewers=state[:, _VIEWERS:])

    def _skip_misses(self, shape: Convex, state: Ints, queue: Ints, stop: Ints, progress: Progress) -> None:
        """Move each piece on in its queue, to the first beam that does not lie plainly beside it."""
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

    def _meeting(self, shape: Convex, piece: Ints, state: Ints, beam: Ints) -> Ints:
        """Those of the (piece, beam) pairs that may meet."""
        source = state[piece, _SOURCE]
        pair = np.flatnonzero(self._credited[beam] != state[piece, _PASSED])
        pair = pair[self._may_reach(shape, piece[pair], source[pair], beam[pair])]
        for plane in self._beams.planes:
            least, most = shape.take(piece[pair]).depth_range(plane, beam[pair])
            pair = pair[(most > self._least[source[pair]]) | (least >= -self._hair[source[pair]])]
        return pair

    def _cut_once(self, shape: Convex, state: Ints, queue: Ints) -> tuple[Convex, Ints]:
        beam, source = queue[state[:, _PLACE]], state[:, _SOURCE]
        state[:, _PLACE] += 1
        inside, cut_off = self._clipped(shape, beam, self._hair[source])
        (taken, hit), lost = self._narrowed(inside, source, beam)
        is_hit = np.zeros(len(shape), dtype=bool)
        is_hit[hit] = True
        outside, parent = joined_parts([*cut_off, *lost])
        beside, missed = np.flatnonzero(is_hit[parent]), np.flatnonzero(~is_hit)
        claimed = state[hit]
        claimed[:, _PASSED] = self._credited[beam[hit]]
        lit = np.flatnonzero(~self._beams.is_shadow[beam[hit]])
        claimed[lit, _VIEWERS + claimed[lit, _COUNT]] = claimed[lit, _PASSED]
        claimed[lit, _COUNT] += 1
        shape = Convex.joined([taken, outside.take(beside), shape.take(missed)])
        return shape, np.concatenate([claimed, state[parent[beside]], state[missed]])

    def _clipped(self, shape: Convex, beam: Ints, hair: Floats) -> tuple[Part, list[Part]]:
        """As `Convex.clipped`, but sparing the many pieces that a half-plane holds whole."""
        source, cut_off = np.arange(len(shape)), [(shape.take(no_ints()), no_ints())]
        for plane in self._beams.planes:
            is_whole = shape.depth_range(plane, beam[source])[0] >= -hair[source]
            if is_whole.all():
                continue
            whole, crossed = np.flatnonzero(is_whole), np.flatnonzero(~is_whole)
            cut = source[crossed]
            (inside, kept), (outside, lost) = shape.take(crossed).split(plane, beam[cut], hair[cut])
            cut_off.append((outside, cut[lost]))
            shape, source = joined_parts([(shape.take(whole), source[whole]), (inside, cut[kept])])
        return (shape, source), cut_off

    def _may_reach(self, shape: Convex, piece: Ints, source: Ints, beam: Ints) -> Bools:
        return np.ones(len(piece), dtype=bool)

    def _narrowed(self, inside: Part, source: Ints, beam: Ints) -> tuple[Part, list[Part]]:
        """(What is really claimed, the parts that are not). `source` and `beam` go by the numbers in `inside`."""
        return inside, []
