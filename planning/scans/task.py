"""What is given, and what is asked for."""

from __future__ import annotations

from dataclasses import dataclass

from ...support.progress import Deadline
from ..site.locations import Locations
from .candidates import StandingRoom
from .capture import Scanner, WallViews, views_of
from .intervals import Intervals


@dataclass(frozen=True)
class ScanGoal:
    """What the crew asks for."""

    scanner: Scanner
    clearance: float
    min_overlap: float
    min_coverage: float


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
        return WallViews(locations, views.seen.within(self.linking), views.captured.within(self.required))
