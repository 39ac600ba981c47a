"""The settings of the tools on guards."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...support.messages import Phrase, tr
from ..plans.options import POSITIONS, TARGET, TIME_LIMIT, PlanOptions
from ..settings import CheckedOptions, Number, OneOf

METHOD = OneOf(
    "METHOD",
    Phrase("Method"),
    Phrase("The last three are classic approximations. They guard the whole floor from corners."),
    lambda: {
        "fewest": tr("Fewest guards, with proof"),
        "ghosh": tr("Ghosh's approximation"),
        "triangle_cover": tr("Triangle cover"),
        "three_colouring": tr("Three-colouring"),
    },
)
SIDE = OneOf(
    "SIDE",
    Phrase("Side"),
    Phrase("For the outside, the polygons are the buildings. With both sides, a guard on a wall sees both ways."),
    lambda: {"inside": tr("Inside"), "outside": tr("Outside (fortress)"), "both": tr("Both sides (prison yard)")},
)
MARGIN: Number[float | None] = Number(
    "MARGIN",
    Phrase("Margin round the buildings (m)"),
    Phrase("The outside is their bounding rectangle, grown by this. By default, by half its longer side."),
    None,
)
TRACKS_TIME_LIMIT = TIME_LIMIT.with_help(
    Phrase("When the search has taken this long, the best answer so far is returned with its lower bound.")
)
PATROL_TIME_LIMIT = TIME_LIMIT.with_help(
    Phrase("With no stops: when the search has taken this long, the shortest walk so far is returned.")
)


@dataclass(frozen=True)
class GuardOptions(CheckedOptions):
    plan: PlanOptions = field(default_factory=PlanOptions)
    method: str = METHOD.option
    positions: str = POSITIONS.option
    target: str = TARGET.option
    time_limit: float = TIME_LIMIT.option
    side: str = SIDE.option
    margin: float | None = MARGIN.option

    @property
    def is_inside(self) -> bool:
        """Whether each space is guarded by itself. Buildings hide each other."""
        return self.side == "inside"
