"""The ids and attributes of a layer's features, held in the form that is quickest for its width."""

from __future__ import annotations

from itertools import repeat
from operator import itemgetter
from typing import Any

from qgis.core import QgsFeature

from ...jobs.tables.sources import Keep
from ...support.arrays import Ints
from ..bindings.arrow import ArrowColumn
from ..bindings.compat import is_placeholder_value

_WIDE = 4  # fields


def _clear_placeholders(unsaved: list[QgsFeature]) -> None:
    for feature in unsaved:
        for position, (field, value) in enumerate(zip(feature.fields(), feature.attributes())):
            if is_placeholder_value(field, value):
                feature.setAttribute(position, None)


class Records:
    """Converting a value to Python is slow, so a wide layer stays in its features until values are asked for.

    A narrow layer is converted as it is read, since holding its features would cost more than that.
    """

    def __init__(self, keep: Keep, width: int) -> None:
        self.keep = keep
        self.holds_features = keep is Keep.FEATURES or (keep is Keep.ATTRIBUTES and width >= _WIDE)
        self.ids: list[int] = []
        self.features: list[QgsFeature] = []
        self.arrays: list[ArrowColumn] | None = None  # by field, if the layer was read in bulk
        self._values: list[list[Any]] = []

    def __len__(self) -> int:
        return len(self.ids)

    def extend(self, features: list[QgsFeature]) -> None:
        ids = list(map(QgsFeature.id, features))
        self.ids += ids
        if self.keep is not Keep.IDS and min(ids, default=0) < 0:
            _clear_placeholders([feature for feature in features if feature.id() < 0])
        if self.holds_features:
            self.features += features
        elif self.keep is Keep.ATTRIBUTES:
            self._values += map(QgsFeature.attributes, features)

    def at(self, index: Ints) -> list[list[Any]]:
        """New lists."""
        if self.holds_features:
            return [self.features[row].attributes() for row in index.tolist()]
        return [self._values[row].copy() for row in index.tolist()]

    def column(self, position: int) -> list[Any]:
        if self.holds_features:
            return list(map(QgsFeature.attribute, self.features, repeat(position)))
        return list(map(itemgetter(position), self._values))


class ArrayRecords(Records):
    """Of a layer that was read in bulk. A missing value is None."""

    arrays: list[ArrowColumn]

    def __init__(self, ids: list[int], arrays: list[ArrowColumn]) -> None:
        super().__init__(Keep.ATTRIBUTES, 0)
        self.ids, self.arrays = ids, arrays

    def at(self, index: Ints) -> list[list[Any]]:
        columns = [each.take(index).as_list() for each in self.arrays]
        return list(map(list, zip(*columns))) if columns else [[] for _ in index]

    def column(self, position: int) -> list[Any]:
        return self.arrays[position].as_list()
