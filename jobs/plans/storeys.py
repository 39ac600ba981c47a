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
from ..layers.overlaps import warn_of_stacked_spaces
from ..layers.reprojection import Need
from ..layers.scale import check_plan_size
from ..outcome import Carried
from ..tables.headings import Heading
from ..tables.levels import level_labels, level_names
from ..tables.origin import Origin
from ..tables.sources import Keep
from ..tables.table import Table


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

    def __init__(
        self, job: Job, level_field: str | None, dimensions: Sequence[int] = (POLYGONS,), keep: Keep = Keep.ATTRIBUTES
    ) -> None:
        self.job, self.level_field, self.storeys = job, level_field, Storeys()
        self.table = job.read("INPUT", dimensions, keep=keep)
        self.tables = {"INPUT": self.table}
        levels = None if level_field is None else self.table.values(level_field)
        self.main = self.storeys.layer(self.table.geometries, levels, self.table.origin, is_plan=True)
        bounds = shapely.bounds(self.main.geometries)
        check_plan_size(job.ground, bounds, job.common.unit_size is not None, self.table.origin.layer, job.warn)
        if level_field is None:
            warn_of_stacked_spaces(self.table, LINES in dimensions, job.progress)

    def on_storeys(self, table: Table) -> Layer:
        field, levels = self.level_field, None
        typed = None if field is None else Heading([field]).find(table.attributes.names)
        if field is not None and table.has_field(field):
            levels = table.values(field)
        elif typed is not None:
            levels = table.values(typed.name)
        elif field is not None and len(self.storeys.names) > 1:
            message = tr('Layer "{layer}" has no field "{field}", so its features count on every storey.')
            self.job.warn(message.format(layer=table.origin.layer, field=field))
        return self.storeys.layer(table.geometries, levels, table.origin)

    def optional(self, name: str, dimensions: Sequence[int]) -> Layer | None:
        if not self.job.given(name):
            return None
        self.tables[name] = self.job.read(name, dimensions, need=Need.NEAR_PARTS)
        return self.on_storeys(self.tables[name])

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
