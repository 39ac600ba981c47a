"""Large plain buildings, and a long catalogue."""

import numpy as np
import shapely
from shapely import box


def pier(length, rng=None):
    """(The floor, its rooms): ten rows of `length` rooms with a door each. With `rng`, no two rooms are alike."""
    rooms, doors = [], []
    for row, y in enumerate([0, 12, 18, 30, 36, 58, 64, 76, 82, 94]):
        for index in range(length):
            x, door = 5 * index + 3 * (index // 20), 1 if rng is None else rng.uniform(0.3, 3.5)
            rooms.append(box(x, y, x + 4.8, y + 6))
            doors.append(box(x + door, y + 6 * (row % 2 == 0) - 0.5, x + door + 1, y + 6 * (row % 2 == 0) + 0.5))
    outer, inner = (shapely.buffer(rooms, each, join_style="mitre") for each in (0.101, -0.101))
    walls = shapely.union_all(shapely.difference(outer, inner)).difference(shapely.union_all(doors))
    east = rooms[-1].bounds[2] + 3
    columns = shapely.union_all([shapely.Point(x, 50).buffer(0.4, 3) for x in np.arange(5, east - 2, 10)])
    return box(-3, 0, east, 100).difference(walls).difference(columns), rooms


def long_catalogue(count=300, seed=1):
    """By heading. Half of the models zoom, and prices follow the merits loosely."""
    rng = np.random.default_rng(seed)
    pixels, widest = rng.choice([1280, 1920, 2560, 2688, 3072, 3840], count), rng.integers(60, 125, count)
    narrowest, reach = (
        np.where(np.arange(count) % 2, widest, rng.integers(15, 50, count)),
        rng.choice([20, 30, 40, 60], count),
    )
    price = 60 + 0.08 * pixels + 2 * (widest - narrowest) + widest / 2 + reach + rng.uniform(0, 40, count)
    columns = {"price": price.astype(int), "pixels": pixels, "fov_min": narrowest, "fov_max": widest, "range": reach}
    return {"model": [f"M{each}" for each in range(count)], **{name: each.tolist() for name, each in columns.items()}}


def catalogue_file(path, columns, rows=None):
    lines = [",".join(map(str, row)) for row in zip(*columns.values())]
    path.write_text("\n".join([",".join(columns), *(lines if rows is None else [lines[each] for each in rows])]))
    return str(path)
