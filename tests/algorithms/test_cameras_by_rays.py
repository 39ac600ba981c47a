"""Computed coverage, views, zones and bands, against rays cast in three dimensions on random scenes."""

from dataclasses import asdict

import numpy as np
import pyproj
import pytest
import shapely
from shapely import LineString, Point, box

from helpers.data import is_thorough
from helpers.ray_checker import Camera, World, Zone
from helpers.toolbox import layer, run

ROOM = shapely.Polygon([(0, 0), (16, 0), (16, 8), (10, 8), (10, 12), (0, 12)])
HEIGHTS = [None, 0.0, 0.75, 1.2, 1.6, 2.0, 2.0, 3.0, 5.0]


def pick(random, *values):
    return values[random.integers(len(values))]


def random_shape(random, may_be_line):
    """On a coarse grid, so that shapes touch, nest and line up with the cameras."""
    (x, y), (width, depth) = random.integers(0, (15, 11)), random.integers(1, 5, 2)
    if may_be_line and random.random() < 0.35:
        return LineString([(x, y), (x + width * pick(random, 0, 1), y + depth), (x + 2 * width, y + depth)])
    whole = box(x, y, x + width, y + depth)
    ring = whole.buffer(1, join_style="mitre").difference(whole)
    return pick(random, whole, whole, ring, shapely.Polygon([(x, y), (x + width, y), (x, y + depth)]))


def random_camera(random):
    x, y = random.integers(0, (17, 13)) + pick(random, 0, 1) * random.random(2)
    return Camera(
        x,
        y,
        azimuth=15.0 * random.integers(24) + 7,
        fov=pick(random, 1.0, 30.0, 90.0, 90.0, 120.0, 179.0, 180.0, 181.0, 270.0, 360.0),
        range=pick(random, 0.0, 0.0, 4.0, 9.0),
        height=pick(random, 0.0, 1.0, 1.6, 2.0, 3.0, 3.0, 3.0, 6.0),
        tilt=pick(random, -30.0, 0.0, 15.0, 30.0, 45.0, 90.0, random.uniform(-90, 90)),
        pixels=pick(random, 1920.0, 3840.0),
        aspect=pick(random, 16 / 9, 1.0, 9 / 16),
    )


def random_scene(seed):
    random = np.random.default_rng(seed)
    obstacles = [(random_shape(random, True), pick(random, *HEIGHTS)) for _ in range(random.integers(1, 8))]
    zones = [
        Zone(random_shape(random, False).buffer(1, join_style="mitre"), pick(random, None, 0.0, 62.5, 250.0), each == 2)
        for each in range(random.integers(1, 5))
    ]
    target, density, steepest = pick(random, 0.0, 1.6, 1.6), pick(random, 0.0, 0.0, 125.0), pick(random, 90, 90, 40)
    world, cameras, count = World(ROOM, obstacles, zones, target, density, steepest), [], random.integers(1, 6)
    while len(cameras) < count:
        camera = random_camera(random)
        solids = [shape for shape, top in obstacles if shape.area and (top is None or top >= max(camera.height, 0.1))]
        free = ROOM.difference(shapely.union_all([Point(-9, -9), *solids]))
        around = free.intersection(Point(camera.x, camera.y).buffer(0.01))
        if around.geom_type == "Polygon" and around.area and free.intersects(Point(camera.x, camera.y)):
            cameras.append(camera)
    return world, cameras


class Map:
    """Where a scene in metres is drawn: turned, far from the origin, in feet, or in degrees."""

    def __init__(self, seed):
        self.turn, self.kind = (0, 33, 0, 200)[seed // 4 % 4], ("plain", "far", "feet", "degrees")[seed % 4]
        self.crs = "EPSG:4326" if self.kind == "degrees" else ""
        self.unit = {"UNIT_SIZE": 0.3048} if self.kind == "feet" else {}
        self._earth = pyproj.Proj(proj="aeqd", lon_0=20, lat_0=55, ellps="WGS84")

    def xy(self, xy):
        cos, sin = np.cos(np.radians(self.turn)), np.sin(np.radians(self.turn))
        xy = xy @ np.array([[cos, -sin], [sin, cos]])
        if self.kind == "degrees":
            origin = np.array([20, 55])
            return origin + xy * np.diag(np.array(self._earth([1, 0], [0, 1], inverse=True)).T - origin)
        return {"plain": xy, "far": xy + np.array([512_345.678, 6_543_210.9]), "feet": xy / 0.3048}[self.kind]

    def layer(self, shapes, **columns):
        if len({shape.geom_type for shape in shapes}) > 1:
            shapes = [shapely.GeometryCollection([shape]) for shape in shapes]
        return layer(shapely.transform(np.array(shapes), self.xy), self.crs, **columns)

    def holds(self, shapes, points):
        return np.array([shapely.contains_xy(shape, *self.xy(points).T) for shape in shapes]).reshape(-1, len(points))


def parameters_of(world, cameras, where):
    columns = {name: [float(asdict(camera)[name]) for camera in cameras] for name in list(asdict(cameras[0]))[2:9]}
    columns["azimuth"] = [(each + where.turn) % 360 for each in columns["azimuth"]]
    zones = {name: [getattr(zone, name) for zone in world.zones] for name in ("density", "private")}
    return {
        "INPUT": where.layer([world.floor]),
        "OBSERVERS": where.layer([Point(camera.x, camera.y) for camera in cameras], **columns),
        "OBSTACLES": where.layer([shape for shape, _ in world.obstacles], top=[top for _, top in world.obstacles]),
        "OBSTACLE_HEIGHT": "top",
        "ZONES": where.layer([zone.shape for zone in world.zones], **zones),
        "TARGET_HEIGHT": world.target_height,
        "DENSITY": world.density,
        "MAX_DOWN_ANGLE": world.max_down_angle,
        **where.unit,
    }


def check_scene(seed):
    (world, cameras), where = random_scene(seed), Map(seed)
    parameters, points = (
        parameters_of(world, cameras, where),
        world.spread(world.bare, 12_000 if is_thorough() else 6000),
    )
    given = np.array([world.given(camera, points) for camera in cameras])
    sees = (given > 0) & (given >= world.asked(points))
    is_required = shapely.contains_xy(world.required, *points.T)
    # Only the chords that stand for arcs may put a point on the wrong side.
    few = 5e-4 * len(points)

    views = run("visibility", **parameters).output.shapes
    assert shapely.is_valid(views[shapely.is_geometry(views)]).all()
    assert (where.holds(views, points) != sees).sum() <= few

    result = run("checkcoverage", "UNSEEN", "BANDS", "ZONE_COVERAGE", **parameters)
    is_blind, faces, bands = is_required & ~sees.any(axis=0), result.output, result.bands
    assert (where.holds(result.unseen.shapes, points).any(axis=0) != is_blind).sum() <= few
    assert (np.array(faces["seen_by"]) @ where.holds(faces.shapes, points) != sees.sum(axis=0)).sum() <= few
    assert sum(faces["area"]) == pytest.approx(world.bare.area, rel=1e-5)
    assert result["COVERAGE"] == pytest.approx(1 - sum(result.unseen["area"]) / world.required.area, abs=1e-5)

    limits, best = np.array([0, 12.5, 25, 62.5, 125, 250]), given.max(axis=0)
    expected = np.where(best > 0, limits[np.searchsorted(limits, best, "right") - 1] + 1, 0)
    assert ((np.array(bands["density"]) + 1) @ where.holds(bands.shapes, points) != expected).sum() <= few

    table, blind = result.zone_coverage, shapely.union_all(result.unseen.shapes)
    for zone, shape, reached in zip(world.zones, table.shapes, table["coverage"]):
        area = zone.shape.intersection(world.required).area
        missed = shape.intersection(blind).area / shape.area * zone.shape.area
        assert reached == (pytest.approx(1 - missed / area, abs=1e-4) if area > 1e-6 else None)


@pytest.mark.parametrize("seed", range(400) if is_thorough() else [*range(8), 113, 140])
def test_a_random_scene_agrees_with_rays(seed):
    check_scene(seed)


def check_line_seen_twice(seed):
    """Cameras that all exist already, and a budget that has nowhere to go, make placing an audit of any demand."""
    (world, cameras), where = random_scene(seed), Map(seed)
    parameters = parameters_of(world, cameras * 2 if seed % 3 == 0 else cameras, where)
    walk = LineString([(0.3, 0.4), (15.2, 5.3), (2.1, 11.7)])
    nowhere = where.layer([world.floor.buffer(1)])
    demand = {"REDUNDANCY": 2, "WATCH": where.layer([walk]), "FORBIDDEN": nowhere, "BUDGET": 1, "TIME_LIMIT": 0}
    placed = run("placecameras", EXISTING=parameters.pop("OBSERVERS"), **parameters, **demand)
    points = shapely.get_coordinates(shapely.line_interpolate_point(walk, np.arange(0.001, walk.length, 0.002)))
    points = points[shapely.contains_xy(world.required, *points.T)]
    seen_by = np.sum([world.given(camera, points, world.asked(points)) > 0 for camera in cameras], axis=0)
    assert placed["COVERAGE"] == pytest.approx(np.mean(seen_by >= (1 if seed % 3 == 0 else 2)), abs=0.002)


@pytest.mark.parametrize("seed", range(100 if is_thorough() else 3))
def test_a_watched_line_that_two_cameras_must_see_agrees_with_rays(seed):
    check_line_seen_twice(seed)
