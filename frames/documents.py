"""The libraries that write documents without QGIS: fpdf2 for PDF, and pyogrio for XLSX and DXF."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable
from importlib.metadata import distributions

import numpy as np
import shapely

from ..jobs.documents.writers import OgrLayer, Printer, Writers
from ..support.messages import PlanformError
from ..support.progress import Progress

# An older fpdf2 embeds Japanese fonts wrongly, and an older pyogrio silently leaves the text out of a DXF.
_FLOORS = {
    "report_pdf": {"fpdf2": (2, 9), "uharfbuzz": (0, 45)},
    "schedule": {"pyogrio": (0, 10)},
    "drawing": {"pyogrio": (0, 13)},
}


def writers_for(outputs: Iterable[str]) -> Writers:
    """Refuses at once an output whose libraries are missing or too old."""
    for output in outputs:
        floors = _FLOORS.get(output, {})
        lacking = [f'"{name}>={floor[0]}.{floor[1]}"' for name, floor in floors.items() if _version(name) < floor]
        if lacking:
            raise PlanformError(f'The output "{output}" needs more libraries. Run: pip install {" ".join(lacking)}')
    return Writers(_printer, _ogr_file)


def _version(library: str) -> tuple[int, ...]:
    """Empty if it is not installed."""
    found = next((each.version for each in distributions(name=library)), "")
    return tuple(map(int, re.findall(r"\d+", found)))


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
