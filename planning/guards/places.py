"""Places on the allowed ground that see as many witnesses as any position does."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...geometry.shapes.boxes import gathered
from ...support.arrays import Ints, Lookup, batches, group_offsets, incidence, no_ints, ragged_rows, rows
from ...support.progress import Deadline
from ..setcover.inclusion import supersets
from ..site.locations import Locations, as_read
from ..site.patches import Patches
from ..site.plan import Plan
from .arrangement import leeway, peak_points
from .sightlines import WitnessViews

_TESTS_PER_BATCH = 1 << 20
_CROSSINGS_PER_BATCH = 1 << 21


class Places(NamedTuple):
    locations: Locations
    credited: sparse.csr_matrix  # (witness, place)
    stands_for: sparse.csr_matrix  # (patch, place): no point of a patch sees more than one of its places


def meeting(plan: Plan, allowed: Patches, triangles: Ints) -> tuple[Ints, Ints]:
    """(Patch, position in `triangles`) wherever a guard on the patch looks into the triangle, sorted by patch."""
    patch, triangle = allowed.home_triangles(plan)
    position, found = Lookup(triangles, len(plan.mesh)).join(triangle)
    return patch[position], found


def best_places(
    plan: Plan, allowed: Patches, views: WitnessViews, witness_count: int, deadline: Deadline
) -> Places | None:
    """None if time ran out."""
    patch, view = meeting(plan, allowed, views.triangle)
    offsets = group_offsets(patch, len(allowed))
    locations, columns = [Locations.none()], [incidence(no_ints(), no_ints(), (witness_count, 0))]
    blocks = [incidence(no_ints(), no_ints(), (0, 0))]
    for batch in batches(np.diff(offsets) ** 2, _CROSSINGS_PER_BATCH):
        pairs = slice(offsets[batch.start], offsets[batch.stop])
        some = allowed.take(np.arange(batch.start, batch.stop))
        found = _arranged(plan, some, patch[pairs] - batch.start, views.take(view[pairs]), witness_count, deadline)
        if found is None:
            return None
        locations.append(found.locations)
        columns.append(found.credited)
        blocks.append(found.stands_for)
    return Places(
        Locations.joined(locations), sparse.hstack(columns, format="csr"), sparse.block_diag(blocks, format="csr")
    )


def _arranged(
    plan: Plan, allowed: Patches, view_patch: Ints, views: WitnessViews, witness_count: int, deadline: Deadline
) -> Places | None:
    peaks = peak_points(plan, allowed, view_patch, views.planes, deadline)
    if peaks is None:
        return None
    patch, xy = peaks
    triangle, offsets = allowed.triangle[patch], group_offsets(view_patch, len(allowed))
    reach, found = leeway(plan)[plan.floor[triangle]], []
    for batch in batches(np.diff(offsets)[patch], _TESTS_PER_BATCH):
        if deadline.passed():
            return None
        place, view = ragged_rows(offsets, patch[batch])
        place += batch.start
        point = rows(xy, place)
        inside = np.minimum(*(plane.depths(view, point) for plane in views.planes)) >= -reach[place]
        found.append((place[inside], views.row[view[inside]]))
    sets = incidence(*gathered(found), (len(patch), witness_count))
    better, is_useful = supersets(sets, deadline.progress), np.diff(sets.indptr) > 0
    stand_in = np.where(better < 0, np.arange(len(patch)), better)
    while (stand_in != stand_in[stand_in]).any():
        stand_in = stand_in[stand_in]
    best, place = np.unique(stand_in[is_useful], return_inverse=True)
    stands_for = incidence(patch[is_useful], place, (len(allowed), len(best)))
    return Places(as_read(plan, xy[best], triangle[best]), sets[best].T.tocsr(), stands_for)
