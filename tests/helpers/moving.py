"""Plans and lines to test sight from a line on, and an oracle for it.

Sight is symmetric, so a line sees a point when the point's own view, by the oracle for points, holds some of the line.
"""

import numpy as np
import shapely
from hypothesis import Phase, settings

from helpers.shapes import array, grid_shape, largest_part, layer_of, star, turned
from planform.planning.optics.lenses import Optics
from planform.planning.site.patches import floor_patches
from planform.planning.tracks.sight import TrackSight
from planform.planning.tracks.tracks import Tracks
from planform.planning.tracks.views import track_views

UTM = np.array([512_345.678, 5_432_109.876])
# A smaller seed gives no simpler plan, so there is nothing to shrink.
few = settings(max_examples=settings().max_examples // 4, phases=[Phase.explicit, Phase.generate])


def random_floor(rng, size=5):
    """(The free space, wall lines that cross nothing): on a grid with many ties, or a star with columns."""
    if rng.random() < 0.5:
        return largest_part(grid_shape(rng, size)), []
    free, walls = star(rng, rng.integers(5, 12), (3, 3), 4), []
    for _ in range(rng.integers(0, 5)):
        centre = points_in(rng, free, 1)[0]
        column, wall = star(rng, 4, centre, 0.5), shapely.LineString(centre + rng.uniform(-0.8, 0.8, (2, 2)))
        obstacle = column if rng.random() < 0.6 else wall
        if free.contains_properly(obstacle) and not shapely.intersects(obstacle, array(walls)).any():
            free, walls = (free.difference(column), walls) if obstacle is column else (free, [*walls, wall])
    return free, walls


def points_in(rng, free, count):
    xy = rng.uniform(free.bounds[:2], free.bounds[2:], (40 * count + 200, 2))
    return xy[shapely.contains_xy(free, *xy.T)][:count]


def moved_far(rng):
    """A function that turns shapes and takes them to where UTM would have them."""
    radians = rng.uniform(0, 2 * np.pi)
    return lambda shapes: shapely.transform(turned(array(shapes), radians), lambda xy: xy + UTM)


def sight_from(plan, lines, azimuth=np.nan, field_of_view=360, reach=0):
    optics = Optics.of(np.full(len(lines), azimuth), field_of_view, reach)
    return TrackSight(Tracks.located(plan, layer_of(lines), optics))


def line_view(plan, line, *settings):
    sight = sight_from(plan, [line], *settings)
    return shapely.union_all(track_views(sight, *sight.tracks.places))


def unseen_area(plan, lines, *settings):
    return sight_from(plan, lines, *settings).split(floor_patches(plan)).blind.measures(plan).sum()


def band_round(oracle, line):
    """The floor within a micrometre of the line. Where that only touches the floor, or a pinch, it has none."""
    parts = shapely.get_parts(line.buffer(1e-6).intersection(oracle.free))
    return shapely.union_all(parts[shapely.area(parts) > 1e-9])


def bands_seeing(oracle, xy, bands, azimuth=None, field_of_view=360, reach=0):
    view = oracle.view(xy, None if azimuth is None else azimuth + 180, field_of_view, reach)
    return shapely.area(shapely.intersection(view, array(bands))) > 1e-15
