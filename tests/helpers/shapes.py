"""Shapes to test on, and short ways to call the computation."""

from dataclasses import fields

import numpy as np
import shapely
from hypothesis import strategies as st

from planform.geometry.overlay.engine import PolygonOverlay
from planform.geometry.overlay.options import OverlayRules
from planform.geometry.shapes.flat import Polygons
from planform.geometry.shapes.ground import Ground
from planform.jobs.plans.storeys import Storeys
from planform.jobs.tables.origin import Origin
from planform.planning.coverage.coverage import Coverage
from planform.planning.coverage.observer_beams import split_by_sight
from planform.planning.optics.lenses import Optics
from planform.planning.optics.observers import Observers
from planform.planning.site.locations import locate
from planform.planning.site.patches import floor_patches
from planform.planning.site.plan import Plan
from planform.planning.site.site import Site

seeds = st.integers(0, 2**32 - 1)


def array(shapes):
    shapes = [shapely.from_wkt(shape) if isinstance(shape, str) else shape for shape in shapes]
    return np.array([*shapes, None], dtype=object)[:-1]


def polygons(shapes):
    return Polygons.from_shapely(array(shapes))


def polygonal(geometry):
    parts = shapely.get_parts(shapely.get_parts(geometry))
    return shapely.MultiPolygon([part for part in parts if part.geom_type == "Polygon" and not part.is_empty])


def grid_shape(rng, size=6):
    """Half-squares of a small integer grid, united: full of touching holes, level edges and points in line."""
    cells = []
    for x in range(size):
        for y in range(size):
            corners = np.roll([(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1)], rng.integers(2), axis=0)
            cells += [shapely.Polygon(half) for half in (corners[:3], corners[[2, 3, 0]]) if rng.random() < 0.78]
    shape = polygonal(shapely.union_all([*cells, shapely.box(0, 0, 1, 1)]))
    straightened = polygonal(shapely.simplify(shape, 0))
    return straightened if rng.random() < 0.6 and straightened.is_valid else shape


def largest_part(shape):
    return max(shapely.get_parts(shape), key=lambda part: part.area)


def grid_triangles(rng, count, size=6):
    triangles = shapely.polygons(rng.integers(0, size + 1, (count, 3, 2)).astype(float))
    return triangles[shapely.area(triangles) > 0]


def star(rng, count, centre=(0, 0), radius=1.0):
    angle = (np.arange(count) + rng.random(count) * 0.9) * 2 * np.pi / count
    return shapely.Polygon(
        centre + radius * rng.uniform(0.2, 1, (count, 1)) * np.column_stack([np.cos(angle), np.sin(angle)])
    )


def turned(shapes, radians, origin=(0.0, 0.0)):
    rotation = np.array([[np.cos(radians), np.sin(radians)], [-np.sin(radians), np.cos(radians)]])
    return shapely.transform(shapes, lambda xy: (xy - origin) @ rotation + origin)


def comb(teeth, pointed=True):
    """Chvátal's comb, or one with square teeth too deep to see into from next door."""
    tooth = [(1, 1), (0.5, 20), (0, 1)] if pointed else [(1, 1), (1, 20), (0, 20), (0, 1)]
    top = [(3 * index + x, y) for index in reversed(range(teeth)) for x, y in tooth]
    return shapely.Polygon([(0, 0), (3 * teeth - 2, 0), *top[1:-1]])


def layer_of(shapes, is_plan=False):
    shapes = array(shapes)
    return Storeys().layer(shapes, None, Origin("layer", range(len(shapes)), print), is_plan)


def plan_of(shapes, obstacles=(), **options):
    return Plan(layer_of(shapes, is_plan=True), layer_of(obstacles), Ground(), **options)


def site_of(shapes, specification, obstacles=(), heights=np.nan):
    heights = np.full(len(obstacles), heights, dtype=float)
    return Site(layer_of(shapes, is_plan=True), layer_of(obstacles), heights, specification, Ground(), 0.0, 0.0)


def observers_at(plan, points, azimuth=np.nan, field_of_view=360.0, reach=0.0):
    """Those of the points that are in the free space as they stand."""
    optics = Optics.of(np.full(len(points), azimuth, dtype=float), field_of_view, reach)
    feature, locations = locate(plan, layer_of(points), optics.azimuth)
    return Observers(locations, feature, optics.take(feature))


def coverage_by(plan, observers, required=None, depth=1):
    required = floor_patches(plan) if required is None else required
    return Coverage(plan, required, split_by_sight(plan, required, observers, depth))


def overlaid(*layers, **options):
    """(The overlay, its shapes)."""
    overlay = PolygonOverlay([polygons(layer) for layer in layers], OverlayRules(**options))
    return overlay, np.concatenate([chunk.to_shapely() for chunk in overlay.polygons()])


def record_of(kind, options, **others):
    """A record of `planning`, from the options of the same names."""
    return kind(
        **{each.name: getattr(options, each.name) for each in fields(kind) if each.name not in others}, **others
    )
