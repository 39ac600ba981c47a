"""What is given, and what is asked for."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...support.messages import InputError, tr
from ...support.progress import Deadline
from ..guards.placement import check_time_limit
from ..site.locations import Locations
from .candidates import StandingRoom
from .capture import Scanner, WallViews, views_of
from .intervals import Intervals


@dataclass(frozen=True)
class ScanGoal:
    """What the crew asks for."""

    scanner: Scanner = field(default_factory=Scanner)
    clearance: float = 0.3
    min_overlap: float = 0.3
    min_coverage: float = 0.99
    time_limit: float = 60.0

    def __post_init__(self) -> None:
        check_time_limit(self.time_limit)
        if not 0 <= self.clearance < self.scanner.reach:
            raise InputError(tr("The clearance must be 0 or more metres, and less than the range."))
        if not 0 <= self.min_overlap <= 1:
            raise InputError(tr("The least overlap must be between 0 and 1; write 30% as 0.3."))
        if not 0 < self.min_coverage <= 1:
            raise InputError(tr("The coverage to reach must be above 0 and at most 1; write 99% as 0.99."))


@dataclass
class ScanTask:
    """What is given."""

    standing: StandingRoom
    required: Intervals  # the walls to capture
    linking: Intervals  # the walls that count for overlap
    existing: Locations
    goal: ScanGoal

    def views(self, locations: Locations, deadline: Deadline) -> WallViews:
        views = views_of(self.standing.walls, locations, self.goal.scanner, deadline.progress.quiet())
        return WallViews(views.seen.within(self.linking), views.captured.within(self.required))
