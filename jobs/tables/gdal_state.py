"""GDAL in one known state, whatever QGIS or another plugin has chosen for the whole program."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, Callable


@contextmanager
def gdal_state(handler: Callable[[int, int, str], None] | str, **settings: str) -> Iterator[Any]:
    """The `gdal` module. On this thread it has these settings, reports to the handler, and raises no exceptions.

    QGIS 3.38 switches those on, and then an error from which GDAL recovers would end the reading.
    """
    from osgeo import gdal, ogr

    with ExitStack() as stack:
        if hasattr(gdal, "ExceptionMgr"):  # from GDAL 3.7
            stack.enter_context(gdal.ExceptionMgr(useExceptions=False))
            stack.enter_context(ogr.ExceptionMgr(useExceptions=False))
        for name, value in settings.items():
            stack.callback(gdal.SetThreadLocalConfigOption, name, gdal.GetThreadLocalConfigOption(name, None))
            gdal.SetThreadLocalConfigOption(name, value)
        gdal.PushErrorHandler(handler)
        stack.callback(gdal.PopErrorHandler)
        gdal.ErrorReset()
        yield gdal
