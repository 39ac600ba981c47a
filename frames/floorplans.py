"""Building a floor plan. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from geopandas import GeoDataFrame

from ..jobs.drawings import building
from ..jobs.drawings.options import FloorOptions
from .calls import Outputs, PlanCall, ShowProgress
from .conditions import condition


def build_floor_plan(
    rooms: GeoDataFrame,
    obstacles: GeoDataFrame | None = None,
    openings: GeoDataFrame | None = None,
    *,
    level: str | None = None,
    gap: float = FloorOptions.gap,
    min_width: float = FloorOptions.min_width,
    min_area: float = FloorOptions.min_area,
    door_width: float = FloorOptions.door_width,
    wall_width: float = FloorOptions.wall_width,
    keep_islands: bool = FloorOptions.keep_islands,
    max_opening: float = FloorOptions.max_opening,
    open_areas: str | Sequence[bool] | None = None,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = PlanCall.on_invalid,
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The free space of rooms, an outline or CAD lines. With `level`, each space's own storey is in `storey`.

    `open_areas` picks the rooms that have no wall between them: a boolean for each row, or an expression for
    `DataFrame.eval`. The other output is "rooms".
    """
    options = FloorOptions(level, gap, min_width, min_area, door_width, wall_width, keep_islands, max_opening)
    is_open = None if open_areas is None else condition(rooms, open_areas, "open_areas")
    work = partial(building.build_floor_plan, options=options, carry_line_fields=True, open_areas=is_open)
    return PlanCall(on_invalid, progress, unit_size, outputs, ("rooms",)).run(
        work, INPUT=rooms, OBSTACLES=obstacles, OPENINGS=openings
    )
