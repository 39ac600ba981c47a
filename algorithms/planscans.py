from ..jobs.scans import options
from ..support.messages import Phrase, tr
from .bases.arguments import Arguments, Work
from .bases.plan_tool import PlanTool
from .bindings.compat import LINE_LAYER, POINT_LAYER, POINTS_OR_TABLE, POLYGON_LAYER
from .styles import presets


class PlanScans(PlanTool):
    ID = "planscans"
    TAGS = "laser, scanner, scan, lidar, tls, station, registration, overlap, survey, point cloud, facade"
    STYLES = {"OUTPUT": presets.stations, "LINKS": presets.links, "ROUTE": presets.route, "UNSEEN": presets.blind_spots}
    TITLE = Phrase("Plan laser scans")
    PURPOSE = Phrase(
        "Places the fewest stations for a laser scanner that capture the walls, and that overlap enough to be "
        "registered to each other in each space. They are numbered along a short walk. The lower bound is "
        "relative to the candidate positions that the log counts; coverage and overlaps are computed, not sampled."
    )
    EXAMPLE = Phrase("an office floor with its doors open, scanned to 0.99 of its walls, with a report for the crew.")

    def declare(self) -> None:
        self.add_plan()
        watch = tr("Only the walls in or on these polygons, or along these lines, such as a site's buildings.")
        self.add_layer("WATCH", tr("Walls to scan"), watch, POLYGON_LAYER, LINE_LAYER, optional=True)
        forbidden = tr("Nothing new is placed in them or on their border.")
        self.add_layer("FORBIDDEN", tr("Forbidden zones"), forbidden, POLYGON_LAYER, optional=True)
        existing = tr("Already scanned. They count for coverage and links, but not in the number placed.")
        self.add_layer("EXISTING", tr("Existing stations"), existing, POINTS_OR_TABLE, optional=True)
        self.add_settings(options.MIN_RANGE, options.RANGE, options.MAX_INCIDENCE, options.CLEARANCE)
        self.add_settings(options.MIN_OVERLAP, options.MIN_COVERAGE)
        self.add_settings(options.OVERLAP_ALL_WALLS, options.TIME_LIMIT, advanced=True)
        stations = tr("With the plan's fields, the order along the walk, the group and the metres of wall captured.")
        self.add_sink("OUTPUT", tr("Stations"), stations, POINT_LAYER)
        self.add_sink("LINKS", tr("Links"), tr("Each pair of stations that overlap enough."), LINE_LAYER)
        self.add_sink(
            "ROUTE", tr("Walk"), tr("A short closed walk through the new stations of each space."), LINE_LAYER
        )
        self.add_sink("UNSEEN", tr("Wall not captured"), tr("With its length in metres and the reason."), LINE_LAYER)
        report = tr("One page with the network, the walls by their best incidence and the list of stations.")
        self.add_document("REPORT", tr("Report"), report, "HTML (*.html)")
        self.add_count_and_bound()
        self.add_result("COVERAGE", tr("Coverage (0 to 1)"))
        self.add_result("GROUPS", tr("Groups of linked stations"))

    def work(self, given: Arguments) -> Work:
        from ..jobs.scans.placing import plan_scans

        return lambda job: plan_scans(job, given.options(options.ScanOptions))
