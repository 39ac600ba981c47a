"""What PTZ cameras can turn and zoom to. It is drawn, and never counts as covered."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...planning.coverage.drawn_views import DrawnViews
from ...planning.optics.lenses import DETECT_DENSITY, LensKind, Optics
from ...support.arrays import Floats, Geometries, Ints


class Reach(NamedTuple):
    camera: Ints  # the rows of the PTZ cameras
    shapes: Geometries  # None where one reaches nothing


def reach_of(drawn: DrawnViews, tele: Floats) -> Reach:
    """`tele` is the narrowest field of view by row. A PTZ that states none turns, and does not zoom."""
    camera = np.flatnonzero((drawn.observers.optics.kind == LensKind.PTZ) | ~np.isnan(tele))
    observers = drawn.observers.take(camera)
    home = observers.optics
    # A maker's distance holds at the home view, and grows with the zoom as our own does.
    wide = replace(home, pixels=np.ones(len(home)), detect=np.full(len(home), np.nan))
    zoom = replace(wide, field_of_view=np.fmin(tele[camera], home.field_of_view)).resolving / wide.resolving
    detect = home.resolving * zoom / DETECT_DENSITY
    all_round = Optics.of(home.azimuth, 360.0, home.range, height=home.height, vfov=180.0, detect=detect)
    turned = DrawnViews(drawn.plan, replace(observers, optics=all_round), drawn.specification, drawn.progress.quiet())
    return Reach(camera, turned.views if len(camera) else drawn.views[:0])
