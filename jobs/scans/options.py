"""The settings of a plan of laser scans."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from ...support.messages import InputError, Phrase, tr
from ..plans import lens_options
from ..plans import options as shared
from ..plans.options import PlanOptions
from ..settings import CheckedOptions, Flag, Number, unless

MIN_RANGE = Number(
    "MIN_RANGE",
    Phrase("Least range (m)"),
    Phrase("Nearer wall is not captured."),
    0.6,
    unless(lambda metres: 0 <= metres < math.inf, Phrase("The least range must be 0 or more metres.")),
)
RANGE = Number("RANGE", lens_options.RANGE.label, lens_options.RANGE.help, 30.0)
MAX_INCIDENCE = Number(
    "MAX_INCIDENCE",
    Phrase("Greatest incidence (°)"),
    Phrase("From the wall's normal. 90 means no limit."),
    70.0,
    unless(lambda degrees: 0 < degrees <= 90, Phrase("The greatest incidence must be above 0 and at most 90 degrees.")),
)
CLEARANCE = Number("CLEARANCE", Phrase("Clearance (m)"), Phrase("The least distance from a station to a wall."), 0.3)
MIN_OVERLAP = Number(
    "MIN_OVERLAP",
    Phrase("Least overlap (0 to 1)"),
    Phrase("Two stations are linked when the one that sees less shares this much of its wall with the other."),
    0.3,
    unless(lambda share: 0 <= share <= 1, Phrase("The least overlap must be between 0 and 1; write 30% as 0.3.")),
)
MIN_COVERAGE = shared.MIN_COVERAGE.with_help(Phrase("The share of the walls' length to capture."))
OVERLAP_ALL_WALLS = Flag(
    "OVERLAP_ALL_WALLS",
    Phrase("Count all walls for overlap"),
    Phrase("Also those that are not to be scanned. Leave this off if the plan's outline is no real wall."),
    False,
)
TIME_LIMIT = shared.TIME_LIMIT.with_help(
    Phrase("For the whole run. The best plan so far is then returned with its lower bound.")
)


@dataclass(frozen=True)
class ScanOptions(CheckedOptions):
    plan: PlanOptions = field(default_factory=PlanOptions)
    min_range: float = MIN_RANGE.option
    range: float = RANGE.option
    max_incidence: float = MAX_INCIDENCE.option
    clearance: float = CLEARANCE.option
    min_overlap: float = MIN_OVERLAP.option
    min_coverage: float = MIN_COVERAGE.option
    overlap_all_walls: bool = OVERLAP_ALL_WALLS.option
    time_limit: float = TIME_LIMIT.option

    def __post_init__(self) -> None:
        super().__post_init__()
        reach = self.range or math.inf
        if not self.min_range < reach:
            raise InputError(tr("The range must be more than the least range, or 0 for no limit."))
        if not 0 <= self.clearance < reach:
            raise InputError(tr("The clearance must be 0 or more metres, and less than the range."))
