"""Coordinates are checked, and invalid polygons repaired, once, before any computation."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Callable

import numpy as np
import shapely

from ...geometry.exact.arithmetic import LARGEST_COORDINATE, SMALLEST_COORDINATE, flush_tiny, in_exact_range
from ...geometry.shapes.faces import made_of_faces
from ...geometry.shapes.flat import LINES, POINTS, POLYGONS, coordinates_of, simple_parts
from ...geometry.shapes.validity import assembled, invalid_polygons, made_valid
from ...support.arrays import Bools, Floats, Geometries, Ints, batches, no_ints, owners
from ...support.messages import tr
from ...support.progress import SILENT, Progress
from ...support.threads import batch_size, cancellable, ordered_map
from ..tables.origin import Origin
from ..tables.sources import Features, OnInvalid
from ..tables.table import Table

ANY_DIMENSION = (POINTS, LINES, POLYGONS)
_VERTICES_PER_BATCH = 40_000
_ORDINARY_SIZE = 1e-30


def admit(
    features: Features,
    origin: Origin,
    dimensions: Sequence[int] = (POLYGONS,),
    on_invalid: OnInvalid = OnInvalid.REPAIR,
    progress: Progress = SILENT,
    *,
    repair_polygons: bool = True,
    threads: int | None = None,
    passed_over: Sequence[int] | Ints = (),
    areas: Callable[[Geometries], Floats] = shapely.area,
    keep_faces: bool = False,
) -> Table:
    """Keep the parts of the wanted dimensions, valid and in range, and report all that was changed or left out.

    Malformed features count as invalid. Tools that only use the vertices turn `repair_polygons` off, and then only
    skip or stop at invalid ones. Features that are `passed_over` become None without a word. `areas` gives square
    metres. With `keep_faces`, a polygon made of faces in space stays as it is, though they meet or overlap when seen
    from above.
    """
    geometries = np.array(features.geometries, dtype=object)
    invalid = np.zeros(len(geometries), dtype=bool)
    invalid[list(features.malformed)] = True
    blank = (shapely.is_missing(geometries) | shapely.is_empty(geometries)) & ~invalid
    ignored = np.asarray(passed_over, dtype=np.int64)
    geometries[ignored], invalid[ignored], blank[ignored] = None, False, False
    origin.report(np.flatnonzero(blank), tr("with no geometry to work on"))
    geometries[blank] = None
    _keep_dimensions(geometries, dimensions, origin)
    flushed = np.zeros(len(geometries), dtype=bool)
    cost = shapely.get_num_coordinates(geometries) + 10
    steps = list(batches(cost, batch_size(int(cost.sum()), _VERTICES_PER_BATCH, threads)))
    for batch in steps:
        progress(0.2 * batch.start / len(geometries))
        flushed[batch] = _check_range(geometries[batch], batch.start, origin)
    if repair_polygons or on_invalid != OnInvalid.REPAIR:
        checks = ordered_map(invalid_polygons, (geometries[batch].copy() for batch in steps), threads)
        for batch in steps:
            progress(0.2 + 0.8 * batch.start / len(geometries))
            invalid[batch] |= cancellable(partial(next, checks), progress)

    what = tr("with coordinates under {smallest} in size, taken as 0").format(smallest=SMALLEST_COORDINATE)
    origin.report(np.flatnonzero(flushed), what)

    in_space = made_of_faces(geometries, invalid) if keep_faces else no_ints()
    invalid[in_space] = False
    faulty = np.flatnonzero(invalid)
    if len(faulty) and on_invalid == OnInvalid.STOP:
        reason = tr("a ring is unclosed or too short")
        if faulty[0] not in features.malformed:
            reason = shapely.is_valid_reason(geometries[faulty[0]])
        cure = tr('the geometry is invalid ({reason}). Run "Fix geometries", or choose to repair invalid features.')
        raise origin.error(faulty[0], cure.format(reason=reason))
    if on_invalid == OnInvalid.SKIP:
        geometries[faulty] = None
        origin.report(faulty, tr("skipped as invalid"))
        faulty = no_ints()
    drawn = geometries[faulty]
    for index in faulty if repair_polygons else no_ints():
        mended = cancellable(partial(made_valid, geometries[index], dimensions), progress)
        geometries[index] = shapely.normalize(mended)  # versions of GEOS start and order the rings differently
    collapsed = shapely.is_missing(geometries[faulty])
    if not collapsed.all():
        before, after = (np.nansum(areas(each[~collapsed])) for each in (drawn, geometries[faulty]))
        what = tr("whose area changed by {change} m², to {area} m², as they were invalid and repaired")
        change = round(after - before, 3) + 0.0
        origin.report(faulty[~collapsed], what.format(change=f"{change:+.12g}", area=f"{round(after, 3):.12g}"))
    origin.report(faulty[collapsed], tr("invalid and skipped, with no area left after repair"))
    repaired, attributes, mark = faulty[~collapsed], features.attributes, features.decimal_mark
    return Table(geometries, attributes, origin, np.flatnonzero(blank), mark, features.is_multipart, repaired, in_space)


def _keep_dimensions(geometries: Geometries, dimensions: Sequence[int], origin: Origin) -> None:
    mixed = shapely.get_type_id(geometries) == shapely.GeometryType.GEOMETRYCOLLECTION
    other = ~mixed & ~np.isin(shapely.get_dimensions(geometries), [-1, *dimensions])
    trimmed = np.zeros(len(geometries), dtype=bool)
    for index in np.flatnonzero(mixed):
        parts, _ = simple_parts(geometries[index : index + 1])
        wanted = parts[np.isin(shapely.get_dimensions(parts), dimensions)]
        geometries[index] = assembled(wanted)
        other[index], trimmed[index] = not len(wanted), 0 < len(wanted) < len(parts)
    geometries[other] = None
    origin.report(np.flatnonzero(other), tr("skipped for having a geometry type that this tool does not use"))
    origin.report(np.flatnonzero(trimmed), tr("with parts left out, of a geometry type that this tool does not use"))


def _check_range(geometries: Geometries, first_index: int, origin: Origin) -> Bools:
    """A coordinate that is next to nothing beside its feature's others becomes 0, in place. Says in which features."""
    xy, z, offsets = coordinates_of(geometries)
    flushed = np.zeros(len(geometries), dtype=bool)
    in_range = in_exact_range(xy)
    if in_range.all() and (z is None or not np.isinf(z).any()):
        return flushed
    feature = owners(offsets)
    with np.errstate(invalid="ignore"):
        size = np.abs(shapely.bounds(geometries)).reshape(-1, 2, 2).max(axis=1)
    usable = (in_range | ((np.abs(xy) < SMALLEST_COORDINATE) & (size[feature] > _ORDINARY_SIZE))).all(axis=1)
    if z is not None:
        usable &= ~np.isinf(z)
    if not usable.all():
        row = int(np.argmin(usable))
        raise origin.error(first_index + feature[row], unusable_vertex([*xy[row], *(() if z is None else [z[row]])]))
    flushed[feature[~in_range.all(axis=1)]] = True
    for index in np.flatnonzero(flushed):
        geometries[index] = shapely.transform(geometries[index], flush_tiny, include_z=shapely.has_z(geometries[index]))
    return flushed


def unusable_vertex(point: Sequence[float]) -> str:
    return tr(
        "the vertex ({point}) cannot be used. Coordinates must be finite, and 0 or between {smallest} and "
        "{largest} in size. Correct or delete the vertex, and check the layer's CRS."
    ).format(
        point=" ".join(repr(float(value)) for value in point), smallest=SMALLEST_COORDINATE, largest=LARGEST_COORDINATE
    )
