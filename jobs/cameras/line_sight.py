"""What observers see from lines: their views, and the coverage of the plan."""

from __future__ import annotations

import numpy as np
import shapely

from ...planning.coverage.faces import coverage_faces
from ...planning.optics.lenses import Optics
from ...planning.tracks.chosen import ChosenTracks
from ...planning.tracks.sight import TrackSight
from ...support.arrays import Ints
from ...support.messages import InputError, tr
from ..outcome import Carried, IdLists, Kind, Outcome, Rows
from ..plans.coverage import add_coverage
from ..plans.tracks import located_tracks
from ..tables.table import Table
from .options import DOCUMENTS
from .reading import CameraInput
from .report.tracks import track_report


def line_views(inputs: CameraInput, table: Table, optics: Optics) -> Outcome:
    watching, feature = _tracks_inside(inputs, table, optics)
    views, ground = watching.whole_views, inputs.job.ground
    table.origin.report(feature[shapely.is_missing(views)], tr("facing a wall, with an empty view"))
    own = {"area": ground.areas(views), "perimeter": ground.lengths(views)}
    own |= inputs.storey_column(watching.floor[np.searchsorted(watching.member, np.arange(len(views)))])
    return Outcome({"OUTPUT": Rows(Kind.MULTIPOLYGON, views, [Carried(table, feature), own])})


def line_coverage(inputs: CameraInput, table: Table, optics: Optics) -> Outcome:
    watching, feature = _tracks_inside(inputs, table, optics)
    faces, ids = coverage_faces(watching, inputs.work.part(0.6, 1)), table.origin.ids_of(feature)
    own = {
        "seen_by": np.diff(faces.offsets),
        "observers": IdLists(ids, watching.member[faces.observers], faces.offsets),
        "area": inputs.job.ground.areas(faces.polygons),
    }
    outcome = Outcome({"OUTPUT": Rows(Kind.POLYGON, faces.polygons, inputs.columns(faces.floor, own))})
    add_coverage(outcome, inputs, watching.coverage)
    if inputs.job.wants("REPORT"):
        outcome.documents["REPORT"] = track_report(inputs.table.origin.layer, watching, ids, inputs.storeys.names)
    return outcome


def _refuse_camera_options(inputs: CameraInput, table: Table) -> None:
    job, specification = inputs.job, inputs.specification
    used = {
        "DENSITY": specification.density > 0,
        "OBSTACLE_HEIGHT": len(specification.scene.low) > 0,
        "ZONES": job.given("ZONES"),
        **{name: job.wants(name) for name in ("ZONE_COVERAGE", "BANDS", *DOCUMENTS[1:])},
    }
    if any(used.values()):
        message = tr(
            'Layer "{layer}" has lines, which see in the plane and have no pixels. Leave out {names}, or use points, '
            'as the tool "Points along geometry" makes them.'
        )
        raise InputError(message.format(layer=table.origin.layer, names=", ".join(name for name in used if used[name])))


def _tracks_inside(inputs: CameraInput, table: Table, optics: Optics) -> tuple[ChosenTracks, Ints]:
    """(The tracks that are in the free space, the feature of each)."""
    _refuse_camera_options(inputs, table)
    tracks = located_tracks(inputs, table, optics)
    inside, stage = np.unique(tracks.places[0]), inputs.work.part(0, 0.6)
    return ChosenTracks(TrackSight(tracks, stage), inside, inputs.work.part(0.6, 0.6)), tracks.layer.feature[inside]
