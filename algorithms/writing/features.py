"""A table's rows as QGIS's features, a few at a time."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import repeat
from operator import add
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsGeometry

from ...support.progress import Progress
from ..bindings.gdal_calls import WriteError
from .columns import FieldGroup
from .layout import Layout

_FEATURES_AT_ONCE = 500  # stay in the processor's cache
_BLANK = QgsFeature()
_NO_ID = _BLANK.id()


def feature_batches(layout: Layout, progress: Progress) -> Iterator[list[QgsFeature]]:
    """Each batch must be used before the next is drawn, since the same features are filled again."""
    total, written, geometry = max(len(layout), 1), 0, QgsGeometry()
    reused = [QgsFeature() for _ in range(min(total, _FEATURES_AT_ONCE))]
    for batch in layout.shapes:
        shapes = iter(batch.as_list())
        for features in _features(layout.columns, slice(written, written + len(batch)), reused):
            progress(written / total)
            for feature, wkb in zip(features, shapes):
                if wkb is None:
                    feature.clearGeometry()
                else:
                    geometry.fromWkb(wkb)
                    feature.setGeometry(geometry)
            yield features
            written += len(features)


def add_features(sink: QgsFeatureSink, features: list[QgsFeature]) -> None:
    if features and not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
        raise WriteError(sink.lastError())


def _features(columns: list[FieldGroup], rows: slice, reused: list[QgsFeature]) -> Iterator[list[QgsFeature]]:
    """Features with these rows' attributes, a few at a time. The `reused` ones are filled again and again."""
    first, width = columns[0], sum(len(group.fields) for group in columns)
    # Where a source's fields come first and are many, copying its features is quicker than converting their values.
    sources = first.features if 3 * len(first.fields) >= width else None
    groups = [group.values(rows) for group in (columns if sources is None else columns[1:])]
    records: Iterator[list[Any]] = iter(groups[0]) if groups else repeat([])
    for group in groups[1:]:
        records = map(add, records, group)
    index = first.index[rows]
    for start in range(0, len(index), len(reused)):
        if sources is None:
            features = reused[: len(index) - start]
            for feature, record in zip(features, records):
                feature.setAttributes(record)
        else:
            some = index[start : start + len(reused)].tolist()
            features = [QgsFeature(sources[row] if row >= 0 else _BLANK) for row in some]
            for feature, record in zip(features, records):
                feature.setId(_NO_ID)
                feature.resizeAttributes(width)
                for position, value in enumerate(record, len(first.fields)):
                    if value is not None:
                        feature.setAttribute(position, value)
        yield features
