"""Planform's tools on GeoDataFrames, with no QGIS. The names in `__all__` are public; docs/frames.md is the manual.

Every function takes these keywords:

- `on_invalid`: "repair" (the default), "skip" or "stop".
- `progress`: True for a bar on standard error, or a function that gets the fraction done and may return False to stop.
- `unit_size`, where sizes matter: metres to the map unit, for drawings with no CRS.
- `outputs`, where a tool has several: the name of one, or a list of names, which gives a dictionary.

Numeric results are in the returned frame's `attrs`. Features are named by their index in warnings and errors.
"""

from ..support.messages import Cancelled, InputError, LimitError, PlanformError
from .calls import PlanformWarning
from .cameras import check_coverage, place_cameras, visibility
from .drawings import build_floor_plan, import_drawing
from .guards import import_instance, mobile_guards, patrol_route, place_guards, visibility_cells
from .hulls import convex_hull, convex_hull_3d
from .linework import bsp, cutting, half_edges, segment_intersections
from .overlays import clip, overlay, overlay_many
from .pieces import convex_partition, kernel, monotone_partition, quadtree_mesh, trapezoids, triangulate
from .points import count_points, kd_cells, nearest, quadtree, simplicial_partition
from .scans import plan_scans

__all__ = [
    "Cancelled",
    "InputError",
    "LimitError",
    "PlanformError",
    "PlanformWarning",
    "bsp",
    "build_floor_plan",
    "check_coverage",
    "clip",
    "convex_hull",
    "convex_hull_3d",
    "convex_partition",
    "count_points",
    "cutting",
    "half_edges",
    "import_drawing",
    "import_instance",
    "kd_cells",
    "kernel",
    "mobile_guards",
    "monotone_partition",
    "nearest",
    "overlay",
    "overlay_many",
    "patrol_route",
    "place_cameras",
    "place_guards",
    "plan_scans",
    "quadtree",
    "quadtree_mesh",
    "segment_intersections",
    "simplicial_partition",
    "trapezoids",
    "triangulate",
    "visibility",
    "visibility_cells",
]
