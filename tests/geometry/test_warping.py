import numpy as np
import pytest
import shapely

from helpers.shapes import array
from planform.geometry.shapes.warping import Warp, warped

TORN = shapely.box(2, 4, 4, 6)


def with_a_patch_moved(xy):
    """A tear that is not the edge of a cylindrical map, so that no ring across it can be closed."""
    return xy + (np.abs(xy - 5) < 2).all(axis=1)[:, None] * np.array([0, 100])


@pytest.mark.parametrize(
    "shape",
    [TORN, shapely.MultiPolygon([shapely.box(0, 0, 1, 1), TORN]), shapely.box(0, 0, 10, 10).difference(TORN)],
    ids=["alone", "part", "hole"],
)
def test_a_polygon_with_a_ring_that_cannot_be_closed_has_no_image(shape):
    images, failed = warped(array([shape]), Warp(with_a_patch_moved, 0.5, 0.5, 1e-3, np.zeros(2)))
    assert failed[0] and images[0] is None
