"""The settings that the tools on floor plans share."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...support.messages import Phrase, tr
from ..settings import CheckedOptions, FieldName, Flag, Number, OneOf, unless

LEVEL_FIELD = FieldName(
    "LEVEL_FIELD", Phrase("Level field"), Phrase("Keeps storeys apart, in every layer that has this field.")
)
FOUND_LEVEL_FIELD = replace(
    LEVEL_FIELD,
    help=Phrase('Keeps storeys apart, in every layer that has this field. By default it is the field "level".'),
    off=Flag(
        "NO_LEVELS",
        Phrase("Use no level field"),
        Phrase("Everything is on one storey. This is the same as LEVEL_FIELD = none."),
        False,
    ),
)
MIN_AREA = Number(
    "MIN_AREA", Phrase("Ignore spaces under (m²)"), Phrase("Smaller pockets of free space are left out."), 0.0
)
BLIND_WIDTH = Number(
    "BLIND_WIDTH",
    Phrase("Ignore blind strips narrower than (m)"),
    Phrase("Such a strip counts as seen. On a surveyed or reprojected plan, 0.001 saves chasing slivers."),
    0.0,
)
POSITIONS = OneOf(
    "POSITIONS",
    Phrase("Positions"),
    Phrase("Where a new one may stand. Candidate points are allowed in every case."),
    lambda: {
        "corners": tr("Corners"),
        "walls": tr("Along walls"),
        "anywhere": tr("Anywhere"),
        "candidates": tr("Only the candidate points"),
    },
)
TARGET = OneOf(
    "TARGET",
    Phrase("What to see"),
    Phrase("Walls include the sides of obstacles."),
    lambda: {"floor": tr("Floor area"), "walls": tr("Walls")},
)
MIN_COVERAGE = Number(
    "MIN_COVERAGE",
    Phrase("Coverage to reach (0 to 1)"),
    Phrase("The last percent often costs many cameras."),
    0.99,
    unless(
        lambda share: 0 < share <= 1, Phrase("The coverage to reach must be above 0 and at most 1; write 99% as 0.99.")
    ),
)
TIME_LIMIT = Number(
    "TIME_LIMIT",
    Phrase("Time limit (s)"),
    Phrase("The run ends after about this long, with the best answer so far and its lower bound."),
    60.0,
    unless(lambda seconds: seconds >= 0, Phrase("The time limit must be 0 or more seconds.")),
)


@dataclass(frozen=True)
class PlanOptions(CheckedOptions):
    level_field: str | None = FOUND_LEVEL_FIELD.option
    min_area: float = MIN_AREA.option
    blind_width: float = BLIND_WIDTH.option
