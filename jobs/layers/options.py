"""The settings of every job that reads layers."""

from __future__ import annotations

from dataclasses import dataclass

from ...support.messages import Phrase, tr
from ..settings import CheckedOptions, OneOf, UnitSize

ON_INVALID = OneOf(
    "ON_INVALID",
    Phrase("Invalid features"),
    Phrase("What to do with a polygon that crosses itself or is otherwise invalid."),
    lambda: {"repair": tr("Repair and warn"), "skip": tr("Skip and warn"), "stop": tr("Stop and name the feature")},
)
UNIT_SIZE = UnitSize(
    "UNIT_SIZE",
    Phrase("Size of a map unit (m)"),
    Phrase("For drawings with no CRS: 0.001 for millimetres, 0.3048 for feet. It overrides the CRS."),
    None,
)


@dataclass(frozen=True)
class Common(CheckedOptions):
    on_invalid: str = ON_INVALID.option
    unit_size: float | None = UNIT_SIZE.option
    threads: int | None = None
    is_partition: bool = False  # INPUT is one part of a layer, so it is no fault if nothing in it is usable
    has_z: bool = False  # some part of that layer has heights, so shapes with none are at 0 also in this part
