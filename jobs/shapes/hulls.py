"""Convex hulls of a layer, of groups or of features, in the plane and in space."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ...geometry.exact.arithmetic import in_exact_range
from ...geometry.hulls.planar import as_lines, convex_hulls
from ...geometry.hulls.spatial import convex_solids
from ...geometry.shapes.flat import POINTS, POLYGONS, collected, coordinates_of
from ...support.arrays import Floats, Ints, group_offsets, owners, ragged_rows, stable_order, sum_by
from ...support.messages import tr
from ..job import Job
from ..layers.repair import ANY_DIMENSION, unusable_vertex
from ..outcome import Carried, Kind, Outcome, Rows

PARTIAL_COUNT = "_planform_count"  # in a partial hull: how many features it stands for


@dataclass(frozen=True)
class HullOptions:
    group_fields: Sequence[str] | None = ()  # None for a hull of each feature
    z_field: str | None = None
    flat_apart: bool = True  # whether hulls with no area go to DEGENERATE, for formats that hold one kind a table


class _Groups:
    def __init__(self, job: Job, options: HullOptions, in_space: bool = False) -> None:
        self.table = job.read("INPUT", ANY_DIMENSION, repair=False, adds_z=not in_space)
        self._fields = options.group_fields
        if self._fields is None:
            self.of_feature = self.first = np.arange(len(self.table))
        else:
            self.of_feature, self.first = self.table.groups(self._fields)

    def __len__(self) -> int:
        return len(self.first)

    def counts(self, used: Ints) -> Ints:
        """How many features are in each group, of these used ones."""
        if not self.table.has_field(PARTIAL_COUNT):
            return np.bincount(self.of_feature[used], minlength=len(self))
        return sum_by(self.of_feature[used], self.table.numbers(PARTIAL_COUNT)[used], len(self)).astype(np.int64)

    def carried(self, groups: Ints) -> Carried:
        return Carried(self.table, self.first[groups], self._fields)


def convex_hull(job: Job, options: HullOptions) -> Outcome:
    groups, outcome = _Groups(job, options), Outcome()
    hulls = convex_hulls(groups.table.geometries, groups.of_feature, len(groups), job.work)
    count, dimension = groups.counts(groups.table.present()), shapely.get_dimensions(hulls)
    is_apart = (dimension >= 0) & (dimension < POLYGONS) & options.flat_apart
    kept, flat = np.flatnonzero((dimension >= 0) & ~is_apart), np.flatnonzero(is_apart)
    groups.table.origin.report(
        groups.first[flat], tr("leading a group that is a point or a line; see the output for groups with no area")
    )
    sizes = {"count": count[kept], "area": job.ground.areas(hulls[kept]), "perimeter": job.ground.lengths(hulls[kept])}
    kind = Kind.POLYGON if options.flat_apart else Kind.MIXED
    outcome.tables["OUTPUT"] = Rows(kind, hulls[kept], [groups.carried(kept), sizes])
    if job.wants("DEGENERATE"):
        own = {
            "count": count[flat],
            "kind": np.where(dimension[flat], "line", "point"),
            "length": job.ground.lengths(hulls[flat]),
        }
        outcome.tables["DEGENERATE"] = Rows(Kind.LINE, as_lines(hulls[flat]), [groups.carried(flat), own])
    return outcome


def convex_hull_3d(job: Job, options: HullOptions) -> Outcome:
    groups = _Groups(job, options, in_space=True)
    xyz, offsets, count = _points_in_space(groups, options.z_field, job.common.has_z)
    solids, kept = convex_solids(xyz, offsets, job.ground, job.work), np.flatnonzero(count)
    flat = kept[solids.volume[kept] == 0]
    groups.table.origin.report(groups.first[flat], tr("leading a group that is flat, with a volume of 0"))
    own = {"count": count[kept], "volume": solids.volume[kept], "surface": solids.surface[kept]}
    return Outcome({"OUTPUT": Rows(Kind.MULTIPOLYGON, [solids.shapes[kept]], [groups.carried(kept), own], has_z=True)})


def partial_hulls(job: Job, options: HullOptions, in_space: bool) -> Outcome:
    """A part of a layer, reduced to what its groups' hulls need. The hull of such parts is that of the whole."""
    groups = _Groups(job, options, in_space)
    if in_space:
        xyz, offsets, count = _points_in_space(groups, options.z_field, job.common.has_z)
        shapes = convex_solids(xyz, offsets, job.ground, job.work).shapes
        thin = np.flatnonzero(shapely.is_missing(shapes))
        owner, row = ragged_rows(offsets, thin)
        shapes[thin] = collected(shapely.points(xyz[row]), owner, len(thin), POINTS)
    else:
        shapes = convex_hulls(groups.table.geometries, groups.of_feature, len(groups), job.work)
        count = groups.counts(groups.table.present())
    kept = np.flatnonzero(count)
    return Outcome({"OUTPUT": Rows(Kind.MIXED, shapes[kept], [groups.carried(kept), {PARTIAL_COUNT: count[kept]}])})


def _points_in_space(groups: _Groups, z_field: str | None, others_have_z: bool) -> tuple[Floats, Ints, Ints]:
    """(All vertices by group, their offsets, the count of each group)."""
    table, origin = groups.table, groups.table.origin
    xy, z, offsets = coordinates_of(table.geometries)
    feature = owners(offsets)
    if z_field is not None:
        z = table.numbers(z_field)[feature]
    elif z is None and others_have_z:
        z = np.full(len(xy), np.nan)
    elif z is None:
        z = np.zeros(len(xy))
        if len(xy):
            message = tr('Layer "{layer}" has no Z, so all heights are 0. Choose a height field.')
            origin.warn(message.format(layer=origin.layer))
    known = ~np.isnan(z)
    wrong = np.flatnonzero(known & ~in_exact_range(z))
    if len(wrong):
        raise origin.error(feature[wrong[0]], unusable_vertex([*xy[wrong[0]], z[wrong[0]]]))
    origin.report(np.unique(feature[~known]), tr("with no height, and left out"))
    group = groups.of_feature[feature[known]]
    row = np.flatnonzero(known)[stable_order(group)]
    return np.column_stack([xy, z])[row], group_offsets(group, len(groups)), groups.counts(np.unique(feature[known]))
