"""Halving the pieces that many beams or shadows meet, so that a fragment need not try all those of a hall."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.shapes.convex import Convex, HalfPlanes, joined_parts
from ...support.arrays import Bools, Floats, Ints, Lookup, distinct_pairs, no_ints, rows, sum_by
from ...support.progress import Progress
from .cutting import Beams

CROWD_OF_BEAMS = 24  # a piece that meets more is halved, if it is longer than the viewers reach
_CROWD_OF_SHADOWS = 48  # a piece that meets more is halved
_PIECES_PER_SHADOW = 6  # but not once it is this much smaller than they are
_TESTS_PER_BATCH = 200_000


class Meetings(NamedTuple):
    """Pieces, and the (piece, beam) pairs that may meet."""

    shape: Convex
    source: Ints  # the patch that each piece is part of
    piece: Ints
    beam: Ints

    def halved(self, chosen: Bools, hair: Floats) -> Meetings:
        """The chosen pieces are cut across their longer side, and both halves keep the pairs. `hair` is by patch."""
        boxes, count = self.shape.boxes().T, len(self.shape)
        size = boxes[:, 2:] - boxes[:, :2]
        across = np.where((size[:, 0] < size[:, 1])[:, None], (1.0, 0.0), (0.0, 1.0)) * chosen[:, None]
        middles = HalfPlanes((boxes[:, :2] + boxes[:, 2:]) / 2, across)
        shape, parent = joined_parts(list(self.shape.split(middles, np.arange(count), hair[self.source])))
        piece, pair = Lookup(self.piece, count).join(parent)
        return Meetings(shape, self.source[parent], piece, self.beam[pair])

    def of_pieces(self, chosen: Bools) -> Meetings:
        kept, pair = np.flatnonzero(chosen), chosen[self.piece]
        number = np.cumsum(chosen) - 1
        return Meetings(self.shape.take(kept), self.source[kept], number[self.piece[pair]], self.beam[pair])

    def of_pairs(self, chosen: Bools | Ints) -> Meetings:
        return self._replace(piece=self.piece[chosen], beam=self.beam[chosen])

    @classmethod
    def joined(cls, sets: list[Meetings]) -> Meetings:
        starts = np.cumsum([0, *(len(each.shape) for each in sets)])
        piece = np.concatenate([each.piece + start for each, start in zip(sets, starts)])
        return cls(*joined_parts([each[:2] for each in sets]), piece, np.concatenate([each.beam for each in sets]))


def within_reach(meetings: Meetings, viewer: Ints, eyes: Floats, reach: Floats, level: Ints, hair: Floats) -> Meetings:
    """Drop the pairs out of reach, and halve the pieces that many beams still meet.

    `viewer` is by beam, `reach` by level and viewer in map units, and `level` and `hair` are by patch.
    """
    while True:
        shape, source, piece, beam = meetings
        boxes, eye, far = shape.boxes().T, rows(eyes, viewer[beam]), reach[level[source[piece]], viewer[beam]]
        gap = np.maximum(np.maximum(rows(boxes[:, :2], piece) - eye, eye - rows(boxes[:, 2:], piece)), 0)
        is_near = np.hypot(*gap.T) <= far + hair[source[piece]]
        meetings = meetings.of_pairs(is_near)
        count, size = np.bincount(meetings.piece, minlength=len(shape)), boxes[:, 2:] - boxes[:, :2]
        usual_reach = np.bincount(meetings.piece, far[is_near], len(shape)) / np.maximum(count, 1)
        is_crowded = (count > CROWD_OF_BEAMS) & (size.max(axis=1) > np.maximum(usual_reach, 1e3 * hair[source]))
        if not is_crowded.any():
            return meetings
        meetings = meetings.halved(is_crowded, hair)


def uncrowded(meetings: Meetings, beams: Beams, size: Floats, hair: Floats, progress: Progress) -> Meetings:
    """Halve pieces until each meets few shadows. `size` is by shadow among the beams, and `hair` by patch."""
    done = []
    while True:
        dark = beams.is_shadow[meetings.beam]
        piece, boxes = meetings.piece[dark], meetings.shape.boxes()
        count, own = np.bincount(piece, minlength=len(meetings.shape)), (boxes[2:] - boxes[:2]).max(axis=0)
        usual = np.exp(sum_by(piece, np.log(size[meetings.beam[dark]]), len(count)) / np.maximum(count, 1))
        is_crowded = (count > _CROWD_OF_SHADOWS) & (
            own > np.maximum(usual / _PIECES_PER_SHADOW, 1e3 * hair[meetings.source])
        )
        done.append(meetings.of_pieces(~is_crowded))
        if not is_crowded.any():
            return Meetings.joined(done)
        meetings = meetings.of_pieces(is_crowded)
        meetings = _pruned(meetings.halved(np.ones(len(meetings.shape), dtype=bool), hair), beams, hair, progress)


def _pruned(meetings: Meetings, beams: Beams, hair: Floats, progress: Progress) -> Meetings:
    """Less the beams that lie beside their pieces, and the cameras that have no beam on one or are wholly hidden."""
    meeting, holding = [no_ints()], [no_ints()]
    for some in progress.quiet().slices(len(meetings.piece), _TESTS_PER_BATCH):
        pair = np.arange(some.start, some.stop)
        holds = beams.is_shadow[meetings.beam[pair]]
        for plane in beams.planes:
            piece = meetings.piece[pair]
            least, most = meetings.shape.take(piece).depth_range(plane, meetings.beam[pair])
            meets = most >= -hair[meetings.source[piece]]
            pair, holds = pair[meets], (holds & (least >= 0))[meets]
        meeting.append(pair)
        holding.append(holds)
    meetings = meetings.of_pairs(np.concatenate(meeting))
    first, view = distinct_pairs(meetings.piece, beams.viewer[meetings.beam])
    is_lit = sum_by(view, ~beams.is_shadow[meetings.beam], len(first)) > 0
    return meetings.of_pairs((is_lit & (sum_by(view, np.concatenate(holding), len(first)) == 0))[view])
