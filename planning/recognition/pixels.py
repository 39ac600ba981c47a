"""Walls and free space from pictures. Polygons are in pixels, as column and row; other sizes are metres."""

from __future__ import annotations

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import ndimage

from ...support.arrays import Bools, Floats, Geometries, Ints, no_geometries
from ...support.progress import SILENT, Progress
from .strokes import polygons_of, straight_lines
from .usual_sizes import Door, Drafting, Room, Wall

_FRAME_SPAN = 0.8  # of the picture, both ways
_OCCUPIED = 90  # and darker, as with the usual occupied_thresh of 0.65
_UNKNOWN = slice(100, 231)
_WHITE = 250
_INK = 0.7  # of the paper's brightness


def dark_and_free(
    grey: NDArray[np.uint8], pixel: float, is_robot_map: bool, read_as: str
) -> tuple[Bools, Bools | None]:
    """(The marks, the free space). That is None unless the picture tells it apart from the outside."""
    counts = np.bincount(grey[:: 1 + grey.size // 4_000_000].ravel(), minlength=256)
    counts = counts / counts.sum()
    outside = int(np.median(np.concatenate([grey[0], grey[-1], grey[:, 0], grey[:, -1]])))
    if is_robot_map and counts[_UNKNOWN].max() > 0.03:
        outside = _UNKNOWN.start + int(np.argmax(counts[_UNKNOWN]))
    white = (outside + 256) // 2
    if read_as == "free_space":
        return grey <= _OCCUPIED, grey >= min(white, _WHITE)
    # A scan's grey paper has no such white, and a map's outside is one flat tone.
    is_flat = counts[max(outside - 2, 0) : outside + 3].sum() > 0.03
    if outside < _UNKNOWN.stop and counts[white:].sum() > 0.003 and is_flat:
        free = grey >= white
        if _is_mostly_wide(free, pixel):
            return grey <= _OCCUPIED, free if read_as == "automatic" else None
        if outside < 128:
            return free, None  # light lines on a dark ground
    if is_robot_map:
        return grey <= 128, None
    paper = int(np.searchsorted(np.cumsum(counts), 0.7))
    return grey < _INK * paper, None


def traced(mask: Bools) -> Geometries:
    """The exact outlines of the true pixels, with a vertex at each corner."""
    padded, sides = np.pad(mask, 1).astype(np.int8), []
    for grid, order in ((padded, slice(None, None, -1)), (padded.T, slice(None))):
        border = np.diff(grid, axis=0)
        line, place = np.nonzero(np.diff(border, axis=1))
        begins = np.flatnonzero(border[line, place + 1] != 0)
        ends = [np.column_stack([line[at], place[at]])[:, order].astype(np.float64) for at in (begins, begins + 1)]
        sides.append(straight_lines(*ends))
    faces = polygons_of(shapely.polygonize(np.concatenate(sides)))
    column, row = shapely.get_coordinates(shapely.point_on_surface(faces)).astype(np.int64).T
    return faces[mask[row, column]]


def straightened(mask: Bools, pixel: float) -> Geometries:
    """The outlines with each staircase of pixels made one side."""
    if not mask.any():
        return no_geometries()
    outlines = shapely.normalize(shapely.multipolygons(traced(mask)))
    return polygons_of(shapely.make_valid(shapely.simplify(outlines, max(1.45, Drafting.ON_LINE / pixel))))


def _square(size: float, pixel: float) -> int:
    return 2 * int(size / pixel / 2) + 1


def _opened(mask: Bools, side: int) -> Bools:
    return ndimage.maximum_filter(ndimage.minimum_filter(mask, side), side)


def _closed(mask: Bools, side: int) -> Bools:
    return ~_opened(~mask, side)


def _labelled(mask: Bools) -> tuple[Ints, Ints]:
    """(Each pixel's patch or 0, the top, left, bottom and right of each patch). Pixels also join at their corners."""
    label, _ = ndimage.label(mask, np.ones((3, 3), dtype=bool))
    boxes = [(rows.start, columns.start, rows.stop, columns.stop) for rows, columns in ndimage.find_objects(label)]
    return label, np.array(boxes, dtype=np.int64).reshape(-1, 4)


def _patches(mask: Bools) -> tuple[np.ndarray, Floats, Floats]:
    """(Each pixel's patch or 0, each patch's longer side, the share of its box that it fills)."""
    label, boxes = _labelled(mask)
    sides = np.vstack([(0.0, 1.0), boxes[:, 2:] - boxes[:, :2]])
    return label, sides.max(axis=1), np.bincount(label[mask], minlength=len(sides)) / np.maximum(sides.prod(axis=1), 1)


def without_specks(marks: Bools, pixel: float) -> Bools:
    """Dots in a row stay, since they are a wall that was seen badly."""
    label, length, _ = _patches(_closed(marks, max(3, _square(Drafting.DOTS_APART, pixel))))
    return marks & (length[label] > max(Drafting.SPECK / pixel, 2))


def _is_mostly_wide(mask: Bools, pixel: float) -> bool:
    return bool(_opened(mask, max(3, _square(Room.NARROWEST_WAY, pixel))).sum() > 0.4 * mask.sum())


def mapped_space(is_free: Bools, is_occupied: Bools, pixel: float) -> Geometries:
    """The free space of an occupancy grid, without specks and without the single rays that left by a window."""
    walls = without_specks(is_occupied, pixel)
    label, length, _ = _patches(~is_free)
    has_wall = np.bincount(label[walls], minlength=len(length)) > 0
    is_free = is_free | ((length <= Drafting.UNSEEN_SPECK / pixel) & ~has_wall)[label]
    return straightened(_opened(is_free, _square(Room.NARROWEST_WAY, pixel)), pixel)


def heavy_strokes(ink: Bools, pixel: float, progress: Progress = SILENT) -> tuple[Bools, Bools]:
    """(The thick strokes and the pairs of thin ones, all strokes), both without lettering and small symbols."""
    label, length, fill = _patches(ink)
    is_block = (fill > 0.85) & (length > Drafting.SPECK / pixel)
    strokes = ((length > Drafting.LETTER / pixel) | is_block)[label]
    progress(0.3)
    heavy = _closed(strokes, _square(Wall.PARTITION, pixel))
    # A wide patch is a tint or a pattern on the floor, and only its rim may be a wall.
    wide = _opened(heavy, _square(Wall.THICKEST_MASONRY, pixel))
    heavy &= ~ndimage.minimum_filter(wide, max(3, _square(Wall.PARTITION, pixel)))
    progress(0.6)
    heavy = _opened(heavy, max(3, _square(Wall.THINNEST_STROKE, pixel)))
    label, length, fill = _patches(heavy)
    is_block = (fill > 0.7) & (length > Drafting.SPECK / pixel)
    is_inked = np.bincount(label[ink], minlength=len(length)) > 0.8 * np.bincount(label.ravel())
    return heavy & ((length > Wall.SHORTEST_IN_PICTURE / pixel) | is_block & is_inked)[label], strokes


def plan_on_sheet(ink: Bools, heavy: Bools, pixel: float) -> tuple[slice, slice] | None:
    """The rows and columns of the heaviest drawing within a sheet's frame. None if there is no frame."""
    label, boxes = _labelled(ink)
    if len(boxes) < 2:
        return None
    weight = np.bincount(label[heavy], minlength=len(boxes) + 1)[1:]
    sides = boxes[:, 2:] - boxes[:, :2]
    is_frame = (sides > _FRAME_SPAN * np.array(ink.shape)).all(axis=1)
    plan = np.argmax(weight * ~is_frame)
    # The outer wall of a building that fills the picture is heavier than what stands free in it.
    if not is_frame.any() or weight[plan] <= 2 * weight[is_frame].sum():
        return None
    low, high, reach = boxes[plan, :2], boxes[plan, 2:], int(Door.WIDEST_ENTRANCE / pixel)
    is_part = ~is_frame & (weight > 0.02 * weight[plan]) & (sides.max(axis=1) < 2 * sides[plan].max())
    for _ in range(10):
        near = boxes[is_part & (boxes[:, :2] < high + reach).all(axis=1) & (boxes[:, 2:] > low - reach).all(axis=1)]
        low, high = near[:, :2].min(axis=0), near[:, 2:].max(axis=0)
    return slice(low[0], high[0]), slice(low[1], high[1])
