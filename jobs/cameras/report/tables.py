"""The tables of the camera report, each with its heading and the words that explain it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

import numpy as np
import shapely

from ....geometry.shapes.flat import LINES, POINTS, POLYGONS
from ....support.arrays import Floats, Ints
from ....support.messages import tr
from ...documents.blocks import Block, Headline, Paragraph, PrintedTable
from ..densities import level_label, level_name
from ..handover import Handover
from . import numbers
from .plans import named_spots

TextsByHeading = Mapping[str, Sequence[str]]  # by heading


def _table(words: TextsByHeading, figures: TextsByHeading, alerts: Sequence[int] = ()) -> PrintedTable:
    """The figures are set to the right. Columns that are empty throughout are left out."""
    words, figures = ({name: cells for name, cells in each.items() if any(cells)} for each in (words, figures))
    rows = list(zip(*words.values(), *figures.values()))
    return PrintedTable([*words, *figures], rows, range(len(words), len(words) + len(figures)), set(alerts))


def _storeys(handover: Handover, storeys: Sequence[int] | Ints) -> TextsByHeading:
    return {tr("Storey"): [handover.storey_name(each) for each in storeys]} if len(handover.storeys) > 1 else {}


def _places(handover: Handover, xy: Floats) -> TextsByHeading:
    """To a centimetre."""
    digits = int(np.clip(np.ceil(np.log10(handover.plan.ground.unit_size)) + 2, 0, 9))
    return {name: [f"{round(value, digits) + 0.0:.{digits}f}" for value in axis] for name, axis in zip("xy", xy.T)}


def density_words(handover: Handover, density: float) -> str:
    level, text = level_name(density, handover.inputs.levels), tr("{density} px/m").format(density=f"{density:g}")
    return f"{text} ({level_label(level)})" if level else text


def room_table(handover: Handover) -> list[Block]:
    zones = handover.zones
    if not len(zones):
        return []
    is_open, is_short = ~zones.private, handover.zone_is_short
    results = np.where(np.isnan(handover.zone_asked), "", np.where(is_short, tr("Not reached"), tr("Reached")))
    results = np.where(zones.private, tr("Private"), np.where(handover.zone_area > 0, results, tr("Nothing to see")))
    words = {tr("Room"): zones.name, **_storeys(handover, zones.layer.storey)}
    words[tr("Density asked")] = [density_words(handover, each) if each else "" for each in zones.density * is_open]
    figures = {
        tr("Area (m²)"): [numbers.size(area) if area else "" for area in handover.zone_area],
        tr("Coverage asked"): [numbers.percent(share) for share in np.where(is_open, handover.zone_asked, np.nan)],
        tr("Coverage reached"): [numbers.percent(share) for share in handover.zone_reached],
    }
    table = _table(words, figures | {tr("Result"): results.tolist()}, np.flatnonzero(is_short).tolist())
    text = tr("A room's coverage is the share of it that is seen as sharply as was asked.")
    return [Headline(tr("Rooms")), Paragraph(text), table]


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
    words = {tr("Room"): [room for room, _ in by_room], **_storeys(handover, [each for _, each in by_room])}
    figures = {
        tr("Blind spots"): [str(len(members)) for members in by_room.values()],
        tr("Largest"): [_spot_sizes(handover, members[:1]) for members in by_room.values()],
        tr("In all"): [_spot_sizes(handover, members) for members in by_room.values()],
    }
    text = tr("A blind spot is a place that has to be seen, and is not seen as was asked. It is red on the plans.")
    blocks: list[Block] = [heading, Paragraph(text), _table(words, figures)]
    names = named_spots(handover)
    if names:
        chosen = list(names)
        words = {tr("Mark on the plan"): list(names.values()), tr("Room"): [rooms[k] * has_rooms for k in chosen]}
        places = _places(handover, shapely.get_coordinates(shapely.point_on_surface(spots.shapes[chosen])))
        sizes = {tr("Size"): [_spot_sizes(handover, [spot]) for spot in chosen], **places}
        blocks += [
            Headline(tr("The largest blind spots"), 3),
            _table({**words, **_storeys(handover, storey[chosen])}, sizes),
        ]
    return blocks


def schedule_table(handover: Handover) -> list[Block]:
    optics = handover.optics
    words = {tr("Camera"): handover.labels, **_storeys(handover, handover.storey), tr("Room"): handover.room}
    words[tr("Model")] = handover.model
    figures = {
        tr("Height (m)"): [numbers.decimal(height, 2) if height else "" for height in optics.height],
        tr("Azimuth (°)"): [numbers.bearing(azimuth) for azimuth in handover.aims],
        tr("Tilt (°)"): [numbers.decimal(tilt) for tilt in np.where(optics.has_picture, optics.tilt, np.nan)],
        tr("Field of view (°)"): [numbers.decimal(angle) for angle in optics.field_of_view],
        tr("Range (m)"): [
            (numbers.decimal(each, 2) if each else "∞") * bool(optics.range.any()) for each in optics.range
        ],
        **_places(handover, handover.xy),
    }
    text = [tr("The azimuth is the direction in which a camera looks, clockwise from north.")]
    text += [tr("The tilt is its angle below the horizontal.")] * bool(optics.has_picture.any())
    text += [tr("Cameras whose number begins with E are already there.")] * bool(handover.is_kept.any())
    return [Headline(tr("Camera schedule")), Paragraph(" ".join(text)), _table(words, figures)]


def bill_table(handover: Handover) -> list[Block]:
    bought, optics = np.flatnonzero(~handover.is_kept), handover.optics
    if not len(bought):
        return []
    angles = defaultdict(list)  # of the cameras of each kind
    for camera in bought:
        lens = (0.0, 0.0) if handover.model[camera] else (optics.field_of_view[camera], optics.range[camera])
        price = None if np.isnan(handover.price[camera]) else handover.price[camera]
        angles[handover.model[camera], optics.pixels[camera], price, lens].append(optics.field_of_view[camera])
    kinds = sorted(angles, key=lambda kind: -len(angles[kind]))
    counts = np.array([len(angles[kind]) for kind in kinds])
    prices = np.array([price for _, _, price, _ in kinds], dtype=np.float64)
    total = np.nan if np.isnan(prices).all() else np.nansum(prices * counts)
    figures = {
        tr("Pixels across"): [*(f"{pixels:.0f}" * handover.has_density for _, pixels, _, _ in kinds), ""],
        tr("Field of view (°)"): [*(_span(angles[kind]) for kind in kinds), ""],
        tr("Range (m)"): [*(numbers.decimal(reach, 2) if reach else "" for *_, (_, reach) in kinds), ""],
        tr("Quantity"): [*map(str, counts), str(len(bought))],
        tr("Unit price"): [*map(numbers.money, prices), ""],
        tr("Amount"): [*map(numbers.money, prices * counts), numbers.money(total)],
    }
    table = _table({tr("Item"): [*(model or tr("Camera") for model, *_ in kinds), tr("Total")]}, figures)
    table.has_total = True
    blocks: list[Block] = [Headline(tr("Bill of materials")), table]
    if not np.isnan(total):
        notes = [tr("The prices are for the cameras alone, without cables, recorders or labour.")]
        notes += [tr("The total leaves out the cameras that have no price.")] * bool(np.isnan(prices).any())
        blocks.append(Paragraph(" ".join(notes)))
    return blocks


def _span(angles: Sequence[float]) -> str:
    return "\N{EN DASH}".join(Counter(numbers.decimal(each) for each in (min(angles), max(angles))))


def mask_table(handover: Handover) -> list[Block]:
    masks, heading = handover.masks, Headline(tr("Cameras to be masked"))
    if not len(masks.camera):
        return [heading, Paragraph(tr("No camera sees into a private room."))] if handover.zones.private.any() else []
    words = {
        tr("Camera"): [handover.labels[camera] for camera in masks.camera],
        **_storeys(handover, handover.storey[masks.camera]),
        tr("Room"): [handover.room[camera] for camera in masks.camera],
        tr("Sees into"): [handover.zones.name[zone] for zone in masks.zone],
    }
    text = tr("These cameras see into a private room. Black out that part of the picture in the camera's settings.")
    return [heading, Paragraph(text), _table(words, {tr("Area seen (m²)"): list(map(numbers.size, masks.area))})]
