"""Floors from drawings and from rooms. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd
from geopandas import GeoDataFrame

from ..jobs.drawings import building, importing
from ..jobs.drawings.options import DrawingOptions, FloorOptions
from ..jobs.plans.lens_options import Evaluated
from ..support.messages import InputError
from .calls import Call, Outputs, PlanCall, ShowProgress, as_list


def import_drawing(
    path: str | Path,
    *,
    unit_size: float | None = None,
    extent: tuple[float, float, float, float] | None = None,
    wall_layers: str | Sequence[str] = (),
    door_layers: str | Sequence[str] = (),
    window_layers: str | Sequence[str] = (),
    outdoor_layers: str | Sequence[str] = (),
    ignored_layers: str | Sequence[str] = (),
    max_opening: float = DrawingOptions.max_opening,
    keep_enclosed: bool = DrawingOptions.keep_enclosed,
    page: int = DrawingOptions.page,
    read_as: str = DrawingOptions.read_as,
    private_rooms: str | Sequence[str] = (),
    outputs: Outputs = "output",
    progress: ShowProgress = False,
) -> GeoDataFrame:
    """The floor in a DXF, IFC, PDF or picture file, in metres. `attrs` holds `unit_size_used` and `floor_area`.

    `extent` is (minx, miny, maxx, maxy) in the drawing's coordinates. The other `outputs` are "rooms", "zones",
    "doors", "walls", "furniture" and "preview", which is the text of an HTML page. For a picture or a PDF, `read_as`
    may be "free_space", "heavy_strokes" or "all_strokes". `private_rooms` adds to the toilets, showers and changing
    rooms, or with "-" among them takes their place.
    """
    options = DrawingOptions(
        unit_size=unit_size,
        extent=extent,
        wall_layers=",".join(as_list(wall_layers)),
        door_layers=",".join(as_list(door_layers)),
        window_layers=",".join(as_list(window_layers)),
        outdoor_layers=",".join(as_list(outdoor_layers)),
        max_opening=max_opening,
        keep_enclosed=keep_enclosed,
        page=page,
        ignored_layers=",".join(as_list(ignored_layers)),
        read_as=read_as,
        private_rooms=",".join(as_list(private_rooms)),
    )
    extras = ("rooms", "zones", "doors", "walls", "furniture", "preview")
    call = Call(progress=progress, outputs=outputs, extras=extras)
    return call.run(partial(importing.import_drawing, path=Path(path), options=options))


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
    is_open = None if open_areas is None else _open_areas(rooms, open_areas)
    work = partial(building.build_floor_plan, options=options, carry_line_fields=True, open_areas=is_open)
    return PlanCall(on_invalid, progress, unit_size, outputs, ("rooms",)).run(
        work, INPUT=rooms, OBSTACLES=obstacles, OPENINGS=openings
    )


def _open_areas(frame: pd.DataFrame, given: str | Sequence[bool]) -> Evaluated:
    """From an expression for `DataFrame.eval`, a Series by the frame's index, or a value for each row."""
    try:
        values: Any = frame.eval(given) if isinstance(given, str) else given
        if isinstance(values, pd.Series) and not values.index.equals(frame.index):
            values = values.reindex(frame.index)
        column = pd.Series(values, index=frame.index)
    except (NameError, SyntaxError, TypeError, ValueError) as error:
        raise InputError(f"open_areas must give true or false for each row: {error}") from None
    chosen = [None if is_missing else value for value, is_missing in zip(column.tolist(), column.isna())]
    return Evaluated(given if isinstance(given, str) else "open_areas", lambda _: chosen)
