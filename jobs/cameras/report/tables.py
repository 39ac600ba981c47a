"""What the tables of the camera report share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ....support.arrays import Floats, Ints
from ....support.messages import tr
from ...documents.blocks import PrintedTable
from ..handover import Handover

TextsByHeading = Mapping[str, Sequence[str]]  # by heading


def printed_table(words: TextsByHeading, figures: TextsByHeading, alerts: Sequence[int] = ()) -> PrintedTable:
    """The figures are set to the right. Columns that are empty throughout are left out."""
    words, figures = ({name: cells for name, cells in each.items() if any(cells)} for each in (words, figures))
    rows = list(zip(*words.values(), *figures.values()))
    return PrintedTable([*words, *figures], rows, range(len(words), len(words) + len(figures)), set(alerts))


def storey_column(handover: Handover, storeys: Sequence[int] | Ints) -> TextsByHeading:
    return {tr("Storey"): [handover.storey_name(each) for each in storeys]} if len(handover.storeys) > 1 else {}


def place_columns(handover: Handover, xy: Floats) -> TextsByHeading:
    """To a centimetre."""
    digits = int(np.clip(np.ceil(np.log10(handover.plan.ground.unit_size)) + 2, 0, 9))
    return {name: [f"{round(value, digits) + 0.0:.{digits}f}" for value in axis] for name, axis in zip("xy", xy.T)}
