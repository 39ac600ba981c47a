"""The colours of the bands of pixel density, which the map and the report share."""

from __future__ import annotations

import numpy as np

# By pixels a metre. All are light enough for walls, names and red blind spots to show on them.
_RAMP = {
    12.5: (255, 249, 214),
    25.0: (238, 245, 186),
    62.5: (199, 233, 190),
    125.0: (156, 217, 216),
    250.0: (143, 184, 232),
    500.0: (170, 154, 224),
    1500.0: (210, 140, 205),
}
_DIM = "#e8e8e8"


def band_colour(density: float) -> str:
    """For the band that begins at this density."""
    if not density:
        return _DIM
    channels = (np.interp(np.log(density), np.log(list(_RAMP)), each) for each in zip(*_RAMP.values()))
    return "#" + "".join(f"{round(float(channel)):02x}" for channel in channels)
