"""One self-contained HTML page that shows what was made of a drawing, and every guess on the way."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ...geometry.shapes.ground import Ground
from ...planning.recognition.strokes import lines_of
from ...support.arrays import Floats
from ...support.messages import tr
from ..documents.blocks import Block, Document, Headline, Legend, Paragraph, PrintedTable, Style, Text
from ..documents.html_page import html_page
from ..documents.plan_drawing import WALL, PlanDrawing
from .imported import Imported, ImportedStorey, room_names

_SIDE = 800.0  # points
_MOST_BACKGROUND = 20_000  # lines
_ROOMS = [Style("room", fill=colour) for colour in ("#dbe9f6", "#e3f1dc", "#fdf1cf", "#e9e1f2", "#d8f0ee")]
_LEFT_OUT = Style("out", fill="#f3c9c4")


def preview(file: str, imported: Imported, warnings: Sequence[str], notes: Sequence[str]) -> str:
    blocks: list[Block] = [*(Paragraph(text, is_alert=True) for text in warnings), *map(Paragraph, notes)]
    for level in imported.levels:
        blocks += [] if level.name is None else [Headline(level.name)]
        blocks += _plan(level, imported.origin)
    if imported.layers:
        blocks.append(PrintedTable([tr("Layer"), tr("Taken as"), tr("Why")], imported.layers))
    return html_page(Document(tr("Floor read from {file}").format(file=file), blocks))


def _plan(level: ImportedStorey, origin: Floats) -> list[Block]:
    floor = level.floor
    bounds = shapely.total_bounds(np.concatenate([floor.spaces, level.walls])).reshape(2, 2)
    bounds += 0.04 * np.ptp(bounds, axis=0).max() * np.array([[-1], [1]])
    drawing = PlanDrawing(Ground(), bounds, level.name or tr("Plan"), _SIDE, _SIDE, margin=0)
    drawing.add(floor.spaces, _ROOMS[0])
    for index, style in enumerate(_ROOMS):
        drawing.add(floor.rooms[index :: len(_ROOMS)], style)
    drawing.add_each(np.array([shape for _, shape in floor.left_out], dtype=object), _LEFT_OUT)
    background = shapely.clip_by_rect(lines_of(level.background), *bounds.ravel())
    background = background[np.argsort(-shapely.length(background), kind="stable")[:_MOST_BACKGROUND]]
    leaks = np.array([leak.place for leak in floor.leaks], dtype=object)
    lines = [
        (background, Style("unused", stroke="#b4bac2", width=0.35), tr("Other lines")),
        (level.walls, WALL, tr("Wall")),
        (level.glass, Style("glass", stroke="#1f8fd6", width=0.9), tr("Glass")),
        (floor.doors.lines, Style("door", stroke="#12874a", width=2.2), tr("Doorway")),
        (floor.entrances.lines, Style("entrance", stroke="#e08600", width=2.2), tr("Opening closed to the outside")),
        (leaks, Style("leak", stroke="#d73027", width=3.0), tr("Opening too wide to close")),
    ]
    for shapes, style, _ in lines:
        drawing.add(shapes, style)
    for room, name, given in zip(floor.rooms, room_names(level), level.names):
        size = min(9.5, 1.6 * drawing.points_per_metre * np.sqrt(room.area) / len(name))
        if given or size >= 5:
            x, y = drawing.placed(shapely.get_coordinates(room.point_on_surface()))[0]
            drawing.figure.items.append(Text(x, y, name, max(round(size, 1), 3.5)))
    legend = Legend([(_ROOMS[0], tr("Room")), (_LEFT_OUT, tr("Left out")), *(each[1:] for each in lines)])
    left, bottom, right, top = (f"{value:.1f}" for value in (bounds + origin[:2]).ravel())
    span = tr("The plan spans x {left} to {right} m and y {bottom} to {top} m.")
    return [drawing.figure, legend, Paragraph(span.format(left=left, right=right, bottom=bottom, top=top))]
