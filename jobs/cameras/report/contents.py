"""The camera report for a client: the findings first and in plain words, and the method last."""

from __future__ import annotations

import numpy as np

from ....support.messages import tr
from ....support.progress import Progress
from ...documents.blocks import Block, Document, Headline, Paragraph
from ...documents.curve import share_curve
from ..handover import Handover
from ..options import DocumentOptions
from .blind_spots import blind_spot_tables
from .equipment import bill_table, mask_table, schedule_tables
from .method import method
from .plans import StoreyPlan, storey_plans
from .rooms import room_table
from .sheets import camera_sheets
from .summary import summary

_FEWEST_FOR_A_CURVE = 3
_NO_NAMES = ("", "input", "output", "plan")  # what a layer is called that nobody has named


def camera_report(handover: Handover, options: DocumentOptions, progress: Progress) -> Document:
    storeys = {number: StoreyPlan(handover, number) for number in handover.storeys}
    blocks, has_sheets = summary(handover), handover.count <= options.max_sheets
    planning = progress.part(0, 0.5 if has_sheets else 1)
    parts: dict[int, str] = {}
    for index, storey in enumerate(storeys.values()):
        plans, found = storey_plans(handover, storey, planning.part(index / len(storeys), (index + 1) / len(storeys)))
        blocks += plans
        parts |= found
    blocks += [*room_table(handover), *blind_spot_tables(handover)]
    if len(handover):
        blocks += [*schedule_tables(handover, parts), *bill_table(handover)]
        if has_sheets:
            blocks += camera_sheets(handover, storeys, progress.part(0.5, 1))
        elif options.max_sheets:
            message = tr("The report has no sheets for single cameras. To get all {count}, set MAX_SHEETS to that.")
            handover.inputs.job.inform(message.format(count=handover.count))
    blocks += [*mask_table(handover), *_phases(handover), *method(handover)]
    return Document(options.title or _usual_title(handover), blocks, has_contents=True)


def _usual_title(handover: Handover) -> str:
    kind = tr("Camera plan") if handover.is_placed else tr("Camera check")
    layer = handover.inputs.table.origin.layer
    return kind if layer.lower() in _NO_NAMES else f"{kind}: {layer}"


def _phases(handover: Handover) -> list[Block]:
    if handover.count < _FEWEST_FOR_A_CURVE:
        return []
    title = tr("Coverage against camera count")
    text = tr("The curve shows the coverage as the cameras are put up in the order of the schedule.")
    shares = np.cumsum(handover.design.coverage.gains(len(handover)))[[rows[-1] for rows in handover.cameras]]
    return [Headline(title), Paragraph(text), share_curve(shares, title)]
