"""Messages that name a layer and its features."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...support.arrays import Ints
from ...support.messages import InputError, Warn, name_some, tr
from .advice import with_cure


@dataclass
class Origin:
    """Where some geometries came from."""

    layer: str
    feature_ids: Sequence[object]
    warn: Warn

    def error(self, index: int, problem: str) -> InputError:
        message = tr('Layer "{layer}", feature {feature}: {problem}')
        return InputError(message.format(layer=self.layer, feature=self.feature_ids[index], problem=problem))

    def value_error(self, index: int, field: str, value: object, cure: object) -> InputError:
        return self.error(index, tr('"{field}" holds "{value}": {error}').format(field=field, value=value, error=cure))

    def ids_of(self, indices: Ints) -> list[object]:
        return [self.feature_ids[index] for index in indices]

    def named(self, indices: Ints) -> str:
        return name_some(self.ids_of(indices))

    def report(self, indices: Ints, what: str, cure: str = "") -> None:
        """Warn once about all these features, if there are any."""
        if len(indices):
            message = tr('Layer "{layer}", {count} feature(s) {what}: {names}')
            finding = message.format(layer=self.layer, count=len(indices), what=what, names=self.named(indices))
            self.warn(with_cure(f"{finding}.", cure) if cure else finding)
