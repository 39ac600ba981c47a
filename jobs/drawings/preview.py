"""One self-contained HTML page that shows what was made of a drawing, and every guess on the way."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

import numpy as np
import shapely

from ...planning.recognition.strokes import lines_of
from ...support.arrays import Floats, Geometries
from ...support.messages import tr
from .imported import Imported, ImportedStorey, room_names

_WIDTH = 1100
_MOST_BACKGROUND = 20_000  # lines
_ROOM_COLOURS = ("#dbe9f6", "#e3f1dc", "#fdf1cf", "#e9e1f2", "#d8f0ee")
_PENS = {  # fill, stroke, width
    "floor": (_ROOM_COLOURS[0], "none", 0),
    "out": ("#f3c9c4", "none", 0),
    "unused": ("none", "#b4bac2", 0.5),
    "wall": ("none", "#1c2430", 1),
    "glass": ("none", "#1f8fd6", 1.2),
    "door": ("none", "#12874a", 3),
    "entrance": ("none", "#e08600", 3),
    "leak": ("none", "#d73027", 4),
}
_STYLE = """
body{font:15px/1.45 system-ui,sans-serif;color:#1c2430;max-width:1100px;margin:2em auto;padding:0 1em}
svg.plan{width:100%;height:auto}.key{margin-right:1.2em;white-space:nowrap}.warning{color:#a3261c}
table{border-collapse:collapse}th,td{padding:.2em .8em;border-bottom:1px solid #d8dde4;text-align:left}
"""


def preview(file: str, imported: Imported, warnings: Sequence[str], notes: Sequence[str]) -> str:
    title = escape(tr("Floor read from {file}").format(file=file))
    body = [f"<h1>{title}</h1><ul>"]
    body += [f'<li class="warning">{escape(text)}</li>' for text in warnings]
    body += [*(f"<li>{escape(text)}</li>" for text in notes), "</ul>", _legend()]
    for level in imported.levels:
        body += [] if level.name is None else [f"<h2>{escape(level.name)}</h2>"]
        body.append(_plan(level, imported.origin))
    if imported.layers:
        rows = [("th", (tr("Layer"), tr("Taken as"), tr("Why"))), *(("td", row) for row in imported.layers)]
        cells = ("".join(f"<{tag}>{escape(text)}</{tag}>" for text in row) for tag, row in rows)
        body += ["<table>", *(f"<tr>{row}</tr>" for row in cells), "</table>"]
    policy = """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">"""
    head = f'<meta charset="utf-8">{policy}<title>{title}</title><style>{_STYLE}</style>'
    return f"<!DOCTYPE html><html><head>{head}</head><body>" + "\n".join(body) + "</body></html>"


def _pen(name: str, fill: str | None = None) -> str:
    own, stroke, width = _PENS[name]
    return f'fill="{fill or own}" fill-rule="evenodd" stroke="{stroke}" stroke-width="{width}"'


def _legend() -> str:
    meanings = {
        "floor": tr("Room"),
        "out": tr("Left out"),
        "wall": tr("Wall"),
        "glass": tr("Glass"),
        "door": tr("Doorway"),
        "entrance": tr("Opening closed to the outside"),
        "leak": tr("Opening too wide to close"),
        "unused": tr("Other lines"),
    }
    keys = []
    for name, meaning in meanings.items():
        shape = "M0 7H22" if _PENS[name][0] == "none" else "M0 0H22V14H0Z"
        sample = f'<svg width="22" height="14"><path d="{shape}" {_pen(name)}/></svg>'
        keys.append(f'<span class="key">{sample} {escape(meaning)}</span>')
    return f"<p>{' '.join(keys)}</p>"


def _plan(level: ImportedStorey, origin: Floats) -> str:
    floor = level.floor
    bounds = shapely.total_bounds(np.concatenate([floor.spaces, level.walls]))
    margin = 0.04 * (bounds[2:] - bounds[:2]).max()
    left, bottom, right, top = bounds + margin * np.array([-1, -1, 1, 1])
    scale = _WIDTH / max(right - left, top - bottom)

    def on_page(shape: shapely.Geometry) -> Floats:
        return (shapely.get_coordinates(shape) - (left, top)) * (scale, -scale)

    def path(shapes: Geometries, pen: str) -> str:
        lines = shapely.simplify(lines_of(shapes), 0.2 / scale, preserve_topology=False)
        steps = (
            "M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in on_page(line).tolist())
            for line in lines[~shapely.is_empty(lines)]
        )
        return f'<path d="{"".join(steps)}" {pen}/>'

    background = shapely.clip_by_rect(lines_of(level.background), left, bottom, right, top)
    background = background[np.argsort(-shapely.length(background), kind="stable")[:_MOST_BACKGROUND]]
    parts = [path(floor.spaces, _pen("floor"))]
    parts += [path(floor.rooms[index::5], _pen("floor", colour)) for index, colour in enumerate(_ROOM_COLOURS)]
    parts += [path(np.array([shape]), _pen("out")) for _, shape in floor.left_out]
    drawn = {"unused": background, "wall": level.walls, "glass": level.glass, "door": floor.doors.lines}
    drawn |= {"entrance": floor.entrances.lines, "leak": np.array([leak.mouth for leak in floor.leaks], dtype=object)}
    parts += [path(shapes, _pen(name)) for name, shapes in drawn.items()]
    for room, name, given in zip(floor.rooms, room_names(level), level.names):
        size = min(13.0, 1.6 * scale * np.sqrt(room.area) / len(name))
        if given or size >= 7:
            x, y = on_page(room.point_on_surface())[0]
            font = f'font-family="sans-serif" font-size="{max(size, 5):.0f}" text-anchor="middle"'
            parts.append(f'<text x="{x:.0f}" y="{y:.0f}" {font}>{escape(name)}</text>')
    box = f"0 0 {scale * (right - left):.0f} {scale * (top - bottom):.0f}"
    x, y = ([f"{value + origin[axis]:.1f}" for value in bounds[axis::2]] for axis in (0, 1))
    span = tr("The plan spans x {left} to {right} m and y {bottom} to {top} m.")
    span = span.format(left=x[0], right=x[1], bottom=y[0], top=y[1])
    return f'<svg class="plan" viewBox="{box}">{"".join(parts)}</svg><p>{escape(span)}</p>'
