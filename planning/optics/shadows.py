"""The shadows of low obstacles, as shapes on the map."""

from __future__ import annotations

import numpy as np

from ...geometry.exact.predicates import cross
from ...geometry.shapes.convex import HalfPlanes
from ...support.arrays import Floats, rows
from ..site.scene import Shadows


def shadow_planes(eyes: Floats, shadows: Shadows) -> list[HalfPlanes]:
    eye, along = rows(eyes, shadows.viewer), shadows.left - shadows.right
    ends = np.isfinite(shadows.far)[:, None]
    return [
        HalfPlanes.along(eye, shadows.right),
        HalfPlanes.along(eye, -shadows.left),
        HalfPlanes.along(eye + shadows.near[:, None] * shadows.right, -along),
        HalfPlanes.along(eye + np.where(ends, shadows.far[:, None], 0.0) * shadows.right, along * ends),
    ]


def shadow_boxes(eyes: Floats, shadows: Shadows, reach: Floats) -> Floats:
    """Round as much of each as lies within its viewer's `reach`."""
    right, left, near = shadows.right, shadows.left, shadows.near[:, None]
    depth, limit = np.abs(cross(right, left)) / np.hypot(*(left - right).T), reach[shadows.viewer]
    far = np.maximum(np.minimum(shadows.far, limit / depth), shadows.near)[:, None]
    steps = np.stack([near * right, far * right, far * left, near * left])
    corners = rows(eyes, shadows.viewer) + np.clip(steps, -limit[:, None], limit[:, None])
    return np.vstack([corners.min(axis=0).T, corners.max(axis=0).T])
