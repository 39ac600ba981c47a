"""The ways into QGIS, GDAL and PostGIS that reading and writing share."""
