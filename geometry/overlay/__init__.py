"""Overlay on one noded subdivision of all layers. docs/overlay.md states the contract."""
