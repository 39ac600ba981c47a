"""Pictures, robot maps and PDF pages as grey pixels with a scale, through GDAL."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from ....support.arrays import Floats, Geometries
from ....support.messages import InputError, LimitError, tr
from ....support.progress import Progress
from ..options import DrawingOptions, Extent
from .files import PICTURE_DRIVERS, check_ending, cut_short, driver_of, opened, quiet_gdal, start_of, unreadable
from .robot_maps import read_robot_map

MOST_PIXELS = 60_000_000
_PAGE_PIXEL = 0.02  # metres on the ground
_COARSEST_PIXEL = 0.5
_PIXELS_AT_ONCE = 8_000_000
_POINTS_PER_INCH = 72
# Side files of statistics, overviews and masks can name other data.
_SETTINGS = {"GDAL_PAM_ENABLED": "NO", "GDAL_ERROR_ON_LIBJPEG_WARNING": "TRUE"}


@dataclass
class Picture:
    grey: NDArray[np.uint8]
    to_metres: Floats  # (2, 3): from column, row and 1
    unit: float  # metres to the unit of the drawing's coordinates
    scale_source: str | None  # the file that gave the scale
    is_robot_map: bool

    @property
    def pixel(self) -> float:
        return float(np.sqrt(abs(np.linalg.det(self.to_metres[:, :2]))))

    @property
    def origin(self) -> Floats:
        return self.to_metres[:, 2]

    def placed(self, shapes: Geometries) -> Geometries:
        """From pixels to metres from `origin`."""
        return shapely.transform(shapes, lambda xy: xy @ self.to_metres[:, :2].T)


def read_picture(path: Path, options: DrawingOptions, progress: Progress) -> Picture:
    robot, unit, extent = read_robot_map(path), options.unit_size, options.extent
    path = robot.image if robot else path
    with quiet_gdal(**_SETTINGS) as gdal:
        dataset = opened(gdal, path, gdal.OF_RASTER, PICTURE_DRIVERS) if driver_of(path) else _text_pgm(gdal, path)
        height, world = dataset.RasterYSize, None if robot else _world(dataset)
        known = robot.resolution if robot else world[1] if world else None
        if unit is None and known is None:
            message = tr(
                'Picture "{name}" has no scale. Give UNIT_SIZE, the metres that one pixel covers: '
                "a known length divided by its length in pixels."
            )
            raise InputError(message.format(name=path.name))
        source = None if unit else robot.file.name if robot else path.name
        to_drawing = world[0] if world else np.array([[1.0, 0, 0], [0, -1, height]])
        if extent and not world and extent[3] <= 0:
            # QGIS shows a picture with no georeference below the x axis.
            extent = (extent[0], extent[1] + height, extent[2], extent[3] + height)
        picture = _cropped(gdal, path, dataset, to_drawing, unit or known or 1.0, extent, progress)
    picture.scale_source, picture.is_robot_map = source, robot is not None
    if robot:
        x, y, yaw = robot.pose
        picture.to_metres = np.array([[np.cos(yaw), -np.sin(yaw)], [np.sin(yaw), np.cos(yaw)]]) @ picture.to_metres
        picture.to_metres[:, 2] += np.array([x, y])
        picture.grey = np.invert(picture.grey) if robot.is_negated else picture.grey
    return picture


def read_page(path: Path, options: DrawingOptions, progress: Progress) -> Picture:
    """The drawing's coordinates are points, from the lower left corner of the page."""
    check_ending(path, b"%%EOF")
    if options.unit_size is None:
        message = tr(
            'PDF "{name}" has no scale. Give UNIT_SIZE, the metres that one point (1/72 inch) covers: '
            "0.03528 for a plan at 1:100, and 0.01764 at 1:50."
        )
        raise InputError(message.format(name=path.name))
    dpi = float(np.clip(_POINTS_PER_INCH * options.unit_size / _PAGE_PIXEL, 36, 600))
    with quiet_gdal(**_SETTINGS) as gdal:
        if gdal.GetDriverByName("PDF") is None or not gdal.GetDriverByName("PDF").GetMetadataItem("DCAP_OPEN"):
            raise unreadable(path, tr("this GDAL reads no PDF. Save the page as a PNG."))
        resolution = (f"DPI={dpi:.0f}",)
        dataset = opened(gdal, path, gdal.OF_RASTER, ["PDF"], resolution)
        count = max(len(dataset.GetSubDatasets()), 1)
        if not 1 <= options.page <= count:
            raise InputError(tr("PAGE must be from 1 to {count}.").format(count=count))
        if options.page > 1:
            dataset = gdal.OpenEx(f"PDF:{options.page}:{path.resolve()}", gdal.OF_RASTER, ["PDF"], list(resolution))
        if dataset is None or not dataset.RasterCount:
            raise cut_short(path)
        step = _POINTS_PER_INCH / round(dpi)
        to_drawing = np.array([[step, 0, 0], [0, -step, step * dataset.RasterYSize]])
        return _cropped(gdal, path, dataset, to_drawing, options.unit_size, options.extent, progress)


def _text_pgm(gdal: Any, path: Path) -> Any:
    """Many robot maps are of this kind. GDAL reads only the binary one, and Pillow 9.4 misreads those of a few MB."""
    header = re.match(rb"P2" + rb"(?:\s|#[^\n]*\n)+(\d{1,9})\b" * 3, start_of(path))
    if header is None:
        raise cut_short(path)
    width, height, top = map(int, header.groups())
    _check_size(path, width * height)
    text = start_of(path, 8 * width * height + 8192)[header.end() :]
    if not width * height * top or text.translate(None, b"0123456789 \t\r\n"):
        raise cut_short(path)
    values = np.fromstring(text, dtype=np.float32, sep=" ")
    if len(values) != width * height:
        raise cut_short(path)
    dataset = gdal.GetDriverByName("MEM").Create("", width, height)
    dataset.WriteRaster(0, 0, width, height, np.minimum(np.rint(values * (255 / top)), 255).astype(np.uint8).tobytes())
    return dataset


def _check_size(path: Path, count: int) -> None:
    if count > MOST_PIXELS:
        message = tr(
            'File "{name}" gives {count} million pixels, and the limit is {limit}. '
            "Take a part with EXTENT, or scale the picture down."
        )
        raise LimitError(message.format(name=path.name, count=count // 10**6, limit=MOST_PIXELS // 10**6))


def _world(dataset: Any) -> tuple[Floats, float] | None:
    """(From pixels to the coordinates of a world file or a GeoTIFF, metres to their unit)."""
    transform, crs = dataset.GetGeoTransform(can_return_null=True), dataset.GetSpatialRef()
    if transform is None or transform == (0, 1, 0, 0, 0, 1) or (crs is not None and crs.IsGeographic()):
        return None
    matrix = np.array(transform).reshape(2, 3)[:, [1, 2, 0]]
    if not np.isfinite(matrix).all() or not np.linalg.det(matrix[:, :2]):
        return None
    return matrix, 1.0 if crs is None else crs.GetLinearUnits()


def _cropped(
    gdal: Any, path: Path, dataset: Any, to_drawing: Floats, unit: float, extent: Extent | None, progress: Progress
) -> Picture:
    low, high = np.zeros(2, dtype=np.int64), np.array([dataset.RasterXSize, dataset.RasterYSize], dtype=np.int64)
    if extent is not None:
        corners = shapely.get_coordinates(shapely.box(*extent)) - to_drawing[:, 2]
        pixels = np.clip(corners @ np.linalg.inv(to_drawing[:, :2]).T, low, high)
        low, high = np.floor(pixels.min(axis=0)).astype(np.int64), np.ceil(pixels.max(axis=0)).astype(np.int64)
        if (high <= low).any():
            raise InputError(tr("EXTENT holds no part of the picture. Its origin is the lower left corner."))
    width, height = (high - low).tolist()
    _check_size(path, width * height)
    to_metres = unit * np.column_stack([to_drawing[:, :2], to_drawing @ np.append(low, 1)])
    picture = Picture(np.empty((height, width), dtype=np.uint8), to_metres, unit, None, False)
    if picture.pixel > _COARSEST_PIXEL:
        message = tr("One pixel would cover {size} m, which is too coarse for walls. Check UNIT_SIZE.")
        raise InputError(message.format(size=f"{picture.pixel:.3g}"))
    for rows in progress.slices(height, max(1, _PIXELS_AT_ONCE // width)):
        window = (int(low[0]), int(low[1]) + rows.start, width, rows.stop - rows.start)
        picture.grey[rows] = _grey(gdal, path, dataset, window)
    return picture


def _grey(gdal: Any, path: Path, dataset: Any, window: tuple[int, int, int, int]) -> NDArray[Any]:
    """On white where the picture is transparent."""
    first = dataset.GetRasterBand(1)
    try:
        raw = dataset.ReadRaster(*window, buf_type=gdal.GDT_UInt16)
    except RuntimeError:
        raw = None
    if raw is None:
        raise cut_short(path)
    bands = np.frombuffer(raw, dtype=np.uint16).reshape(dataset.RasterCount, window[3], window[2])
    palette, bits = first.GetColorTable(), first.GetMetadataItem("NBITS", "IMAGE_STRUCTURE")
    if palette is not None:
        colours = np.array([palette.GetColorEntry(index) for index in range(palette.GetCount())], dtype=np.uint8)
        bands, top = np.moveaxis(colours[np.minimum(bands[0], len(colours) - 1)], -1, 0), 255
    else:
        top = 2 ** int(bits or (16 if first.DataType == gdal.GDT_UInt16 else 8)) - 1
    grey = bands[: 3 if len(bands) > 2 else 1].mean(axis=0, dtype=np.float32)
    if len(bands) in (2, 4):
        grey = top - (top - grey) * (bands[-1] / np.float32(top))
    return np.clip(np.rint(grey * (255 / top)), 0, 255)
