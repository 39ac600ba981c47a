"""All tools. Each is in the file of this folder that is named by its id."""

from pathlib import Path
from pkgutil import iter_modules

from .bases.tool import Tool

_MODULES = [each.name for each in iter_modules([str(Path(__file__).parent)]) if not each.ispkg]
_NAMES = sorted(set(_MODULES) - {"catalogue"})
# Not by `importlib`: to reload or upgrade a plugin, QGIS forgets only the modules that passed through `__import__`.
_PACKAGE = __import__(__package__, fromlist=_NAMES)
TOOLS: tuple[type[Tool], ...] = tuple(
    item for name in _NAMES for item in vars(getattr(_PACKAGE, name)).values() if getattr(item, "ID", None) == name
)
