"""The settings of the tools on cameras. Those of a lens are in `plans.lens_options`."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

from ...support.messages import InputError, Phrase, tr
from ..plans.lens_options import ASPECT, FIELD_OF_VIEW, HEIGHT, LENS_RULE, PIXELS, RANGE
from ..plans.options import MIN_COVERAGE, POSITIONS, TARGET, TIME_LIMIT, PlanOptions
from ..settings import CheckedOptions, FieldName, Flag, Number, OneOf, UnitSize, Value, WholeNumber, Wording, unless
from ..tables.headings import Heading
from ..tables.numbers import LENGTHS
from ..tables.quantities import Measure, Quantity
from .densities import LEVELS_2014, LEVELS_2025, TYPED_DENSITY, level_label

DOCUMENTS = ("REPORT", "REPORT_PDF", "SCHEDULE", "DRAWING")
DOCUMENT_OUTPUTS = tuple(name.lower() for name in DOCUMENTS)
_SCHEDULE_FORMATS = ("csv", "xlsx")
_MOST_REDUNDANCY = 10
_SEE_THROUGH = {"glass": 0.0, "void": 0.0, "water": 0.0, "wall": math.nan}


def _level_labels() -> dict[str, str]:
    labels, text = {"none": tr("None, or as typed below")}, tr("{level}: {density} px/m ({year})")
    for year, levels in ((2014, LEVELS_2014), (2025, LEVELS_2025)):
        for name, density in levels.items():
            labels[name] = text.format(level=level_label(name), density=f"{density:g}", year=year)
    return labels


def _redundancy_problem(count: int) -> str | None:
    message = tr("The redundancy must be between 1 and {most} cameras.")
    return None if 1 <= count <= _MOST_REDUNDANCY else message.format(most=_MOST_REDUNDANCY)


class _Density(Wording[Value]):
    def check(self, value: Value) -> None:
        TYPED_DENSITY.fixed(value)


TARGET_HEIGHT = Measure(
    "TARGET_HEIGHT",
    Phrase("Target height (m)"),
    Phrase("What has to be seen is this high above the floor: 1.6 for a face, 0 for the floor itself."),
    1.6,
    HEIGHT.problem,
    Heading(("target height",), LENGTHS),
)
OBSTACLE_HEIGHT = FieldName(
    "OBSTACLE_HEIGHT",
    Phrase("Obstacle height field (m)"),
    Phrase(
        'By default it is the field "height". An obstacle with no height is a wall. One of height 0, such as glass, '
        "hides nothing."
    ),
    layer="OBSTACLES",
    off=Flag(
        "NO_OBSTACLE_HEIGHTS",
        Phrase("Use no obstacle heights"),
        Phrase("Every obstacle is a wall. This is the same as OBSTACLE_HEIGHT = none."),
        False,
    ),
)
TYPED_OBSTACLE_HEIGHT = Quantity(
    OBSTACLE_HEIGHT.name, math.nan, HEIGHT.problem, Heading(("height",), LENGTHS), _SEE_THROUGH.get
)
DENSITY: _Density[float | str] = _Density(
    "DENSITY",
    Phrase("Other pixel density (px/m)"),
    Phrase("Pixels on a metre of the target, or a level's name such as recognise. 0 asks for none."),
    TYPED_DENSITY.default,
)
DENSITY_LEVEL = OneOf(
    "DENSITY_LEVEL",
    Phrase("Pixel density to reach"),
    Phrase("A level of IEC 62676-4, in its edition of 2014 or 2025. A place counts as seen only at this density."),
    _level_labels,
)
MAX_DOWN_ANGLE: Number[float | None] = Number(
    "MAX_DOWN_ANGLE",
    Phrase("Steepest line of sight (°)"),
    Phrase("What is seen from further above the horizontal than this does not count, as faces are hidden."),
    None,
    unless(
        lambda degrees: 0 < degrees <= 90, Phrase("The steepest line of sight must be above 0 and at most 90 degrees.")
    ),
)
NEW_FIELD_OF_VIEW = replace(FIELD_OF_VIEW, default=90.0)
NEW_HEIGHT: Number[float | None] = Number(
    HEIGHT.name,
    HEIGHT.label,
    Phrase("Above the floor. 0 means sight in the plane. Left empty, it is 3 with a catalogue, and otherwise 0."),
    None,
)
NEW_DENSITY: _Density[float | str | None] = _Density(
    DENSITY.name,
    DENSITY.label,
    Phrase(
        "Pixels on a metre of the target, or a level's name such as recognise. 0 asks for none. With a catalogue and "
        "no level, an empty one asks for 25."
    ),
    None,
)
CAMERA_POSITIONS = OneOf(
    POSITIONS.name,
    POSITIONS.label,
    POSITIONS.help,
    lambda: {**POSITIONS.labels(), "automatic": tr("Corners, or along walls for cameras with a height")},
    "automatic",
)
BUDGET: WholeNumber[int | None] = WholeNumber(
    "BUDGET",
    Phrase("Budget (cameras)"),
    Phrase("If given, this many cameras cover as much as they can."),
    None,
    unless(lambda count: count >= 1, Phrase("The budget must be at least 1 camera. Leave it empty for no budget.")),
)
MAX_COST: Number[float | None] = Number(
    "MAX_COST",
    Phrase("Most to spend"),
    Phrase("If given, models from the catalogue cover as much as they can for this sum."),
    None,
    unless(lambda cost: 0 < cost < math.inf, Phrase("The most to spend must be above 0. Leave it empty for no limit.")),
)
REDUNDANCY = WholeNumber(
    "REDUNDANCY",
    Phrase("Cameras on each place"),
    Phrase("A place is covered when this many see it."),
    1,
    _redundancy_problem,
)
ASKED_COVERAGE: Number[float | None] = Number(
    MIN_COVERAGE.name,
    MIN_COVERAGE.label,
    Phrase("If given, the whole plan and each zone with no coverage of its own are judged by it."),
    None,
    MIN_COVERAGE.problem,
)
OUTLINE = OneOf(
    "OUTLINE",
    Phrase("The plan's outline"),
    Phrase("Whether it can carry cameras. Automatic takes it as open on a site that has buildings or mounts."),
    lambda: {"automatic": tr("Automatic"), "wall": tr("A wall"), "open": tr("Open: cameras on it need poles")},
)
COLUMNS: Wording[str | None] = Wording(
    "COLUMNS",
    Phrase("Other headings"),
    Phrase("Your heading = ours, for a column of any table that is not recognised: Needed=density; Mast=height"),
    None,
)
TITLE: Wording[str | None] = Wording(
    "TITLE",
    Phrase("Title of the report"),
    Phrase("Such as the client and the building. By default it names the layer of the plan."),
    None,
)
MAX_SHEETS = WholeNumber(
    "MAX_SHEETS",
    Phrase("Most camera sheets"),
    Phrase("The report has a sheet for each camera if there are at most this many cameras."),
    100,
    unless(lambda count: count >= 0, Phrase("MAX_SHEETS must be 0 or more.")),
)
DRAWING_UNIT = UnitSize(
    "DRAWING_UNIT",
    Phrase("Size of a unit of the DXF (m)"),
    Phrase(
        "The unit that Import drawing used, such as 0.001 for millimetres, puts the DXF on the architect's. "
        "By default it has the coordinates of the plan."
    ),
    None,
    unless(
        lambda metres: 0 < metres < math.inf,
        Phrase("DRAWING_UNIT must be above 0 metres, such as 0.001 for a drawing in millimetres."),
    ),
)


@dataclass(frozen=True)
class SightOptions(CheckedOptions):
    """`height`, `pixels` and `aspect` are those of new cameras; given ones have their `LensSettings`."""

    target_height: float = TARGET_HEIGHT.option
    obstacle_height: str | None = OBSTACLE_HEIGHT.option
    density: float | str = DENSITY.option
    max_down_angle: float | None = MAX_DOWN_ANGLE.option
    height: float = HEIGHT.option
    pixels: float = PIXELS.option
    aspect: float = ASPECT.option
    density_level: str = DENSITY_LEVEL.option
    lens_rule: str = LENS_RULE.option
    columns: str | None = COLUMNS.option

    def __post_init__(self) -> None:
        super().__post_init__()
        if 0 < TYPED_DENSITY.fixed(self.density) != self.pixels_a_metre:
            message = tr(
                'Two densities are given: the level "{level}" and {density}. Choose no level, or set DENSITY to 0.'
            )
            raise InputError(message.format(level=level_label(self.density_level), density=self.density))

    @property
    def asked_density(self) -> float | str:
        """Pixels a metre, or a level's name."""
        return self.density if self.density_level == DENSITY_LEVEL.default else self.density_level

    @property
    def pixels_a_metre(self) -> float:
        density = TYPED_DENSITY.fixed(self.asked_density)
        return 0.0 if math.isnan(density) else density


@dataclass(frozen=True)
class DocumentOptions(CheckedOptions):
    title: str | None = TITLE.option
    schedule_format: str = _SCHEDULE_FORMATS[0]
    drawing_unit: float | None = DRAWING_UNIT.option
    max_sheets: int = MAX_SHEETS.option

    def __post_init__(self) -> None:
        if self.schedule_format not in _SCHEDULE_FORMATS:
            message = tr('SCHEDULE cannot be written as "{format}". Choose a .csv or an .xlsx file.')
            raise InputError(message.format(format=self.schedule_format))
        super().__post_init__()


@dataclass(frozen=True)
class CameraOptions(CheckedOptions):
    """Without a catalogue, all new cameras have this `range` and `field_of_view`.

    `height` and `density` are None where the user said nothing. The job settles them, in place of those of `sight`.
    """

    plan: PlanOptions = field(default_factory=PlanOptions)
    sight: SightOptions = field(default_factory=SightOptions)
    documents: DocumentOptions = field(default_factory=DocumentOptions)
    range: float = RANGE.option
    field_of_view: float = NEW_FIELD_OF_VIEW.option
    height: float | None = NEW_HEIGHT.option
    density: float | str | None = NEW_DENSITY.option
    positions: str = CAMERA_POSITIONS.option
    target: str = TARGET.option
    min_coverage: float = MIN_COVERAGE.option
    budget: int | None = BUDGET.option
    max_cost: float | None = MAX_COST.option
    redundancy: int = REDUNDANCY.option
    time_limit: float = TIME_LIMIT.option
    outline: str = OUTLINE.option
