"""What a front end provides for each input layer. It converts, and decides nothing."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ...geometry.shapes import flat
from ...geometry.shapes.ground import is_placeholder
from ...geometry.shapes.warping import PointMap
from ...support.arrays import Floats, Geometries, Ints
from ...support.messages import InputError, tr
from ...support.progress import Progress
from .origin import Origin


class OnInvalid(IntEnum):
    REPAIR = 0
    SKIP = 1
    STOP = 2


class Dimension(IntEnum):
    POINTS = flat.POINTS
    LINES = flat.LINES
    POLYGONS = flat.POLYGONS


class Keep(Enum):
    """How much of each feature a job needs besides its geometry."""

    IDS = auto()
    ATTRIBUTES = auto()
    FEATURES = auto()  # whole, for expressions


class Attributes(ABC):
    """A layer's fields. The values stay in the front end's own form until they are asked for."""

    names: list[str]

    @abstractmethod
    def values(self, position: int) -> list[Any]:
        """None where a value is missing."""

    def position(self, name: str) -> int:
        """Of the field with this name, or failing that with this name in other letter case; -1 if there is none."""
        if name in self.names:
            return self.names.index(name)
        return next((index for index, each in enumerate(self.names) if each.lower() == name.lower()), -1)

    def stored_numbers(self, position: int) -> Floats | None:
        """A field that is already an array of numbers, with NaN for a missing value; None for any other."""
        return None

    def value_numbers(self, position: int) -> Ints:
        """A number for each feature, from 0 up, that is equal where the values are."""
        numbers: dict[object, int] = {}
        # Not every value can be hashed, but those that cannot show their content in their repr.
        keys = (value if type(value) in (str, int) else (repr(value),) for value in self.values(position))
        return np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.int64)

    def text(self, value: Any) -> str:
        """A value for people to read."""
        return "" if value is None else str(value)


@dataclass
class Features:
    """A layer as it was read, before any check."""

    geometries: Geometries
    ids: Sequence[object]
    attributes: Attributes
    is_multipart: bool = False  # by the layer's own geometry type
    malformed: Sequence[int] = ()  # features whose rings had to be mended to load at all
    is_cut_short: bool = False  # whether the file declares more than could be read
    decimal_mark: str | None = None  # "." or ",", where a table of text shows which it uses
    overlong: Sequence[tuple[int, InputError]] = ()  # rows of a text file that have more cells than it has headings
    coordinates: Sequence[str] = ()  # the columns that gave the points of a plain table


@dataclass(frozen=True)
class Transformation:
    """Between two CRSs, for (n, 2) points with east first. A point that cannot be transformed is not finite."""

    forward: PointMap
    backward: PointMap
    name: str = ""  # PROJ's, if it is known


class Source(ABC):
    """A layer that has not been read yet."""

    name: str
    crs: Any  # in the front end's own form; None if the layer has none
    has_geometry = True  # false for a plain table, such as a spreadsheet
    on_invalid: OnInvalid | None = None  # the user's choice for this layer alone
    text_file: Path | None = None  # a CSV file, if the layer is all of it

    @abstractmethod
    def load(self, keep: Keep, origin: Origin, progress: Progress) -> Features:
        """The features, in the layer's own CRS."""

    @abstractmethod
    def dimension(self) -> int:
        """Of the layer's geometry type; the highest, where it is mixed; that of polygons, where it has none."""

    @abstractmethod
    def measures(self, ids: Sequence[object], progress: Progress) -> list[Floats] | None:
        """The M of the vertices of each feature that was loaded, in the order of its parts; None if there is no M."""

    def load_whole(self, keep: Keep, origin: Origin, progress: Progress) -> Features:
        """`load`, which must get all that the file declares."""
        features = self.load(keep, origin, progress)
        origin.feature_ids = features.ids
        if features.is_cut_short:
            message = tr(
                'The file of layer "{layer}" is cut short or damaged: it declares more features than the {count} that '
                "can be read. Copy or export it again."
            )
            count = shapely.is_geometry(features.geometries).sum() if self.has_geometry else len(features.ids)
            raise InputError(message.format(layer=self.name, count=count))
        return features

    def other_sheets(self) -> Iterator[Source]:
        """Those of a workbook that was given with no sheet named."""
        return iter(())

    @abstractmethod
    def attributes_of(self, names: list[str], columns: list[list[str | None]], ids: Sequence[object]) -> Attributes:
        """Columns of text in the front end's own form, so that outputs can carry them."""

    @abstractmethod
    def wkt_of(self, crs: Any) -> str:
        """Of a CRS in the front end's own form."""

    def unless_placeholder(self, crs: Any) -> Any:
        """None for a CRS that only stands for having none."""
        return None if is_placeholder(self.wkt_of(crs)) else crs

    @abstractmethod
    def lon_lat_crs(self) -> Any:
        """WGS 84, in the front end's own form."""

    @abstractmethod
    def transformation(self, source_crs: Any, target_crs: Any) -> Transformation | None:
        """None if there is none between the two."""
