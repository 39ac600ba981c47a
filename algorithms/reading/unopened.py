"""Input files that exist, but that QGIS cannot open. It would only say that they are not found."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ...jobs.tables.unreadable import LIST_SUFFIXES, TEXT_SUFFIXES, unreadable_message
from ...support.messages import InputError


def unopened_tables(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Path]:
    """By parameter, the files that only we can read: text tables and empty lists. Raises `InputError` for others."""
    tables = {}
    for definition in tool.parameterDefinitions():
        name, value = definition.name(), parameters.get(definition.name())
        if definition.type() != "source" or not isinstance(value, str) or not os.path.isfile(value):
            continue
        if tool.parameterAsSource(parameters, name, context) is None:
            tables[name] = path = Path(value)
            if path.suffix.lower() not in (TEXT_SUFFIXES if path.stat().st_size else LIST_SUFFIXES):
                raise InputError(unreadable_message(path))
    return tables
