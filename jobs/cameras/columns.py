"""The fields that describe a camera, in the layer and in the schedule alike. A camera list reads them all back."""

from __future__ import annotations

from typing import Any

import numpy as np

from .handover import Handover


def lens_columns(handover: Handover) -> dict[str, Any]:
    """By row. They follow those that release 0.2.0 wrote."""
    optics, roster = handover.optics, handover.roster
    return {
        "head": np.ma.masked_equal(roster.head, 0),
        "type": roster.type,
        "vfov": optics.vertical_angle,
        "detect": optics.detect,
        "upright": optics.is_upright,
        "mount": or_missing(roster.mount),
        "status": or_missing(roster.status),
    }


def or_missing(texts: Any) -> Any:
    return np.array([text or None for text in texts], dtype=object)
