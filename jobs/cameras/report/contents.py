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


def camera_report(design: Handover, title: str | None, progress: Progress) -> Document:
    storeys = {number: StoreyPlan.of(design, number) for number in design.storeys}
    blocks = _summary(design)
    for index, storey in enumerate(storeys.values()):
        progress(0.5 * index / len(storeys))
        blocks += storey_plans(design, storey, progress.quiet())
    blocks += [*room_table(design), *blind_spot_tables(design)]
    if len(design):
        blocks += [*schedule_table(design), *bill_table(design), *camera_sheets(design, storeys, progress.part(0.5, 1))]
    blocks += [*mask_table(design), *_phases(design), *_method(design)]
    return Document(title or _usual_title(design), blocks, has_contents=True)


def _usual_title(design: Handover) -> str:
    kind = tr("Camera check") if design.is_existing is None else tr("Camera plan")
    layer = design.audit.inputs.table.origin.layer
    return kind if layer.lower() in _NO_NAMES else f"{kind}: {layer}"


def _summary(design: Handover) -> list[Block]:
    audit, kept = design.audit, int(design.is_kept.sum())
    facts = [(str(len(design) - kept), tr("New cameras") if kept else tr("Cameras"))]
    facts += [(str(kept), tr("Existing cameras"))] * bool(kept)
    facts.append((numbers.percent(audit.design.coverage.share), tr("Coverage")))
    judged = np.count_nonzero(~np.isnan(audit.zone_asked + audit.zone_reached))
    if judged:
        reached = tr("{count} of {total}").format(count=judged - design.audit.zone_is_short.sum(), total=judged)
        facts.append((reached, tr("Rooms as asked")))
    if not np.isnan(design.price).all():
        facts.append((numbers.money(np.nansum(design.price)), tr("Price of the cameras")))
    findings = [_asked(design), _rooms(design, judged), _largest_spot(design), _masking(design)]
    blocks: list[Block] = [Facts(facts), Paragraph(_headline(design), strong=True)]
    blocks += [Paragraph(" ".join(sentences)) for sentences in findings if sentences]
    return blocks + [Paragraph(caution, is_alert=True) for caution in design.cautions]


def _headline(design: Handover) -> str:
    coverage = design.audit.design.coverage
    if not len(coverage.required):
        return tr("There is nothing to be seen on this plan.")
    text = tr("{count} cameras cover {percent} of what has to be seen.")
    if len(design) == 1:
        text = tr("One camera covers {percent} of what has to be seen.")
    return text.format(count=len(design), percent=numbers.percent(coverage.share))


def _asked(design: Handover) -> list[str]:
    coverage, density, sentences = design.audit.design.coverage, design.audit.density, []
    required, sizes = coverage.required, coverage.required.measures(design.plan)
    if len(required) and (required.dimension == POLYGONS).all():
        sentences.append(tr("That is measured on {area} of floor.").format(area=numbers.area(sizes.sum())))
    elif len(required) and (required.dimension == LINES).all():
        sentences.append(
            tr("That is measured along {length} of walls or lines.").format(length=numbers.metres(sizes.sum()))
        )
    if design.goal is not None:
        sentences.append(tr("The goal was {percent}.").format(percent=numbers.percent(design.goal)))
    if density:
        text = tr("A place counts only where the picture has at least {density}.")
        if (design.audit.zones.density != density).any():
            text = tr("A place counts only where the picture has at least {density}, or what its room asks for.")
        sentences.append(text.format(density=density_words(design, density)))
    if design.redundancy > 1:
        sentences.append(tr("Each place must be seen by {count} cameras.").format(count=design.redundancy))
    return sentences


def _rooms(design: Handover, judged: int) -> list[str]:
    short = [design.audit.zones.name[zone] for zone in np.flatnonzero(design.audit.zone_is_short)]
    if short:
        return [tr("These rooms get less than was asked: {names}.").format(names=name_some(short))]
    return [tr("Every room gets what was asked.")] * bool(judged)


def _largest_spot(design: Handover) -> list[str]:
    spots, names = design.audit.blind_spots, named_spots(design)
    if not len(spots.shapes) or shapely.get_dimensions(spots.shapes[0]) != POLYGONS:
        return []
    text = tr("The largest blind spot measures {area}.")
    if 0 in names:
        text = tr("The largest blind spot, marked {mark} on the plan, measures {area}.")
    sentences = [text.format(mark=names.get(0), area=numbers.area(spots.area[0]))]
    return sentences + [tr("It is in this room: {room}.").format(room=spots.room[0])] * bool(spots.room[0])


def _masking(design: Handover) -> list[str]:
    cameras = [label for label, rooms in zip(design.labels, design.masked) if rooms]
    text = tr("These cameras see into a private room, and have to be masked: {names}.")
    return [text.format(names=name_some(cameras))] if cameras else []


def _phases(design: Handover) -> list[Block]:
    if len(design) < _FEWEST_FOR_A_CURVE:
        return []
    title = tr("Coverage against camera count")
    text = tr("The curve shows the coverage as the cameras are put up in the order of the schedule.")
    return [
        Headline(title),
        Paragraph(text),
        share_curve(np.cumsum(design.audit.design.coverage.gains(len(design))), title),
    ]


def _method(design: Handover) -> list[Block]:
    scene = design.audit.design.cameras.scene
    texts = [
        tr(
            "Sight is worked out in the plane. A place is seen if it is within a camera's field of view and range, and "
            "no wall or obstacle is between them."
        )
    ]
    if design.optics.height.any():
        text = tr(
            "Each place stands for a target {height} above the floor. The target is seen if it is in a camera's "
            "picture and within its range, no wall is between them, and the line of sight passes above every low "
            "obstacle. Glass hides nothing, and the floor under an obstacle does not have to be seen."
        )
        texts = [text.format(height=numbers.metres(scene.target_height, 2))]
        if scene.max_down_angle < 90:
            text = tr("A line of sight that is more than {angle}° below the horizontal does not count.")
            texts[0] += " " + text.format(angle=numbers.decimal(scene.max_down_angle))
    if design.has_density:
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
    return [Headline(tr("Method")), *map(Paragraph, [*texts, *design.method])]
