"""Reading buildings, for guards that watch the ground round them."""

from __future__ import annotations

from ...geometry.triangulation.methods import TriangulationMethod
from ...planning.guards.sides import Side, frames_round, walls_of
from ...planning.site.layers import Layer
from ...planning.site.plan import Boundary, Plan
from ...support.arrays import Ints
from ..job import Job
from ..outcome import Carried, Computed
from ..plans.options import PlanOptions
from ..plans.reading import PlanInput


class SurroundingsInput(PlanInput):
    """INPUT holds the buildings. The `plan` has one floor for each storey, and so do the items of `main`."""

    finds_levels = False  # buildings hide the same ground, whatever level some of them are tagged with

    def __init__(self, job: Job, options: PlanOptions, side: Side, margin: float | None) -> None:
        self._side, self._margin = side, margin
        super().__init__(job, options)

    def _plan(self, walls: Layer, options: PlanOptions, triangulation: TriangulationMethod) -> Plan:
        walls = Layer.joined([walls_of(self.main, self._side), walls])
        self.main = frames_round(self.main, self._margin, self.job.ground)
        boundary = Boundary(is_frame=True, is_two_sided=self._side == Side.BOTH)
        ground, stage = self.job.ground, self.job.work.part(0, 0.05)
        return Plan(self.main, walls, ground, options.min_area, triangulation, stage, options.blind_width, boundary)

    def columns(self, floor: Ints, own: Computed) -> list[Carried | Computed]:
        """The ground belongs to no one building, so only the level field is carried."""
        level = [] if self.level_field is None else [self.carried(floor, [self.level_field])]
        return [*level, {**own, **self.storey_column(floor)}]
