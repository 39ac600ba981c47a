"""How well each stretch of wall is captured, and why the rest is not."""

from __future__ import annotations

from dataclasses import replace
from enum import Enum
from typing import Callable

from ...support.progress import SILENT, Progress
from ..site.locations import Locations
from .capture import ANY_INCIDENCE, Scanner, views_of
from .intervals import Intervals
from .placement import ScanPlan

_BAND_LIMITS = (30.0, 50.0, 70.0)  # degrees


class Reason(Enum):
    """The first that applies."""

    NOT_NEEDED = "not needed"  # a candidate captures it, but the coverage is reached without
    NO_LINK = "no link"  # only candidates that cannot be joined to the others capture it
    FORBIDDEN = "forbidden"  # only positions in forbidden zones capture it
    INCIDENCE = "incidence"  # it is seen between the ranges, but too obliquely
    TOO_CLOSE = "too close"  # it is seen only from within the least range
    OUT_OF_SIGHT = "out of sight"  # no position that is clear of the walls sees it within the range


def missed_walls(scans: ScanPlan, progress: Progress = SILENT) -> dict[Reason, Intervals]:
    problem, task, offer = scans.problem, scans.problem.task, scans.problem.offer
    walls, scanner = task.standing.walls, task.goal.scanner
    rest, found = task.required.without(scans.views.captured.union()), {}

    def captured_from(locations: Locations, settings: Scanner) -> Intervals:
        return views_of(walls, locations, settings, progress).captured.union()

    def too_close() -> Intervals:
        locations = Locations.joined([offer.views.locations, offer.blind]) if scanner.min_range else Locations.none()
        return captured_from(locations, Scanner(0.0, scanner.min_range, ANY_INCIDENCE))

    explanations: dict[Reason, Callable[[], Intervals]] = {
        Reason.NOT_NEEDED: lambda: problem.linkable,
        Reason.NO_LINK: lambda: problem.reachable,
        Reason.FORBIDDEN: lambda: captured_from(offer.forbidden, scanner),
        Reason.INCIDENCE: offer.views.seen.union,
        Reason.TOO_CLOSE: too_close,
        Reason.OUT_OF_SIGHT: lambda: task.required,
    }
    for reason, explain in explanations.items():
        found[reason] = rest.within(explain()) if len(rest) else rest
        rest = rest.without(found[reason])
    return {reason: stretches for reason, stretches in found.items() if len(stretches)}


def incidence_bands(scans: ScanPlan, progress: Progress = SILENT) -> list[tuple[float, float, Intervals]]:
    """(From, to, wall): the captured wall by the best incidence, in degrees, at which any station captures it."""
    task = scans.problem.task
    scanner, bands = task.goal.scanner, []
    limits = [each for each in _BAND_LIMITS if each < scanner.max_incidence] + [scanner.max_incidence]
    better = Intervals.none()
    for low, high in zip([0.0, *limits], limits):
        views = views_of(task.standing.walls, scans.locations, replace(scanner, max_incidence=high), progress)
        reached = views.captured.union().within(task.required)
        bands.append((low, high, reached.without(better)))
        better = reached
    return bands
