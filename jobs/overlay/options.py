"""The settings of an overlay."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...support.messages import Phrase, tr
from ..settings import CheckedOptions, FieldNames, Flag, MapDistance, OneOf, Wording, unless

_SOME_WIDTH = unless(
    lambda width: 0 <= width < math.inf, Phrase("The tolerance and the sliver width must be 0 or more, in layer units.")
)
_KEEP = Phrase("Leave empty to keep all.")
_SPLIT = Phrase("Counts such as population, split among the pieces by ground area, or by length for lines.")

OPERATION = OneOf(
    "OPERATION",
    Phrase("Operation"),
    Phrase("Identity keeps all of the input, cut by the overlay layer. Clip keeps what is inside that layer."),
    lambda: {
        "union": tr("Union"),
        "intersection": tr("Intersection"),
        "difference": tr("Difference"),
        "symmetric_difference": tr("Symmetric difference"),
        "identity": tr("Identity"),
        "clip": tr("Clip"),
    },
)
TOLERANCE = MapDistance(
    "TOLERANCE",
    Phrase("Tolerance"),
    Phrase("Borders closer than this become one; the earlier layer stays and the later one moves. In layer units."),
    0.0,
    _SOME_WIDTH,
)
SLIVER_WIDTH = MapDistance(
    "SLIVER_WIDTH",
    Phrase("Sliver width"),
    Phrase("A thinner piece made by the overlay joins the neighbour with the longest border. In layer units."),
    0.0,
    _SOME_WIDTH,
)
GRID_SIZE: MapDistance[float | None] = MapDistance(
    "GRID_SIZE",
    Phrase("Grid size"),
    Phrase("Every vertex of the output is put on a grid of this spacing. In layer units."),
    None,
    unless(lambda size: 0 <= size < math.inf, Phrase("The grid size must be 0 or more, in layer units.")),
)
INPUT_FIELDS = FieldNames("INPUT_FIELDS", Phrase("Input fields to keep"), _KEEP)
OVERLAY_FIELDS = FieldNames("OVERLAY_FIELDS", Phrase("Overlay fields to keep"), _KEEP, layer="OVERLAY")
OVERLAY_FIELDS_PREFIX = Wording(
    "OVERLAY_FIELDS_PREFIX", Phrase("Overlay fields prefix"), Phrase("Put before the name of each overlay field."), ""
)
INPUT_APPORTION = FieldNames("INPUT_APPORTION", Phrase("Input fields to apportion"), _SPLIT, is_numeric=True)
OVERLAY_APPORTION = FieldNames(
    "OVERLAY_APPORTION", Phrase("Overlay fields to apportion"), _SPLIT, layer="OVERLAY", is_numeric=True
)
APPORTION_MODE = OneOf(
    "APPORTION_MODE",
    Phrase("Where features overlap"),
    Phrase("Use the full share for catchments, where one person can be within reach of several shops."),
    lambda: {
        "totals": tr("Divide the amount, so that totals hold"),
        "full": tr("Give each overlapping feature its full share"),
    },
)
ADD_SHARES = Flag(
    "ADD_SHARES",
    Phrase("Add each piece's share of its parents"),
    Phrase("Adds share_a and share_b, from 0 to 1, by ground area or length."),
    False,
)


@dataclass(frozen=True)
class OverlayOptions(CheckedOptions):
    operation: str = OPERATION.option
    tolerance: float = TOLERANCE.option
    sliver_width: float = SLIVER_WIDTH.option
    grid_size: float | None = GRID_SIZE.option
    input_fields: Sequence[str] = INPUT_FIELDS.option
    overlay_fields: Sequence[str] = OVERLAY_FIELDS.option
    overlay_prefix: str = OVERLAY_FIELDS_PREFIX.option
    input_apportion: Sequence[str] = INPUT_APPORTION.option
    overlay_apportion: Sequence[str] = OVERLAY_APPORTION.option
    apportion_mode: str = APPORTION_MODE.option
    add_shares: bool = ADD_SHARES.option
    blank_rows: bool = True  # QGIS gives a feature with no geometry a row, and geopandas does not
    known_valid: bool = False  # the layers have been repaired already
    dimensions: tuple[int | None, ...] = (None, 2)  # of INPUT and OVERLAY; None takes the layer's own
    has_z: bool = False  # whether the rows have heights even if INPUT has none, as where it is a part of a layer
    any_dimension: bool = False  # whether rows may have another kind of geometry than INPUT, as in geopandas
