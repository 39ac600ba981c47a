"""Filling in what a camera leaves empty from its model: in the catalogue, or else in other rows of its list."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

import numpy as np

from ....planning.optics.lenses import LensKind
from ....support.arrays import Bools, Floats, Ints
from ....support.messages import name_some, tr
from ...tables.cells import or_else
from ...tables.numbers import tidied
from ...tables.table import Table
from ..catalogue import NamedCatalogue

Facts = dict[str, Floats]  # by feature, under the names of `Optics` and `Roster`; NaN where one is not known
_PICTURE = ("field_of_view", "pixels", "aspect")
_OF_PICTURE = ("vfov", "detect")  # true only of the picture that they were stated for
_OF_PRODUCT = ("range", "kind", "heads", "worth", "power", "bitrate", "tele")
_SAME_PICTURE = 0.01  # as a share, since lists round


def catalogue_facts(
    table: Table, models: Sequence[str], facts: Facts, catalogue: NamedCatalogue
) -> tuple[Facts, Bools]:
    """(The facts, which zoom lenses are at their widest since the camera has no field of view)."""
    zoom = np.nan_to_num(facts["field_of_view"], nan=360.0)
    model, sold = _catalogue_rows(table, models, facts["field_of_view"], catalogue), catalogue.models
    optics = sold.optics(model, zoom, 0.0)
    found = {name: getattr(optics, name) for name in (*_PICTURE, *_OF_PICTURE, "range")}
    found |= {"kind": sold.kind[model], "heads": sold.heads[model], "worth": sold.price[model]}
    found |= {"power": catalogue.power[model], "bitrate": catalogue.bitrate[model]}
    found["tele"] = np.where(sold.kind == LensKind.PTZ, sold.narrowest, np.nan)[model]
    is_open = (model >= 0) & np.isnan(facts["field_of_view"]) & (sold.narrowest < sold.widest)[model]
    return {name: np.where(model >= 0, column, np.nan) for name, column in found.items()}, is_open


def _catalogue_rows(table: Table, models: Sequence[str], field_of_view: Floats, catalogue: NamedCatalogue) -> Ints:
    """By feature; -1 for none. Of a product with several lenses, it is the one nearest to the field of view."""
    found, sold, lacking, unsure = np.full(len(table), -1), catalogue.models, dict[str, None](), []
    for feature in table.present():
        rows, angle = catalogue.rows_named(models[feature]), field_of_view[feature]
        if len(rows) > 1 and np.isnan(angle):
            unsure.append(feature)
        elif rows:
            found[feature] = rows[np.abs(np.clip(angle, sold.narrowest[rows], sold.widest[rows]) - angle).argmin()]
        elif models[feature]:
            lacking[f'"{models[feature]}"'] = None
    what = tr("with no fov, and a model that may be several of the catalogue")
    table.origin.report(np.array(unsure, dtype=np.int64), what, tr("Give the model's whole name, or the fov."))
    if lacking:
        message = tr('Layer "{layer}" has models that the catalogue lacks: {names}')
        table.origin.warn(message.format(layer=table.origin.layer, names=name_some(list(lacking))))
    return found


def sibling_facts(models: Sequence[str], facts: Facts, is_turned: Bools) -> Facts:
    """What the first row that knows it says of each model. A picture that `is_turned` is not the model's."""
    keys = [tidied(model) or None for model in models]
    level = [None if turned else key for key, turned in zip(keys, is_turned)]
    found = {name: _first_known(keys, facts[name]) for name in _OF_PRODUCT}
    found |= {name: _first_known(level, facts[name]) for name in _PICTURE}
    picture = np.column_stack([np.nan_to_num(or_else(facts[name], found[name])) for name in _PICTURE])
    alike = [key and (key, *numbers) for key, numbers in zip(level, picture.tolist())]
    found |= {name: _first_known(alike, facts[name]) for name in _OF_PICTURE}
    return found | {name: or_else(facts[name], found[name]) for name in _PICTURE}


def filled(facts: Facts, others: Facts, is_turned: Bools) -> Facts:
    """What a row states always wins."""
    found = facts | {name: or_else(facts[name], others[name]) for name in _OF_PRODUCT}
    found |= {name: or_else(facts[name], np.where(is_turned, np.nan, others[name])) for name in _PICTURE}
    is_alike = np.all([np.isclose(found[name], others[name], _SAME_PICTURE, equal_nan=True) for name in _PICTURE], 0)
    return found | {name: or_else(facts[name], np.where(is_alike, others[name], np.nan)) for name in _OF_PICTURE}


def most_by(models: Sequence[str], head: Floats) -> Floats:
    """By feature, the highest number of a head of its model."""
    order = np.argsort(-np.nan_to_num(head), kind="stable")
    most = np.empty(len(head))
    most[order] = _first_known([tidied(models[row]) for row in order], np.where(head > 0, head, np.nan)[order])
    return most


def _first_known(keys: Sequence[Hashable], numbers: Floats) -> Floats:
    first = {keys[row]: numbers[row] for row in np.flatnonzero(~np.isnan(numbers))[::-1] if keys[row]}
    return np.array([first.get(key, np.nan) for key in keys], dtype=np.float64)
