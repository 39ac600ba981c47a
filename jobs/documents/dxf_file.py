"""Shapes and text as a DXF file, through OGR's driver."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ...support.progress import Progress
from .text import one_line
from .writers import OgrLayer, Writers

_LONGEST_TEXT, _LONGEST_ESCAPE = 250, 7  # characters, as they are written
# The driver would let these act as codes. They pass it as Unicode's noncharacters, which `one_line` leaves in no text.
_STAND_INS = {"{": (0xFDD0, rb"\{"), "}": (0xFDD1, rb"\}"), "\\": (0xFDD2, rb"{\\}"), '"': (0xFDD3, b'"')}


class Entity(NamedTuple):
    layer: str
    shape: shapely.Geometry  # a polygon is drawn as its outline
    style: str = ""


def dxf_label(text: str, height: float) -> str:
    """The style that makes a point the middle of a text, in which nothing reads as a code such as %%c or \\P."""
    text = re.sub("[^\0-\uffff]", "?", one_line(text))
    written = np.cumsum([1 if letter.isascii() and letter.isalnum() else _LONGEST_ESCAPE for letter in text])
    text = text[: np.count_nonzero(written <= _LONGEST_TEXT)]
    text = text.translate({ord(letter): code for letter, (code, _) in _STAND_INS.items()})
    text = re.sub("%(?=%)", "{%}", text)
    return f'LABEL(t:"{text}",s:{height:.12g}g,p:5)'


def dxf_file(entities: Sequence[Entity], colours: Mapping[str, int], writers: Writers, progress: Progress) -> bytes:
    """`colours` are AutoCAD's indexes, by layer. The file states no unit, so that a CAD program inserts it unscaled."""
    layers, shapes, styles = np.array(entities, dtype=object).reshape(-1, 3).T
    table = OgrLayer("DXF", "entities", {"Layer": layers}, shapes, styles, {"DXF_WRITE_HATCH": "NO"})
    data = writers.ogr_file(table, progress)
    for code, literal in _STAND_INS.values():
        data = data.replace(rb"\U+%04x" % code, literal)
    # The driver has no option for a layer's colour, and before GDAL 3.11 none for the unit: it says inches.
    data = re.sub(rb"(\$INSUNITS\s+70\s+)\d+", rb"\g<1>0", data, count=1)
    layer_colour = rb"(AcDbLayerTableRecord\s+2\s+(\S+)\s+70\s+\d+\s+62\s+)(\d+)"
    return re.sub(layer_colour, lambda found: b"%b%d" % (found[1], colours.get(found[2].decode(), int(found[3]))), data)
