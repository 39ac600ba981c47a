"""Field names that stay distinct, by QGIS's rule."""

from __future__ import annotations

from collections.abc import Iterable


def free_names(taken: Iterable[str], wanted: Iterable[str]) -> list[str]:
    """The wanted names; one that is taken, in any letter case, gets `_2`, `_3` and so on."""
    wanted = list(wanted)
    used = {name.lower() for name in taken}
    reserved = {name.lower() for name in wanted}
    result = []
    for name in wanted:
        free, number = name, 1
        while free.lower() in used or (number > 1 and free.lower() in reserved):
            number += 1
            free = f"{name}_{number}"
        used.add(free.lower())
        result.append(free)
    return result
