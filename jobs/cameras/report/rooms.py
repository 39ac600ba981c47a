"""The table of rooms in the camera report: what each zone asks for, and whether it gets that."""

from __future__ import annotations

import numpy as np

from ....planning.site.needs import USUAL_MAX_ANGLE
from ....support.messages import tr
from ...documents.blocks import Block, Headline, Paragraph
from ..densities import level_label, level_name
from ..handover import Handover
from . import numbers
from .tables import printed_table, storey_column


def density_words(handover: Handover, density: float) -> str:
    level, text = level_name(density, handover.inputs.levels), tr("{density} px/m").format(density=f"{density:g}")
    return f"{text} ({level_label(level)})" if level else text


def room_table(handover: Handover) -> list[Block]:
    zones, is_asked = handover.zones, handover.zone_is_asked
    if not len(zones):
        return []
    views = [_view_asked(handover, zone) if is_asked[zone] else "" for zone in range(len(zones))]
    words = {tr("Room"): zones.name, **storey_column(handover, zones.layer.storey)}
    words[tr("Density asked")] = [density_words(handover, each) if each else "" for each in zones.density * is_asked]
    words[tr("View asked")] = views
    figures = {
        tr("Area (m²)"): [numbers.size(area) if area else "" for area in handover.zone_area],
        tr("Length (m)"): [numbers.size(length) if length else "" for length in handover.zone_length],
        tr("Coverage asked"): [numbers.percent(share) for share in np.where(is_asked, handover.zone_asked, np.nan)],
        tr("Coverage reached"): [numbers.percent(share) for share in handover.zone_reached],
        tr("Result"): _results(handover),
    }
    text = [tr("A room's coverage is the share of it that is seen as sharply as was asked.")]
    if any(views):
        text.append(
            tr(
                "Faces and number plates are known only from the front and from not too high, so some rooms also ask "
                "for a view. Its direction, clockwise from north, is the one in which the target faces."
            )
        )
    alerts = np.flatnonzero(handover.zone_is_short | handover.zone_is_unchecked).tolist()
    return [Headline(tr("Rooms")), Paragraph(" ".join(text)), printed_table(words, figures, alerts)]


def _view_asked(handover: Handover, zone: int) -> str:
    zones, parts = handover.zones, []
    if not np.isnan(zones.facing[zone]):
        angle = numbers.decimal(np.nan_to_num(zones.max_angle[zone], nan=USUAL_MAX_ANGLE))
        parts.append(
            tr("facing {azimuth}° ± {angle}°").format(azimuth=numbers.bearing(zones.facing[zone]), angle=angle)
        )
    if zones.max_down_angle[zone] < 90:
        parts.append(tr("at most {angle}° down").format(angle=numbers.decimal(zones.max_down_angle[zone])))
    if not np.isnan(zones.target_height[zone]):
        parts.append(tr("target at {height}").format(height=numbers.metres(zones.target_height[zone], 2)))
    return ", ".join(parts)


def _results(handover: Handover) -> list[str]:
    """The first that holds."""
    results = {
        tr("Private"): handover.zones.private,
        tr("Not asked for"): ~handover.zone_is_asked,
        tr("Not checked"): handover.zone_is_unchecked,
        tr("Not reached"): handover.zone_is_short,
        tr("Reached"): handover.zone_is_judged,
    }
    return [next((text for text, holds in results.items() if holds[zone]), "") for zone in range(len(handover.zones))]
