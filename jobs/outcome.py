"""What a job hands back. A front end turns it into files and layers, or into frames."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, Union

import numpy as np
import shapely
from numpy.typing import NDArray

from ..geometry.shapes.flat import Polygons, collected, simple_parts
from ..geometry.shapes.paths import Paths
from ..geometry.shapes.wkb import encoded_batches, shapes_of
from ..support.arrays import Geometries, Ints, no_geometries
from ..support.progress import Progress
from ..support.wkb_bytes import Encoded
from .tables.table import Table

Chunk = Union[Geometries, Polygons, Paths]


class Kind(Enum):
    POINT = auto()
    LINE = auto()
    POLYGON = auto()
    MULTIPOINT = auto()
    MULTILINE = auto()
    MULTIPOLYGON = auto()
    MIXED = auto()


# By dimension.
SINGLE_KINDS = (Kind.POINT, Kind.LINE, Kind.POLYGON)
MULTIPART_KINDS = (Kind.MULTIPOINT, Kind.MULTILINE, Kind.MULTIPOLYGON)


@dataclass(frozen=True)
class Carried:
    """Fields that the rows take from the features that they come from."""

    table: Table
    feature: Ints  # by row; -1 gives missing values
    names: Sequence[str] | None = None  # None for all fields
    prefix: str = ""
    may_lack: bool = False  # whether any input could give a -1, so that a column's type does not depend on the data
    # Other values for some fields, by position in the table and then by row. Floats make the field one of reals.
    replaced: Mapping[int, NDArray[Any]] = field(default_factory=dict)

    def positions(self) -> list[int]:
        if self.names is None:
            return list(range(len(self.table.attributes.names)))
        return [self.table.position(name) for name in self.names]

    def values(self, position: int) -> list[Any]:
        """One field, by row."""
        if position in self.replaced:
            return self.replaced[position].tolist()
        by_feature = [*self.table.attributes.values(position), None]
        return [by_feature[feature] for feature in self.feature.tolist()]


@dataclass(frozen=True)
class IdLists:
    """A list of feature ids for each row: row i has `ids[member]` for `members[offsets[i]:offsets[i + 1]]`."""

    ids: Sequence[object]
    members: Ints
    offsets: Ints


# Our own fields by name: an array, in which NaN and masked values are missing ones, or `IdLists`.
Computed = Mapping[str, Any]


@dataclass
class Rows:
    """An output table. Its fields come in groups, and a name that an earlier group has taken gets a number."""

    kind: Kind
    # Or chunks in the order of the rows, made as they are written so that a large table is never held whole.
    geometries: Geometries | Iterable[Chunk]
    columns: Sequence[Carried | Computed]
    has_z: bool = False  # for chunks; an array speaks for itself
    renumber_fid: bool = False  # whether a carried integer `fid` keeps its name and is numbered afresh
    has_m: bool = False  # only `Paths` can have it

    def __post_init__(self) -> None:
        if isinstance(self.geometries, np.ndarray):
            self.has_z = bool(shapely.has_z(self.geometries).any())

    def chunks(self) -> Iterable[Chunk]:
        return [self.geometries] if isinstance(self.geometries, np.ndarray) else self.geometries

    def wkb(self) -> Iterator[Encoded]:
        return encoded_batches(self.chunks(), self.has_z)

    def shapes(self, progress: Progress) -> Geometries:
        found = [no_geometries()]
        for chunk in self.chunks():
            progress.check()
            found.append(shapes_of(chunk))
        return np.concatenate(found)


@dataclass
class Outcome:
    """Everything goes by the name of the toolbox's parameter or result."""

    tables: dict[str, Rows] = field(default_factory=dict)
    results: dict[str, Any] = field(default_factory=dict)
    documents: dict[str, str | bytes] = field(default_factory=dict)  # whole files, such as a report


def as_they_came(table: Table, dimension: int) -> tuple[Kind, Geometries]:
    """One kind for a table's own geometries; if any is multipart, all become so."""
    geometries = table.geometries
    if not table.is_multipart and (shapely.get_type_id(geometries) < shapely.GeometryType.MULTIPOINT).all():
        return SINGLE_KINDS[dimension], geometries
    return MULTIPART_KINDS[dimension], collected(*simple_parts(geometries), len(geometries), dimension)
