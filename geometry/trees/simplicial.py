"""Simplicial partitions: r parts of equal count, each in a triangle, such that any line crosses few triangles.

Matoušek (1992), "Efficient partition trees", showed that O(sqrt r) crossings can be had, by reweighting. A set of test
lines stands for all lines. A test line grows heavier with each triangle that it crosses, and new triangles avoid the
heavy lines. As in Chan (2012), "Optimal partition trees", the parts are refined from the top down, so that every
level is a partition and no stragglers are left for the last parts.

Both papers take each new triangle from a cutting of the weighted lines, which proves the bound. Here a part is halved
along the best of a few lines, some of them drawn by weight. So the bound is measured, in `benchmarks/trees.py`.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    group_offsets,
    no_ints,
    offsets_of,
    order_within,
    owners,
    ragged_rows,
    rows,
    scrambled,
)
from ...support.progress import SILENT, Progress
from .enclosing_triangles import GroupAxes, enclosing_triangles, flattened

_TEST_LINES = 2048
_TURNS = 8  # the parts of a level are halved in so many turns, and the weights are renewed after each
_EVEN_CUTS = 6
_DRAWN_CUTS = 6
_SAMPLES_PER_TURN = 8192  # of points, and of lines, shared among the parts
_LEAST_SAMPLE, _MOST_SAMPLE = 16, 256
_PARTS_PER_BATCH = 4096
_GROWTH = 3.0  # a line that crosses sqrt(r) more triangles than another is exp(this) times as heavy
_TILT = 1e-6  # of each cut, so that it parts a row of points at one place and does not shuffle it


@dataclass
class SimplicialParts:
    """The triangles may overlap, so a point may also lie in the triangles of other parts."""

    members: Ints  # the points, part by part
    offsets: Ints
    corners: Floats  # (r, 3, 2), anticlockwise


def simplicial_partition(xy: Floats, parts: int, progress: Progress = SILENT) -> SimplicialParts:
    """`parts` is from 1 to the number of points. Their counts differ by at most one."""
    if not len(xy):
        return SimplicialParts(no_ints(), offsets_of(no_ints()), np.empty((0, 3, 2)))
    (last,) = deque(refinements(xy, parts, progress), maxlen=1)
    points = rows(xy, last.members)
    last.corners = flattened(last.corners, points, last.offsets, GroupAxes.of(points, last.offsets))
    return last


def refinements(xy: Floats, parts: int, progress: Progress = SILENT) -> Iterator[SimplicialParts]:
    """Partitions into 1, 2, 4 and so on up to `parts` parts. Each halves the parts of the one before, in order."""
    members, borders = np.arange(len(xy), dtype=np.int64), np.array([0, parts], dtype=np.int64)
    lines, levels = _TestLines(xy), (parts - 1).bit_length()
    for level in range(levels + 1):
        progress(level / (levels + 1))
        offsets = borders * len(xy) // parts  # `borders` counts final parts
        frames = GroupAxes.of(xy, offsets)
        corners = enclosing_triangles(xy, offsets, frames, progress)
        yield SimplicialParts(members, offsets, corners)
        if level == levels:
            return
        lines.keep_crossing(corners)
        part, cut = owners(offsets), _cuts(lines, frames, offsets, level, progress)
        order = order_within(part, frames.u * cut[part, 0] + frames.v * cut[part, 1])
        xy, members = rows(xy, order), members[order]
        halved = np.union1d(borders, (borders[:-1] + borders[1:]) // 2)
        lines.hand_down(np.searchsorted(halved, borders))
        borders = halved


def _chances(shape: tuple[int, ...], seed: int) -> Floats:
    """Fixed pseudo-random numbers from 0 to below 1."""
    return (scrambled(np.arange(np.prod(shape)), seed) >> 10).reshape(shape) / 2.0**53


class _TestLines:
    """Lines through two of the points, or one at any angle, and the pairs of a part and a line that crosses it."""

    def __init__(self, xy: Floats) -> None:
        self.base, other = xy[(_chances((2, _TEST_LINES), 0) * len(xy)).astype(np.int64)]
        step, angle = other - self.base, np.pi * _chances((_TEST_LINES,), 1)
        is_free = (np.arange(_TEST_LINES) % 4 == 0) | ~step.any(axis=1)
        step[is_free] = np.column_stack([np.cos(angle), np.sin(angle)])[is_free]
        self.normal = step[:, ::-1] * (-1, 1) / np.hypot(*step.T)[:, None]
        # Each just misses its points. Else rounding, which differs between libraries, would choose their side.
        self.base = self.base + self.normal * _TILT * np.ptp(xy, axis=0).max() * (_chances((_TEST_LINES, 1), 2) - 0.5)
        self.line, self.part = np.arange(_TEST_LINES), np.zeros(_TEST_LINES, dtype=np.int64)  # sorted by part

    def keep_crossing(self, corners: Floats) -> None:
        """Drop the pairs whose line misses the part's triangle."""
        offset = rows(corners, self.part) - rows(self.base, self.line)[:, None]
        height = np.einsum("nkd,nd->kn", offset, rows(self.normal, self.line))
        crosses = (height.max(axis=0) > 0) & (height.min(axis=0) < 0)
        self.line, self.part = self.line[crosses], self.part[crosses]

    def hand_down(self, child_offsets: Ints) -> None:
        parent_offsets = group_offsets(self.part, len(child_offsets) - 1)
        self.part, pair = ragged_rows(parent_offsets, owners(child_offsets))
        self.line = self.line[pair]

    def in_frames(self, line: Ints, part: Ints, frames: GroupAxes) -> Floats:
        """(a, b, c) for the (p, k) lines of the parts: a point's side is the sign of a u + b v + c."""
        normal, along = self.normal[line], frames.along[part, None]
        a = (normal * along).sum(axis=2) * frames.scale[part, :1]
        b = (normal * along[..., ::-1] * (-1, 1)).sum(axis=2) * frames.scale[part, 1:]
        c = (normal * (frames.centre[part, None] - self.base[line])).sum(axis=2)
        return np.stack([a, b, c], axis=2) / np.hypot(a, b)[..., None]


def _cuts(lines: _TestLines, frames: GroupAxes, offsets: Ints, level: int, progress: Progress) -> Floats:
    """For each part, in its frame, the direction along which its points are sorted and halved."""
    part_count = len(offsets) - 1
    pair_offsets = group_offsets(lines.part, part_count)
    crossings = np.bincount(lines.line, minlength=_TEST_LINES).astype(np.float64)
    cut = np.tile((1.0, _TILT), (part_count, 1))  # across its length, where there is nothing to choose
    crossed = np.flatnonzero((np.diff(pair_offsets) > 0) & ~frames.is_thin)
    crossed = crossed[np.argsort(scrambled(crossed, level))]
    turns = max(_TURNS, len(crossed) // _PARTS_PER_BATCH)
    for turn, part in enumerate(np.array_split(crossed, turns)[: len(crossed)]):
        progress.check()
        size = int(np.clip(_SAMPLES_PER_TURN // len(part), _LEAST_SAMPLE, _MOST_SAMPLE))
        chances = _chances((len(part), size), level * turns + turn + 2)
        points = _sampled_points(frames, offsets, part, size)
        owner, pair = ragged_rows(pair_offsets, part)
        heaviness = crossings[lines.line[pair]] * _GROWTH / np.sqrt(part_count)
        drawn = lines.line[pair[_drawn_by_weight(owner, heaviness, chances)]]
        cut[part], is_first = _lightest_cut(points, lines.in_frames(drawn, part, frames))
        # Until the new triangles are known, a line counts as crossing a half if it parts its sampled points.
        heights = lines.in_frames(lines.line[pair, None], part[owner], frames) @ rows(points, owner)
        halves = _halves_crossed(heights > 0, rows(is_first, owner)[:, :, None])
        crossings += np.bincount(lines.line[pair], halves.ravel() - 1.0, _TEST_LINES)
    return cut


def _sampled_points(frames: GroupAxes, offsets: Ints, part: Ints, size: int) -> Floats:
    """(p, 3, k): u, v and 1, for points spread evenly through each part's order."""
    count = offsets[part + 1] - offsets[part]
    size = min(size, int(count.max()))
    point = offsets[part, None] + (2 * np.arange(size) + 1) * count[:, None] // (2 * size)
    return np.stack([frames.u[point], frames.v[point], np.ones(point.shape)], axis=1)


def _drawn_by_weight(owner: Ints, log_weight: Floats, chances: Floats) -> Ints:
    """For each owner, a row of its own for each of its chances."""
    offsets = group_offsets(owner, len(chances))
    weight = np.exp(log_weight - np.maximum.reduceat(log_weight, offsets[:-1])[owner])
    before = np.append(0, np.cumsum(weight))
    low, high = before[offsets[:-1], None], before[offsets[1:], None]
    row = np.searchsorted(before, low + chances * (high - low), side="right") - 1
    return np.minimum(row, offsets[1:, None] - 1)


def _lightest_cut(points: Floats, drawn: Floats) -> tuple[Floats, Bools]:
    """(The halving cut whose halves the drawn lines cross least, which sampled points are in its first half)."""
    even = np.broadcast_to(np.pi * np.arange(_EVEN_CUTS) / _EVEN_CUTS, (len(points), _EVEN_CUTS))
    angle = np.hstack([even, np.arctan2(drawn[:, :_DRAWN_CUTS, 1], drawn[:, :_DRAWN_CUTS, 0])]) + _TILT
    cuts = np.stack([np.cos(angle), np.sin(angle)], axis=2)
    heights = cuts @ points[:, :2]
    middle = heights.shape[2] // 2
    is_first = heights < np.partition(heights, middle, axis=2)[:, :, middle, None]
    best = _halves_crossed(drawn @ points > 0, is_first.transpose(0, 2, 1)).sum(axis=1).argmin(axis=1)
    part = np.arange(len(best))
    return cuts[part, best], is_first[part, best]


def _halves_crossed(is_left: Bools, is_first: Bools) -> Ints:
    """From (p, line, point) and (p, point, cut): how many halves have points on both sides, as (p, line, cut)."""
    left_in_first = is_left.astype(np.float32) @ is_first.astype(np.float32)
    left_in_second = is_left.sum(axis=2, keepdims=True) - left_in_first
    in_first = is_first.sum(axis=1, keepdims=True)
    in_second = is_first.shape[1] - in_first
    crosses_first = (left_in_first > 0) & (left_in_first < in_first)
    return crosses_first.astype(np.int64) + ((left_in_second > 0) & (left_in_second < in_second))
