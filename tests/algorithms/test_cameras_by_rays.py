"""Computed coverage, views, zones, bands and masks, against rays cast in three dimensions on random scenes."""

from dataclasses import replace

import numpy as np
import pyproj
import pytest
import shapely
from hypothesis import Phase, given, settings
from shapely import LineString, Point, box

from helpers.camera_sites import figures_of
from helpers.data import is_thorough
from helpers.ray_checker import Camera, World, Zone
from helpers.shapes import seeds
from helpers.toolbox import layer, run

ROOM = shapely.Polygon([(0, 0), (16, 0), (16, 8), (10, 8), (10, 12), (0, 12)])
HEIGHTS = [None, 0.0, 0.75, 1.2, 1.6, 2.0, 2.0, 3.0, 5.0]
SETTINGS = ("azimuth", "fov", "range", "height", "tilt", "pixels", "aspect", "vfov", "detect", "type", "upright")
DEMANDS = ("density", "private", "coverage", "facing", "max_angle", "max_down_angle", "target_height")
MARGIN = 0.05  # degrees by which a polygon may lie inside the curved edge of a picture
POINTS = 12_000 if is_thorough() else 6000
some_scenes = settings(max_examples=settings().max_examples // 8, phases=[Phase.generate])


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
    kind, aspect = pick(random, None, None, None, "fisheye", "panoramic", "ptz"), pick(random, 16 / 9, 1.0, 9 / 16)
    narrow, wide = (1.0, 30.0, 90.0, 90.0, 120.0, 150.0, 179.0), (150.0, 179.0, 180.0, 181.0, 270.0, 360.0)
    fov = pick(random, *{None: narrow + wide, "ptz": narrow}.get(kind, wide))
    return Camera(
        x,
        y,
        azimuth=float(15 * random.integers(24) + pick(random, 0, 7)),
        fov=fov,
        range=pick(random, 0.0, 0.0, 4.0, 9.0),
        height=pick(random, 0.0, 1.0, 1.6, 2.0, 3.0, 3.0, 3.0, 6.0),
        tilt=pick(random, -90.0, -30.0, 0.0, 15.0, 30.0, 45.0, 90.0, 90.0, random.uniform(-90, 90)),
        pixels=pick(random, 1920.0, 3840.0),
        aspect=aspect,
        vfov=None if kind == "fisheye" else pick(random, None, None, 30.0, 60.0, 90.0, 170.0),
        detect=pick(random, None, None, None, 40.0),
        type=kind,
        upright=bool(kind is None and aspect < 1 and fov <= 90 and random.random() < 0.7),
    )


def random_heads(random):
    """A single camera, or the heads of a multi-sensor."""
    camera = random_camera(random)
    if camera.type or camera.fov >= 150 or random.random() < 0.6:
        return [camera]
    camera = replace(camera, type="multisensor", body=object())
    return [replace(camera, azimuth=(camera.azimuth + turn) % 360) for turn in (0, 45, 180)]


def random_zone(random, is_private):
    shape = random_shape(random, False).buffer(1, join_style="mitre")
    return Zone(shape, pick(random, None, 0.0, 62.5, 250.0), is_private)


def with_demands(random, zone):
    """The zone, perhaps as a line, with a target of its own; or twice, for people who come and people who go."""
    if zone.private:
        return [zone]
    zone = replace(
        zone,
        facing=pick(random, None, float(45 * random.integers(8))),
        max_down_angle=pick(random, None, None, 20.0, 60.0),
        target_height=pick(random, None, None, 0.0, 0.5, 2.0, 3.0),
    )
    if zone.facing is not None:
        zone = replace(zone, max_angle=pick(random, None, 60.0, 90.0))
    line = LineString(random.uniform(0, (16, 12), (3, 2)))
    opposite = replace(zone, facing=((zone.facing or 0) + 180) % 360)
    return pick(random, [zone], [zone], [zone, opposite], [replace(zone, shape=line)], [Zone(zone.shape, coverage=0.0)])


def leaves_a_scrap(zone, obstacles):
    """Floor as narrow as a doorway is private too, if only a private zone leads to it. The rays do not know that."""
    closed = shapely.union_all([zone.shape, *(shape for shape, top in obstacles if top is None)]).buffer(0.06)
    return any(part.buffer(-0.4).is_empty for part in shapely.get_parts(ROOM.difference(closed)))


def random_scene(seed, has_demands=False):
    random = np.random.default_rng(seed)
    obstacles = [(random_shape(random, True), pick(random, *HEIGHTS)) for _ in range(random.integers(1, 8))]
    zones = [random_zone(random, each == 1) for each in range(random.integers(1, 5))]
    zones = [zone for zone in zones if not (zone.private and leaves_a_scrap(zone, obstacles))]
    if has_demands:
        zones = [each for zone in zones for each in with_demands(random, zone)]
    target, density, steepest = pick(random, 0.0, 1.6, 1.6), pick(random, 0.0, 0.0, 125.0), pick(random, 90, 90, 40)
    world = World(ROOM, obstacles, zones, target, density, steepest, lens=pick(random, "cautious", "makers"))
    cameras, count = [], random.integers(1, 6) + 3 * has_demands
    while len(cameras) < count:
        camera, *_ = heads = random_heads(random)
        solids = [shape for shape, top in obstacles if shape.area and (top is None or top >= max(camera.height, 0.1))]
        free = ROOM.difference(shapely.union_all([Point(-9, -9), *solids]))
        around = free.intersection(Point(camera.x, camera.y).buffer(0.01))
        if around.geom_type == "Polygon" and around.area and free.intersects(Point(camera.x, camera.y)):
            cameras += heads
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
        return layer(shapely.transform(np.array(shapes, dtype=object), self.xy), self.crs, **columns)

    def holds(self, shapes, points):
        return np.array([shapely.contains_xy(shape, *self.xy(points).T) for shape in shapes]).reshape(-1, len(points))

    def columns(self, records, *names):
        """The columns that hold something, with azimuths as they are on the map."""
        found = {name: [getattr(each, name) for each in records] for name in names}
        for name in {"azimuth", "facing"} & set(names):
            found[name] = [None if each is None else (each + self.turn) % 360 for each in found[name]]
        return {name: values for name, values in found.items() if any(each is not None for each in values)}


def heads_of(cameras):
    """1, 2, ... for the heads of a multi-sensor, and 0 for any other camera."""
    bodies = [camera.body for camera in cameras]
    return [bodies[: row + 1].count(body) if body else 0 for row, body in enumerate(bodies)]


def parameters_of(world, cameras, where):
    optics = {"head": heads_of(cameras), **where.columns(cameras, *SETTINGS)}
    zones = where.columns(world.zones, *DEMANDS)
    obstacles = where.layer([shape for shape, _ in world.obstacles], top=[top for _, top in world.obstacles])
    return {
        "INPUT": where.layer([world.floor]),
        "OBSERVERS": where.layer([Point(camera.x, camera.y) for camera in cameras], **optics),
        **({"OBSTACLES": obstacles, "OBSTACLE_HEIGHT": "top"} if world.obstacles else {}),
        "ZONES": where.layer([zone.shape for zone in world.zones], **zones) if world.zones else None,
        "TARGET_HEIGHT": world.target_height,
        "DENSITY": world.density,
        "MAX_DOWN_ANGLE": world.max_down_angle if world.max_down_angle < 90 else None,
        "LENS_RULE": int(world.lens == "makers"),
        **where.unit,
    }


def outside(found, least, most):
    return int(((found < least) | (found > most)).sum())


def check_scene(seed):
    """What is claimed lies between what the rays find with the picture's margin and without it."""
    (world, cameras), where = random_scene(seed), Map(seed)
    parameters, points = parameters_of(world, cameras, where), world.spread(world.bare, POINTS)
    worlds, asked, steepest = (replace(world, margin=MARGIN), world), world.asked(points), world.steepest(points)
    densities = np.array([[each.given(camera, points, 0, steepest) for camera in cameras] for each in worlds])
    sees, seen_by = (densities > 0) & (densities >= asked), np.array([each.seen_by(cameras, points) for each in worlds])
    is_required = shapely.contains_xy(world.required, *points.T)
    # Only the chords that stand for arcs may put a point on the wrong side.
    few = 5e-4 * len(points)

    views = run("visibility", **parameters).output.shapes
    assert shapely.is_valid(views[shapely.is_geometry(views)]).all()
    assert outside(where.holds(views, points), *sees) <= few
    assert outside(where.holds(views, points), 0, sees[1]) <= 1

    result = run("checkcoverage", "UNSEEN", "BANDS", "ZONE_COVERAGE", **parameters)
    faces, bands, is_blind = result.output, result.bands, where.holds(result.unseen.shapes, points).any(axis=0)
    assert outside(is_blind, *(is_required & (seen_by[::-1] == 0))) <= few
    assert outside(np.array(faces["seen_by"]) @ where.holds(faces.shapes, points), *seen_by) <= few
    assert sum(faces["area"]) == pytest.approx(world.bare.area, rel=1e-5)
    assert result["COVERAGE"] == pytest.approx(1 - sum(result.unseen["area"]) / world.required.area, abs=1e-5)

    # The bands go by the down angle of the whole plan, whatever a zone asks for.
    best = np.array([[each.given(camera, points) for camera in cameras] for each in worlds]).max(axis=1)
    limits = np.array([0, 12.5, 25, 62.5, 125, 250])
    expected = np.where(best > 0, limits[np.searchsorted(limits, best, "right") - 1] + 1, 0)
    assert outside((np.array(bands["density"]) + 1) @ where.holds(bands.shapes, points), *expected) <= few

    table, blind = result.zone_coverage, shapely.union_all(result.unseen.shapes)
    for zone, shape, reached in zip(world.zones, table.shapes, table["coverage"]):
        area = zone.shape.intersection(world.required).area
        missed = shape.intersection(blind).area / shape.area * zone.shape.area
        assert reached == (pytest.approx(1 - missed / area, abs=1e-4) if area > 1e-6 else None)


@some_scenes
@given(seeds)
def test_a_random_scene_agrees_with_rays(seed):
    check_scene(seed)


def check_figures(result, world, cameras):
    """Where zones with different targets overlap, the whole follows one of them, and a room joins one facing on it."""
    figures, cautious = figures_of(result), replace(world, margin=MARGIN)
    least, most = cautious.coverages(cameras, POINTS), world.coverages(cameras, POINTS)
    assert np.isnan(figures[1:]).tolist() == np.isnan(most[1:]).tolist()
    if not np.isnan(most[0]):
        most[0] = world.is_covered(cameras, world.spread(world.required, POINTS), np.any).mean()
    for row, zone in enumerate(world.zones, 1):
        if zone.shape.area and zone.facing is None and not np.isnan(least[row]):
            least[row] = cautious.is_covered(cameras, world.points_of(zone, POINTS)).mean()
        elif zone.facing is not None and len({each.facing for each in world.zones}) > 2:
            alone = replace(world, zones=[each for each in world.zones if each.facing is not None])
            points = world.points_of(zone, POINTS)
            most[row] = np.mean(alone.seen_by(cameras, points, zone) >= world.redundancy) if len(points) else np.nan
    assert not outside(figures, least - 0.005, most + 0.005), (figures, least, most)


def check_demands(seed):
    (world, cameras), where = random_scene(seed, has_demands=True), Map(seed)
    check_figures(
        run("checkcoverage", "ZONE_COVERAGE", "UNSEEN", **parameters_of(world, cameras, where)), world, cameras
    )


@some_scenes
@given(seeds)
def test_zones_with_targets_of_their_own_agree_with_rays(seed):
    check_demands(seed)


def check_masks(seed):
    """No camera that films a private zone goes unlisted."""
    (world, cameras), where = random_scene(seed), Map(seed)
    world = replace(world, zones=[replace(zone, private=True) for zone in world.zones])
    table = run("checkcoverage", "ZONE_COVERAGE", **parameters_of(world, cameras, where)).zone_coverage
    listed = {(int(id_) - 1, zone) for zone, ids in enumerate(table["cameras"]) if ids for id_ in ids.split(",")}
    assert listed >= set(world.masks(cameras, 500))


@some_scenes
@given(seeds)
def test_masks_agree_with_rays(seed):
    check_masks(seed)


def check_seen_twice(seed):
    """Cameras that all exist already, and a budget that has nowhere to go, make placing an audit of any demand."""
    (world, cameras), where = random_scene(seed), Map(seed)
    if seed % 3 == 0:
        cameras += [replace(camera, body=camera.body and (camera.body, "again")) for camera in cameras]
    parameters, walk = parameters_of(world, cameras, where), LineString([(0.3, 0.4), (15.2, 5.3), (2.1, 11.7)])
    demand = {"REDUNDANCY": 2, "FORBIDDEN": where.layer([world.floor.buffer(1)]), "BUDGET": 1, "TIME_LIMIT": 0}
    if seed % 2:
        demand["WATCH"] = where.layer([walk])
    placed = run("placecameras", EXISTING=parameters.pop("OBSERVERS"), **parameters, **demand)
    points = world.spread(world.required.intersection(walk) if seed % 2 else world.required, 20_000)
    assert placed["COVERAGE"] == pytest.approx(np.mean(world.seen_by(cameras, points) >= 2), abs=0.003)


@some_scenes
@given(seeds)
def test_what_two_cameras_must_see_agrees_with_rays(seed):
    check_seen_twice(seed)


FISHEYES = [
    Camera(4.0, 11.0, 217.0, 150.0, height=3.0, tilt=45.0, type="fisheye"),
    Camera(5.4, 1.9, height=6.0, tilt=90.0, type="fisheye"),
]
HARD_SCENES = {
    "a room is not credited at the height of a zone in it": (
        World(ROOM, zones=[Zone(box(3, 3, 7, 7)), Zone(box(4, 4, 6, 6), target_height=0.0)]),
        [Camera(5.0, 5.0, fov=50.0, height=3.0, tilt=90.0, aspect=1.0)],
    ),
    "a line is no part of the floor": (
        World(ROOM, zones=[Zone(LineString([(1, 1), (1, 1.1)])), Zone(LineString([(9, 1), (9, 5)]))]),
        [Camera(0.0, 0.0, 45.0, 90.0, 2.0)],
    ),
    "a ceiling fisheye with no height sees all round": (World(ROOM), [Camera(5.0, 5.0, fov=180.0, tilt=90.0)]),
    "a fisheye with no rim beside a tilted one": (World(ROOM, target_height=0.0, max_down_angle=40), FISHEYES),
}


@pytest.mark.parametrize("name", HARD_SCENES)
def test_a_hard_scene_agrees_with_rays(name):
    world, cameras = HARD_SCENES[name]
    result = run("checkcoverage", "ZONE_COVERAGE", "UNSEEN", **parameters_of(world, cameras, Map(0)))
    assert figures_of(result)[:2] == pytest.approx(world.coverages(cameras, POINTS)[:2], abs=0.003)


def test_a_low_camera_that_films_heads_over_a_screen_is_masked():
    world = World(ROOM, [(LineString([(5, 0), (5, 12)]), 1.7)], [Zone(box(5, 0, 7, 4), private=True)])
    cameras = [Camera(0.0, 2.0, 90.0, 90.0, height=1.5)]
    assert world.masks(cameras, 100)
    assert run("checkcoverage", "ZONE_COVERAGE", **parameters_of(world, cameras, Map(0))).zone_coverage["cameras"] == [
        "1"
    ]
