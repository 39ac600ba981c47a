"""Reading a floor plan, and what may be placed on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geometry.shapes.flat import LINES, POINTS, POLYGONS
from ...geometry.triangulation.methods import TriangulationMethod
from ...planning.coverage.constraints import Constraints, Positions, Target
from ...planning.site.layers import Layer
from ...planning.site.plan import Plan
from ...support.arrays import Ints
from ...support.messages import tr
from ..job import Job
from ..layers.repair import ANY_DIMENSION
from ..outcome import Carried, Computed
from .lens_options import CAMERA_FIELDS
from .narrow_gaps import warn_of_narrow_gaps
from .options import PlanOptions
from .room_names import ROOM_LIST
from .storeys import StoreyedLayers


class PlanInput(StoreyedLayers):
    """INPUT less OBSTACLES, as a triangulated `plan`. `work` is what is left of the bar after that."""

    def __init__(
        self, job: Job, options: PlanOptions, triangulation: TriangulationMethod = TriangulationMethod.DELAUNAY
    ) -> None:
        super().__init__(job, options.level_field)
        obstacles = self.optional("OBSTACLES", (LINES, POLYGONS)) or Layer.empty()
        self.plan = self._plan(obstacles, options, triangulation)
        self.work = job.work.part(0.05, 1)
        self._report_lost_space()
        warn_of_narrow_gaps(self.plan, job.warn)

    def _plan(self, walls: Layer, options: PlanOptions, triangulation: TriangulationMethod) -> Plan:
        stage = self.job.work.part(0, 0.05)
        return Plan(self.main, walls, self.job.ground, options.min_area, triangulation, stage, options.blind_width)

    def _report_lost_space(self) -> None:
        plan, pockets = self.plan, self.plan.pockets
        what = tr("with pockets under the smallest area, which are ignored ({count} pockets, {area} m²)")
        what = what.format(count=len(pockets.floor), area=f"{pockets.area.sum():.3g}")
        self.table.origin.report(np.unique(plan.floors.feature[pockets.floor]), what)
        self.report("INPUT", plan.floors.other_than(plan.floors.feature[plan.floor]), tr("with no free space left"))
        if not len(plan.mesh):
            self.job.warn(tr("The plan has no free space."))

    def constraints(self, positions: Positions, target: Target) -> Constraints:
        constraints = Constraints(
            positions,
            self.optional("CANDIDATES", (POINTS,)),
            self.optional("FORBIDDEN", (POLYGONS,)),
            target,
            self.optional("WATCH", ANY_DIMENSION),
        )
        self.report("CANDIDATES", constraints.candidates_outside(self.plan), tr("outside the free space, and not used"))
        return constraints

    def carried(self, item: Ints, names: Sequence[str] | None = None) -> Carried:
        """A space's list of rooms is long, and says nothing about a row in it."""
        if names is None and self.table.has_field(ROOM_LIST):
            names = [name for name in self.table.attributes.names if name.lower() != ROOM_LIST]
        return super().carried(item, names)

    def columns(self, floor: Ints, own: Computed) -> list[Carried | Computed]:
        """The plan's fields and then our own, for rows in these floors.

        A plan's field with the name of a camera's setting comes last, so that it is the one to be renamed.
        """
        carried, own = self.carried(floor), {**own, **self.storey_column(floor)}
        settings = CAMERA_FIELDS & set(own)
        names = self.table.attributes.names if carried.names is None else carried.names
        clashing = [name for name in names if name.lower() in settings]
        if not clashing:
            return [carried, own]
        others = [name for name in names if name not in clashing]
        return [replace(carried, names=others), own, Carried(self.table, carried.feature, clashing)]
