"""A catalogue that has been read: what planning needs of each model, and what only the documents do."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....planning.cameras.goal import Catalogue
from ....support.arrays import Bools, Floats, Ints
from ...tables.numbers import tidied


@dataclass(frozen=True)
class NamedCatalogue:
    """By model. Each lens that a product is sold with is a model."""

    names: list[str]  # with the brand, and with the lens where there are several
    aliases: list[Sequence[str]]  # the names without those
    models: Catalogue
    power: Floats  # watts; NaN if not stated
    bitrate: Floats  # Mbit/s; NaN if not stated
    outdoor: list[bool | None]
    currency: str  # "" if not stated
    cautions: list[str]  # the warnings that were given, for the report

    def take(self, rows: Ints | Bools | list[int]) -> NamedCatalogue:
        kept = np.arange(len(self.names))[rows]
        return replace(
            self,
            names=[self.names[row] for row in kept],
            aliases=[self.aliases[row] for row in kept],
            models=self.models.take(kept),
            power=self.power[kept],
            bitrate=self.bitrate[kept],
            outdoor=[self.outdoor[row] for row in kept],
        )

    def rows_named(self, name: object) -> list[int]:
        """The models that a camera list may mean by this. Several, if it leaves the lens or the brand open."""
        whole, partial = self._rows
        return whole.get(_key(name)) or partial.get(_key(name), [])

    @cached_property
    def _rows(self) -> tuple[dict[str, list[int]], dict[str, list[int]]]:
        whole: dict[str, list[int]] = {}
        partial: dict[str, list[int]] = {}
        for row, name in enumerate(self.names):
            whole.setdefault(_key(name), []).append(row)
            for alias in set(map(_key, self.aliases[row])):
                partial.setdefault(alias, []).append(row)
        return whole, partial


def _key(name: object) -> str:
    return tidied(name).replace(" ", "")
