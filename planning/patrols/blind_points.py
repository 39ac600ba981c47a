"""Witnesses for walks: points of the floor that the last attempt did not see."""

from __future__ import annotations

import numpy as np

from ...support.arrays import rows, shuffled, uniform
from ..site.locations import Locations, settle
from ..site.patches import Patches
from ..site.plan import Plan

_INSET = 1e-4  # of the way from a patch's corner to its middle


def blind_points(plan: Plan, missed: Patches, most: int, seed: int) -> Locations:
    """The middles of the patches, and points just inside their corners, which are harder to see. Or `most` of them."""
    shape = missed.shape
    inset = _INSET * (1 + uniform(len(shape.xy), seed))
    xy = np.concatenate([shape.xy + inset[:, None] * (rows(shape.centres(), shape.owner) - shape.xy), shape.centres()])
    some = np.sort(shuffled(len(xy), seed)[:most])
    locations, settled = settle(plan, xy[some], np.append(missed.triangle[shape.owner], missed.triangle)[some])
    return locations.take(settled)
