"""The tables of the camera report that an installer works from: the schedule, its notes, the bill and the masks."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ....planning.optics.lenses import LensKind
from ....support.arrays import Bools, Floats, Ints
from ....support.messages import tr
from ...documents.blocks import Block, Headline, Paragraph
from ..handover import Handover
from ..roster import PINNED
from . import numbers
from .tables import TextsByHeading, place_columns, printed_table, storey_column


def type_words(handover: Handover) -> list[str]:
    """By row; empty for an ordinary camera, and for one that sees in the plane and states no type."""
    optics = handover.optics
    kind = np.select(
        [handover.roster.head > 0, optics.is_fisheye, optics.is_panoramic & optics.has_picture],
        [LensKind.MULTISENSOR, LensKind.FISHEYE, LensKind.PANORAMIC],
        optics.kind,
    )
    words = {
        LensKind.FISHEYE: tr("fisheye"),
        LensKind.PANORAMIC: tr("panoramic"),
        LensKind.MULTISENSOR: tr("multi-sensor"),
        LensKind.PTZ: tr("PTZ"),
    }
    return [words.get(each, "") for each in kind.tolist()]


def camera_notes(handover: Handover) -> dict[str, Bools]:
    """What the figures do not say, with the rows for which it holds."""
    roster = handover.roster
    return {
        tr("Already there, and not billed."): handover.is_kept,
        tr("Pinned: its place was given."): roster.status == PINNED,
        tr("Needs a pole."): roster.needs_pole,
        tr("Turn it upright, for a tall picture (corridor format)."): handover.optics.is_upright,
        tr("Needs backlight compensation (WDR)."): handover.backlight,
        tr("PTZ: this is its home view, to which it must return."): np.isin(range(len(roster)), handover.reach.camera),
    }


def _cameras(handover: Handover, rows: Ints) -> TextsByHeading:
    return {
        tr("Camera"): [handover.labels[row] for row in rows],
        tr("Head"): [str(head or "") for head in handover.roster.head[rows]],
        **storey_column(handover, handover.storey[rows]),
        tr("Room"): [handover.room[row] for row in rows],
    }


def schedule_tables(handover: Handover, parts: Mapping[int, str]) -> list[Block]:
    """`parts` are those of the plans, by the row of each camera's first head."""
    optics, roster = handover.optics, handover.roster
    words = {**_cameras(handover, np.arange(len(roster))), tr("Part"): [parts.get(k, "") for k in range(len(roster))]}
    words |= {tr("Model"): handover.model, tr("Mount"): roster.mount.tolist()}
    figures = {
        tr("Height (m)"): [numbers.decimal(height, 2) if height else "" for height in optics.height],
        tr("Azimuth (°)"): [numbers.bearing(azimuth) for azimuth in handover.aims],
        tr("Tilt (°)"): [numbers.decimal(tilt) for tilt in np.where(optics.has_picture, optics.tilt, np.nan)],
        tr("Field of view (°)"): [numbers.decimal(angle) for angle in optics.field_of_view],
        tr("Range (m)"): [
            (numbers.decimal(each, 2) if each else "∞") * bool(optics.range.any()) for each in optics.range
        ],
        **place_columns(handover, handover.xy),
    }
    text = [tr("The azimuth is the direction in which a camera looks, clockwise from north.")]
    text += [tr("The tilt is its angle below the horizontal.")] * bool(optics.has_picture.any())
    text += [tr("An upright camera's field of view is that of its narrow side.")] * bool(optics.is_upright.any())
    text += [tr("A multi-sensor has a row for each of its heads.")] * bool(roster.head.any())
    blocks: list[Block] = [Headline(tr("Camera schedule")), Paragraph(" ".join(text)), printed_table(words, figures)]
    notes = {note: ", ".join(handover.labels_of(rows)) for note, rows in camera_notes(handover).items() if rows.any()}
    if notes:
        table = printed_table({tr("Note"): list(notes), tr("Cameras"): list(notes.values())}, {})
        blocks += [Headline(tr("Notes for the installer"), 3), table]
    return blocks


class _Item(NamedTuple):
    """What the cameras on one line of the bill share."""

    model: str
    type: str
    heads: int
    pixels: float
    price: float | None
    field_of_view: float  # with `range`, 0 for a model, which may zoom
    range: float


def _items(handover: Handover) -> dict[_Item, list[list[float]]]:
    """The fields of view of each camera's heads, as it is sold, whichever way it is turned."""
    optics, types, items = handover.optics, type_words(handover), defaultdict(list)
    angle = np.where(optics.is_upright, optics.vertical_angle, optics.field_of_view)
    pixels = np.round(np.where(optics.is_upright, optics.pixels / optics.aspect, optics.pixels))
    for rows in handover.cameras:
        row = rows[0]
        if handover.roster.is_billed[row]:
            lens = (0.0, 0.0) if handover.model[row] else (round(angle[row], 1), optics.range[row])
            price = None if np.isnan(handover.price[row]) else handover.price[row]
            items[_Item(handover.model[row], types[row], len(rows), pixels[row], price, *lens)].append(
                list(angle[rows])
            )
    return dict(sorted(items.items(), key=lambda item: -len(item[1])))


def bill_table(handover: Handover) -> list[Block]:
    items, currency = _items(handover), handover.roster.currency
    if not items:
        return []
    counts = np.array([len(cameras) for cameras in items.values()])
    prices = np.array([item.price for item in items], dtype=np.float64)
    total = np.nan if np.isnan(prices).all() else np.nansum(prices * counts)
    pixels = [f"{item.heads} \N{MULTIPLICATION SIGN} " * (item.heads > 1) + f"{item.pixels:.0f}" for item in items]
    unit = f" ({currency})" * bool(currency)
    words = {
        tr("Item"): [*(item.model or tr("Camera") for item in items), tr("Total")],
        tr("Type"): [*(item.type for item in items), ""],
    }
    figures = {
        tr("Pixels across"): [*(text * handover.has_density for text in pixels), ""],
        tr("Field of view (°)"): [*(_span(np.concatenate(cameras)) for cameras in items.values()), ""],
        tr("Range (m)"): [*(numbers.decimal(item.range, 2) if item.range else "" for item in items), ""],
        tr("Quantity"): [*map(str, counts), str(counts.sum())],
        tr("Unit price") + unit: [*map(numbers.money, prices), ""],
        tr("Amount") + unit: [*map(numbers.money, prices * counts), numbers.money(total)],
    }
    table = printed_table(words, figures)
    table.has_total = True
    notes = [tr("The prices are for the cameras alone, without cables, recorders or labour.")] * (not np.isnan(total))
    if np.isnan(prices).any() and notes:
        notes.append(tr("The total leaves out the cameras that have no price."))
    notes += _loads(handover)
    return [Headline(tr("Bill of materials")), table, *[Paragraph(" ".join(notes))] * bool(notes)]


def _span(angles: Floats) -> str:
    return "\N{EN DASH}".join(Counter(numbers.decimal(each) for each in (min(angles), max(angles))))


def _loads(handover: Handover) -> list[str]:
    """Only sums that leave out no camera."""
    roster = handover.roster
    sums = {
        tr("Total power: {number} W."): roster.power[roster.is_billed].sum(),
        tr("Total bitrate: {number} Mbit/s."): roster.bitrate[roster.is_billed].sum(),
    }
    return [text.format(number=numbers.decimal(total)) for text, total in sums.items() if total > 0]


def mask_table(handover: Handover) -> list[Block]:
    masks, heading = handover.masks, Headline(tr("Cameras to be masked"))
    if not len(masks.camera):
        is_checked = handover.zones.private.any() and not len(handover.private_outside)
        return [heading, Paragraph(tr("No camera sees into a private room."))] if is_checked else []
    words = {**_cameras(handover, masks.camera), tr("Sees into"): [handover.zones.name[zone] for zone in masks.zone]}
    text = tr(
        "These cameras see some of a private room, between the floor and a height of 2 m. Black out that part of the "
        "picture in the camera's settings."
    )
    return [heading, Paragraph(text), printed_table(words, {tr("Area seen (m²)"): list(map(numbers.size, masks.area))})]
