"""The tables of blind spots in the camera report."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
import shapely

from ....geometry.shapes.flat import LINES, POINTS, POLYGONS
from ....support.messages import tr
from ...documents.blocks import Block, Headline, Paragraph
from ..handover import Handover
from . import numbers
from .plans import named_spots
from .tables import place_columns, printed_table, storey_column


def _spot_sizes(handover: Handover, chosen: Sequence[int]) -> str:
    """Together."""
    spots = handover.blind_spots
    dimension = shapely.get_dimensions(spots.shapes[chosen])
    points = np.count_nonzero(dimension == POINTS)
    sizes = {
        POLYGONS: numbers.area(spots.area[chosen].sum()),
        LINES: tr("{length} m").format(length=numbers.size(spots.length[chosen][dimension == LINES].sum())),
        POINTS: tr("one point") if points == 1 else tr("{count} points").format(count=points),
    }
    return ", ".join(text for kind, text in sizes.items() if kind in dimension)


def blind_spot_tables(handover: Handover) -> list[Block]:
    spots, heading = handover.blind_spots, Headline(tr("Blind spots"))
    if not len(spots.shapes):
        return [heading, Paragraph(tr("There is no blind spot."))]
    storey, has_rooms = handover.plan.floors.storey[spots.floor], any(spots.room)
    rooms = [room or (tr("Outside the named rooms") if has_rooms else tr("Whole plan")) for room in spots.room]
    by_room = defaultdict(list)
    for spot, key in enumerate(zip(rooms, storey.tolist())):
        by_room[key].append(spot)
    words = {tr("Room"): [room for room, _ in by_room], **storey_column(handover, [each for _, each in by_room])}
    figures = {
        tr("Blind spots"): [str(len(members)) for members in by_room.values()],
        tr("Largest"): [_spot_sizes(handover, members[:1]) for members in by_room.values()],
        tr("In all"): [_spot_sizes(handover, members) for members in by_room.values()],
    }
    text = tr("A blind spot is a place that has to be seen, and is not seen as was asked. It is red on the plans.")
    blocks: list[Block] = [heading, Paragraph(text), printed_table(words, figures)]
    names = named_spots(handover)
    if names:
        chosen = list(names)
        words = {tr("Mark on the plan"): list(names.values()), tr("Room"): [rooms[k] * has_rooms for k in chosen]}
        places = place_columns(handover, shapely.get_coordinates(shapely.point_on_surface(spots.shapes[chosen])))
        sizes = {tr("Size"): [_spot_sizes(handover, [spot]) for spot in chosen], **places}
        blocks += [
            Headline(tr("The largest blind spots"), 3),
            printed_table({**words, **storey_column(handover, storey[chosen])}, sizes),
        ]
    return blocks
