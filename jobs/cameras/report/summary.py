"""The first part of the camera report: the findings in plain words, with all that was not reached or not checked."""

from __future__ import annotations

import numpy as np
import shapely

from ....geometry.shapes.flat import LINES, POINTS, POLYGONS
from ....support.arrays import Bools
from ....support.messages import name_some, tr
from ...documents.blocks import Block, Facts, Paragraph
from ..handover import Handover
from . import numbers
from .plans import named_spots
from .rooms import density_words


def summary(handover: Handover) -> list[Block]:
    blocks: list[Block] = [_facts(handover), Paragraph(_headline(handover), strong=True)]
    findings = [_asked(handover), list(handover.assumptions), _rooms(handover), _largest_spot(handover)]
    blocks += [Paragraph(" ".join(sentences)) for sentences in findings if sentences]
    blocks += map(Paragraph, _to_do(handover))
    blocks += [Paragraph(caution, is_alert=True) for caution in handover.cautions if caution not in handover.unchecked]
    if handover.unchecked:
        blocks.append(Paragraph(tr("Not all that was asked for or given could be checked:"), True, is_alert=True))
    return blocks + [Paragraph(caution, is_alert=True) for caution in handover.unchecked]


def _facts(handover: Handover) -> Facts:
    kept = np.count_nonzero(handover.is_kept & handover.roster.is_first)
    facts = [(str(handover.count - kept), tr("New cameras") if kept else tr("Cameras"))]
    facts += [(str(kept), tr("Existing cameras"))] * bool(kept)
    facts.append((numbers.percent(handover.design.coverage.share), tr("Coverage")))
    total = np.count_nonzero(handover.zone_is_judged | handover.zone_is_unchecked)
    if (handover.zone_asked > 0).any():
        count = np.count_nonzero(handover.zone_is_judged & ~handover.zone_is_short)
        name = tr("Rooms, as far as checked") if handover.inputs.cautions else tr("Rooms as asked")
        facts.append((tr("{count} of {total}").format(count=count, total=total), name))
    if not np.isnan(handover.price).all():
        price = f"{numbers.money(np.nansum(handover.price))} {handover.roster.currency}".strip()
        is_whole = not np.isnan(handover.price[handover.roster.is_billed]).any()
        facts.append((price, tr("Price of the cameras") if is_whole else tr("Price of some cameras")))
    return Facts(facts)


def _headline(handover: Handover) -> str:
    coverage = handover.design.coverage
    if not len(coverage.required):
        return tr("There is nothing to be seen on this plan.")
    text = tr("{count} cameras cover {percent} of what has to be seen.")
    if handover.count == 1:
        text = tr("One camera covers {percent} of what has to be seen.")
    return text.format(count=handover.count, percent=numbers.percent(coverage.share))


def _measured(handover: Handover) -> list[str]:
    required = handover.design.demand.patches.take(handover.design.demand.is_whole)
    if not len(required) or POINTS in required.dimension:
        return []
    text = tr("That is measured on {area} of floor and along {length} of lines, which count half each.")
    if LINES not in required.dimension:
        text = tr("That is measured on {area} of floor.")
    elif POLYGONS not in required.dimension:
        text = tr("That is measured along {length} of walls or lines.")
    length = required.measures(handover.plan)[required.dimension == LINES].sum()
    return [text.format(area=numbers.area(handover.design.demand.area), length=numbers.metres(length))]


def _asked(handover: Handover) -> list[str]:
    density, sentences = handover.density, _measured(handover)
    if handover.goal is not None:
        text = tr("The goal was {percent}.")
        if len(handover.design.coverage.required) and handover.falls_short_of(handover.goal):
            text = tr("The goal was {percent}, and it is not reached.")
        sentences.append(text.format(percent=numbers.percent(handover.goal)))
    if density:
        text = tr("A place counts only where the picture has at least {density}.")
        if (handover.zones.density != density).any():
            text = tr("A place counts only where the picture has at least {density}, or what its room asks for.")
        sentences.append(text.format(density=density_words(handover, density)))
    if handover.redundancy > 1:
        sentences.append(tr("Each place must be seen by {count} cameras.").format(count=handover.redundancy))
    return sentences


def _rooms(handover: Handover) -> list[str]:
    def naming(text: str, chosen: Bools) -> list[str]:
        names = list(dict.fromkeys(handover.zones.name[zone] for zone in np.flatnonzero(chosen)))
        return [text.format(names=name_some(names))] if names else []

    sentences = naming(tr("These rooms get less than was asked: {names}."), handover.zone_is_short)
    if handover.zone_is_judged.any():
        has_no_goal = handover.zone_is_asked & ~handover.zone_is_judged & ~handover.zone_is_unchecked
        sentences += naming(tr("No coverage was set for these rooms, so they are not judged: {names}."), has_no_goal)
        if not sentences and not handover.unchecked:
            sentences.append(tr("Every room gets what was asked."))
    is_waived = ~handover.zone_is_asked & ~handover.zones.private
    sentences += naming(tr("Private rooms do not have to be seen: {names}."), handover.zones.private)
    return sentences + naming(tr("Some rooms were not asked for: {names}."), is_waived)


def _largest_spot(handover: Handover) -> list[str]:
    spots, names = handover.blind_spots, named_spots(handover)
    if not len(spots.shapes) or shapely.get_dimensions(spots.shapes[0]) != POLYGONS:
        return []
    text = tr("The largest blind spot measures {area}.")
    if 0 in names:
        text = tr("The largest blind spot, marked {mark} on the plan, measures {area}.")
    sentences = [text.format(mark=names.get(0), area=numbers.area(spots.area[0]))]
    return sentences + [tr("It is in this room: {room}.").format(room=spots.room[0])] * bool(spots.room[0])


def _to_do(handover: Handover) -> list[str]:
    is_masked = np.array([bool(rooms) for rooms in handover.masked], dtype=bool)
    needs = {
        tr("Poles are needed, and are not in the price: {cameras}."): handover.roster.needs_pole,
        tr("A private room is in the picture, and has to be masked: {cameras}."): is_masked,
        tr("Faces are filmed against the light, which takes backlight compensation: {cameras}."): handover.backlight,
    }
    return [text.format(cameras=_named(handover.labels_of(rows))) for text, rows in needs.items() if rows.any()]


def _named(labels: list[str]) -> str:
    """A bare number would read as a count."""
    return (tr("camera {names}") if len(labels) == 1 else tr("cameras {names}")).format(names=name_some(labels))
