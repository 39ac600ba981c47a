"""The documents of a camera design, and what a user can choose about them."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...support.messages import InputError, tr

DOCUMENTS = ("REPORT", "REPORT_PDF", "SCHEDULE", "DRAWING")
DOCUMENT_OUTPUTS = tuple(name.lower() for name in DOCUMENTS)
SCHEDULE_FORMATS = ("csv", "xlsx")


@dataclass(frozen=True)
class DocumentOptions:
    title: str | None = None
    schedule_format: str = "csv"
    drawing_unit: float | None = None  # metres; None keeps the plan's own coordinates

    def __post_init__(self) -> None:
        if self.schedule_format not in SCHEDULE_FORMATS:
            message = tr('SCHEDULE cannot be written as "{format}". Choose a .csv or an .xlsx file.')
            raise InputError(message.format(format=self.schedule_format))
        if self.drawing_unit is not None and not 0 < self.drawing_unit < math.inf:
            raise InputError(tr("DRAWING_UNIT must be above 0 metres, such as 0.001 for a drawing in millimetres."))
