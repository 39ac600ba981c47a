"""The falling temperature of a simulated annealing, which keeps to a time limit."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...support.progress import Deadline

WITHIN_REACH = 8  # temperatures; an option that is worse by more has no real chance


def paced(work_done: float, time_left: float) -> float:
    """How far a cooling should be, from two shares. The clock counts only when well ahead, so quick runs repeat."""
    return max(work_done, 1 - 1.15 * time_left)


def cooled(first: float, last: float, share: float) -> float:
    return first * (last / first) ** share


class Cooling(NamedTuple):
    """A *sweep* has about a step for each thing that is chosen. The heat is in units of what one is needed for."""

    sweeps: int
    first_heat: float
    last_heat: float

    def heats(self, steps_in_a_sweep: int, deadline: Deadline, steps_per_check: int) -> Iterator[float]:
        """One for each step, until time is up. Short of time, they fall faster."""
        steps, seconds, share = self.sweeps * steps_in_a_sweep, max(deadline.left(), 1e-9), 0.0
        for step in range(steps):
            if step % steps_per_check == 0:
                if deadline.passed():
                    return
                share = paced(step / steps, deadline.left() / seconds)
            yield cooled(self.first_heat, self.last_heat, share)
