"""An oracle for cameras. It casts a ray in three dimensions from each camera to each of many points.

It shares no code with the plugin, and follows only the manual's definition of seeing. Work in metres, with north up.
"""

from copy import copy
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np
import shapely
from scipy.stats import qmc

DETECT_DENSITY = 25.0
MASKED_HEIGHTS = np.linspace(0, 2, 21)


@dataclass
class Camera:
    """One lens. The angles, pixels and aspect of an upright one are those of its picture as it is mounted."""

    x: float
    y: float
    azimuth: float = 0.0
    fov: float = 360.0
    range: float = 0.0
    height: float = 0.0
    tilt: float = 0.0
    pixels: float = 1920.0
    aspect: float = 16 / 9
    vfov: float | None = None
    detect: float | None = None
    type: str | None = None
    upright: bool = False
    body: object = None  # the heads of a multi-sensor have the same one

    @property
    def shape(self):
        if self.type in ("fisheye", "panoramic"):
            return self.type
        if self.type in (None, "plain") and 150 <= self.fov < 360 and self.tilt == 90:
            return "fisheye"
        return "panoramic" if self.fov >= 180 else "rectangle"

    @property
    def vertical(self):
        return min(self.vfov or self.fov / self.aspect, 180)

    def density_at_a_metre(self, lens):
        pixels, angle = (self.pixels / self.aspect, self.vertical) if self.upright else (self.pixels, self.fov)
        angle = np.radians(angle)
        if self.detect and lens != "equal-angle":
            return DETECT_DENSITY * self.detect
        if lens != "cautious" or self.shape == "fisheye" or angle >= np.pi:
            return pixels / angle
        return pixels / min(2 * np.tan(angle / 2), np.pi)

    def has_in_picture(self, rays, lens, margin):
        if self.shape == "fisheye" and self.tilt == 90 and not self.height:
            return np.ones(len(rays), dtype=bool)
        turn, tilt = np.radians([self.azimuth, self.tilt if self.height else 0])
        level, right = np.array([np.sin(turn), np.cos(turn), 0]), np.array([np.cos(turn), -np.sin(turn), 0])
        forward = level * np.cos(tilt) - np.array([0, 0, np.sin(tilt)])
        ahead, across, up = rays @ forward, np.abs(rays @ right), np.abs(rays @ np.cross(right, forward))
        wide, tall = (
            np.radians(np.array([self.fov, self.vertical]) / 2 - margin) + 1e-12
        )  # the rim belongs to the picture
        off_axis = np.arctan2(np.hypot(across, up), ahead)
        if self.shape == "fisheye" or not self.height:
            return off_axis <= wide
        if self.shape == "panoramic":
            return (np.arctan2(across, ahead) <= wide) & (np.arctan2(up, np.hypot(across, ahead)) <= tall)
        if lens == "equal-angle":
            round_axis = np.arctan2(up, across)
            return (off_axis * np.cos(round_axis) <= wide) & (off_axis * np.sin(round_axis) <= tall)
        return (np.arctan2(across, ahead) <= wide) & (np.arctan2(up, ahead) <= tall)


def cameras_in(found, xy=None):
    """The cameras of a tool's output. `xy` is where they stand in metres, if the layer is in something else."""
    xy, cameras = shapely.get_coordinates(found.shapes) if xy is None else xy, []
    names = ("azimuth", "fov", "range", "height", "tilt", "pixels", "aspect", "vfov", "detect", "type", "upright")
    for row, (x, y) in enumerate(xy):
        given = {name: values[row] for name, values in found.columns.items() if values[row] is not None}
        body = cameras[-1].body if given.get("head", 0) > 1 else row
        cameras.append(Camera(x, y, **{name: given[name] for name in names if name in given}, body=body))
    return cameras


@dataclass
class Zone:
    shape: shapely.Geometry  # polygons or lines
    density: float | None = None
    private: bool = False
    coverage: float | None = None
    facing: float | None = None
    max_angle: float | None = None
    max_down_angle: float | None = None
    target_height: float | None = None


@cache
def even_points(power):
    return qmc.Sobol(2, seed=1).random_base2(power)


def edges_of(shape):
    parts = shapely.get_parts(shape)
    lines = [line for part in parts for line in (shapely.get_rings(part) if part.geom_type == "Polygon" else [part])]
    points = [shapely.get_coordinates(line) for line in lines]
    return np.concatenate([np.empty((0, 4))] + [np.hstack([each[:-1], each[1:]]) for each in points])


@dataclass
class World:
    floor: shapely.Geometry
    obstacles: list = field(default_factory=list)  # (shape, height); a wall's height is None
    zones: list = field(default_factory=list)
    target_height: float = 1.6
    density: float = 0.0
    max_down_angle: float = 90.0
    step_in: float = 1e-5  # a camera on a wall is tested from this far in front of it
    # "cautious" and "makers" are the manual's two rules. "equal-angle" is a real lens: the distance from the middle of
    # its picture grows as the angle from its axis. A panoramic is unrolled, so it keeps its longitudes and latitudes.
    lens: str = "cautious"
    redundancy: int = 1
    margin: float = 0.0  # degrees that are left out at each edge of the picture

    def __post_init__(self):
        upright = [(self.floor, None), *((shape, top) for shape, top in self.obstacles if top != 0)]
        edges = [edges_of(shape) for shape, _ in upright]
        self.edges = np.concatenate(edges)
        self.outlines = shapely.multilinestrings(self.edges.reshape(-1, 2, 2))
        shapely.prepare(self.outlines)
        self.tops = np.repeat([np.inf if top is None else top for _, top in upright], [len(each) for each in edges])
        solids = [(shape, top) for shape, top in self.obstacles if shape.area]
        self.bare = self.floor.difference(shapely.union_all([shape for shape, _ in solids]))
        self.open = self.floor.difference(shapely.union_all([shape for shape, top in solids if top is None]))
        shapely.prepare(self.open)
        self.public = self.bare.difference(shapely.union_all([zone.shape for zone in self.zones if zone.private]))
        self.required = self.public
        for zone in self.zones:
            if zone.coverage == 0:
                smaller = [
                    each.shape for each in self.zones if each.coverage != 0 and each.shape.area < zone.shape.area
                ]
                self.required = self.required.difference(zone.shape.difference(shapely.union_all(smaller)))

    @staticmethod
    def spread(region, count):
        """At least about `count` points, evenly over a region or along lines."""
        if not region.area and region.length > 1e-9:
            start, end = np.hsplit(edges_of(region), 2)
            lengths = np.hypot(*(end - start).T)
            along = (np.arange(count) + 0.5) / count * lengths.sum()
            edge = np.searchsorted(np.cumsum(lengths), along)
            return end[edge] + (start - end)[edge] * ((np.cumsum(lengths)[edge] - along) / lengths[edge])[:, None]
        if region.area < 1e-9:
            return np.empty((0, 2))
        # An intersection can leave lines and slivers far from the area, which would widen the box.
        bounds = shapely.total_bounds([part for part in shapely.get_parts(region) if part.area > 1e-6 * region.area])
        low, high = np.reshape(bounds, (2, 2))
        power = min(int(np.ceil(np.log2(count * np.prod(high - low) / region.area))), 22)
        points = low + even_points(power) * (high - low)
        shapely.prepare(region)
        return points[shapely.contains_xy(region, *points.T)]

    def _filled_in(self, zone):
        """The zone with the scene's own values wherever it says nothing."""
        usual = {"density": self.density, "target_height": self.target_height, "max_angle": 30.0}
        is_for_faces = (zone.density or 0) >= 250 and self.max_down_angle == 90
        usual["max_down_angle"] = 35.0 if is_for_faces else self.max_down_angle
        return replace(zone, **{name: value for name, value in usual.items() if getattr(zone, name) is None})

    def _areas_over(self, points):
        """(A zone, which of the points it holds), and last the floor that is in no zone."""
        zones = [zone for zone in self.zones if zone.shape.area and zone.coverage != 0 and not zone.private]
        found = [(self._filled_in(zone), shapely.contains_xy(zone.shape, *points.T)) for zone in zones]
        rest = ~np.any([np.zeros(len(points), dtype=bool), *(inside for _, inside in found)], axis=0)
        return [*found, (self._filled_in(Zone(self.floor)), rest)]

    def asked(self, points):
        return np.max([np.where(inside, zone.density, 0.0) for zone, inside in self._areas_over(points)], axis=0)

    def steepest(self, points):
        areas = self._areas_over(points)
        return np.min([np.where(inside, zone.max_down_angle, 90.0) for zone, inside in areas], axis=0)

    def _alike(self, zone):
        """The world of the zones whose densities and down angles hold for this one too, where they overlap it."""
        own, usual = self._filled_in(zone), self.target_height
        facings = (own.facing, None) if own.target_height == usual else (own.facing,)
        alike = copy(self)
        alike.zones = [
            each
            for each in map(self._filled_in, self.zones)
            if each.target_height == own.target_height and each.facing in facings
        ]
        return alike

    def given(self, camera, points, least=0.0, steepest=None, zone=None):
        """The density that the camera gives at each point; 0 where it does not see it, or gives under the `least`.

        The target has the height and the facing of the `zone`.
        """
        zone = self._filled_in(zone or Zone(self.floor))
        eye = np.array([camera.x, camera.y, camera.height])
        ray = np.column_stack([points, np.full(len(points), zone.target_height if camera.height else 0.0)]) - eye
        ground, turn = np.hypot(ray[:, 0], ray[:, 1]), np.radians(camera.azimuth)
        density = camera.density_at_a_metre(self.lens) / np.linalg.norm(ray, axis=1)
        seen = camera.has_in_picture(ray, self.lens, self.margin)
        seen &= (ground <= (camera.range or np.inf)) & (density >= least)
        seen &= np.degrees(np.arctan2(-ray[:, 2], ground)) <= (self.max_down_angle if steepest is None else steepest)
        if zone.facing is not None:
            to_camera = np.degrees(np.arctan2(-ray[:, 0], -ray[:, 1]))
            seen &= np.abs((to_camera - zone.facing + 180) % 360 - 180) <= zone.max_angle
        hidden = seen.copy()
        for place in self._off_the_wall(eye, turn) if seen.any() else []:
            hidden[hidden] = self._blocked(place, ray[hidden] + eye)
        return np.where(seen & ~hidden, density, 0.0)

    def _off_the_wall(self, eye, azimuth):
        """Places round the eye, in the free angle that is nearest to the way it faces. On a corner it takes several."""
        if not shapely.intersects(self.outlines, shapely.Point(eye[:2]).buffer(2 * self.step_in, 2)):
            return [eye]
        angle = azimuth - np.radians(np.arange(-180, 180) + 0.37)
        ring = eye + self.step_in * np.column_stack([np.sin(angle), np.cos(angle), 0 * angle])
        solids = [shape for shape, top in self.obstacles if top and top >= eye[2] and shape.area]
        is_free = shapely.contains_xy(self.open, *ring.T[:2])
        for solid in shapely.STRtree(solids).query(shapely.Point(eye[:2]).buffer(2 * self.step_in)):
            is_free &= ~shapely.contains_xy(solids[solid], *ring.T[:2])
        # Keep well away from the walls on both sides, and from the rounding of the camera's own position.
        for margin in (10, 2, 0):
            clear = np.flatnonzero(np.all([np.roll(is_free, each) for each in range(-margin, margin + 1)], axis=0))
            if len(clear):
                break
        first = clear[np.argmin(np.abs(clear - 180))] if len(clear) else 180
        places = [ring[first]]
        for step in (-45, 45):
            for last, then in (first + step * np.array([[0, 1], [1, 2], [2, 3], [3, 4]])) % 360:
                if then not in clear or self._blocked(ring[last], ring[[then]])[0]:
                    break
                places.append(ring[then])
        return places

    def _blocked(self, eye, targets):
        """Each edge is an upright panel. Only the rays whose bearings lie within an edge's are tested against it."""
        ray, blocked = targets - eye, np.zeros(len(targets), dtype=bool)
        if not len(ray):
            return blocked
        a, b = self.edges[:, :2] - eye[:2], self.edges[:, 2:] - eye[:2]
        low, high = np.minimum(ray[:, :2].min(axis=0), 0), np.maximum(ray[:, :2].max(axis=0), 0)
        near = np.flatnonzero(((np.maximum(a, b) >= low) & (np.minimum(a, b) <= high)).all(axis=1))
        bearing = np.arctan2(ray[:, 1], ray[:, 0])
        order = np.argsort(bearing)
        ends = np.sort([np.arctan2(a[near, 1], a[near, 0]), np.arctan2(b[near, 1], b[near, 0])], axis=0)
        for edge, wraps, first, last in zip(near, ends[1] - ends[0] > np.pi, *np.searchsorted(bearing[order], ends)):
            some = np.append(order[:first], order[last:]) if wraps else order[first:last]
            if len(some):
                (x, y), (dx, dy), (u, v, rise) = a[edge], b[edge] - a[edge], ray[some].T
                with np.errstate(all="ignore"):
                    along = (x * dy - y * dx) / (u * dy - v * dx)
                blocked[some] |= (along > 0) & (along < 1 - 1e-9) & (eye[2] + along * rise <= self.tops[edge])
        return blocked

    def seen_by(self, cameras, points, zone=None):
        """How many cameras see each point as is asked there, when the target is that of the `zone`."""
        if zone and not zone.shape.area:
            own = self._filled_in(zone)
            least, steepest = np.full(len(points), own.density), np.full(len(points), own.max_down_angle)
        else:
            alike = self._alike(zone) if zone else self
            least, steepest = alike.asked(points), alike.steepest(points)
        order, bodies, count = np.argsort(points[:, 0]), {}, np.zeros(len(points), dtype=int)
        eastings, lowest = points[order, 0], max(least.min(initial=np.inf), 1e-9)
        for camera in cameras:
            bodies.setdefault(object() if camera.body is None else camera.body, []).append(camera)
        for heads in bodies.values():
            seen = []
            for head in heads:
                reach = head.density_at_a_metre(self.lens) / lowest
                near = order[slice(*np.searchsorted(eastings, [head.x - reach, head.x + reach]))]
                near = near[np.abs(points[near, 1] - head.y) <= reach]
                seen.append(near[self.given(head, points[near], least[near], steepest[near], zone) > 0])
            count[np.unique(np.concatenate(seen))] += 1
        return count

    def is_covered(self, cameras, points, by=np.all):
        """Whether each point gets what every zone on it asks for; or with `np.any`, what one of them does."""
        areas = self._areas_over(points)
        is_met = np.full((len(areas), len(points)), by is np.all)
        for row, (zone, inside) in zip(is_met, areas):
            row[inside] = self.seen_by(cameras, points[inside], zone) >= self.redundancy
        return by(is_met, axis=0)

    def points_of(self, zone, count):
        region = (self.required if zone.shape.area else self.public).intersection(zone.shape)
        is_asked = zone.coverage != 0 and (region.area or not zone.shape.area)
        return self.spread(region, count) if is_asked else np.empty((0, 2))

    def coverages(self, cameras, count):
        """The share that is seen of what has to be seen: in all, and then in each zone. NaN where there is nothing."""
        shares = [self.is_covered(cameras, self.spread(self.required, count))]
        shares += [self.seen_by(cameras, self.points_of(zone, count), zone) >= self.redundancy for zone in self.zones]
        return np.array([each.mean() if len(each) else np.nan for each in shares])

    def films(self, camera, points):
        """Whether a real lens shows anything over each point from the floor to 2 m, however coarsely or steeply."""
        real, is_filmed = replace(self, lens="equal-angle"), np.zeros(len(points), dtype=bool)
        if camera.type == "ptz":
            camera = replace(camera, type="fisheye", fov=360.0)
        for height in MASKED_HEIGHTS:
            target = Zone(self.floor, target_height=height)
            is_filmed[~is_filmed] = real.given(camera, points[~is_filmed], steepest=90, zone=target) > 0
        return is_filmed

    def masks(self, cameras, count):
        """{(camera, private zone): the square metres that it films}, by their places in the lists."""
        regions = {index: self.bare.intersection(zone.shape) for index, zone in enumerate(self.zones) if zone.private}
        areas = {
            (row, index): region.area * self.films(camera, self.spread(region, count)).mean()
            for index, region in regions.items()
            if region.area > 1e-9
            for row, camera in enumerate(cameras)
        }
        return {pair: area for pair, area in areas.items() if area}
