"""What an overlay is asked to do."""

from __future__ import annotations

from dataclasses import dataclass

from .rows import Operation

HALF_EDGES_PER_CHUNK = 60_000


@dataclass(frozen=True)
class OverlayRules:
    operation: Operation = Operation.UNION
    tolerance: float = 0.0  # in map units
    sliver_width: float = 0.0  # in map units
    threads: int | None = None
    chunk_size: int = HALF_EDGES_PER_CHUNK
    grid_size: float = 0.0  # in map units; 0 for none

    @property
    def cleans(self) -> bool:
        return bool(self.tolerance or self.sliver_width)

    @property
    def moves_borders(self) -> bool:
        return self.cleans or bool(self.grid_size)
