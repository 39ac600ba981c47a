"""Errors, and the hook through which a front end translates user-facing text. Imports nothing heavy."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

NAMED_IN_LOG = 20

Warn = Callable[[str], None]

_translate: Callable[[str], str] = str


class PlanformError(Exception):
    """A failure whose message is meant for the user."""


class InputError(PlanformError, ValueError):
    """The data or a parameter cannot be used. The message says which, and the cure."""


class LimitError(PlanformError):
    """The job is past a stated limit of size."""


class Cancelled(PlanformError):
    """The user stopped the run."""


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """Translate a literal. Fill in values afterwards, with `.format(name=...)`."""
    return _translate(text)


@dataclass(frozen=True)
class Phrase:
    """A literal that is declared before the language is known. `str` translates it."""

    english: str

    def __str__(self) -> str:
        return _translate(self.english)


def name_some(names: Sequence[object]) -> str:
    """List the first twenty names, then the total."""
    shown = ", ".join(str(name) for name in names[:NAMED_IN_LOG])
    if len(names) <= NAMED_IN_LOG:
        return shown
    return tr("{names}, ... ({count} in all)").format(names=shown, count=len(names))
