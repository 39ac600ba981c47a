"""The `.pol` files of the art gallery library AGPLIB.

A file holds a vertex count and that many `x y` pairs, then optionally a hole count and each hole likewise. Numbers
are integers, decimals or fractions `a/b`, and are rounded to the nearest float.
"""

from __future__ import annotations

import re
from fractions import Fraction
from pathlib import Path

import numpy as np
import shapely

from ...support.decoding import decoded
from ...support.messages import InputError, tr
from ..job import Job
from ..outcome import Kind, Outcome, Rows

_WORD = re.compile(r"[^\s\x1a]+")
_NUMBER = re.compile(
    r"[+-]?(\d{1,4000}/\d{1,4000}|(\d{1,4000}\.?\d{0,4000}|\.\d{1,4000})([eE][+-]?\d{1,3})?)", re.ASCII
)


def import_instance(job: Job, path: Path) -> Outcome:
    try:
        text = decoded(path.read_bytes()).text
    except (OSError, UnicodeError) as error:
        message = tr('File "{name}" cannot be read: {reason}')
        raise InputError(message.format(name=path, reason=getattr(error, "strerror", error))) from None
    job.work(0.5)
    polygon = np.array([read_instance(text, path.name)], dtype=object)
    holes = shapely.get_num_interior_rings(polygon)
    own = {"name": np.array([path.stem]), "vertices": shapely.get_num_coordinates(polygon) - holes - 1, "holes": holes}
    return Outcome({"OUTPUT": Rows(Kind.POLYGON, polygon, [own])})


def read_instance(text: str, name: str) -> shapely.Polygon:
    words = _Words(text, name)
    shell = words.ring()
    holes = [words.ring() for _ in range(words.count(0))] if words.remain() else []
    if words.remain():
        words.take()
        raise words.error(tr("the file goes on after its last ring. Check the vertex and hole counts."))
    return shapely.Polygon(shell, holes)


class _Words:
    def __init__(self, text: str, name: str) -> None:
        self._text, self._name = text, name
        self._words = list(_WORD.finditer(text))
        self._taken = 0

    def remain(self) -> bool:
        return self._taken < len(self._words)

    def take(self) -> str:
        if not self.remain():
            message = tr('File "{name}" ends after {count} numbers, and its counts promise more. Is it complete?')
            raise InputError(message.format(name=self._name, count=self._taken))
        self._taken += 1
        return self._words[self._taken - 1].group()

    def error(self, problem: str) -> InputError:
        word = self._words[self._taken - 1]
        before = re.split(r"\r\n|\r|\n", self._text[: word.start()])
        return InputError(
            tr('File "{name}", line {line}, column {column}, number {index} ("{word}"): {problem}').format(
                name=self._name,
                line=len(before),
                column=len(before[-1]) + 1,
                index=self._taken,
                word=word.group()[:40],
                problem=problem,
            )
        )

    def count(self, least: int) -> int:
        word = self.take()
        if not re.fullmatch(r"[0-9]{1,12}", word) or int(word) < least:
            raise self.error(tr("expected a count, a whole number of at least {least}.").format(least=least))
        return int(word)

    def number(self) -> float:
        word = self.take()
        try:
            if _NUMBER.fullmatch(word):
                return float(Fraction(word))
        except (ZeroDivisionError, OverflowError):
            raise self.error(tr("this is not a finite number.")) from None
        raise self.error(tr("expected a number such as 12, 0.5 or 7/2."))

    def ring(self) -> list[tuple[float, float]]:
        return [(self.number(), self.number()) for _ in range(self.count(3))]
