"""Building a floor plan. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from geopandas import GeoDataFrame

from ..jobs.drawings import building
from ..planning.recognition.site_spaces import Sizes
from .calls import Outputs, ShowProgress, plan_call
from .conditions import condition


def build_floor_plan(
    rooms: GeoDataFrame,
    obstacles: GeoDataFrame | None = None,
    openings: GeoDataFrame | None = None,
    *,
    level: str | None = None,
    gap: float = Sizes.gap,
    min_width: float = Sizes.min_width,
    min_area: float = Sizes.min_area,
    door_width: float = Sizes.door_width,
    wall_width: float = Sizes.wall_width,
    keep_islands: bool = False,
    max_opening: float = Sizes.max_opening,
    open_areas: str | Sequence[bool] | None = None,
    outputs: Outputs = "output",
    unit_size: float | None = None,
    on_invalid: str = "repair",
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The free space of rooms, an outline or CAD lines. With `level`, each space's own storey is in `storey`.

    `open_areas` picks the rooms that have no wall between them: a boolean for each row, or an expression for
    `DataFrame.eval`. The other output is "rooms".
    """
    sizes = Sizes(gap, min_width, min_area, door_width, wall_width, keep_islands, max_opening)
    is_open = None if open_areas is None else condition(rooms, open_areas, "open_areas")
    work = partial(
        building.build_floor_plan, level_field=level, sizes=sizes, carry_line_fields=True, open_areas=is_open
    )
    return plan_call(on_invalid, progress, unit_size, outputs, ("rooms",)).run(
        work, INPUT=rooms, OBSTACLES=obstacles, OPENINGS=openings
    )
