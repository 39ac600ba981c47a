"""Dividing the work. A *cell* is a space of the plan or, in a space with many rooms, a compartment.

A *task* is some cells that are solved together, and that stand for as many copies as there are equal cells.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from scipy import sparse

from ...geometry.shapes.boxes import grown
from ...support.arrays import Floats, Geometries, Ints, batches, distinct_pairs, sum_by
from ...support.messages import LimitError, tr
from ..site.compartments import compartments_of
from ..site.layers import Layer
from ..site.locations import Locations
from ..site.patches import Patches, wall_patches
from ..site.zones import meeting
from .draft import Draft
from .goal import Cameras
from .points import by_nearness
from .problem import Portion

MOST_CAMERAS = 10_000
_FEWEST_ROOMS = 30  # in a space with fewer, what is seen through the doors is worth more than the time
_CAMERAS_IN_A_TASK = 150  # roughly
_USUAL_SHARE = 150.0  # square metres to a camera, where its reach is no guide
_OWN_TASK = 0.03  # of all the cameras; equal cells that take so many are solved by themselves
_MOST_MULTIPLES = 3  # different numbers of copies among the other tasks
_SAME = 0.02  # metres


@dataclass
class CameraTask:
    base: Draft  # with no new cameras, and only the pieces of the first copy
    cells: Ints  # (copy, cell)


class Division:
    def __init__(self, base: Draft) -> None:
        self._base, self._plan = base, base.problem.plan
        plan, compartment = self._plan, compartments_of(self._plan)
        space = plan.space[np.unique(compartment, return_index=True)[1]]
        is_cut = np.bincount(space)[plan.space] >= _FEWEST_ROOMS
        first, self.cell = distinct_pairs(plan.space, (compartment + 1) * is_cut)  # by triangle
        self._floor, self.rooms = plan.floor[first], int(is_cut[first].sum())
        self._boxes, self._extents = plan.boxes_of(self.cell), plan.extents(self.cell)
        self._anchors = self._boxes[:2].T
        self._patch_cell = self.cell[base.problem.demand.patches.triangle]
        self._sizes = sum_by(self._patch_cell, base.problem.measures, len(first))
        self._open = np.unique(self._patch_cell[base.design.pieces.blind.source])

    @cached_property
    def _least_counts(self) -> Floats:
        """By cell: its cameras, roughly."""
        problem = self._base.problem
        return np.maximum(sum_by(self._patch_cell, problem.least_counts, len(self._floor)), problem.goal.redundancy)

    def check_size(self) -> None:
        problem = self._base.problem
        size = self._sizes[self._open]
        order = np.argsort(size)
        is_needed = np.cumsum(size[order]) > (1 - problem.goal.min_coverage) * size.sum()
        count = max(
            problem.least_count, 0 if problem.goal.is_capped else self._least_counts[self._open[order[is_needed]]].sum()
        )
        if count > MOST_CAMERAS:
            message = tr(
                "With cameras that reach {range} m this plan needs about {count} cameras or more, and the limit is "
                "{limit}. Check the range, the density, the redundancy and the size of a map unit, or plan a part at "
                "a time."
            )
            reach = f"{problem.models.reach.max():.3g}"
            raise LimitError(message.format(range=reach, count=f"{count:.0f}", limit=MOST_CAMERAS))

    def tasks(self) -> list[CameraTask]:
        """The smallest first. There are none if the work is best done whole."""
        if self._base.problem.goal.is_capped or len(self._open) < 2:
            return []
        counts = np.maximum(self._least_counts, self._sizes / _USUAL_SHARE)
        classes, sets, by_copies = self._classes(), [], defaultdict(list)
        weights: Counter[int] = Counter()
        for cells in classes:
            if len(cells) > 1 and counts[cells].sum() >= max(_OWN_TASK * counts[self._open].sum(), _FEWEST_ROOMS / 3):
                sets.append(cells[:, None])
            else:
                by_copies[len(cells)].append(cells)
                weights[len(cells)] += counts[cells].sum()
        worthwhile = [copies for copies, weight in weights.most_common(_MOST_MULTIPLES) if weight >= _FEWEST_ROOMS]
        for copies in [each for each in by_copies if each not in (1, *worthwhile)]:
            by_copies[1] += list(np.concatenate(by_copies.pop(copies))[:, None])
        for cells in map(np.column_stack, by_copies.values()):
            cells = cells[:, by_nearness(self._anchors[cells[0]])]
            cells = cells[:, np.argsort(self._plan.floors.storey[self._floor[cells[0]]], kind="stable")]
            sets += [cells[:, some] for some in batches(np.ceil(counts[cells[0]]).astype(np.int64), _CAMERAS_IN_A_TASK)]
        if len(sets) == 1 and len(sets[0]) == 1:
            return []
        return [
            CameraTask(self._own(cells[0]), cells) for cells in sorted(sets, key=lambda each: counts[each[0]].sum())
        ]

    def _own(self, cells: Ints) -> Draft:
        """Each zone's piece in these cells has to reach what the zone does, unless it is too small to matter."""
        problem, design = self._base.problem, self._base.design
        is_own, stands = np.isin(self._patch_cell, cells), problem.stands
        rates = sparse.diags(1.0 * is_own) @ problem.rates
        share = problem.measures @ rates
        groups = np.flatnonzero((share > problem.asked / 2 + 1e-9) | (np.arange(len(share)) == 0))
        if problem.whole:
            groups = np.union1d(groups, np.flatnonzero(share[problem.whole :]) + problem.whole)
        rates = (rates[:, groups] @ sparse.diags(1 / np.maximum(share[groups], 1e-300))).tocsr()
        part = Portion(np.flatnonzero(is_own), rates, problem.asked[groups], self._extents[cells].max())
        stands = replace(stands, patches=stands.patches.take(np.isin(self.cell[stands.patches.triangle], cells)))
        design = replace(design, pieces=design.pieces.take(is_own[design.pieces.source]))
        return replace(self._base, problem=replace(problem, stands=stands, part=part), design=design)

    def _classes(self) -> list[Ints]:
        """Cells that are the same but for a shift, going by the sizes and middles of what they hold.

        A false match would cost money and no coverage, since that is computed for the whole design.
        """
        plan, problem, blind = self._plan, self._base.problem, self._base.design.pieces.blind
        zone_marks = (problem.rates > 0) @ (1 + problem.asked * 97)
        heights = np.zeros(len(problem.stands.patches))
        if len(problem.stands.mounts):
            heights = problem.heights(
                Locations(problem.stands.patches.shape.centres(), problem.stands.patches.triangle)
            )
        walls = wall_patches(plan)
        low, zones = problem.demand.specification.scene.low, problem.demand.zones
        rows = [
            self._held(0, walls, np.arctan2(*np.subtract(*walls.ends()).T) % np.pi),
            self._held(1, blind.patches, (problem.demand.level + 1e3 * zone_marks)[blind.source] + blind.count / 16),
            self._held(2, problem.stands.patches, heights),
            self._nearby(3, low.layer, low.height),
            self._nearby(4, zones.layer.take(zones.private), np.zeros(zones.private.sum())),
        ]
        cell, kind, size, x, y = np.concatenate(rows).T
        first, group = distinct_pairs(cell.astype(np.int64), np.unique(kind, return_inverse=True)[1])
        total = sum_by(group, size, len(first))
        middles = [sum_by(group, size * each, len(first)) / np.maximum(total, 1e-300) for each in (x, y)]
        # The odd offset keeps round measures away from the edges of the rounding.
        marks = np.column_stack(
            [kind[first], np.floor(np.column_stack([np.log(total + 0.1) * 2, *middles]) / _SAME + 0.377)]
        )
        ends, classes = np.searchsorted(cell[first], np.arange(len(self._floor) + 1)), defaultdict(list)
        for each in self._open.tolist():
            classes[marks[ends[each] : ends[each + 1]].tobytes()].append(each)
        return [np.array(each) for each in classes.values()]

    def _held(self, subject: int, patches: Patches, trait: Floats) -> Floats:
        cell, shapes = self.cell[patches.triangle], patches.to_shapely()
        return self._rows(subject + 5 * patches.dimension, trait, cell, shapes, patches.measures(self._plan))

    def _nearby(self, subject: int, layer: Layer, trait: Floats) -> Floats:
        boxes = shapely.box(*grown(self._boxes, _SAME / self._plan.scale[self._floor]))
        cell, item = meeting(layer, boxes, self._plan.floors.storey[self._floor])
        shapes = layer.geometries[item]
        return self._rows(np.full(len(cell), subject), trait[item], cell, shapes, self._plan.ground.lengths(shapes))

    def _rows(self, subject: Ints, trait: Floats, cell: Ints, shapes: Geometries, size: Floats) -> Floats:
        """(Cell, kind, size, x, y), in metres from each cell's anchor."""
        is_real = size > 1e-6
        middle = shapely.get_coordinates(shapely.centroid(shapes[is_real])) - self._anchors[cell[is_real]]
        kind = subject + 16 * np.floor(trait * 1000 + 0.377)
        return np.column_stack(
            [cell[is_real], kind[is_real], size[is_real], middle * self._plan.scale[self._floor[cell[is_real]], None]]
        )

    def copied(self, cameras: Cameras, task: CameraTask, copies: Ints) -> Cameras:
        """The first copy's cameras in these copies, less any that finds no allowed position like its own there."""
        problem, order = self._base.problem, np.argsort(task.cells[0])
        home = self.cell[cameras.locations.triangle]
        camera = np.tile(np.arange(len(cameras)), len(copies))
        cell = task.cells[copies][:, order[np.searchsorted(task.cells[0], home, sorter=order)]].ravel()
        xy = cameras.locations.xy[camera] + (self._anchors[cell] - self._anchors[home[camera]])
        found, locations = problem.stands.nearest(xy, cell, 2 * _SAME / self._plan.scale[self._floor[cell]], self.cell)
        cameras = replace(cameras.take(camera[found]), locations=locations)
        return cameras.take(problem.heights(locations) == cameras.heads.optics.height[cameras.heads.offsets[:-1]])
