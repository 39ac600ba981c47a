"""Hertel and Mehlhorn's convex partition: triangulate, then remove each diagonal that no reflex vertex needs.

Hertel and Mehlhorn (1983), "Fast triangulation of simple polygons".
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Ints, inverse_permutation, rows, walk_cycles
from ...support.progress import Progress
from ..exact.predicates import orient_at, orient_one
from ..shapes.flat import ring_polygons
from ..triangulation.domain import Domain
from ..triangulation.mesh import next_side
from ..triangulation.methods import TriangulationMethod, triangulate
from .pieces import Decomposition

_DIAGONALS_PER_STEP = 10_000


def convex_pieces(domain: Domain, progress: Progress) -> Decomposition:
    """Long diagonals go first. Angles only grow, so one that is needed when its turn comes is needed at the end."""
    mesh = triangulate(domain, TriangulationMethod.DELAUNAY, progress.part(0, 0.5))
    following = next_side(np.arange(len(mesh.corner)))
    xy, diagonal = rows(mesh.xy, mesh.corner), mesh.diagonals()
    diagonal = diagonal[np.argsort(-np.hypot(*(xy[following[diagonal]] - xy[diagonal]).T), kind="stable")]
    (x, y), after, before = xy.T.tolist(), following.tolist(), inverse_permutation(following).tolist()
    kept = np.ones(len(after), dtype=bool)

    def stays_convex(side: int, twin: int) -> bool:
        first, last = before[side], after[after[twin]]
        return orient_one(x[first], y[first], x[side], y[side], x[last], y[last]) >= 0

    for step in progress.part(0.5, 1).slices(len(diagonal), _DIAGONALS_PER_STEP):
        for side, twin in zip(diagonal[step].tolist(), mesh.across[diagonal[step]].tolist()):
            if stays_convex(side, twin) and stays_convex(twin, side):
                for gone, other in ((side, twin), (twin, side)):
                    after[before[gone]], before[after[other]] = after[other], before[gone]
                kept[side] = kept[twin] = False
    walk, offsets = walk_cycles((np.cumsum(kept) - 1)[np.array(after, dtype=np.int64)[kept]])
    vertex = mesh.corner[kept][walk]
    group = mesh.group[vertex[offsets[:-1]]]

    graph, half = domain.graph, np.flatnonzero(domain.inside)
    corner = graph.origin[half ^ 1]
    is_reflex = orient_at(domain.xy, graph.origin[half], corner, graph.origin[graph.next[half] ^ 1]) < 0
    reflex = np.bincount(domain.group[corner[is_reflex]], minlength=domain.group.max(initial=-1) + 1)[group]
    # Without holes, a polygon has two triangles fewer than it has edges.
    has_holes = (np.bincount(mesh.triangle_group) != np.bincount(domain.group[graph.top]) - 2) | (
        np.bincount(domain.group) != np.bincount(domain.group[graph.top])
    )
    least: Ints = np.ma.masked_array((reflex + 1) // 2 + 1, has_holes[group])
    return Decomposition(ring_polygons(mesh.points(vertex), offsets), group, {"reflex": reflex, "min_pieces": least})
