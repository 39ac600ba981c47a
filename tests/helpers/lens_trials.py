"""Designs for each kind of lens, and what they see through a real, equal-angle lens or when they are aimed badly."""

from dataclasses import replace

import numpy as np
import shapely

from helpers.data import EXAMPLES
from helpers.ray_checker import World, Zone, cameras_in
from helpers.toolbox import layer, run

LENSES = {
    "60°": {"fov": 60, "pixels": "2688x1520"},
    "103°": {"fov": 103, "pixels": "2688x1520"},
    "130°": {"fov": 130, "pixels": "2688x1520"},
    "fisheye": {"type": "fisheye", "fov": 180, "pixels": "2992x2992"},
    "panoramic": {"type": "panoramic", "fov": 180, "vfov": 48, "pixels": "5120x1440"},
    "multi-sensor": {"type": "multisensor", "heads": 4, "fov": 100, "vfov": 54, "pixels": "2560x1440"},
}
# (The floor, how high the cameras hang)
ROOM = shapely.box(0, 0, 13, 7.5), 3.0
HALL = (
    shapely.box(0, 0, 40, 24).difference(shapely.MultiPoint([(13, 12), (27, 12)]).buffer(0.4, cap_style="square")),
    5.0,
)
DENSITY = 62.5


def catalogue_of(lens):
    return layer([None], kind="None", model=[lens], price=[100], **{key: [each] for key, each in LENSES[lens].items()})


def trial(floor, height, lens, **more):
    """(What `placecameras` gives with one model, the coverage of its cameras through equal-angle lenses)."""
    given = {"INPUT": layer([floor]), "CATALOGUE": catalogue_of(lens), "HEIGHT": height, "DENSITY": DENSITY}
    placed = run("placecameras", **given, **more)
    return placed, World(floor, density=DENSITY, lens="equal-angle").coverages(cameras_in(placed.output), 20_000)[0]


def tutorial(**more):
    """(The design of the camera tutorial, its shop)."""
    shop = run("importdrawing", "ROOMS", "FURNITURE", INPUT=str(EXAMPLES / "shop.dxf"))
    densities = {"Stock room": 25.0, "Sales floor": 62.5, "Office": 125.0}
    rooms = zip(shop.rooms.shapes, shop.rooms["name"])
    zones = [Zone(shape, densities.get(name), name == "Toilet") for shape, name in rooms]
    zones.append(Zone(shapely.box(11, 0, 13, 1.5), 250.0, facing=0.0))
    furniture = [(shape, 1.8 if shape.area > 3 else 0.9) for shape in shop.furniture.shapes]
    columns = {name: [getattr(zone, name) for zone in zones] for name in ("density", "private", "facing")}
    placed = run(
        "placecameras",
        INPUT=shop["OUTPUT"],
        OBSTACLES=layer(shop.furniture.shapes, height=[top for _, top in furniture]),
        ZONES=layer([shapely.multipolygons(shapely.get_parts(zone.shape)) for zone in zones], **columns),
        CATALOGUE=str(EXAMPLES / "catalogue.csv"),
        **{"MIN_COVERAGE": 0.95, "HEIGHT": 2.8, "POSITIONS": 1, **more},
    )
    return placed, World(shapely.union_all(shop.output.shapes), furniture, zones, density=25.0)


def knocked(cameras, seed):
    """Each camera turned by 2° and tilted by 2°, one way or the other."""
    errors = np.random.default_rng(seed).choice([-2, 2], (len(cameras), 2))
    return [
        replace(camera, azimuth=camera.azimuth + turn, tilt=camera.tilt + tilt)
        for camera, (turn, tilt) in zip(cameras, errors)
    ]
