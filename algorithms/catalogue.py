"""All tools. Each is in the file of this folder that is named by its id."""

from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from .bases.tool import Tool

_NAMES = sorted(each.name for each in iter_modules([str(Path(__file__).parent)]) if not each.ispkg)
TOOLS: tuple[type[Tool], ...] = tuple(
    item
    for name in _NAMES
    if name != "catalogue"
    for item in vars(import_module(f".{name}", __package__)).values()
    if getattr(item, "ID", None) == name
)
