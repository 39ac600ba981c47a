"""QGIS's layers as the jobs' sources."""
