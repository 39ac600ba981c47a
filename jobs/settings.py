"""What a user can set. Each subject declares its settings once, in its `options`, and the front ends read them there.

The toolbox lists them while the plugin loads, so this module and every `options` import nothing heavy.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from enum import Enum
from typing import Any, Callable, Generic, Optional, TypeVar

from ..support.messages import InputError, Phrase

Value = TypeVar("Value")
AnySetting = TypeVar("AnySetting", bound="Setting[Any]")
AnyEnum = TypeVar("AnyEnum", bound=Enum)
AnyOptions = TypeVar("AnyOptions", bound="CheckedOptions")
Problem = Callable[[Any], Optional[str]]  # the cure, for a value that is not allowed


def unless(is_allowed: Callable[[Any], object], cure: Phrase) -> Problem:
    return lambda value: None if is_allowed(value) else str(cure)


@dataclass(frozen=True, eq=False)
class Setting(Generic[Value]):
    name: str  # that of the toolbox's parameter
    label: Phrase
    help: Phrase
    default: Value
    problem: Problem = lambda _: None

    def check(self, value: Value) -> None:
        """Raises `InputError` with the cure. A setting with no default may be left empty."""
        problem = None if value is None and self.default is None else self.problem(value)
        if problem is not None:
            raise InputError(problem)

    @property
    def option(self) -> Value:
        """The field of a `CheckedOptions` record that holds this setting."""
        return field(default=self.default, metadata={"setting": self})

    def with_help(self: AnySetting, text: Phrase) -> AnySetting:
        return replace(self, help=text)


class Number(Setting[Value]):
    DECIMALS = 3


class UnitSize(Number[Optional[float]]):
    """Metres to a unit of a map or a drawing."""

    DECIMALS = 6


class WholeNumber(Number[Value]):
    pass


class MapDistance(Number[Value]):
    """In the units of the first layer."""


class Flag(Setting[bool]):
    pass


class Wording(Setting[Value]):
    """Free text."""


@dataclass(frozen=True, eq=False)
class FieldName(Setting[Optional[str]]):
    default: str | None = None
    layer: str = "INPUT"
    is_numeric: bool = False
    # Where a field is found unasked, the word "none" prevents that. A dialog lists only fields, so it has this flag.
    off: Flag | None = None


@dataclass(frozen=True, eq=False)
class FieldNames(Setting[Sequence[str]]):
    default: Sequence[str] = ()
    layer: str = "INPUT"
    is_numeric: bool = False


class OneOf(Setting[str]):
    """Its value is one of the words, by default the first. Saved models know a word by its position."""

    def __init__(
        self, name: str, label: Phrase, help: Phrase, labels: Callable[[], Mapping[str, str]], default: str = ""
    ) -> None:
        self.labels, self.words = labels, list(labels())
        default = default or self.words[0]
        super().__init__(name, label, help, default, lambda word: unknown_word(word, self.words, name.lower()))

    def member(self, kinds: type[AnyEnum], word: str) -> AnyEnum:
        """The one that has this word for its name."""
        self.check(word)
        return kinds[word.upper()]


def unknown_word(word: str, words: Sequence[str], argument: str) -> str | None:
    return None if word in words else f"{argument} must be one of {', '.join(map(repr, words))}, not {word!r}."


@dataclass(frozen=True)
class CheckedOptions:
    """A job's settings. A field is a `Setting.option`, another such record, or a fact from the front end."""

    def __post_init__(self) -> None:
        for each in fields(self):
            if "setting" in each.metadata:
                each.metadata["setting"].check(getattr(self, each.name))

    @classmethod
    def filled(cls: type[AnyOptions], value_of: Callable[[Setting[Any]], Any]) -> AnyOptions:
        """From a front end that holds values by setting."""
        values = {}
        for each in fields(cls):
            if "setting" in each.metadata:
                values[each.name] = value_of(each.metadata["setting"])
            elif isinstance(each.default_factory, type) and issubclass(each.default_factory, CheckedOptions):
                values[each.name] = each.default_factory.filled(value_of)
        return cls(**values)
