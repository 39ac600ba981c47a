"""The report on what is seen from lines."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ....planning.tracks.chosen import ChosenTracks
from ....support.messages import tr
from ...documents.blocks import Block, Document, Figure, Headline, Legend, Paragraph, PrintedTable, Style
from ...documents.html_page import html_page
from ...documents.plan_drawing import WALL, PlanDrawing, wall_lines
from ...plans.reading import PlanInput

_VIEW = Style("view", fill="#ffc425", opacity=0.28)
_BLIND = Style("blind", fill="#d73027")
_TRACK = Style("track", stroke="#762a83", width=1.6)


def track_report(inputs: PlanInput, watching: ChosenTracks, labels: Sequence[object]) -> str:
    """One HTML page. `labels` are by chosen track."""
    plan, tracks = watching.plan, watching.sight.tracks
    summary = tr("{percent}% of the floor is seen from some point of these lines.")
    blocks: list[Block] = [Paragraph(summary.format(percent=f"{100 * watching.coverage.share:.2f}"), strong=True)]
    legend = Legend([(_TRACK, tr("Line")), (_VIEW, tr("Seen")), (_BLIND, tr("Blind spots"))])
    for storey, title in inputs.storey_titles().items():
        blocks += [Headline(title), _figure(watching, storey, title), legend]
    lengths = plan.ground.lengths(tracks.layer.geometries[watching.chosen])
    sizes = np.nan_to_num([lengths, plan.ground.areas(watching.whole_views), watching.sole_areas()]).T
    rows = [[str(label), *(f"{size:.1f}" for size in own)] for label, own in zip(labels, sizes)]
    headings = [tr("Line"), tr("Length (m)"), tr("Seen (m²)"), tr("Seen by no other (m²)")]
    blocks += [Headline(tr("Lines")), PrintedTable(headings, rows, numeric=(1, 2, 3))]
    return html_page(Document(tr("Sight from lines: {layer}").format(layer=inputs.table.origin.layer), blocks))


def _figure(watching: ChosenTracks, storey: int, title: str) -> Figure:
    plan, lines = watching.plan, watching.sight.tracks.layer.take(watching.chosen)
    walls, (blind, floor) = wall_lines(plan, storey), watching.coverage.unseen
    drawing = PlanDrawing(plan.ground, shapely.get_coordinates(walls), title)
    for view in np.flatnonzero(plan.floors.storey[watching.floor] == storey):
        drawing.add(watching.views[view : view + 1], _VIEW)
    drawing.add(blind[plan.floors.storey[floor] == storey], _BLIND)
    drawing.add(walls, WALL)
    drawing.add(lines.geometries[lines.storey == storey], _TRACK)
    return drawing.figure
