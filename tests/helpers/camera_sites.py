"""Real plans with heights and zones: as parameters of the camera tools, and as worlds for the ray checker."""

from dataclasses import dataclass

import numpy as np
import pyproj
import shapely

from helpers import real_plans
from helpers.ray_checker import World, Zone, cameras_in
from helpers.samples import DOORS, EXHIBITS, ROOMS
from helpers.toolbox import chosen, layer, plan_file, rows, run


@dataclass
class Site:
    floor: object  # a layer
    obstacles: list  # (shape, height)
    zones: list
    seeing: dict  # parameters that placing and checking share
    placing: dict

    def __post_init__(self):
        self.crs, self.shapes = self.floor.crs().authid(), rows(self.floor).shapes
        middle = shapely.box(*shapely.total_bounds(self.shapes)).centroid
        lon, lat = pyproj.Transformer.from_crs(self.crs, 4326, always_xy=True).transform(middle.x, middle.y)
        local = f"+proj=aeqd +lon_0={lon} +lat_0={lat} +ellps=WGS84"
        self._to_metres = pyproj.Transformer.from_crs(self.crs, local, always_xy=True)

    def in_metres(self, shape):
        return shapely.transform(shape, lambda xy: np.column_stack(self._to_metres.transform(*xy.T)))

    def parameters(self):
        zones = {name: [getattr(zone, name) for zone in self.zones] for name in ("density", "private")}
        found = {"INPUT": self.floor, "ZONES": polygons([zone.shape for zone in self.zones], self.crs, **zones)}
        if self.obstacles:
            shapes, tops = zip(*self.obstacles)
            found |= {"OBSTACLES": polygons(shapes, self.crs, top=tops), "OBSTACLE_HEIGHT": "top"}
        return found | self.seeing

    def world(self):
        return World(
            shapely.multipolygons(shapely.get_parts(self.in_metres(self.shapes))),
            [(shapely.make_valid(self.in_metres(shape)), top) for shape, top in self.obstacles],
            [Zone(self.in_metres(zone.shape), zone.density, zone.private) for zone in self.zones],
            self.seeing.get("TARGET_HEIGHT", 1.6),
            self.seeing["DENSITY"],
            self.seeing.get("MAX_DOWN_ANGLE", 90),
            step_in=5e-4,  # a long wall that is straight on the map is bent by a fraction of this
        )

    def by_rays(self, cameras, count=200_000):
        """[The coverage, and that of each zone] for the rows of a layer of cameras. NaN for a private zone."""
        world, xy = self.world(), shapely.get_coordinates(self.in_metres(cameras.shapes))
        return world.coverages(cameras_in(cameras, xy), count)


def figures_of(result):
    """The same figures, as a tool gave them."""
    return np.array([result["COVERAGE"], *result.zone_coverage["coverage"]], dtype=float)


def polygons(shapes, crs, **columns):
    return layer([shapely.multipolygons(shapely.get_parts(shape)) for shape in shapes], crs, **columns)


def quarters(floor, densities):
    """The quarters of a plan, and over their common corner a private zone."""
    west, south, east, north = shapely.total_bounds(rows(floor).shapes)
    x, y, width, depth = (west + east) / 2, (south + north) / 2, (east - west) / 16, (north - south) / 16
    boxes = [shapely.box(*np.sort([[x, y], [a, b]], axis=0).ravel()) for a in (west, east) for b in (south, north)]
    private = Zone(shapely.box(x - width, y - depth, x + width, y + depth), None, True)
    return [*map(Zone, boxes, densities), private]


def museum(folder):
    floor = run("buildfloorplan", INPUT=ROOMS, OPENINGS=DOORS)["OUTPUT"]
    exhibits = [(shape, (0.75, 2.0, None, 0.0)[index % 4]) for index, shape in enumerate(rows(EXHIBITS).shapes)]
    zones = [Zone(shape, (None, 125.0, 25.0)[index % 3], index == 4) for index, shape in enumerate(rows(ROOMS).shapes)]
    return Site(floor, exhibits, zones, {"DENSITY": 62.5, "MAX_DOWN_ANGLE": 60}, {"HEIGHT": 3})


def mall(folder):
    floor = real_plans.free_space("mall-F1", folder)["INPUT"]
    return Site(floor, [], quarters(floor, [None, 125.0, 25.0, None]), {"DENSITY": 62.5}, {"HEIGHT": 3.5})


def westport(folder):
    """The windows are glass, so they are left out of the walls."""
    path = plan_file("westport-house-floor-1.geojson", folder)
    walls = chosen(path, "type in ('wall', 'inaccessible_space', 'elevator')")
    floor = run("buildfloorplan", **real_plans.westport("westport-house-floor-1", folder) | {"OBSTACLES": walls})
    glass = [(shape, 0.0) for shape in rows(chosen(path, "type = 'window'")).shapes]
    zones = quarters(floor["OUTPUT"], [None, 250.0, 62.5, None])
    return Site(floor["OUTPUT"], glass, zones, {"DENSITY": 125.0, "TARGET_HEIGHT": 1.0}, {"HEIGHT": 2.7})


def bubenec(folder):
    """Every fifth building is taken to be a shed that the cameras see over. They are mounted on the others."""
    given = real_plans.site("bubenec", folder)
    buildings = [(shape, None if index % 5 else 3.0) for index, shape in enumerate(rows(given["OBSTACLES"]).shapes)]
    mounts = polygons([shape for shape, top in buildings if top is None], given["INPUT"].crs().authid())
    placing = {"HEIGHT": 6, "FIELD_OF_VIEW": 70, "POSITIONS": 1, "MOUNTS": mounts}
    return Site(
        given["INPUT"], buildings, quarters(given["INPUT"], [None, 40.0, 20.0, None]), {"DENSITY": 25.0}, placing
    )


SITES = {"museum": museum, "mall": mall, "westport": westport, "bubenec": bubenec}
