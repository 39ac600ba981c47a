"""The warning about gaps in the walls that are surely not meant."""

from __future__ import annotations

import numpy as np

from ...planning.site.narrow_gaps import narrow_gaps_of
from ...planning.site.plan import Plan
from ...support.messages import Warn, name_some, tr


def warn_of_narrow_gaps(plan: Plan, warn: Warn) -> None:
    gaps = narrow_gaps_of(plan)
    if not len(gaps.floor):
        return
    # Enough decimals to find the place to a millimetre, in any CRS.
    decimals = np.maximum(np.ceil(np.log10(1000 * plan.scale[gaps.floor]) - 0.1), 0).astype(np.int64)
    places = [
        tr("{width} mm at ({place})").format(width=f"{1000 * metres:.2g}", place=f"{x:.{digits}f} {y:.{digits}f}")
        for (x, y), metres, digits in zip(gaps.xy, gaps.metres, decimals)
    ]
    message = tr(
        "{count} corner(s) or wall end(s) leave a gap of under 1 cm to the next wall, and sight passes through it. "
        "If they are meant to touch, snap them to the wall: {places}"
    )
    warn(message.format(count=len(places), places=name_some(places)))
