"""Spatial partitions and searches, built a level at a time."""
