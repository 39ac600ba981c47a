"""Reading lines along which observers move."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES
from ...planning.optics.lenses import Optics
from ...planning.tracks.tracks import Tracks
from ...support.messages import tr
from ..tables.table import Table
from .observers import check_aimed, check_near_plan
from .reading import PlanInput


def has_lines(table: Table) -> bool:
    return bool((shapely.get_dimensions(table.geometries) == LINES).any())


def located_tracks(inputs: PlanInput, table: Table, optics: Optics) -> Tracks:
    """`optics` is by feature. What lies outside the free space is reported and left out."""
    raised = np.flatnonzero((optics.height > 0) & shapely.is_geometry(table.geometries))
    if len(raised):
        problem = tr("it has a height, but a layer with lines sees in the plane. Set the height to 0, or use points.")
        raise table.origin.error(raised[0], problem)
    tracks = Tracks.located(inputs.plan, inputs.on_storeys(table), optics, inputs.work.quiet())
    check_aimed(table, optics, tracks.layer.feature[tracks.places[0]])
    wholly, partly = tracks.features_outside()
    if not len(tracks.places[0]):
        check_near_plan(inputs, table)
    table.origin.report(np.union1d(wholly, table.far), tr("outside the free space of the plan, and left out"))
    table.origin.report(partly, tr("partly outside the free space of the plan, and seeing nothing from there"))
    return tracks
