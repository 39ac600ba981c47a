"""What placing cameras takes for granted where the user says nothing."""

from __future__ import annotations

from dataclasses import replace

from ...support.messages import tr
from .densities import LEVELS_2014
from .options import CAMERA_POSITIONS, DENSITY_LEVEL, CameraOptions, SightOptions

_HEIGHT, _DENSITY = 3.0, LEVELS_2014["detect"]


def settled_sight(options: CameraOptions, has_catalogue: bool) -> tuple[SightOptions, list[str]]:
    """(The sight, what was assumed for it). With no density, the model with the fewest pixels would always win."""
    height, density, assumptions = options.height, options.density, []
    if has_catalogue and height is None:
        height = _HEIGHT
        assumptions.append(tr("No height was given, so new cameras hang at {height} m.").format(height=f"{height:g}"))
    if has_catalogue and density is None and options.sight.density_level == DENSITY_LEVEL.default:
        density = _DENSITY
        message = tr("No pixel density was given, so {density} px/m is asked for, which is enough to detect a person.")
        assumptions.append(message.format(density=f"{density:g}"))
    return replace(options.sight, height=height or 0.0, density=density or 0.0), assumptions


def settled_positions(positions: str, height: float, has_mounts: bool, has_candidates: bool) -> str:
    """Mounts say themselves where cameras go, and "walls" would keep those on a ceiling to its rim."""
    if positions == CAMERA_POSITIONS.default:
        return "walls" if height and not has_mounts else "corners"
    return "anywhere" if positions == "candidates" and has_mounts and not has_candidates else positions
