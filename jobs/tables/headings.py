"""Finding a column by its heading as people type it, such as "Range (ft)" or "field_of_view"."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from .numbers import Units, tidied

_BRACKET = re.compile(r"[(\[{]")
_WORD = re.compile(r"[^\W_]+|°")
# These say nothing that changes a column's meaning.
_FILLERS = {"camera", "cam", "in", "from", "north", "n", "true", "cw", "clockwise", "0", "360", "approx"}


class Column(NamedTuple):
    name: str  # as the layer has it
    unit: str  # as the heading gives it; "" if it gives none
    unknown: str  # words in brackets that are no unit of this column


class MappedNames(list[str]):
    """A table's headings. One that COLUMNS gives a meaning is found by that and not by its own words."""

    def __init__(self, names: Iterable[str] = (), meanings: Mapping[str, str] | None = None) -> None:
        super().__init__(names)
        self.meanings = meanings or {}


def meanings_of(names: Sequence[str]) -> Mapping[str, str]:
    return names.meanings if isinstance(names, MappedNames) else {}


def words_of(text: object) -> list[str]:
    """Without accents or punctuation."""
    plain = unicodedata.normalize("NFD", tidied(text))
    return _WORD.findall("".join(each for each in plain if not unicodedata.combining(each)))


@dataclass(frozen=True, eq=False)
class Heading:
    """The `names` that a column may have, best first. Letter case, accents, spaces and punctuation do not count."""

    names: Sequence[str]
    units: Units = field(default_factory=dict)

    @cached_property
    def _ranks(self) -> dict[str, int]:
        return {"".join(words_of(name)): rank for rank, name in reversed(list(enumerate(self.names)))}

    def matches(self, names: Sequence[str]) -> list[Column]:
        """The best first: what the user mapped, then a name just as we write it, then that name with a unit."""
        meanings = meanings_of(names)
        tried = (self._mapped(name, meanings[name]) if name in meanings else self._match(name) for name in names)
        found = [match for match in tried if match]
        found.sort(key=lambda each: (bool(each[1].unknown), each[0], each[1].name.lower() != self.names[0]))
        return [column for _, column in found]

    def find(self, names: Sequence[str]) -> Column | None:
        return next(iter(self.matches(names)), None)

    def unit_in(self, name: str) -> str:
        """The unit at the end of any heading, or ""."""
        words = words_of(name)
        return words[-1] if len(words) > 1 and words[-1] in self.units and (words[-1] != "in" or "(" in name) else ""

    def _mapped(self, name: str, meaning: str) -> tuple[int, Column] | None:
        match = self._match(meaning)
        return None if match is None else (-1, match[1]._replace(name=name, unit=match[1].unit or self.unit_in(name)))

    def _match(self, name: str) -> tuple[int, Column] | None:
        head, *brackets = _BRACKET.split(tidied(name), maxsplit=1)
        words, notes = words_of(head), words_of("".join(brackets))
        while len(words) > 1 and "".join(words) not in self._ranks:
            if words[-1] in self.units or words[-1] in _FILLERS:
                notes.insert(0, words.pop())
            elif words[0] in ("camera", "cam"):
                del words[0]
            else:
                break
        if "".join(words) not in self._ranks:
            # In "FOV (min)", the brackets hold a part of the name.
            return self._unbracketed(name, f"{head} {brackets[0]}") if brackets else None
        # In "range in feet", the last unit is the one.
        unit = next((word for word in reversed(notes) if word in self.units), "")
        others = [word for word in notes if word not in self.units and word not in _FILLERS and word.isascii()]
        unknown = [word for word in others if not self._names_itself(words, word)]
        return self._ranks["".join(words)], Column(name, unit, " ".join(unknown))

    def _unbracketed(self, name: str, text: str) -> tuple[int, Column] | None:
        match = self._match(text)
        return None if match is None else (match[0], match[1]._replace(name=name))

    def _names_itself(self, words: list[str], note: str) -> bool:
        """As in "Range (max)" or "Field of view (FOV)"."""
        key = "".join(words)
        return any(each in self._ranks for each in (note, note + key, key + note))
