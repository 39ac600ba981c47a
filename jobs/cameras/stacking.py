"""Cameras never mix storeys: what could belong to any of several is refused, since a guess falsifies the coverage."""

from __future__ import annotations

import numpy as np
import shapely

from ...planning.site.layers import EVERY_STOREY, Layer
from ...planning.site.zones import meeting
from ...support.arrays import Ints, distinct_pairs
from ...support.messages import InputError, tr
from ..layers.overlaps import stacked_spaces
from ..plans.storeys import StoreyedLayers
from ..tables.advice import with_cure
from ..tables.levels import LEVEL, level_names
from ..tables.table import Table


def refuse_stacked_spaces(plan: StoreyedLayers) -> None:
    """Of those that have no level."""
    table, shapes = plan.table, plan.table.geometries.copy()
    if plan.level_field is not None:
        shapes[[bool(level_names(value)) for value in table.values(plan.level_field)]] = None
    stacked = stacked_spaces(shapes, plan.job.progress)
    if len(stacked):
        message = tr(
            'Layer "{layer}" has polygons that lie on each other and have no level: {names}. If they are storeys, '
            'number them in a field "level", or choose their field as LEVEL_FIELD. If they are one floor, join them '
            "with planform:buildfloorplan."
        )
        raise InputError(message.format(layer=table.origin.layer, names=table.origin.named(stacked)))


def refuse_levelless(plan: StoreyedLayers, table: Table, layer: Layer) -> None:
    """Refuse the items of a table that have no level, and that lie on more than one storey."""
    loose = layer.take(layer.storey == EVERY_STOREY)
    item, floor = _floors_under(loose, plan.main)
    first, _ = distinct_pairs(item, plan.main.storey[floor])
    unsure = np.flatnonzero(np.bincount(item[first], minlength=len(loose)) > 1)
    if len(unsure):
        problem = tr(
            'it has no level, and the plan has several storeys there. Give its storey in a field "{field}", such as 1, '
            "or 0;1 for both."
        )
        raise table.origin.error(loose.feature[unsure[0]], problem.format(field=plan.level_field))


def mixed_levels(plan: StoreyedLayers, table: Table, layer: Layer) -> str | None:
    """The problem, if the plan has no levels and one of its floors holds features of different ones."""
    column = LEVEL.find(table.attributes.names)
    if column is None or column.unknown or plan.level_field is not None:
        return None
    values = table.attributes.values(table.position(column.name))
    item, floor = _floors_under(layer, plan.main)
    common: dict[int, set[str]] = {}
    for feature, space in zip(layer.feature[item], floor):
        levels = {name.casefold() for name in level_names(values[feature])}
        if levels:
            common[space] = common.get(space, levels) & levels
    if all(common.values()):
        return None
    finding = tr('Layer "{layer}" has several storeys in its field "{field}", and the plan has none.')
    cure = tr(
        'Give the plan a field "level", or filter the layer to the plan\'s storey. If all are on one floor, set '
        "LEVEL_FIELD to none."
    )
    return with_cure(finding.format(layer=table.origin.layer, field=column.name), cure)


def _floors_under(layer: Layer, floors: Layer) -> tuple[Ints, Ints]:
    """(Item, floor). A polygon that only borders on a floor is not on it."""
    item, floor = meeting(floors, layer.geometries, layer.storey)
    shapes = layer.geometries[item]
    # `touches` walks round the whole floor, so it is asked only where one point does not tell.
    shapely.prepare(floors.geometries)
    is_on = (shapely.area(shapes) == 0) | shapely.contains(floors.geometries[floor], shapely.point_on_surface(shapes))
    is_on[~is_on] = ~shapely.touches(shapes[~is_on], floors.geometries[floor[~is_on]])
    return item[is_on], floor[is_on]
