"""The fields in which a floor keeps what it knows. They are long, and say nothing about a row that is made of it."""

from __future__ import annotations

from .table import Table

ROOM_LIST, FLOOR_INFO = FLOOR_FIELDS = ("room_list", "floor_info")


def short_fields(table: Table) -> list[str] | None:
    """The fields to copy to the many rows that are made of a feature. None stands for all."""
    names = [name for name in table.attributes.names if name.lower() not in FLOOR_FIELDS]
    return names if len(names) < len(table.attributes.names) else None
