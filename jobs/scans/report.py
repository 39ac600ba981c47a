"""The scan plan as one page: the network, the walls by their best incidence, and the list of stations."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ...planning.scans.intervals import METRE, Intervals
from ...planning.scans.placement import ScanPlan
from ...planning.scans.quality import Reason, incidence_bands
from ...support.arrays import Geometries, Ints
from ...support.messages import tr
from ..documents.blocks import ALERT, FAINT, Block, Document, Headline, Legend, Paragraph, PrintedTable, Style
from ..documents.html_page import html_page
from ..documents.plan_drawing import WALL, PlanDrawing, wall_lines
from ..plans.reading import PlanInput
from .link_classes import link_classes
from .tables import lines_between, station_columns, walks

_NEW = Style("new", fill="#1f5aa6", stroke="#ffffff")
_EXISTING = Style("existing", fill="#6e6e6e", stroke="#ffffff")
_WEAK = Style("weak", stroke=ALERT, width=1.4, dashed=True)
_WALK = Style("walk", stroke="#762a83", width=0.5, dashed=True)
_MISSED = Style("missed", stroke="#d7191c", width=2.6)
_OTHER_WALL = Style("wall", stroke=FAINT, width=0.3)
_BAND_COLOURS = ("#1a7f5a", "#56b4e9", "#e69f00", "#8c510a")
_MARKER = 2.2  # points

Drawn = tuple[Geometries, Ints, Style, str]  # lines, the floor of each, and their entry in the legend


def reason_text(reason: Reason) -> str:
    return {
        Reason.NOT_NEEDED: tr("The coverage is reached without it."),
        Reason.NO_LINK: tr("It is captured only from positions that cannot be linked to the others."),
        Reason.FORBIDDEN: tr("It is captured only from forbidden zones."),
        Reason.INCIDENCE: tr("It is seen only at too great an incidence."),
        Reason.TOO_CLOSE: tr("It is seen only from within the least range."),
        Reason.OUT_OF_SIGHT: tr("No position that is clear of the walls sees it within the range."),
    }[reason]


def scan_report(inputs: PlanInput, scans: ScanPlan, missed: dict[Reason, Intervals], notes: Sequence[str]) -> str:
    """The first of the notes is the headline."""
    walls, bands = scans.problem.task.standing.walls, _bands(inputs, scans)
    by_incidence = [(*walls.lines(stretches)[:2], style, text) for stretches, style, text in bands]
    lost = Intervals.joined(list(missed.values())).united()
    by_incidence.append((*walls.lines(lost)[:2], _MISSED, tr("Not captured")))
    lines, first, _ = walks(scans)
    by_incidence.insert(0, (lines, scans.floor[first], _WALK, tr("Walk")))
    links = _links(inputs, scans)

    blocks: list[Block] = [Paragraph(notes[0], strong=True), Paragraph(_settings(scans)), *map(Paragraph, notes[1:])]
    for storey, title in inputs.storey_titles().items():
        blocks.append(Headline(title))
        blocks += _figure(inputs, scans, storey, tr("Network"), WALL, links)
        blocks += _figure(inputs, scans, storey, tr("Walls by their best incidence"), _OTHER_WALL, by_incidence)
    blocks += [Headline(tr("Walls")), _wall_table(scans, bands, missed)]
    if scans.network.weak_links:
        blocks += [Headline(tr("Weak links")), _weak_link_table(scans)]
    blocks += [Headline(tr("Stations")), _station_table(inputs, scans)]
    return html_page(Document(tr("Scan plan: {layer}").format(layer=inputs.table.origin.layer), blocks))


def _settings(scans: ScanPlan) -> str:
    goal = scans.problem.task.goal
    return tr(
        "The scanner captures wall from {near} to {far} m away, at up to {incidence}° from the wall's normal. Stations "
        "stand at least {clearance} m from the walls, and are linked when their overlap is at least {overlap}."
    ).format(
        near=f"{goal.scanner.min_range:g}",
        far=f"{goal.scanner.range:g}" if goal.scanner.range else "∞",
        incidence=f"{goal.scanner.max_incidence:g}",
        clearance=f"{goal.clearance:g}",
        overlap=f"{goal.min_overlap:g}",
    )


def _bands(inputs: PlanInput, scans: ScanPlan) -> list[tuple[Intervals, Style, str]]:
    text = tr("Incidence of {low}° to {high}°")
    return [
        (stretches, Style("band", stroke=colour, width=1.6), text.format(low=f"{low:g}", high=f"{high:g}"))
        for (low, high, stretches), colour in zip(incidence_bands(scans, inputs.work.part(1, 1)), _BAND_COLOURS)
    ]


def _links(inputs: PlanInput, scans: ScanPlan) -> list[Drawn]:
    network, drawn = scans.network, []
    lines = lines_between(inputs, scans, network.first, network.second)
    for each in link_classes():
        link = np.flatnonzero((network.overlap >= each.least) & (network.overlap < each.below))
        style = Style("link", stroke=each.colour, width=1.6 * each.width)
        drawn.append((lines[link], scans.floor[network.first[link]], style, each.label))
    first, second = (np.array([link[end] for link in network.weak_links], dtype=np.int64) for end in (0, 1))
    return [*drawn, (lines_between(inputs, scans, first, second), scans.floor[first], _WEAK, tr("Weak link"))]


def _figure(
    inputs: PlanInput, scans: ScanPlan, storey: int, title: str, wall_style: Style, layers: list[Drawn]
) -> list[Block]:
    plan, legend = inputs.plan, []
    walls, is_here = wall_lines(plan, storey), plan.floors.storey == storey
    drawing = PlanDrawing(plan.ground, shapely.get_coordinates(walls), title)
    drawing.add(walls, wall_style)
    for lines, floor, style, text in layers:
        if is_here[floor].any():
            drawing.add(lines[is_here[floor]], style)
            legend.append((style, text))
    stations = np.flatnonzero(is_here[scans.floor])
    is_new = stations < scans.count
    for some, style, text in ((is_new, _NEW, tr("New station")), (~is_new, _EXISTING, tr("Existing station"))):
        if some.any():
            drawing.add_markers(scans.locations.xy[stations[some]], style, radius=_MARKER)
            legend.append((style, text))
    for station, place in zip(stations.tolist(), drawing.placed(scans.locations.xy[stations])):
        inputs.work.check()
        drawing.labels.beside(place, str(station + 1), _MARKER)
    return [Headline(title, 3), drawing.figure, Legend(legend)]


def _wall_table(
    scans: ScanPlan, bands: list[tuple[Intervals, Style, str]], missed: dict[Reason, Intervals]
) -> PrintedTable:
    required = scans.problem.task.required
    parts = [(text, stretches) for stretches, _, text in bands]
    parts += [(f"{tr('Not captured')}. {reason_text(reason)}", stretches) for reason, stretches in missed.items()]
    rows = [
        [text, f"{stretches.length / METRE:.1f}", f"{100 * stretches.length / max(required.length, 1):.2f}%"]
        for text, stretches in [*parts, (tr("Total"), required)]
    ]
    return PrintedTable([tr("Wall"), tr("Length (m)"), tr("Share")], rows, (1, 2), has_total=True)


def _weak_link_table(scans: ScanPlan) -> PrintedTable:
    rows = [[str(link.first + 1), str(link.second + 1), f"{link.overlap:.3f}"] for link in scans.network.weak_links]
    return PrintedTable([tr("Station"), tr("Station"), tr("Overlap")], rows, (2,), range(len(rows)))


def _station_table(inputs: PlanInput, scans: ScanPlan) -> PrintedTable:
    network, own = scans.network, station_columns(scans)
    links: list[list[str]] = [[] for _ in range(len(scans.locations))]
    for link in np.argsort(-network.overlap, kind="stable").tolist():
        for one, other in ((network.first[link], network.second[link]), (network.second[link], network.first[link])):
            links[one].append(f"{other + 1} ({network.overlap[link]:.2f})")
    digits = int(np.clip(np.ceil(np.log10(inputs.plan.ground.unit_size)) + 2, 0, 9))
    storeys = [[name or "" for name in names] for names in inputs.storey_column(scans.floor).values()]
    rows = [
        [
            str(row + 1) if row < scans.count else tr("{number} (existing)").format(number=row + 1),
            f"{x:.{digits}f}",
            f"{y:.{digits}f}",
            str(own["group"][row]),
            f"{own['captured'][row]:.1f}",
            ", ".join(links[row][:4]) + ", …" * (len(links[row]) > 4),
            *(names[row] for names in storeys),
        ]
        for row, (x, y) in enumerate(scans.locations.xy.tolist())
    ]
    headings = [tr("Station"), "x", "y", tr("Group"), tr("Captures (m)"), tr("Strongest links (overlap)")]
    return PrintedTable(headings + [tr("Storey")] * len(storeys), rows, (1, 2, 3, 4))
