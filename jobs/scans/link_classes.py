"""How links are classed by overlap, in the report and on the map alike."""

from __future__ import annotations

from typing import NamedTuple

from ...support.messages import tr


class LinkClass(NamedTuple):
    least: float
    below: float
    colour: str
    width: float  # millimetres on the map
    label: str


def link_classes() -> list[LinkClass]:
    return [
        LinkClass(0.0, 0.4, "#e69f00", 0.35, tr("Overlap under 0.4")),
        LinkClass(0.4, 0.6, "#56b4e9", 0.5, tr("Overlap of 0.4 to 0.6")),
        LinkClass(0.6, 2.0, "#1a7f5a", 0.7, tr("Overlap of 0.6 or more")),
    ]
