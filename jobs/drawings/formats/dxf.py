"""The shapes and texts of a DXF file, through GDAL."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from ....geometry.shapes.flat import POINTS, POLYGONS, simple_parts
from ....support.arrays import Bools, Floats, Geometries
from ....support.columns import Columns
from ....support.decoding import decoded
from ....support.messages import InputError, tr
from ....support.progress import Progress
from .dxf_contents import DxfContents, list_contents
from .files import check_bytes, opened, plain_dxf, quiet_gdal, unreadable

# As Latin-1 every byte comes through, and can be decoded here whatever the header claims.
_SETTINGS = {
    "DXF_ENCODING": "ISO-8859-1",
    "DXF_INLINE_BLOCKS": "TRUE",
    "DXF_MERGE_BLOCK_GEOMETRIES": "FALSE",
    "DXF_FEATURE_LIMIT_PER_BLOCK": "-1",
    "DXF_CLOSED_LINE_AS_POLYGON": "NO",
    "OGR_ARC_STEPSIZE": "4",
}
_FIELDS = ("Layer", "PaperSpace", "EntityHandle", "Text")
_HIDDEN = re.compile(r"c:#[0-9a-f]{6}00\b")  # GDAL makes a switched-off or frozen layer transparent
_HEIGHT = re.compile(r",s:([0-9.]+(?:e[+-]?\d+)?)g")
_ASIAN_CODE_PAGES = ("cp932", "cp950", "cp949", "johab", "cp936")  # of the escapes \M+1 to \M+5
_FARTHEST = 1e12


@dataclass
class Entities(Columns):
    """A row for each single point, line or filled shape."""

    shapes: Geometries
    layer: NDArray[Any]
    insert: NDArray[Any]  # the handle of the block reference that it is part of, or ""
    is_hidden: Bools
    is_dashed: Bools
    text: NDArray[Any]  # "" unless the point stands for a text
    height: Floats  # of the text


@dataclass
class Dxf:
    entities: Entities
    unit: float | None  # metres, as the header states it
    inserts: dict[str, tuple[str, str]]  # by handle: the names of the block and of its layer
    external: list[str]  # the names of other drawings that it refers to


def read_dxf(path: Path, progress: Progress) -> Dxf:
    check_bytes(path)
    # geopandas brings its own GDAL, in pyogrio.
    read = _through_pyogrio if find_spec("pyogrio") and not find_spec("osgeo") else _through_osgeo
    rows = []
    with plain_dxf(path) as plain:
        contents = list_contents(plain, progress.part(0, 0.3))
        for count, row in enumerate(read(plain)):
            if not count % 2000:
                progress(0.3 + 0.7 * count / max(contents.entity_count, 1))
            if row[0] is not None and row[4] not in contents.notes:
                rows.append(row)
    # A layout holds the frame and the title block, unless the whole plan is drawn there.
    rows = [row for row in rows if row[3] != 1] or rows
    if not rows:
        raise unreadable(path, tr("it holds no lines. If the plan is in an external reference, bind that and save it."))
    decode = lru_cache(None)(partial(_decoded, code_page=contents.code_page))
    inserts = {handle: (decode(block), decode(layer)) for handle, (block, layer) in contents.inserts.items()}
    return Dxf(_entities(rows, contents, decode), contents.unit, inserts, list(map(decode, contents.external)))


def _entities(rows: list[tuple[Any, ...]], contents: DxfContents, decode: Any) -> Entities:
    wkb, styles, layers, _, handles, texts = zip(*rows)
    styles = tuple(style or "" for style in styles)
    with np.errstate(invalid="ignore"):
        shapes = shapely.force_2d(shapely.from_wkb(np.array(wkb, dtype=object), on_invalid="ignore"))
    xy, owner = shapely.get_coordinates(shapes, return_index=True)
    shapes[owner[~(np.abs(xy) < _FARTHEST).all(axis=1)]] = None
    is_filled = shapely.get_dimensions(shapes) == POLYGONS
    # GDAL gives the name of a hatch's pattern as its text.
    texts = tuple(np.where(shapely.get_dimensions(shapes) == POINTS, np.array(texts, dtype=object), ""))
    shapes[is_filled] = shapely.make_valid(shapes[is_filled])
    heights = (_HEIGHT.search(style) if text else None for style, text in zip(styles, texts))
    entities = Entities(
        shapes,
        np.array([decode(layer or "0") for layer in layers], dtype=object),
        np.array([handle if handle in contents.inserts else "" for handle in handles], dtype=object),
        np.array([bool(_HIDDEN.search(style)) for style in styles]),
        np.array([style.startswith("PEN") and 'p:"' in style for style in styles]),
        np.array([decode(text) if text else "" for text in texts], dtype=object),
        np.array([float(height[1]) if height else 0.0 for height in heights]),
    )
    parts, source = simple_parts(shapes)
    return replace(entities.take(source), shapes=parts)


def _decoded(text: str, code_page: str) -> str:
    if not text.isascii():
        with suppress(UnicodeError):
            text = decoded(text.encode("latin-1"), code_page).text
    text = re.sub(r"\\U\+([0-9A-Fa-f]{4})", lambda match: chr(int(match[1], 16)), text)
    text = re.sub(r"\\M\+([1-5])([0-9A-Fa-f]{4})", _asian_letter, text)
    return "".join(letter if letter.isprintable() or letter == "\n" else " " for letter in text)


def _asian_letter(match: re.Match[str]) -> str:
    return bytes.fromhex(match[2]).decode(_ASIAN_CODE_PAGES[int(match[1]) - 1], "replace")


def _damaged(path: Path, error: object) -> InputError:
    line = re.search(r"at line (\d+)", str(error))
    message = tr("it is damaged at line {line}. Open it in a CAD program and save it again.")
    return unreadable(path, message.format(line=line[1]) if line else error)


def _through_osgeo(path: Path) -> Iterator[tuple[Any, ...]]:
    """Rows of WKB, style and then the fields."""
    with quiet_gdal(**_SETTINGS) as gdal:
        dataset = opened(gdal, path, gdal.OF_VECTOR, ["DXF"])
        layer = dataset.GetLayer(0)
        name, paper, handle, text = map(layer.GetLayerDefn().GetFieldIndex, _FIELDS)
        try:
            while (feature := layer.GetNextFeature()) is not None:
                shape, field = feature.GetGeometryRef(), feature.GetFieldAsString
                wkb = None if shape is None else bytes(shape.ExportToIsoWkb())
                style = feature.GetStyleString()
                yield wkb, style, field(name), feature.GetFieldAsInteger(paper), field(handle), field(text)
                gdal.ErrorReset()
        except RuntimeError as error:
            raise _damaged(path, error) from None
        # GDAL ends the layer at a record that it cannot parse.
        if gdal.GetLastErrorType() >= gdal.CE_Failure and "at line" in gdal.GetLastErrorMsg():
            raise _damaged(path, gdal.GetLastErrorMsg())


def _through_pyogrio(path: Path) -> Iterator[tuple[Any, ...]]:
    import pyogrio.raw

    before = {name: pyogrio.get_gdal_config_option(name) for name in _SETTINGS}
    pyogrio.set_gdal_config_options(_SETTINGS)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            query = "SELECT OGR_STYLE AS style, Layer, PaperSpace, EntityHandle, Text FROM entities"
            _, _, wkb, columns = pyogrio.raw.read(str(path.resolve()), sql=query, encoding="utf-8", force_2d=True)
    except (RuntimeError, ValueError) as error:
        raise _damaged(path, error) from None
    finally:
        pyogrio.set_gdal_config_options(before)
    return zip(wkb, *columns)
