"""From where a witness may be seen: a triangular expansion of all the straight lines that meet it.

A *bundle* stands for the lines that meet one copy of a witness and then cross one sequence of triangles. They head
between two directions, pass left of one vertex and pass right of another, so they stay within two half-planes.
Whenever a line has one point on its left and another on its right, that limits its direction. A bundle is narrowed by
such limits alone, each with a tolerance above its rounding error, so it never loses a line. It may keep too many.

    witness  (  )- - - - - left vertex - - - - - - -
                   \\               |     the bundle
                     - - - right vertex - - - - - - -

Points are complex numbers here, sheared so that a disc on the ground is round in any CRS.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...geometry.exact.arithmetic import EPSILON
from ...geometry.shapes.convex import HalfPlanes
from ...geometry.triangulation.mesh import WALL, next_side, previous_side
from ...support.arrays import Bools, Floats, Ints, no_ints, rows
from ...support.columns import Columns
from ...support.progress import Progress
from ..site.plan import Plan
from .witnesses import Witnesses

Points = NDArray[np.complex128]

_TOLERANCE = 32 * EPSILON  # of a floor's extent
_OFF_THE_WALL = 4  # units in the last place: how far rounding takes a guard from the wall on which it is put
_BUNDLES_PER_BATCH = 800_000
_OVERFLOW = 2.5
_STEPS_BEFORE_TRIMMING = 100
_TRIMMED_SHARE = 0.3  # of the widest front


@dataclass
class WitnessViews(Columns):
    """Convex parts of triangles, each within two half-planes. Whoever sees a witness stands in one of its views."""

    row: Ints  # of the witness
    triangle: Ints
    planes: list[HalfPlanes]

    @classmethod
    def none(cls) -> WitnessViews:
        return cls(no_ints(), no_ints(), [HalfPlanes.whole(0)] * 2)


@dataclass
class _Bundles(Columns):
    copy: Ints
    side: Ints  # that each is about to cross
    right: Ints  # vertex
    left: Ints
    rightmost: Points  # direction, of length 1
    leftmost: Points


class Sightlines:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        # A frame takes z to `turn * z + mirror * conj(z)`. Only the ratio of the two changes shapes.
        (a, b), (c, d) = plan.frames.transpose(1, 2, 0)
        turn, mirror = (a + d + 1j * (c - b)) / 2, (a - d + 1j * (c + b)) / 2
        is_mirrored = np.abs(mirror) > np.abs(turn)
        turn, mirror = np.where(is_mirrored, mirror.conj(), turn), np.where(is_mirrored, turn.conj(), mirror)
        self._shear, self._metres = mirror / turn, np.abs(turn)
        self._tolerance = _TOLERANCE * plan.extent
        self._leeway = 4 * self._tolerance / (1 - np.abs(self._shear)) + _OFF_THE_WALL * plan.ulp
        floor = np.zeros(len(plan.mesh.xy), dtype=np.int64)
        floor[plan.mesh.corner] = np.repeat(plan.floor, 3)
        self._vertices = self._sheared(plan.mesh.xy - rows(plan.middles, floor), floor)
        self._longest_walk = int(np.bincount(plan.floor).max(initial=1))  # a line enters no triangle twice
        self.views_per_copy = 0.0  # an estimate, from the last batches

    def views(self, witnesses: Witnesses, progress: Progress, is_trimmed: bool = False) -> Iterator[WitnessViews]:
        """In batches whose size follows how many there were in the last, so that memory stays bounded.

        Views that are trimmed lack the last few long lines of sight, which take most of the time. They bound nothing.
        """
        start, count = 0, len(witnesses.row)
        while start < count:
            size = max(1, int(_BUNDLES_PER_BATCH / (self.views_per_copy or self._longest_walk / 4 + 1)))
            size += size // 2 * (count - start <= size + size // 2)  # a small last batch would walk as far as any
            copies = np.arange(start, min(start + size, count))
            views = self._expanded(witnesses, copies, _TRIMMED_SHARE * is_trimmed, progress)
            if views is None:
                self.views_per_copy = _OVERFLOW**2 * _BUNDLES_PER_BATCH / len(copies)
                continue
            start, self.views_per_copy = start + size, max(len(views) / len(copies), self.views_per_copy / 2)
            yield views

    def _sheared(self, steps: Floats, floor: Ints) -> Points:
        z = steps[:, 0] + 1j * steps[:, 1]
        return z + self._shear[floor] * z.conj()

    def _expanded(
        self, witnesses: Witnesses, copies: Ints, least_share: float, progress: Progress
    ) -> WitnessViews | None:
        """None if the batch proves far too large."""
        plan, triangle = self._plan, witnesses.triangle[copies]
        floor = plan.floor[triangle]
        sources = _Sources(
            self._sheared(witnesses.xy[copies] - rows(plan.middles, floor), floor),
            self._sheared(witnesses.half_step[copies], floor) if witnesses.half_step.any() else None,
            witnesses.radius[copies] / self._metres[floor] + self._tolerance[floor],
            self._tolerance[floor],
        )
        # In its own triangle, a copy is seen from everywhere: directions of zero stand for that.
        vertex, unlimited = plan.mesh.corner[3 * triangle], np.zeros(len(copies), dtype=np.complex128)
        entered = [_Bundles(np.arange(len(copies)), 3 * triangle, vertex, vertex, unlimited, unlimited)]
        front, widest, total = self._leaving(sources, triangle), 0, 0
        while len(front.copy) and len(entered) <= self._longest_walk:
            progress.check()
            widest, total = max(widest, len(front.copy)), total + len(front.copy)
            if total > _OVERFLOW * _BUNDLES_PER_BATCH and len(copies) > 1:
                return None
            if len(entered) > _STEPS_BEFORE_TRIMMING and len(front.copy) < least_share * widest:
                break
            entered.append(replace(front, side=plan.mesh.across[front.side]))
            front = self._crossing(sources, entered[-1])
        found = _Bundles.joined(entered)
        planes = [
            self._half_planes(found.right, found.rightmost, floor[found.copy]),
            self._half_planes(found.left, -found.leftmost, floor[found.copy]),
        ]
        return WitnessViews(witnesses.row[copies][found.copy], found.side // 3, planes)

    def _leaving(self, sources: _Sources, triangle: Ints) -> _Bundles:
        plan = self._plan
        side = (3 * triangle[:, None] + np.arange(3)).ravel()
        open_sides = np.flatnonzero(plan.mesh.across[side] != WALL)
        copy, side = open_sides // 3, side[open_sides]
        start, end = plan.ends(side)
        along = self._sheared(end - start, plan.floor[side // 3])
        along /= np.abs(along)
        right, left = plan.mesh.corner[side], plan.mesh.corner[next_side(side)]
        bundles = _Bundles(copy, side, right, left, -along, along)
        is_left_over = sources.narrow(bundles, self._vertices[left] - sources.middle[copy])
        is_left_over &= sources.narrow(bundles, sources.middle[copy] - self._vertices[right])
        return bundles.take(is_left_over)

    def _crossing(self, sources: _Sources, entered: _Bundles) -> _Bundles:
        """Each bundle goes on right of the far vertex of its triangle, left of it, or both."""
        mesh, points = self._plan.mesh, self._vertices
        far_side, near_side = previous_side(entered.side), next_side(entered.side)
        apex, least = mesh.corner[far_side], -sources.tolerance[entered.copy]
        past_right, past_left = points[apex] - points[entered.right], points[entered.left] - points[apex]
        inside_right, inside_left = _cross(entered.rightmost, past_right), _cross(entered.leftmost, past_left)
        goes_right = (inside_right >= least) | (_cross(entered.leftmost, past_right) >= least)
        goes_left = (inside_left >= least) | (_cross(entered.rightmost, past_left) >= least)
        rightward = np.flatnonzero(goes_right & (mesh.across[near_side] != WALL))
        leftward = np.flatnonzero(goes_left & (mesh.across[far_side] != WALL))
        source = np.append(rightward, leftward)
        front = replace(entered.take(source), side=np.append(near_side[rightward], far_side[leftward]))

        # Where the far vertex lies within the bundle, it becomes the limit on the side on which it is passed.
        cut = np.flatnonzero(np.append(inside_left[rightward], inside_right[leftward]) > 0)
        some, apex, is_on_left = front.take(cut), apex[source[cut]], cut < len(rightward)
        sign = np.where(is_on_left, 1.0, -1.0)
        other_end = mesh.corner[np.where(is_on_left, some.side, next_side(some.side))]
        is_left_over = sources.narrow(some, sign * (points[apex] - sources.middle[some.copy]))
        for opposite in (other_end, np.where(is_on_left, some.right, some.left)):
            is_left_over &= _narrow(some, sign * (points[apex] - points[opposite]), sources.tolerance[some.copy], None)
        front.rightmost[cut], front.leftmost[cut] = some.rightmost, some.leftmost
        front.left[cut[is_on_left]], front.right[cut[~is_on_left]] = apex[is_on_left], apex[~is_on_left]
        return front if is_left_over.all() else front.take(np.delete(np.arange(len(source)), cut[~is_left_over]))

    def _half_planes(self, vertex: Ints, direction: Points, floor: Ints) -> HalfPlanes:
        """In map units, and moved out by the leeway."""
        direction = direction - self._shear[floor] * direction.conj()
        direction *= 1 / np.sqrt(np.maximum(direction.real**2 + direction.imag**2, np.finfo(float).tiny))
        outward = -1j * self._leeway[floor] * direction
        return HalfPlanes(rows(self._plan.mesh.xy, vertex) + _pairs(outward), _pairs(direction))


class _Sources(NamedTuple):
    """By copy, sheared."""

    middle: Points
    half_step: Points | None
    radius: Floats
    tolerance: Floats

    def narrow(self, bundles: _Bundles, step: Points) -> Bools:
        """As `_narrow`, where one end of each step is the middle of the witness, and any point of it will do."""
        half_step = None if self.half_step is None else self.half_step[bundles.copy]
        return _narrow(bundles, step, self.radius[bundles.copy], half_step)


def _narrow(bundles: _Bundles, step: Points, radius: Floats, half_step: Points | None) -> Bools:
    """Keep, in place, the directions for which `step` points to the left. Says where there are any.

    The step may be changed by up to the `radius` in any direction, and by up to the `half_step` either way.
    """
    is_ruled_out = []
    for heading, sense in ((bundles.leftmost, 1.0), (bundles.rightmost, -1.0)):
        leftward = _cross(heading, step) + (0 if half_step is None else np.abs(_cross(heading, half_step)))
        is_ruled_out.append(leftward < -radius)
        moved = np.flatnonzero(is_ruled_out[-1])
        if not len(moved):
            continue
        if half_step is None:
            heading[moved] = _tangent(step[moved], radius[moved], sense)
            continue
        one, other = (_tangent(step[moved] + way * half_step[moved], radius[moved], sense) for way in (1, -1))
        heading[moved] = np.where(sense * _cross(one, other) > 0, other, one)
    return ~(is_ruled_out[0] & is_ruled_out[1])


def _tangent(step: Points, radius: Floats, sense: float) -> Points:
    """The leftmost (1) or rightmost (-1) direction for which the step points at most `radius` to the right."""
    length = np.abs(step)
    sine = np.minimum(radius / length, 1)
    return step / length * (sense * np.sqrt(1 - sine**2) + 1j * sine)


def _cross(first: Points, second: Points) -> Floats:
    return first.real * second.imag - first.imag * second.real


def _pairs(points: Points) -> Floats:
    return points.view(np.float64).reshape(-1, 2)
