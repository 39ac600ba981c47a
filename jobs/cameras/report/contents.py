"""The camera report for a client: the findings first and in plain words, and the method last."""

from __future__ import annotations

import numpy as np
import shapely

from ....geometry.shapes.flat import LINES, POLYGONS
from ....support.messages import name_some, tr
from ....support.progress import Progress
from ...documents.blocks import Block, Document, Facts, Headline, Paragraph
from ...documents.curve import share_curve
from ..handover import Handover
from . import numbers
from .plans import StoreyPlan, named_spots, storey_plans
from .sheets import camera_sheets
from .tables import bill_table, blind_spot_tables, density_words, mask_table, room_table, schedule_table

_FEWEST_FOR_A_CURVE = 3
_NO_NAMES = ("", "input", "output", "plan")  # what a layer is called that nobody has named


def camera_report(handover: Handover, title: str | None, progress: Progress) -> Document:
    storeys = {number: StoreyPlan(handover, number) for number in handover.storeys}
    blocks = _summary(handover)
    for index, storey in enumerate(storeys.values()):
        progress(0.5 * index / len(storeys))
        blocks += storey_plans(handover, storey, progress.quiet())
    blocks += [*room_table(handover), *blind_spot_tables(handover)]
    if len(handover):
        blocks += [*schedule_table(handover), *bill_table(handover)]
        blocks += camera_sheets(handover, storeys, progress.part(0.5, 1))
    blocks += [*mask_table(handover), *_phases(handover), *_method(handover)]
    return Document(title or _usual_title(handover), blocks, has_contents=True)


def _usual_title(handover: Handover) -> str:
    kind = tr("Camera plan") if handover.is_placed else tr("Camera check")
    layer = handover.inputs.table.origin.layer
    return kind if layer.lower() in _NO_NAMES else f"{kind}: {layer}"


def _summary(handover: Handover) -> list[Block]:
    kept = int(handover.is_kept.sum())
    facts = [(str(len(handover) - kept), tr("New cameras") if kept else tr("Cameras"))]
    facts += [(str(kept), tr("Existing cameras"))] * bool(kept)
    facts.append((numbers.percent(handover.design.coverage.share), tr("Coverage")))
    judged = np.count_nonzero(~np.isnan(handover.zone_asked + handover.zone_reached))
    if judged:
        reached = tr("{count} of {total}").format(count=judged - handover.zone_is_short.sum(), total=judged)
        facts.append((reached, tr("Rooms as asked")))
    if not np.isnan(handover.price).all():
        facts.append((numbers.money(np.nansum(handover.price)), tr("Price of the cameras")))
    findings = [_asked(handover), _rooms(handover, judged), _largest_spot(handover), _masking(handover)]
    blocks: list[Block] = [Facts(facts), Paragraph(_headline(handover), strong=True)]
    blocks += [Paragraph(" ".join(sentences)) for sentences in findings if sentences]
    return blocks + [Paragraph(caution, is_alert=True) for caution in handover.cautions]


def _headline(handover: Handover) -> str:
    coverage = handover.design.coverage
    if not len(coverage.required):
        return tr("There is nothing to be seen on this plan.")
    text = tr("{count} cameras cover {percent} of what has to be seen.")
    if len(handover) == 1:
        text = tr("One camera covers {percent} of what has to be seen.")
    return text.format(count=len(handover), percent=numbers.percent(coverage.share))


def _asked(handover: Handover) -> list[str]:
    coverage, density, sentences = handover.design.coverage, handover.density, []
    required, sizes = coverage.required, coverage.required.measures(handover.plan)
    if len(required) and (required.dimension == POLYGONS).all():
        sentences.append(tr("That is measured on {area} of floor.").format(area=numbers.area(sizes.sum())))
    elif len(required) and (required.dimension == LINES).all():
        sentences.append(
            tr("That is measured along {length} of walls or lines.").format(length=numbers.metres(sizes.sum()))
        )
    if handover.goal is not None:
        sentences.append(tr("The goal was {percent}.").format(percent=numbers.percent(handover.goal)))
    if density:
        text = tr("A place counts only where the picture has at least {density}.")
        if (handover.zones.density != density).any():
            text = tr("A place counts only where the picture has at least {density}, or what its room asks for.")
        sentences.append(text.format(density=density_words(handover, density)))
    if handover.redundancy > 1:
        sentences.append(tr("Each place must be seen by {count} cameras.").format(count=handover.redundancy))
    return sentences


def _rooms(handover: Handover, judged: int) -> list[str]:
    short = [handover.zones.name[zone] for zone in np.flatnonzero(handover.zone_is_short)]
    if short:
        return [tr("These rooms get less than was asked: {names}.").format(names=name_some(short))]
    return [tr("Every room gets what was asked.")] * bool(judged)


def _largest_spot(handover: Handover) -> list[str]:
    spots, names = handover.blind_spots, named_spots(handover)
    if not len(spots.shapes) or shapely.get_dimensions(spots.shapes[0]) != POLYGONS:
        return []
    text = tr("The largest blind spot measures {area}.")
    if 0 in names:
        text = tr("The largest blind spot, marked {mark} on the plan, measures {area}.")
    sentences = [text.format(mark=names.get(0), area=numbers.area(spots.area[0]))]
    return sentences + [tr("It is in this room: {room}.").format(room=spots.room[0])] * bool(spots.room[0])


def _masking(handover: Handover) -> list[str]:
    cameras = [label for label, rooms in zip(handover.labels, handover.masked) if rooms]
    text = tr("These cameras see into a private room, and have to be masked: {names}.")
    return [text.format(names=name_some(cameras))] if cameras else []


def _phases(handover: Handover) -> list[Block]:
    if len(handover) < _FEWEST_FOR_A_CURVE:
        return []
    title = tr("Coverage against camera count")
    text = tr("The curve shows the coverage as the cameras are put up in the order of the schedule.")
    return [
        Headline(title),
        Paragraph(text),
        share_curve(np.cumsum(handover.design.coverage.gains(len(handover))), title),
    ]


def _method(handover: Handover) -> list[Block]:
    scene = handover.design.cameras.scene
    texts = [
        tr(
            "Sight is worked out in the plane. A place is seen if it is within a camera's field of view and range, and "
            "no wall or obstacle is between them."
        )
    ]
    if handover.optics.height.any():
        text = tr(
            "Each place stands for a target {height} above the floor. The target is seen if it is in a camera's "
            "picture and within its range, no wall is between them, and the line of sight passes above every low "
            "obstacle. Glass hides nothing, and the floor under an obstacle does not have to be seen."
        )
        texts = [text.format(height=numbers.metres(scene.target_height, 2))]
        if scene.max_down_angle < 90:
            text = tr("A line of sight that is more than {angle}° below the horizontal does not count.")
            texts[0] += " " + text.format(angle=numbers.decimal(scene.max_down_angle))
    if handover.has_density:
        texts.append(
            tr(
                "The pixel density, in px/m, is the number of pixels across one metre at the target. It falls with the "
                "distance from the camera, and its levels are those of IEC 62676-4. The colours on the plans show the "
                "best density that any camera gives."
            )
        )
    texts.append(
        tr(
            "The coverage is computed from the shapes of the views, not from samples, and is rounded down. The floor "
            "is taken as level, and light, focus and the distortion of lenses are not considered. Doors are open or "
            "shut as the plan has them, and x and y are the plan's coordinates."
        )
    )
    return [Headline(tr("Method")), *(Paragraph(text) for text in (*texts, handover.method) if text)]
