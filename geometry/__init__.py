"""The computation, on numpy arrays. Nothing here imports qgis; docs/architecture.md gives the stages."""
