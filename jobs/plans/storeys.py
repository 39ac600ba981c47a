"""Layers whose features are on storeys."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POLYGONS
from ...planning.site.layers import EVERY_STOREY, Layer
from ...support.arrays import Geometries, Ints
from ...support.messages import name_some, tr
from ..job import Job
from ..layers.overlaps import level_field_of, warn_of_stacked_spaces
from ..layers.reprojection import Need
from ..layers.scale import check_plan_size
from ..outcome import Carried
from ..tables.headings import Heading
from ..tables.levels import LEVEL, level_labels, level_names
from ..tables.origin import Origin
from ..tables.sources import Keep
from ..tables.table import Table


def is_no_field(table: Table, name: str | None) -> bool:
    """The word "none" switches off a field that would otherwise be found by its name."""
    return name is not None and name.lower() == "none" and not table.has_field(name)


class Storeys:
    """Numbers the plan's storeys as it meets them. Names that differ only in letter case are one storey."""

    def __init__(self) -> None:
        self.names: list[str | None] = []
        self._numbers: dict[str | None, int] = {}

    def _number(self, name: str | None, label: str | None = None) -> int:
        number = self._numbers.setdefault(name and name.casefold(), len(self.names))
        if number == len(self.names):
            self.names.append(label)
        return number

    def knows(self, level: object) -> bool:
        return any(name.casefold() in self._numbers for name in level_names(level))

    def layer(
        self, geometries: Geometries, levels: Sequence[object] | None, origin: Origin, is_plan: bool = False
    ) -> Layer:
        """With no level, a feature of the plan is on a storey of its own; any other is on every storey."""
        present = np.flatnonzero(~shapely.is_missing(geometries))
        if levels is None:
            storey = np.full(len(present), self._number(None) if is_plan else EVERY_STOREY)
            return Layer(geometries[present], present, storey)
        labels = [level_labels(levels[index]) for index in present]
        unnamed = present[np.array([not each for each in labels], dtype=bool)]
        if is_plan:
            named = [[self._number(*storey) for storey in each.items()] for each in labels]
            # The storey with no name is numbered last.
            named = [numbers or [self._number(None)] for numbers in named]
            origin.report(unnamed, tr("with no level, treated as one more storey"))
        else:
            known = self._known(labels, present, origin)
            named = [numbers if each else [EVERY_STOREY] for numbers, each in zip(known, labels)]
            origin.report(unnamed, tr("with no level, counted on every storey"))
        feature = np.repeat(present, np.array([len(numbers) for numbers in named], dtype=np.int64))
        storey = np.array([number for numbers in named for number in numbers], dtype=np.int64)
        return Layer(geometries[feature], feature, storey)

    def _known(self, labels: list[dict[str, str]], features: Ints, origin: Origin) -> list[list[int]]:
        """For each feature, those of its storeys that the plan has. The others are named in a warning."""
        lacking = [[label for name, label in each.items() if name.casefold() not in self._numbers] for each in labels]
        what = tr("on a level that the plan lacks ({levels}; the plan has {known}), and not used there")
        levels = name_some(list(dict.fromkeys(f'"{label}"' for each in lacking for label in each)))
        known = name_some([f'"{name}"' for name in self.names if name is not None]) or tr("none")
        origin.report(features[np.array(list(map(bool, lacking)), dtype=bool)], what.format(levels=levels, known=known))
        return [[self._numbers[name] for name in map(str.casefold, each) if name in self._numbers] for each in labels]


class StoreyedLayers:
    """Reads a job's layers onto the storeys of its INPUT, which is `table` as it was read and `main` on storeys."""

    finds_levels = False  # whether a level field is looked for if none is chosen

    def __init__(
        self, job: Job, level_field: str | None, dimensions: Sequence[int] = (POLYGONS,), keep: Keep = Keep.ATTRIBUTES
    ) -> None:
        self.job, self.storeys = job, Storeys()
        self.table = job.read("INPUT", dimensions, keep=keep)
        self.tables = {"INPUT": self.table}
        self.level_field = self._level_field(level_field)
        levels = None if self.level_field is None else self.table.values(self.level_field)
        self.main = self.storeys.layer(self.table.geometries, levels, self.table.origin, is_plan=True)
        bounds = shapely.bounds(self.main.geometries)
        check_plan_size(job.ground, bounds, job.common.unit_size is not None, self.table.origin.layer, job.warn)
        self._check_stacking(LINES in dimensions)

    def _level_field(self, chosen: str | None) -> str | None:
        if chosen is not None or not self.finds_levels:
            return None if is_no_field(self.table, chosen) else chosen
        found = level_field_of(self.table, self.job.progress)
        if found is not None:
            message = tr('Storeys are taken from the field "{field}". LEVEL_FIELD = none switches that off.')
            self.job.inform(message.format(field=found))
        return found

    def _check_stacking(self, may_nest: bool) -> None:
        if self.level_field is None:
            warn_of_stacked_spaces(self.table, may_nest, self.job.progress)

    def on_storeys(self, table: Table) -> Layer:
        field = self._level_field_in(table)
        if field is None and len(self.storeys.names) > 1:
            message = tr('Layer "{layer}" has no field "{field}", so its features count on every storey.')
            table.origin.warn(message.format(layer=table.origin.layer, field=self.level_field))
        return self.storeys.layer(table.geometries, None if field is None else table.values(field), table.origin)

    def _level_field_in(self, table: Table) -> str | None:
        """That of the plan; or else one such as "floor" that names some of the plan's storeys."""
        if self.level_field is None or table.has_field(self.level_field):
            return self.level_field
        typed = Heading([self.level_field]).find(table.attributes.names)
        if typed is not None:
            return typed.name
        for column in LEVEL.matches(table.attributes.names):
            if any(map(self.storeys.knows, table.attributes.values(table.position(column.name)))):
                message = tr('Using the field "{field}" of layer "{layer}" for {setting}.')
                self.job.inform(message.format(field=column.name, layer=table.origin.layer, setting="LEVEL_FIELD"))
                return column.name
        return None

    def optional(self, name: str, dimensions: Sequence[int]) -> Layer | None:
        if not self.job.given(name):
            return None
        self.tables[name] = self._read(name, dimensions)
        return self.on_storeys(self.tables[name])

    def _read(self, name: str, dimensions: Sequence[int]) -> Table:
        return self.job.read(name, dimensions, need=Need.NEAR_PARTS)

    def report(self, name: str, features: Ints, what: str) -> None:
        """Warn about features of a layer that was read here. Those too far away to reproject are among them."""
        if name in self.tables:
            self.tables[name].origin.report(np.union1d(features, self.tables[name].far), what)

    def storey_column(self, item: Ints) -> dict[str, Any]:
        """The storey of rows that come from these items of `main`, if there are storeys."""
        return {} if self.level_field is None else {"storey": self._storey_names(item)}

    def carried(self, item: Ints, names: Sequence[str] | None = None) -> Carried:
        """INPUT's fields. A feature on the storeys 0;1 gives rows on each, whose level is that storey alone."""
        feature = self.main.feature[item]
        if self.level_field is None or len(np.unique(self.main.feature)) == len(self.main):
            return Carried(self.table, feature, names)
        given, levels = self.table.values(self.level_field), np.empty(len(item), dtype=object)
        for row, (source, storey) in enumerate(zip(feature, self._storey_names(item))):
            level = given[source]
            if len(level_names(level)) > 1:
                level = storey if isinstance(level, str) else [storey]
            levels[row] = level
        return Carried(self.table, feature, names, replaced={self.table.position(self.level_field): levels})

    def _storey_names(self, item: Ints) -> Any:
        return np.array(self.storeys.names, dtype=object)[self.main.storey[item]]
