"""Planform: polygon geometry for QGIS Processing."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is late so that the package also loads without QGIS."""
    from .provider.plugin import PlanformPlugin

    return PlanformPlugin()
