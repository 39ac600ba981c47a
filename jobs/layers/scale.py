"""How many metres a layer's map unit is."""

from __future__ import annotations

from typing import Any

import numpy as np
from pyproj.exceptions import ProjError

from ...geometry.shapes.ground import EllipsoidGround, Ground, fits_the_earth, ground_of_crs
from ...support.arrays import Floats
from ...support.messages import InputError, Warn, tr

_SMALLEST_UNIT, _LARGEST_UNIT = 1e-12, 1e12  # metres
# Metres across a plan's largest feature. A room in millimetres is over 2,000 units; with a CRS, it may be a district.
_SMALLEST_PLAN, _LARGEST_DRAWING, _LARGEST_SITE = 0.5, 2_000.0, 20_000.0


def usable_ground(crs: Any, layer: str = "", warn: Warn | None = None) -> Ground:
    """The scale that a CRS gives, or that of its map unit if PROJ cannot turn its coordinates into degrees."""
    ground = Ground()
    try:
        ground = ground_of_crs(crs)
        ground.frames(np.zeros((1, 2)))
    except ProjError:
        ground = Ground(ground.unit_size)
        message = tr(
            'The CRS of layer "{layer}" cannot be turned into longitude and latitude, so sizes are measured on the '
            "map, in units of {size} m, and north is up."
        )
        if warn is not None:
            warn(message.format(layer=layer, size=f"{ground.unit_size:g}"))
    return ground


def ground_for(crs: Any, bounds: Floats, unit_size: float | None, layer: str, warn: Warn) -> Ground:
    """The scale of a layer whose features have these (n, 4) bounds. A `unit_size` overrides the `crs`."""
    if unit_size is not None:
        if not 0 < unit_size < np.inf:
            raise InputError(tr("The size of a map unit must be a number of metres above 0. Or leave it empty."))
        if not _SMALLEST_UNIT <= unit_size <= _LARGEST_UNIT:
            message = tr("UNIT_SIZE = {size}: no map unit is of this size. Give metres, such as 0.001 for millimetres.")
            raise InputError(message.format(size=f"{unit_size:g}"))
        return Ground(unit_size)
    ground = usable_ground(crs, layer, warn) if crs else Ground()
    bounds = bounds[np.isfinite(bounds).all(axis=1)]
    if not isinstance(ground, EllipsoidGround) or not len(bounds) or fits_the_earth(ground, bounds):
        return ground
    flat = Ground(1.0 if ground.in_degrees else ground.unit_size)
    message = tr(
        'The coordinates of layer "{layer}" cannot be in its CRS ({crs}), so they count as map units of {size} m. '
        "Set the size of a map unit if that is wrong."
    )
    warn(message.format(layer=layer, crs=ground.crs_name, size=f"{flat.unit_size:g}"))
    return flat


def check_plan_size(ground: Ground, bounds: Floats, is_unit_given: bool, layer: str, warn: Warn) -> None:
    """Warn if a floor or site plan, whose features have these (n, 4) bounds, is too large or too small to be one."""
    if not len(bounds):
        return
    largest = (bounds[:, 2:] - bounds[:, :2]).max()
    whole = (bounds[:, 2:].max(axis=0) - bounds[:, :2].min(axis=0)).max()
    limit = _LARGEST_SITE if isinstance(ground, EllipsoidGround) else _LARGEST_DRAWING
    is_too_large = largest * ground.unit_size > limit and not is_unit_given
    if not is_too_large and not 0 < whole * ground.unit_size < _SMALLEST_PLAN:
        return
    usual = [unit for unit in (1.0, 0.001) if _SMALLEST_PLAN <= largest * unit <= _LARGEST_DRAWING]
    fitting = usual[0] if usual else 10.0 ** np.floor(np.log10(200 / whole))
    message = tr(
        'Layer "{layer}" is about {size} m across, which is unlikely for a plan. With the size of a map unit '
        "(UNIT_SIZE) set to {unit} it would be {fitting} m. If its CRS is wrong or missing, assign the right one."
    )
    size, fitted = (_rounded(whole * unit) for unit in (ground.unit_size, fitting))
    warn(message.format(layer=layer, size=size, unit=f"{fitting:g}", fitting=fitted))


def _rounded(metres: float) -> str:
    return f"{float(f'{metres:.3g}'):.12g}"
