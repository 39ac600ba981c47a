"""Points in polygons, and nearest points."""

from __future__ import annotations

from functools import partial

import numpy as np
import shapely

from ...geometry.shapes.classes import count_classes
from ...geometry.shapes.flat import POINTS, POLYGONS
from ...geometry.trees import counting
from ...geometry.trees.counting import CountMethod
from ...geometry.trees.nearest import Points, nearest
from ...support.messages import tr
from ...support.threads import watched
from ..job import Job
from ..layers.reprojection import Need
from ..outcome import Carried, Outcome, Rows, as_they_came
from ..tables.sources import Keep
from .options import COUNT_FIELD, COUNT_METHOD


def count_points(job: Job, weight_field: str | None, field: str, class_field: str | None, method: str) -> Outcome:
    """As in QGIS, a weight overrides the classes, and a missing value is a class like any other."""
    COUNT_FIELD.check(field)
    how = COUNT_METHOD.member(CountMethod, method)
    if weight_field is not None and class_field is not None:
        job.warn(tr("Both a weight field and a class field are given, so the class field is not used."))
        class_field = None
    if class_field is not None and how != CountMethod.FASTEST:
        job.warn(tr("Classes cannot be summed in a tree, so the method is not used."))
    table = job.read("INPUT")
    keep = Keep.IDS if weight_field is None and class_field is None else Keep.ATTRIBUTES
    points = job.read("POINTS", (POINTS,), keep=keep, need=Need.NEAR_PARTS)
    if class_field is None:
        weights = points.weights(weight_field)
        count, weight = counting.count_points(table.geometries, points.geometries, weights, how, job.work)
        total = count if weight_field is None else weight
    else:
        label, _ = points.groups([class_field])
        total = watched(partial(count_classes, table.geometries, points.geometries, label), job.work)
    kept = np.union1d(table.present(), table.blank)  # all but the skipped ones
    own = {field: total[kept]}
    kind, shapes = as_they_came(table, POLYGONS)
    return Outcome({"OUTPUT": Rows(kind, shapes[kept], [Carried(table, kept), own])})


def nearest_points(job: Job, neighbours: int, max_distance: float | None, is_self: bool) -> Outcome:
    """With `is_self`, the targets are the points of INPUT, and none is its own neighbour."""
    table = job.read("INPUT", (POINTS,))
    targets = table if is_self else job.read("TARGETS", (POINTS,), need=Need.REACHABLE)
    sources, goals = (Points(*shapely.get_coordinates(each.geometries, return_index=True)) for each in (table, targets))
    found = nearest(sources, len(table), goals, neighbours, max_distance, job.ground, is_self, job.work)
    kind, shapes = as_they_came(table, POINTS)
    own = {"rank": np.ma.masked_equal(found.rank, 0), "distance": found.distance}
    carried = Carried(table, found.source), Carried(targets, found.target, may_lack=True)
    return Outcome({"OUTPUT": Rows(kind, shapes[found.source], [*carried, own])})
