"""The view from every vertex of a polygon, against CGAL's in C++. Both start from the polygon's coordinates."""

from __future__ import annotations

import math
import subprocess
import sys
from functools import partial

import shapely
from measure import faster, timed

from helpers.data import instance
from helpers.shapes import plan_of
from planform.planning.sight.views import view_polygons
from planform.planning.site.locations import corner_locations

PEER = sys.argv[1]  # the program that `run` compiles from cgal_views.cpp
INSTANCES = (
    "randsimple-2500-1",
    "random-2500-1",
    "randvon-1000-1",
    "StSerninH",
    "gD_ortho-ortho_250_1000v-100h_1",
)


def our_views(shape: shapely.Polygon) -> object:
    plan = plan_of([shape])
    return view_polygons(plan, corner_locations(plan))


def peer_views(shape: shapely.Polygon) -> tuple[float, float]:
    """(Seconds by its own clock, the views' area)."""
    rings = [ring.coords[:-1] for ring in shapely.get_rings(shapely.orient_polygons(shape))]
    text = "\n".join(f"{len(ring)} " + " ".join(f"{x!r} {y!r}" for x, y in ring) for ring in rings)
    seconds, area = subprocess.run([PEER], input=text, capture_output=True, text=True, check=True).stdout.split()
    return float(seconds), float(area)


for name in INSTANCES:
    shape = instance(name)
    peer, area = min(peer_views(shape) for _ in range(3))
    ours, views = timed(partial(our_views, shape))
    if not math.isclose(shapely.area(views).sum(), area, rel_tol=1e-9):
        sys.exit(f"{name}: the views cover {shapely.area(views).sum()}, and CGAL's cover {area}.")
    faster(f"{name}: all vertex views against CGAL", ours, peer, 1)
