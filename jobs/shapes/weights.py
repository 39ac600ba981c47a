"""The weights of points."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats
from ...support.messages import tr
from ..tables.table import Table


def weights_of(table: Table, field: str | None) -> Floats:
    """1 for each feature where there is no field."""
    if field is None:
        return np.ones(len(table))
    weight = table.numbers(field)
    table.origin.report(np.flatnonzero(~np.isfinite(weight)), tr("with no weight, counted as 0"))
    return np.where(np.isfinite(weight), weight, 0.0)
