"""Arguments that pick some rows of a frame."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import pandas as pd

from ..jobs.plans.lens_options import Evaluated
from ..support.messages import InputError


def condition(frame: pd.DataFrame, given: str | Sequence[bool], parameter: str) -> Evaluated:
    """From an expression for `DataFrame.eval`, a Series by the frame's index, or a value for each row."""
    values: Any = given
    try:
        values = frame.eval(given) if isinstance(given, str) else given
        if isinstance(values, pd.Series) and not values.index.equals(frame.index):
            values = values.reindex(frame.index)
        column = pd.Series(values, index=frame.index)
    except (NameError, SyntaxError, TypeError, ValueError) as error:
        raise InputError(f"{parameter} must give true or false for each row: {error}") from None
    chosen = [None if is_missing else value for value, is_missing in zip(column.tolist(), column.isna())]
    return Evaluated(given if isinstance(given, str) else parameter, lambda _: chosen)
