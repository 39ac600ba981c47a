"""A list of cameras that someone else placed: what it states, what its models add, and what has to be assumed."""

from .reading import CameraList, lens_rule

__all__ = ["CameraList", "lens_rule"]
