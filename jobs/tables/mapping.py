"""The setting COLUMNS, by which a user says what a column of theirs holds. Imports nothing heavy."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...support.messages import InputError, tr
from .headings import MappedNames, words_of


@dataclass
class ColumnMapping:
    ours: dict[str, str] = field(default_factory=dict)  # by the user's heading; "" for a column to be passed over
    _matched: set[str] = field(default_factory=set)

    @classmethod
    def of(cls, text: str | None) -> ColumnMapping:
        """From text such as "Needed=density; Mast=height"."""
        ours: dict[str, str] = {}
        for entry in filter(str.strip, re.split(r"[;\n]", text or "")):
            theirs, _, meaning = (part.strip(" \t\r\"'") for part in entry.partition("="))
            if entry.count("=") != 1 or not theirs or _key(theirs) in map(_key, ours):
                message = tr(
                    'COLUMNS: "{entry}" cannot be read. Give each of your headings once, as in "Needed=density; '
                    'Mast=height".'
                )
                raise InputError(message.format(entry=entry.strip()))
            ours[theirs] = meaning
        return cls(ours)

    def applied(self, names: Sequence[str]) -> MappedNames:
        """A heading may be given without its brackets: "Mast" stands for "Mast (ft)" too."""
        meanings = {}
        for theirs, meaning in self.ours.items():
            found = [name for name in names if _key(name) == _key(theirs)]
            found = found or [name for name in names if _key(re.split(r"[(\[]", name)[0]) == _key(theirs)]
            meanings.update(dict.fromkeys(found, meaning))
            self._matched.update([theirs] if found else [])
        return MappedNames(names, meanings)

    def unmatched(self) -> list[str]:
        """The user's headings that no table has had so far."""
        return [theirs for theirs in self.ours if theirs not in self._matched]


def _key(name: str) -> str:
    return "".join(words_of(name)) or name
