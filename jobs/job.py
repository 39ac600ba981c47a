"""The frame round every job: its input layers, the outputs that are wanted, its log and its progress."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

import numpy as np
import shapely

from ..geometry.shapes.flat import POINTS, POLYGONS
from ..geometry.shapes.ground import Ground
from ..support.arrays import Floats, Geometries, no_geometries, no_ints
from ..support.messages import InputError, Warn, tr
from ..support.progress import Progress
from .documents.writers import Writers
from .layers.options import Common
from .layers.repair import admit
from .layers.reprojection import Need, Placed, Reprojection
from .layers.scale import ground_for
from .layers.usable import check_usable, no_geometry_error
from .tables.headings import Heading
from .tables.mapping import ColumnMapping
from .tables.origin import Origin
from .tables.point_lists import read_point_list
from .tables.sheets import read_sheet
from .tables.sources import Features, Keep, OnInvalid, Source
from .tables.table import Table


@dataclass(eq=False)
class Job:
    """Layers and outputs go by the names of the toolbox's parameters, such as INPUT and VIEWS.

    The bar gives reading its first tenth and writing its last fifth; `work` is the part between.
    """

    _sources: Mapping[str, Sequence[Source]]
    _wanted: Collection[str]
    common: Common
    warn: Warn
    inform: Warn
    writers: Writers
    progress: Progress
    columns: ColumnMapping = field(default_factory=ColumnMapping, init=False)
    _first: Placed | None = field(default=None, init=False)

    @cached_property
    def work(self) -> Progress:
        return self.progress.part(0.1, 0.8)

    def map_columns(self, text: str | None) -> None:
        """The setting COLUMNS, for all tables that are read after this."""
        self.columns = ColumnMapping.of(text)

    def given(self, layer: str) -> bool:
        return bool(self._sources.get(layer))

    def wants(self, output: str) -> bool:
        return output in self._wanted

    def sources(self, layer: str) -> Sequence[Source]:
        return self._sources.get(layer, ())

    @property
    def crs(self) -> Any:
        """Of the first layer read, and so of all outputs, in the front end's own form."""
        return None if self._first is None else self._first.crs

    @cached_property
    def ground(self) -> Ground:
        """The scale of the first layer read."""
        first = self._first
        if first is None:
            return ground_for(None, np.empty((0, 4)), self.common.unit_size, "", self.warn)
        return ground_for(first.wkt, first.bounds, self.common.unit_size, first.name, self.warn)

    def read(
        self,
        layer: str | Source,
        dimensions: Sequence[int] = (POLYGONS,),
        repair: bool = True,
        keep: Keep = Keep.ATTRIBUTES,
        need: Need = Need.ALL,
        keep_faces: bool = False,
        adds_z: bool = True,
    ) -> Table:
        """The first layer read gives the CRS, and as much of the others as the job may `need` is reprojected to it.

        Where points are wanted, a plain table with columns of coordinates will do. With `keep_faces`, a polygon that
        is made of faces in space is not judged by its flat outline. `adds_z` is for `Common.has_z`.
        """
        source = self.sources(layer)[0] if isinstance(layer, str) else layer
        stage = self.progress.part(0, 0.05) if self._first is None else self.progress.part(0.05, 0.1)
        origin = Origin(source.name, [], self.warn)
        features, crs = self._load(source, dimensions, keep, origin, stage.part(0, 0.6))
        reprojection, far = self._reprojection(source, crs, features.geometries, need, origin), no_ints()
        if reprojection is not None:
            features = replace(features, geometries=reprojection.unrolled(features.geometries))
            far = reprojection.far(features.geometries, dimensions)
        admitted = admit(
            features,
            origin,
            dimensions,
            OnInvalid[self.common.on_invalid.upper()] if source.on_invalid is None else source.on_invalid,
            stage.part(0.6, 1 if reprojection is None else 0.8),
            repair_polygons=repair,
            threads=self.common.threads,
            passed_over=far,
            areas=partial(self._areas, source, crs),
            keep_faces=keep_faces,
        )
        geometries = admitted.geometries
        if not len(far) and not self.common.is_partition:
            check_usable(features.geometries, geometries, dimensions, source.name)
        if reprojection is not None:
            geometries = reprojection.moved(geometries, stage.part(0.8, 1))
            is_dropped = shapely.is_missing(geometries) & shapely.is_geometry(admitted.geometries)
            far = np.union1d(far, np.flatnonzero(is_dropped))
            reprojection.report(far, self.inform, self.common.is_partition)
        if self._first is None:
            if self.common.has_z and adds_z and not shapely.has_z(geometries).any():
                geometries = shapely.force_3d(geometries)
            self._first = Placed.of(source, crs, geometries)
        return replace(admitted, geometries=geometries, far=far, used=set(features.coordinates))

    def read_table(self, layer: str, headings: Sequence[Heading]) -> tuple[Table, dict[int, InputError]]:
        """(A layer's rows without their geometry, the fault of each row whose cells do not fit the headings).

        In a spreadsheet, the rows start below the one that has these headings.
        """
        source = self.sources(layer)[0]
        origin = Origin(source.name, [], self.warn)
        sheet = read_sheet(source, headings, self.columns, Keep.ATTRIBUTES, origin, self.progress.quiet())
        rows = np.arange(len(sheet.ids))
        return Table(no_geometries(len(rows)), sheet.attributes, origin, rows, sheet.decimal_mark), dict(sheet.overlong)

    def _load(
        self, source: Source, dimensions: Sequence[int], keep: Keep, origin: Origin, progress: Progress
    ) -> tuple[Features, Any]:
        """(The features, their CRS)."""
        if source.has_geometry:
            features = source.load_whole(keep, origin, progress)
            if self.columns.ours:
                features.attributes.names = self.columns.applied(features.attributes.names)
            return features, source.crs
        if POINTS not in dimensions:
            raise no_geometry_error(source.name)
        features, in_degrees = read_point_list(source, self.columns, keep, origin, self.inform, progress)
        return features, source.lon_lat_crs() if in_degrees else self.crs

    def _reprojection(
        self, source: Source, crs: Any, geometries: Geometries, need: Need, origin: Origin
    ) -> Reprojection | None:
        first = self._first
        if first is None or (crs is None and first.crs is None):
            return None
        if crs is not None and first.crs is not None and crs == first.crs:
            return None
        own = Placed.of(source, crs, geometries)
        if own.wkt is not None and first.wkt is not None:
            return Reprojection(source.transformation(crs, first.crs), own, first, need, origin)
        if own.wkt is not None or first.wkt is not None:
            message = tr(
                'Only one of the layers "{first}" and "{second}" has a CRS, so their coordinates are used as they are.'
            )
            self.warn(message.format(first=first.name, second=source.name))
        return None

    def _areas(self, source: Source, crs: Any, geometries: Geometries) -> Floats:
        """Square metres of geometries that are still in their own CRS."""
        placed = Placed.of(source, crs, geometries)
        is_first_crs = self._first is None or placed.wkt in (None, self._first.wkt)
        unit_size = self.common.unit_size if is_first_crs else None
        return ground_for(placed.wkt, placed.bounds, unit_size, source.name, lambda _: None).areas(geometries)
