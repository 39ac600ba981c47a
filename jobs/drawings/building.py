"""Free space from rooms, outlines, doors and loose lines."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.shapes.flat import LINES, POLYGONS
from ...planning.recognition import free_space
from ...planning.recognition.free_space import FreeSpace
from ...planning.recognition.site_spaces import Sizes
from ...planning.recognition.strokes import Spot
from ...planning.recognition.usual_sizes import Wall
from ...planning.site.layers import Layer
from ...support.arrays import Bools, Geometries, Ints
from ...support.messages import InputError, name_some, tr
from ..job import Job
from ..layers.repair import ANY_DIMENSION
from ..outcome import Computed, Kind, Outcome, Rows
from ..plans.fixtures import FloorInfo
from ..plans.lens_options import Evaluated
from ..plans.room_names import room_list_column
from ..plans.storeys import StoreyedLayers
from ..tables.floor_fields import FLOOR_INFO
from ..tables.sources import Keep
from .notes import NOTABLE_AREA, Notes, report_openings
from .options import FloorOptions


def build_floor_plan(
    job: Job, options: FloorOptions, carry_line_fields: bool = False, open_areas: Evaluated | None = None
) -> Outcome:
    """A space made of lines alone has no main room. With `carry_line_fields` it takes the fields of one line."""
    level_field, widths = options.level_field, (options.door_width, options.wall_width)
    sizes = Sizes(options.gap, options.min_width, options.min_area, *widths, options.keep_islands, options.max_opening)
    layers = StoreyedLayers(
        job, level_field, (LINES, POLYGONS), Keep.ATTRIBUTES if open_areas is None else Keep.FEATURES
    )
    is_open = None if open_areas is None else _open_items(layers, open_areas)
    obstacles = layers.optional("OBSTACLES", (LINES, POLYGONS)) or Layer.empty()
    openings = layers.optional("OPENINGS", ANY_DIMENSION) or Layer.empty()
    free = free_space.build_floor_plan(
        layers.main, obstacles, openings, job.ground, sizes, job.work, is_open, job.wants("ROOMS")
    )
    _report_lines(layers, free)
    layers.report("INPUT", free.lost_rooms, tr("with no free space left"))
    layers.report("OPENINGS", free.unused_openings, tr("not between two spaces, and so not opened"))
    areas = job.ground.areas(free.polygons)
    summary = tr("{count} spaces with {area} m² in all; {dropped} m² of cracks, pockets and islands were removed.")
    job.inform(summary.format(count=len(areas), area=f"{areas.sum():.1f}", dropped=f"{max(free.dropped_area, 0):.1f}"))
    if len(layers.main) and not len(areas):
        job.warn(tr("No free space is left. Check the size of a map unit; for lines, try a larger gap."))
    has_rooms = (shapely.get_dimensions(layers.main.geometries) == POLYGONS).sum() > len(free.solid_items)
    names = None if has_rooms or carry_line_fields else [] if level_field is None else [level_field]

    def rows(counter: str, polygons: Geometries, item: Ints) -> Rows:
        own = {counter: 1 + np.arange(len(item)), "area": job.ground.areas(polygons), **layers.storey_column(item)}
        return Rows(Kind.POLYGON, polygons, [layers.carried(item, names), own])

    spaces = rows("space", free.polygons, free.item)
    if names is None and (listed := room_list_column(layers, free.polygons, free.item)):
        spaces.columns = [*spaces.columns, listed]
    if free.doors and not layers.table.has_field(FLOOR_INFO):
        spaces.columns = [*spaces.columns, _floor_info_column(free)]
    outcome = Outcome({"OUTPUT": spaces})
    if job.wants("ROOMS"):
        outcome.tables["ROOMS"] = rows("room_id", free.rooms, free.room_item)
    return outcome


def _floor_info_column(free: FreeSpace) -> Computed:
    texts = np.full(len(free.polygons), None, dtype=object)
    for site in free.doors:
        info = FloorInfo(doorways=site.doorways, entrances=site.entrances, keep_clear=site.keep_clear)
        texts[site.spaces] = info.texts(free.polygons[site.spaces], site.metre)
    return {FLOOR_INFO: texts}


def _open_items(layers: StoreyedLayers, open_areas: Evaluated) -> Bools:
    values = open_areas.values(layers.table)
    if any(isinstance(value, str) for value in values):
        message = tr(
            "OPEN_AREAS must be true or false for each room, as in indoor = 'corridor'. This gives text: {text}"
        )
        raise InputError(message.format(text=open_areas.label))
    is_open = np.array([bool(value) for value in values], dtype=bool)
    if len(values) and not is_open.any():
        layers.job.warn(tr("OPEN_AREAS is true for no feature, so every room keeps its walls."))
    return is_open[layers.main.feature]


def _place(spot: Spot) -> str:
    point = spot.place.point_on_surface() if spot.place.area else spot.place.centroid
    # Enough digits for a decimetre, in any map unit.
    size = np.sqrt(spot.place.area / spot.area) if spot.place.area else spot.place.length / spot.width
    digits = max(0, round(1 - np.log10(size)))
    return f"({point.x:.{digits}f}, {point.y:.{digits}f})"


def _notable(spots: list[Spot]) -> list[str]:
    return [f"{spot.area:.1f} m² {_place(spot)}" for spot in spots if spot.area >= NOTABLE_AREA]


def _report_lines(layers: StoreyedLayers, free: FreeSpace) -> None:
    job = layers.job
    solids = np.unique(layers.main.feature[free.solid_items])
    layers.report("INPUT", solids, tr("taken as columns or walls, since the lines enclose far more"))
    if free.swing_count:
        job.inform(
            tr("{count} arcs with a leaf were taken as door swings, and not as walls.").format(count=free.swing_count)
        )
    report_openings(free.entrances, free.leaks, _place, Notes(job.warn, job.inform))
    recesses, islands = _notable(free.recesses), _notable(free.islands)
    if recesses:
        job.inform(tr("Left out as alleys or recesses of the facade: {areas}.").format(areas=name_some(recesses)))
    if islands:
        message = tr("Closed rings inside a larger space were taken as solid: {areas}. KEEP_ISLANDS keeps them.")
        job.warn(message.format(areas=name_some(islands)))
    if free.is_too_long:
        message = tr("A site has over {limit} km of lines, so its openings to the outside were not closed.")
        job.warn(message.format(limit=f"{Wall.MOST_LENGTH / 1000:.0f}"))
