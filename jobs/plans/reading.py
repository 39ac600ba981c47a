"""Reading a floor plan, and what may be placed on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geometry.shapes.flat import LINES, POINTS, POLYGONS
from ...geometry.triangulation.methods import TriangulationMethod
from ...planning.coverage.constraints import Constraints, Positions, Target
from ...planning.site.layers import Layer
from ...planning.site.narrow_gaps import narrow_gaps_of
from ...planning.site.plan import Plan
from ...support.arrays import Ints
from ...support.messages import Warn, name_some, tr
from ..job import Job
from ..layers.repair import ANY_DIMENSION
from ..outcome import Carried, Computed
from ..tables.floor_fields import short_fields
from .lens_options import CAMERA_FIELDS
from .options import PlanOptions
from .storeys import StoreyedLayers


class PlanInput(StoreyedLayers):
    """INPUT less OBSTACLES, as a triangulated `plan`. `work` is what is left of the bar after that."""

    finds_levels = True

    def __init__(
        self, job: Job, options: PlanOptions, triangulation: TriangulationMethod = TriangulationMethod.DELAUNAY
    ) -> None:
        super().__init__(job, options.level_field)
        obstacles = self.optional("OBSTACLES", (LINES, POLYGONS)) or Layer.empty()
        self.plan = self._plan(obstacles, options, triangulation)
        self.work = job.work.part(0.05, 1)
        self._report_lost_space()
        _warn_of_narrow_gaps(self.plan, job.warn)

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

    def constraints(self, positions: str, target: str) -> Constraints:
        constraints = Constraints(
            Positions[positions.upper()],
            self.optional("CANDIDATES", (POINTS,)),
            self.optional("FORBIDDEN", (POLYGONS,)),
            Target[target.upper()],
            self.optional("WATCH", ANY_DIMENSION),
        )
        self.report("CANDIDATES", constraints.candidates_outside(self.plan), tr("outside the free space, and not used"))
        return constraints

    def storey_titles(self) -> dict[int, str]:
        """Of the storeys that have free space."""
        names, text = self.storeys.names, tr("Storey {name}")
        storeys = np.unique(self.plan.floors.storey[self.plan.floor]).tolist()
        return {each: tr("Plan") if names[each] is None else text.format(name=names[each]) for each in storeys}

    def carried(self, item: Ints, names: Sequence[str] | None = None) -> Carried:
        return super().carried(item, short_fields(self.table) if names is None else names)

    def columns(self, floor: Ints, own: Computed) -> list[Carried | Computed]:
        """The plan's fields and then our own, for rows in these floors.

        A plan's field with the name of a camera's setting comes last, so that it is the one to be renamed.
        """
        carried, own = self.carried(floor), {**own, **self.storey_column(floor)}
        settings = CAMERA_FIELDS & set(own)
        names = self.table.attributes.names if carried.names is None else carried.names
        clashing = [name for name in names if name.lower() in settings]
        if not clashing:
            return [carried, own] if own else [carried]
        others = [name for name in names if name not in clashing]
        return [replace(carried, names=others), own, Carried(self.table, carried.feature, clashing)]


def _warn_of_narrow_gaps(plan: Plan, warn: Warn) -> None:
    """Gaps in the walls that are surely not meant."""
    gaps = narrow_gaps_of(plan)
    if not len(gaps.floor):
        return
    # Enough decimals to find the place to a millimetre, in any CRS.
    decimals = np.maximum(np.ceil(np.log10(1000 * plan.scale[gaps.floor]) - 0.1), 0).astype(np.int64)
    places = [
        tr("{width} mm at ({place})").format(width=f"{1000 * metres:.2g}", place=f"{x:.{digits}f} {y:.{digits}f}")
        for (x, y), metres, digits in zip(gaps.xy, gaps.metres, decimals)
    ]
    message = tr(
        "{count} corner(s) or wall end(s) leave a gap of under 1 cm to the next wall, and sight passes through it. "
        "If they are meant to touch, snap them to the wall: {places}"
    )
    warn(message.format(count=len(places), places=name_some(places)))
