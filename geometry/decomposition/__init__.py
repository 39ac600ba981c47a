"""Polygons cut into simpler pieces, and their kernels."""
