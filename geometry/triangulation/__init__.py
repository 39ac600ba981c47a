"""Triangulation of the inside of a noded graph, with no new vertices and no triangle of zero area."""
