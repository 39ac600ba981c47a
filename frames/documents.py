"""The libraries that write documents without QGIS: fpdf2 for PDF, and pyogrio for XLSX and DXF."""

from __future__ import annotations

import io
from collections.abc import Iterable
from importlib.util import find_spec

import numpy as np
import shapely

from ..jobs.documents.writers import OgrLayer, Printer, Writers
from ..support.messages import PlanformError
from ..support.progress import Progress

_LIBRARIES = {"report_pdf": ("fpdf", "uharfbuzz"), "schedule": ("pyogrio",), "drawing": ("pyogrio",)}


def writers_for(outputs: Iterable[str]) -> Writers:
    """Refuses at once an output whose libraries are missing."""
    for name in outputs:
        if not all(map(find_spec, _LIBRARIES.get(name, ()))):
            raise PlanformError(f'The output "{name}" needs more libraries. Run: pip install "planform[documents]"')
    return Writers(_printer, _ogr_file)


def _printer() -> Printer:
    from .printer import FpdfPrinter

    return FpdfPrinter()


def _ogr_file(table: OgrLayer, progress: Progress) -> bytes:
    import pyogrio.raw

    file, columns = io.BytesIO(), dict(table.columns)
    spatial: dict[str, object] = {"geometry": None}
    if table.shapes is not None:
        columns["OGR_STYLE"] = np.array(table.styles, dtype=object)
        spatial = {"geometry": shapely.to_wkb(table.shapes), "geometry_type": "Unknown", "crs": 'LOCAL_CS["Drawing"]'}
    before = {name: pyogrio.get_gdal_config_option(name) for name in table.settings}
    progress.check()
    pyogrio.set_gdal_config_options(dict(table.settings))
    try:
        names, values = list(columns), list(columns.values())
        pyogrio.raw.write(file, field_data=values, fields=names, layer=table.name, driver=table.driver, **spatial)
    finally:
        pyogrio.set_gdal_config_options(before)
    return file.getvalue()
