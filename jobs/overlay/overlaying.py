"""Overlays of one, two or many layers, with their fields and apportioned amounts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Union, cast

import numpy as np
import shapely

from ...geometry.overlay.engine import PolygonOverlay
from ...geometry.overlay.mixed import Layer, MixedOverlay, dimension_of
from ...geometry.overlay.options import OverlayRules
from ...geometry.overlay.rows import Operation
from ...geometry.overlay.shares import Shares, shares_of
from ...geometry.overlay.touching import gathered_by_parents, touching
from ...geometry.shapes.flat import POINTS, POLYGONS, Polygons
from ...geometry.shapes.paths import Paths
from ...support.arrays import Floats, Geometries, Ints, batches, no_geometries, sum_by
from ...support.memory import hand_back
from ...support.messages import InputError, tr
from ...support.progress import Progress
from ...support.threads import ROWS_PER_SLICE, cancellable, ordered_map, watched
from ..job import Job
from ..layers.reprojection import Need
from ..outcome import MULTIPART_KINDS, Carried, Computed, Kind, Outcome, Rows
from ..tables.numbers import refuse_absurd
from ..tables.sources import Source
from ..tables.table import Table
from .distances import check_distances
from .options import OPERATION, OverlayOptions

_NOTABLE_SHARE = 0.001  # of an amount; less than this is divided at any sliver between neighbours

Result = Union[PolygonOverlay, MixedOverlay]


@dataclass(frozen=True)
class _LayerFields:
    """What the rows take from one layer."""

    kept: Sequence[str] = ()  # none for all
    apportioned: Sequence[str] = ()
    prefix: str = ""


def operation_of(options: OverlayOptions) -> Operation:
    return OPERATION.member(Operation, options.operation)


def overlay(job: Job, options: OverlayOptions) -> Outcome:
    """INPUT against OVERLAY, or against itself."""
    sources = [*job.sources("INPUT"), *job.sources("OVERLAY")]
    dimensions = [source.dimension() if each is None else each for source, each in zip(sources, options.dimensions)]
    if len(sources) == 1 and (dimensions[0] != POLYGONS or operation_of(options) == Operation.CLIP):
        raise InputError(
            tr(
                "Choose an overlay layer. Only polygons can be cut against each other, and not by a clip. To find "
                "where lines meet each other, use planform:segmentintersections."
            )
        )
    first = _LayerFields(options.input_fields, options.input_apportion)
    second = _LayerFields(options.overlay_fields, options.overlay_apportion, options.overlay_prefix)
    return _overlaid(job, sources, dimensions, [first, second], options)


def overlay_many(job: Job, options: OverlayOptions) -> Outcome:
    if not job.given("LAYERS"):
        raise InputError(tr("Choose one or more polygon layers."))
    count = len(job.sources("LAYERS"))
    return _overlaid(job, job.sources("LAYERS"), [POLYGONS] * count, [_LayerFields()] * count, options)


def overlay_need(options: OverlayOptions) -> Need:
    """How much of a later layer can change the rows. A share is of the whole feature."""
    if operation_of(options).keeps_alone(1):
        return Need.ALL
    has_shares = options.add_shares or bool(options.overlay_apportion)
    return Need.NEAR_FEATURES if has_shares and not operation_of(options).merges_second else Need.NEAR_PARTS


def _overlaid(
    job: Job, sources: Sequence[Source], dimensions: list[int], fields: list[_LayerFields], options: OverlayOptions
) -> Outcome:
    operation, grid_size = operation_of(options), options.grid_size or 0.0
    rules = OverlayRules(operation, options.tolerance, options.sliver_width, job.common.threads, grid_size=grid_size)
    refuse_absurd(SLIVER_WIDTH=rules.sliver_width, GRID_SIZE=grid_size)
    read = (_read_flat(job, source, dimension, options) for source, dimension in zip(sources, dimensions))
    tables, layers = map(list, zip(*read))
    if options.has_z and layers[0].z is None:
        layers[0] = replace(layers[0], z=np.zeros(len(layers[0].xy)))
    if not job.common.is_partition:
        check_distances(job, layers, [source.name for source in sources], rules)
    hand_back(sum(len(layer.xy) for layer in layers))
    sides = range(1 if operation.merges_second else len(tables))
    amounts = [{tables[i].position(name): tables[i].numbers(name) for name in fields[i].apportioned} for i in sides]
    result, shares = _result(job, tables, layers, [side for side in sides if amounts[side]], rules, options)
    for table, collapsed, dimension in zip(tables, result.collapsed, dimensions):
        too_thin = tr("too thin to keep any area, and left out")
        table.origin.report(collapsed, too_thin if dimension == POLYGONS else tr("with no length, and left out"))

    rows, parents = _shapes(result, layers[0], tables[0]), result.parents
    if options.any_dimension:
        rows, parents, shares = _with_every_dimension(job, rows, result, layers, shares)
    columns: list[Carried | Computed] = []
    for side in sides:
        carried = _carried(parents, side, tables[side], fields[side], operation)
        if shares is not None and amounts[side]:
            share = _apportioned_share(shares, parents, side, tables[side], options.apportion_mode)
            by_row = {place: np.append(amount, np.nan)[carried.feature] for place, amount in amounts[side].items()}
            carried = replace(carried, replaced={place: amount * share for place, amount in by_row.items()})
        columns.append(carried)
    if shares is not None and options.add_shares:
        columns.append(dict(zip(("share_a", "share_b")[: len(sides)], shares.plain.T)))
    results = {
        "MAX_SHIFT": result.max_shift,
        "REPAIRED": sum(len(table.repaired) for table in tables),
        "SLIVERS_MERGED": result.slivers_merged,
    }
    return Outcome({"OUTPUT": replace(rows, columns=columns, renumber_fid=True)}, results)


def _read_flat(job: Job, source: Source, dimension: int, options: OverlayOptions) -> tuple[Table, Layer]:
    """The table comes back without its geometries, so that a national layer is not held twice."""
    table = job.read(source, (dimension,), repair=not options.known_valid, need=overlay_need(options))
    layer: Layer
    if dimension == POLYGONS:
        layer = watched(partial(_as_polygons, table.geometries, job.common.threads), job.work.quiet())
    else:
        # Only the first layer is sure to have kept its vertices, since it is never reprojected.
        is_first = source is job.sources("INPUT")[0]
        measures = source.measures(table.origin.feature_ids, job.work.quiet()) if is_first else None
        layer = cancellable(partial(Paths.from_shapely, table.geometries, dimension, measures), job.work)
    return replace(table, geometries=no_geometries(len(table))), layer


def _as_polygons(geometries: Geometries, threads: int | None, progress: Progress) -> Polygons:
    steps = list(batches(shapely.get_num_coordinates(geometries) + 10, ROWS_PER_SLICE)) or [slice(0)]
    found = []
    for polygons in ordered_map(Polygons.from_shapely, (geometries[step].copy() for step in steps), threads):
        progress.check()
        found.append(polygons)
    return found[0] if len(found) == 1 else Polygons.joined(found)


def _result(
    job: Job,
    tables: list[Table],
    layers: list[Layer],
    apportioned: list[int],
    rules: OverlayRules,
    options: OverlayOptions,
) -> tuple[Result, Shares | None]:
    blank = [table.blank for table in tables] if options.blank_rows else None
    ground = job.ground if apportioned or options.add_shares else None
    work = job.work if ground is None else job.work.part(0, 0.7)
    if all(isinstance(layer, Polygons) for layer in layers):
        polygons = cast("list[Polygons]", layers)
        areas = watched(partial(PolygonOverlay, polygons, rules, blank=blank, all_faces=ground is not None), work)
        if ground is None:
            return areas, None
        divided = apportioned if options.apportion_mode == "totals" else []
        return areas, watched(partial(shares_of, areas, ground, divided), job.work.part(0.7, 1))
    _warn_of_mixed_kinds(job, tables, [dimension_of(layer) for layer in layers], rules, options.any_dimension)
    cut = partial(MixedOverlay, layers, rules, blank=blank, ground=ground, any_dimension=options.any_dimension)
    mixed = watched(cut, job.work)
    return mixed, None if ground is None else mixed.shares()


def _warn_of_mixed_kinds(
    job: Job, tables: list[Table], dimensions: list[int], rules: OverlayRules, any_dimension: bool
) -> None:
    if rules.sliver_width:
        job.warn(tr("Only polygons have slivers, so the sliver width is not used."))
    if rules.tolerance and POINTS in dimensions:
        job.warn(tr("Only borders and lines are snapped to each other, so with points the tolerance is not used."))
    loses_rest = rules.operation.keeps_alone(1) and dimensions[1] != dimensions[0]
    loses_shared = rules.operation.keeps_shared and dimensions[1] < dimensions[0]
    if (loses_rest or loses_shared) and not any_dimension and not job.common.is_partition:
        message = tr(
            'The output has the kind of geometry of layer "{layer}", so the shapes of "{other}" are not in it.'
        )
        job.warn(message.format(layer=tables[0].origin.layer, other=tables[1].origin.layer))


def _shapes(result: Result, first: Layer, table: Table) -> Rows:
    """With no columns yet."""
    if isinstance(result, PolygonOverlay):
        return Rows(Kind.MULTIPOLYGON, result.polygons(), [], result.has_z)
    dimension, has_m = dimension_of(first), isinstance(first, Paths) and first.m is not None
    rows = Rows(MULTIPART_KINDS[dimension], result.chunks(), [], result.has_z, has_m=has_m)
    # As in QGIS, single points stay single unless a row can have two parents.
    operation = result.options.operation
    may_stay_single = not table.is_multipart and (operation == Operation.CLIP or not operation.keeps_shared)
    if dimension == POINTS and may_stay_single and np.diff(first.feature_offsets).max(initial=0) <= 1:
        singles = (replace(each, is_multipart=False) if isinstance(each, Paths) else each for each in result.chunks())
        return replace(rows, kind=Kind.POINT, geometries=singles)
    return rows


def _with_every_dimension(
    job: Job, rows: Rows, result: Result, layers: list[Layer], shares: Shares | None
) -> tuple[Rows, Ints, Shares | None]:
    """All that two features share goes into one row. A row that is only a border or a point has no share."""
    parents, shapes = result.parents, [rows.shapes(job.progress)]
    options = result.options
    if isinstance(result, PolygonOverlay) and len(layers) == 2 and options.operation.keeps_shared:
        if options.moves_borders:
            job.warn(tr("Where borders are moved, polygons that only touch get no line or point."))
        else:
            work = partial(touching, result.layers[0], result.layers[1], options.operation, threads=options.threads)
            more_parents, more_shapes = watched(work, job.work.part(1, 1))
            parents, shapes = np.concatenate([parents, more_parents]), [*shapes, more_shapes]
    if len(layers) == 1:
        return replace(rows, geometries=np.concatenate(shapes)), parents, shares
    first, gathered = cancellable(partial(gathered_by_parents, parents, np.concatenate(shapes)), job.progress)
    if shares is not None:
        nothing = np.zeros((len(parents) - len(result), 2))
        shares = Shares(*(np.concatenate([each, nothing])[first] for each in (shares.plain, shares.of_total)))
    return Rows(Kind.MIXED, gathered, []), parents[first], shares


def _apportioned_share(shares: Shares, parents: Ints, side: int, table: Table, mode: str) -> Floats:
    if mode == "full":
        return shares.plain[:, side]
    row = np.flatnonzero((parents >= 0).all(axis=1))
    divided = sum_by(parents[row, side], shares.plain[row, side] - shares.of_total[row, side], len(table))
    what = tr(
        "whose amounts are divided among features that overlap there, so that totals hold. For catchments, give each "
        "overlapping feature its full share instead"
    )
    table.origin.report(np.flatnonzero(divided > _NOTABLE_SHARE), what)
    return shares.of_total[:, side]


def _carried(parents: Ints, side: int, table: Table, fields: _LayerFields, operation: Operation) -> Carried:
    names = None
    if fields.kept:
        chosen = [table.position(name) for name in fields.kept]
        names = [*fields.kept, *(name for name in fields.apportioned if table.position(name) not in chosen)]
    # A layer's fields can be missing if the operation keeps ground that only the other layer has.
    may_lack = operation.keeps_alone(int(side == 0)) and parents.shape[1] > 1
    return Carried(table, parents[:, side], names, fields.prefix, may_lack)
