"""Running a decomposition over a layer."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ...support.arrays import Geometries, Ints, stable_order
from ...support.progress import SILENT, Progress
from ..shapes.flat import Polygons
from ..triangulation.domain import Domain, polygon_domain
from ..triangulation.methods import map_chunks


@dataclass
class Decomposition:
    polygons: Geometries
    source: Ints  # of each piece: its group in a domain, or its feature in a layer
    counts: dict[str, Any] = field(default_factory=dict)  # what the method counted, by piece


def decompose(
    polygons: Polygons, cut: Callable[[Domain, Progress], Decomposition], progress: Progress = SILENT
) -> Decomposition:
    def work(chunk: Polygons, stage: Progress) -> Decomposition:
        pieces = cut(polygon_domain(chunk, stage.part(0, 0.2)), stage.part(0.2, 1))
        order = stable_order(pieces.source)
        counts = {name: values[order] for name, values in pieces.counts.items()}
        return Decomposition(pieces.polygons[order], chunk.part_feature[pieces.source[order]], counts)

    chunks = list(map_chunks(work, polygons, progress))
    feature = np.concatenate([first + pieces.source for first, pieces in chunks])
    counts = {name: np.ma.concatenate([pieces.counts[name] for _, pieces in chunks]) for name in chunks[0][1].counts}
    return Decomposition(np.concatenate([pieces.polygons for _, pieces in chunks]), feature, counts)
