from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFileDestination

from ..support.messages import tr
from .bases.plan_tool import PlanTool
from .bindings.compat import LINE_LAYER, POINT_LAYER, POINTS_OR_TABLE, POLYGON_LAYER
from .styles import presets, scans

if TYPE_CHECKING:
    from ..jobs.outcome import Outcome
    from .bases.run import Run


class PlanScans(PlanTool):
    ID = "planscans"
    TAGS = "laser, scanner, scan, lidar, tls, station, registration, overlap, survey, point cloud, facade"
    STYLES = {
        "OUTPUT": scans.stations,
        "LINKS": scans.links,
        "ROUTE": presets.route,
        "UNSEEN": presets.blind_spots,
    }

    def displayName(self) -> str:
        return tr("Plan laser scans")

    def purpose(self) -> str:
        return tr(
            "Places the fewest stations for a laser scanner that capture the walls, and that overlap enough to be "
            "registered to each other in each space. They are numbered along a short walk. The lower bound is "
            "relative to the candidate positions that the log counts; coverage and overlaps are computed, not sampled."
        )

    def example(self) -> str:
        return tr("an office floor with its doors open, scanned to 0.99 of its walls, with a report for the crew.")

    def declare(self) -> None:
        self.add_plan()
        self._add_layers()
        self._add_settings()
        self._add_outputs()

    def _add_layers(self) -> None:
        watch = tr("Only the walls in or on these polygons, or along these lines, such as a site's buildings.")
        self.add_layer("WATCH", tr("Walls to scan"), watch, POLYGON_LAYER, LINE_LAYER, optional=True)
        forbidden = tr("Nothing new is placed in them or on their border.")
        self.add_layer("FORBIDDEN", tr("Forbidden zones"), forbidden, POLYGON_LAYER, optional=True)
        existing = tr("Already scanned. They count for coverage and links, but not in the number placed.")
        self.add_layer("EXISTING", tr("Existing stations"), existing, POINTS_OR_TABLE, optional=True)

    def _add_settings(self) -> None:
        numbers = (
            ("MIN_RANGE", tr("Least range (m)"), tr("Nearer wall is not captured."), 0.6),
            ("RANGE", tr("Range (m)"), tr("0 means no limit."), 30.0),
            ("MAX_INCIDENCE", tr("Greatest incidence (°)"), tr("From the wall's normal. 90 means no limit."), 70.0),
            ("CLEARANCE", tr("Clearance (m)"), tr("The least distance from a station to a wall."), 0.3),
            (
                "MIN_OVERLAP",
                tr("Least overlap (0 to 1)"),
                tr("Two stations are linked when the one that sees less shares this much of its wall with the other."),
                0.3,
            ),
            ("MIN_COVERAGE", tr("Coverage to reach (0 to 1)"), tr("The share of the walls' length to capture."), 0.99),
        )
        for name, label, help_text, default in numbers:
            self.add_number(name, label, help_text, default)
        self.add_flag(
            "OVERLAP_ALL_WALLS",
            tr("Count all walls for overlap"),
            tr("Also those that are not to be scanned. Leave this off if the plan's outline is no real wall."),
            advanced=True,
        )
        limit = tr("For the whole run. The best plan so far is then returned with its lower bound.")
        self.add_number("TIME_LIMIT", tr("Time limit (s)"), limit, 60.0, advanced=True)

    def _add_outputs(self) -> None:
        stations = tr("With the plan's fields, the order along the walk, the group and the metres of wall captured.")
        self.add_sink("OUTPUT", tr("Stations"), stations, POINT_LAYER)
        self.add_sink("LINKS", tr("Links"), tr("Each pair of stations that overlap enough."), LINE_LAYER)
        self.add_sink(
            "ROUTE", tr("Walk"), tr("A short closed walk through the new stations of each space."), LINE_LAYER
        )
        self.add_sink("UNSEEN", tr("Wall not captured"), tr("With its length in metres and the reason."), LINE_LAYER)
        report = QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", None, True, False)
        self.add(report, tr("One page with the network, the walls by their best incidence and the list of stations."))
        self.add_result("GUARD_COUNT", tr("Number placed"))
        self.add_result("LOWER_BOUND", tr("Lower bound"))
        self.add_result("OPTIMAL", tr("Proven optimal"), is_flag=True)
        self.add_result("COVERAGE", tr("Coverage (0 to 1)"))
        self.add_result("GROUPS", tr("Groups of linked stations"))

    def compute(self, run: Run) -> Outcome:
        from ..jobs.scans.placing import ScanOptions, plan_scans
        from ..planning.scans.capture import Scanner
        from ..planning.scans.task import ScanGoal

        goal = ScanGoal(
            scanner=Scanner(run.number("MIN_RANGE"), run.number("RANGE"), run.number("MAX_INCIDENCE")),
            clearance=run.number("CLEARANCE"),
            min_overlap=run.number("MIN_OVERLAP"),
            min_coverage=run.number("MIN_COVERAGE"),
            time_limit=run.number("TIME_LIMIT"),
        )
        return plan_scans(run.job, ScanOptions(self.plan_options(run), goal, run.flag("OVERLAP_ALL_WALLS")))
