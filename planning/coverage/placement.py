"""What every placement of observers gives."""

from __future__ import annotations

from dataclasses import dataclass

from ...support.arrays import Ints
from ..optics.observers import Observers
from .coverage import Coverage
from .drawn_views import DrawnViews


@dataclass
class Placement:
    drawn: DrawnViews  # of the existing observers, then the new ones
    coverage: Coverage
    count: int  # of new ones
    lower_bound: float
    optimal: bool
    watch_outside: Ints  # the watched features that lie outside the free space

    @property
    def observers(self) -> Observers:
        return self.drawn.observers
