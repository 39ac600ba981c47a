"""The settings for importing a drawing, and for building a floor plan from layers."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...support.messages import InputError, Phrase, tr
from ..plans import options as shared
from ..settings import CheckedOptions, Flag, Number, OneOf, UnitSize, WholeNumber, Wording, unless

Extent = tuple[float, float, float, float]  # left, bottom, right, top

_SOME_SIZE = unless(
    lambda size: 0 <= size < math.inf, Phrase("The gap, the smallest width and the smallest area must be 0 or more.")
)
_TOO_THIN = Phrase("The door width must be above 0, and the wall width at least 0.004 m.")
_OPENINGS = Phrase("Close openings to the outside up to (m)")
_PATTERNS = Phrase("Names or patterns such as *wall*, separated by commas. Empty means a guess, and - means none.")

GAP = Number(
    "GAP",
    Phrase("Close gaps in lines up to (m)"),
    Phrase("A loose end is joined to the nearest line."),
    0.1,
    _SOME_SIZE,
)
MIN_WIDTH = Number(
    "MIN_WIDTH",
    Phrase("Remove cracks narrower than (m)"),
    Phrase("This also empties double-line walls."),
    0.4,
    _SOME_SIZE,
)
MIN_AREA = Number(shared.MIN_AREA.name, shared.MIN_AREA.label, shared.MIN_AREA.help, 2.0, _SOME_SIZE)
DOOR_WIDTH = Number(
    "DOOR_WIDTH",
    Phrase("Door width (m)"),
    Phrase("For doors given as points."),
    0.9,
    unless(lambda metres: 0 < metres < math.inf, _TOO_THIN),
)
WALL_WIDTH = Number(
    "WALL_WIDTH",
    Phrase("Wall width (m)"),
    Phrase("For walls given as lines or shared borders."),
    0.02,
    unless(lambda metres: 0.004 <= metres < math.inf, _TOO_THIN),
)
KEEP_ISLANDS = Flag(
    "KEEP_ISLANDS",
    Phrase("Keep closed rings of lines as rooms"),
    Phrase("Otherwise a ring inside a larger space, with no opening into it, is a column, a shaft or a courtyard."),
    False,
)
MAX_OPENING_IN_LINES = Number(
    "MAX_OPENING",
    _OPENINGS,
    Phrase("Among lines, entrances and window gaps up to this width do not let the outside in."),
    3.0,
    unless(lambda metres: 0 <= metres < math.inf, Phrase("MAX_OPENING must be a number of metres, 0 or more.")),
)


@dataclass(frozen=True)
class FloorOptions(CheckedOptions):
    level_field: str | None = shared.LEVEL_FIELD.option
    gap: float = GAP.option
    min_width: float = MIN_WIDTH.option
    min_area: float = MIN_AREA.option
    door_width: float = DOOR_WIDTH.option
    wall_width: float = WALL_WIDTH.option
    keep_islands: bool = KEEP_ISLANDS.option
    max_opening: float = MAX_OPENING_IN_LINES.option


UNIT_SIZE = UnitSize(
    "UNIT_SIZE",
    Phrase("Size of a drawing unit (m)"),
    Phrase("Found by itself in a DXF or IFC file. For a picture, the size of a pixel; for a PDF, that of a point."),
    None,
    unless(
        lambda metres: 0 < metres < math.inf,
        Phrase("The size of a map unit must be a number of metres above 0. Or leave it empty."),
    ),
)
WALL_LAYERS = Wording("WALL_LAYERS", Phrase("Layers of walls"), _PATTERNS, "")
DOOR_LAYERS = Wording("DOOR_LAYERS", Phrase("Layers of doors"), _PATTERNS, "")
WINDOW_LAYERS = Wording("WINDOW_LAYERS", Phrase("Layers of windows and glass"), _PATTERNS, "")
OUTDOOR_LAYERS = Wording("OUTDOOR_LAYERS", Phrase("Layers with outlines of yards and voids"), _PATTERNS, "")
IGNORED_LAYERS = Wording("IGNORED_LAYERS", Phrase("Layers to leave out"), _PATTERNS, "")
MAX_OPENING = Number(
    "MAX_OPENING",
    _OPENINGS,
    Phrase("Doors, windows and open entrances up to this width do not let the outside in."),
    6.0,
    unless(lambda metres: 0 <= metres <= 1000, Phrase("MAX_OPENING must be from 0 to 1000 metres.")),
)
KEEP_ENCLOSED = Flag(
    "KEEP_ENCLOSED",
    Phrase("Keep all that is enclosed"),
    Phrase("Otherwise courtyards, voids, porches, shafts and the sheet's frame are left out."),
    False,
)
PAGE = WholeNumber("PAGE", Phrase("Page"), Phrase("Of a PDF."), 1)
READ_AS = OneOf(
    "READ_AS",
    Phrase("Read a picture or a PDF as"),
    Phrase("A robot's map shows free space in white. On paper, the walls are most often the heavy strokes."),
    lambda: {
        "automatic": tr("What it looks like"),
        "free_space": tr("A map of free space"),
        "heavy_strokes": tr("Heavy strokes as walls"),
        "all_strokes": tr("All strokes as walls"),
    },
)
PRIVATE_ROOMS = Wording(
    "PRIVATE_ROOMS",
    Phrase("Private rooms"),
    Phrase(
        "Toilets, showers and changing rooms are private, and get no camera. Add other names, or patterns such as "
        "Ward*, separated by commas. With - among them, only those are private."
    ),
    "",
)


@dataclass(frozen=True)
class DrawingOptions(CheckedOptions):
    unit_size: float | None = UNIT_SIZE.option
    extent: Extent | None = None  # in the drawing's coordinates
    wall_layers: str = WALL_LAYERS.option
    door_layers: str = DOOR_LAYERS.option
    window_layers: str = WINDOW_LAYERS.option
    outdoor_layers: str = OUTDOOR_LAYERS.option
    ignored_layers: str = IGNORED_LAYERS.option
    max_opening: float = MAX_OPENING.option
    keep_enclosed: bool = KEEP_ENCLOSED.option
    page: int = PAGE.option
    read_as: str = READ_AS.option
    private_rooms: str = PRIVATE_ROOMS.option

    def __post_init__(self) -> None:
        super().__post_init__()
        box = self.extent
        if box is not None and not (
            len(box) == 4 and all(map(math.isfinite, box)) and box[0] < box[2] and box[1] < box[3]
        ):
            raise InputError(tr("EXTENT must be a rectangle with a width and a height."))
