"""Libraries that only some files need. The plugin loads, and other tools run, without them."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from .messages import InputError, tr


def library(module: str, package: str) -> Any:
    try:
        return import_module(module)
    except ImportError:
        message = tr(
            "Reading this file needs the Python package {package}. Install it into the Python that runs Planform "
            "(python -m pip install {package})."
        )
        raise InputError(message.format(package=package)) from None
