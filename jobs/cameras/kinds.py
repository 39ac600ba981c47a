"""What a feature is by fields such as "type" or "amenity", in which indoor maps say it."""

from __future__ import annotations

from ..plans.privacy import is_private_name
from ..tables.headings import Heading
from ..tables.table import Table

_KIND = Heading(("type", "room type", "kind", "class", "category", "use", "room", "amenity", "leisure"))


def kinds_in(table: Table) -> list[list[str]]:
    """By feature. Only a few words in them mean anything, so the columns do not count as used."""
    columns = [table.attributes.values(table.position(each.name)) for each in _KIND.matches(table.attributes.names)]
    return [[column[row] for column in columns if isinstance(column[row], str)] for row in range(len(table))]


def private_kinds_in(table: Table) -> list[str | None]:
    """By feature, the word that makes it private, such as "toilets"."""
    return [next(filter(is_private_name, kinds), None) for kinds in kinds_in(table)]
