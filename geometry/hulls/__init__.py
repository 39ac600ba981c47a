"""Convex hulls in the plane and in space."""
