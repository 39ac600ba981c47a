"""Floors from drawings. Arguments have the names and meanings of the toolbox's parameters."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from geopandas import GeoDataFrame

from ..jobs.drawings import importing
from ..jobs.drawings.options import DrawingOptions
from .calls import Call, Outputs, ShowProgress, as_list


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

    `extent` is (minx, miny, maxx, maxy) in the drawing's coordinates. The other `outputs` are "rooms", "doors",
    "walls", "furniture" and "preview", which is the text of an HTML page. For a picture or a PDF, `read_as` may
    be "free_space", "heavy_strokes" or "all_strokes".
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
    call = Call(progress=progress, outputs=outputs, extras=("rooms", "doors", "walls", "furniture", "preview"))
    return call.run(partial(importing.import_drawing, path=Path(path), options=options))
