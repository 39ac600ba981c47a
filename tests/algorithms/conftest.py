import gc

import pytest
from osgeo import gdal, ogr

from planform import classFactory


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    loaded = classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    gc.collect()  # files that a caught error still holds must close before GDAL ends


@pytest.fixture(params=["exceptions off", "exceptions on"])
def gdal_either_way(request):
    """QGIS switches GDAL's exceptions on from 3.38, and any plugin may."""
    before = [module.GetUseExceptions() for module in (gdal, ogr)]

    def switch(states):
        pairs = list(zip((gdal, ogr), states))
        # Before GDAL 3.7 they are a stack.
        for module, is_on in pairs if any(states) else reversed(pairs):
            (module.UseExceptions if is_on else module.DontUseExceptions)()

    switch([request.param == "exceptions on"] * 2)
    yield
    switch(before)
