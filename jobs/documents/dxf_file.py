"""Points, lines and text as the bytes of a DXF file, in the format of release 12, which every CAD program reads.

The file states no unit, so that a CAD program inserts it unscaled whatever the other drawing's header says.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...support.arrays import Floats
from .metrics import one_line

Tags = list[tuple[int, object]]

_LONGEST_TEXT = 255  # characters, as they are written
_SPECIAL = re.compile(r"%(?=%)|(?<=%)%|\\(?=[UuMm]\+)|\^|[^ -~\xa0-\xff]")


class DxfFile:
    def __init__(self) -> None:
        self._layers: dict[str, int] = {}
        self._entities: list[str] = []
        self._boxes: list[Floats] = []

    def add_layer(self, name: str, colour: int) -> None:
        """The name has at most 31 capitals, digits, hyphens and underscores. The colour is an AutoCAD index."""
        self._layers[name] = colour

    def _add(self, kind: str, layer: str, tags: Tags) -> None:
        self._entities.append(_written([(0, kind), (8, layer), *tags]))

    def point(self, layer: str, xy: Floats) -> None:
        self._add("POINT", layer, _at(xy))

    def circle(self, layer: str, middle: Floats, radius: float) -> None:
        self._add("CIRCLE", layer, [*_at(middle), (40, radius)])
        self._boxes += [middle - radius, middle + radius]

    def polyline(self, layer: str, xy: Floats, is_closed: bool = False) -> None:
        self._add("POLYLINE", layer, [(66, 1), *_at((0.0, 0.0)), (70, int(is_closed))])
        for vertex in xy.tolist():
            self._add("VERTEX", layer, _at(vertex))
        self._add("SEQEND", layer, [])
        self._boxes += [xy.min(axis=0), xy.max(axis=0)]

    def text(self, layer: str, middle: Floats, text: str, height: float) -> None:
        centred: Tags = [(72, 1), *_at(middle, 11), (73, 2)]
        self._add("TEXT", layer, [*_at(middle), (40, height), (1, _literal(text)), *centred])

    def to_bytes(self) -> bytes:
        header: Tags = [(9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252")]
        if self._boxes:
            low, high = np.min(self._boxes, axis=0), np.max(self._boxes, axis=0)
            header += [(9, "$EXTMIN"), *_at(low), (9, "$EXTMAX"), *_at(high)]
        tables: Tags = [(0, "TABLE"), (2, "LTYPE"), (70, 1), (0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid")]
        tables += [(72, 65), (73, 0), (40, 0.0), (0, "ENDTAB"), (0, "TABLE"), (2, "LAYER"), (70, len(self._layers))]
        for name, colour in self._layers.items():
            tables += [(0, "LAYER"), (2, name), (70, 0), (62, colour), (6, "CONTINUOUS")]
        sections = {
            "HEADER": _written(header),
            "TABLES": _written([*tables, (0, "ENDTAB")]),
            "ENTITIES": "".join(self._entities),
        }
        end = _written([(0, "ENDSEC")])
        body = "".join(_written([(0, "SECTION"), (2, name)]) + content + end for name, content in sections.items())
        return (body + _written([(0, "EOF")])).encode("cp1252")


def _at(xy: Floats | Sequence[float], code: int = 10) -> Tags:
    return [(code, float(xy[0])), (code + 10, float(xy[1])), (code + 20, 0.0)]


def _written(tags: Tags) -> str:
    return "".join(f"{code:3}\r\n{value}\r\n" for code, value in tags)


def _literal(text: str) -> str:
    """With no line break, and nothing that reads as a control code: %%d, ^J or \\U+0041."""

    def escaped(match: re.Match[str]) -> str:
        code = ord(match[0]) if ord(match[0]) <= 0xFFFF else ord("?")
        return {"%": "%%%", "^": "^ "}.get(match[0], f"\\U+{code:04X}")

    text = one_line(text)[:_LONGEST_TEXT]
    while len(literal := _SPECIAL.sub(escaped, text)) > _LONGEST_TEXT:
        text = text[:-1]
    return literal
