"""Whether the libraries are there, and what to install if not. The plugin loads without them."""

from __future__ import annotations

import re
import sys
from importlib import import_module
from types import ModuleType

from ...support.messages import PlanformError, tr
from ...support.pyproj_thread import on_pyproj_thread

FLOORS = {"numpy": (1, 24), "scipy": (1, 10), "shapely": (2, 0), "pyproj": (3, 4)}


def check_dependencies() -> None:
    lacking = {name: found for name, floor in FLOORS.items() if (found := _shortfall(name, floor))}
    if lacking:
        needs = "; ".join(f"{name} >= {FLOORS[name][0]}.{FLOORS[name][1]} ({found})" for name, found in lacking.items())
        raise PlanformError(
            tr("Planform needs {libraries}.").format(libraries=needs) + "\n" + advice(list(lacking), sys.platform)
        )


def _shortfall(name: str, floor: tuple[int, int]) -> str:
    try:
        # Importing pyproj already makes a PROJ context.
        module = (on_pyproj_thread(import_module) if name == "pyproj" else import_module)(name)
    except (ImportError, OSError, ValueError):
        return tr("not installed")
    if not _is_new_enough(module, floor):
        return tr("found {version}").format(version=module.__version__)
    if name == "shapely":
        try:
            module.to_wkb(module.Point(0, 0))
        except module.errors.GEOSException:
            return tr("found {version}, built for another GEOS than QGIS's").format(version=module.__version__)
    return ""


def _is_new_enough(module: ModuleType, floor: tuple[int, int]) -> bool:
    if module.__name__ == "shapely" and "unknown" in module.__version__:  # as Debian has built it
        return hasattr(module, "from_wkb")
    return tuple(int(number) for number in re.findall(r"\d+", module.__version__)[:2]) >= floor


def advice(names: list[str], platform: str) -> str:
    if platform == "win32":
        wanted = " ".join(f"python3-{name}" for name in names)
        return tr(
            "Run OSGeo4W Setup, choose Advanced Install and select: {packages}. Or install a current QGIS."
        ).format(packages=wanted)
    if platform == "darwin":
        return tr(
            "Install the newest QGIS from qgis.org. The macOS installers up to 3.40 have libraries that are too old."
        )
    # PyPI's pyproj crashes QGIS, its numpy breaks the bindings, and its shapely calls into the wrong GEOS.
    packages = [f"python3-{name}" for name in names if name != "shapely"]
    commands = []
    if "shapely" in names:
        packages += ["python3-pip", "python3-dev", "libgeos-dev", "gcc"]
        commands.append(
            "PIP_BREAK_SYSTEM_PACKAGES=1 /usr/bin/python3 -m pip install --user --force-reinstall --no-deps "
            '--no-binary shapely "shapely>=2.0"'
        )
    commands.insert(0, "sudo apt-get install " + " ".join(packages))
    closing = tr(
        "On other distributions install the same packages. Do not install numpy or pyproj with pip: QGIS can crash."
    )
    return "\n".join([tr("On Debian and Ubuntu run this in a terminal, then restart QGIS:"), *commands, closing])
