"""A tool's parameters as plain values. Imports nothing heavy."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ...jobs.settings import AnyOptions, FieldName, FieldNames, Flag, Number, OneOf, Setting, Value, WholeNumber
from ...support.messages import InputError, tr
from ..bindings.compat import chosen_fields, plain

if TYPE_CHECKING:
    from ...jobs.job import Job
    from ...jobs.outcome import Outcome

Work = Callable[["Job"], "Outcome"]


class Arguments:
    def __init__(self, tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        self.tool, self.parameters, self.context = tool, parameters, context

    def __getitem__(self, setting: Setting[Value]) -> Value:
        """The default, if the tool has no such parameter or takes it by feature."""
        definition = self.tool.parameterDefinition(setting.name)
        return setting.default if definition is None or definition.isDynamic() else self._value(setting)

    def options(self, record: type[AnyOptions]) -> AnyOptions:
        return record.filled(self.__getitem__)

    def _value(self, setting: Setting[Any]) -> Any:
        tool, where = self.tool, (self.parameters, setting.name, self.context)
        if isinstance(setting, Number):
            return self.number(setting)
        if isinstance(setting, OneOf):
            return setting.words[max(tool.parameterAsEnum(*where), 0)]
        if isinstance(setting, Flag):
            return bool(tool.parameterAsBoolean(*where))
        if isinstance(setting, FieldNames):
            return chosen_fields(tool, *where)
        if isinstance(setting, FieldName) and setting.off is not None and self[setting.off]:
            if (self.text(setting.name) or "none").lower() != "none":
                message = tr("{name} names a field, and {flag} switches it off. Clear one of them.")
                raise InputError(message.format(name=setting.name, flag=setting.off.name))
            return "none"
        return self.text(setting.name) or setting.default

    def number(self, setting: Number[Any]) -> Any:
        default, where = setting.default, (self.parameters, setting.name, self.context)
        if not self.has(setting.name):
            return default
        if isinstance(setting, WholeNumber):
            return int(self.tool.parameterAsInt(*where))
        number = float(self.tool.parameterAsDouble(*where))
        # The dialog hands the default back as it shows it, rounded.
        return float(default) if number == round(default or math.nan, setting.DECIMALS) else number

    def has(self, name: str) -> bool:
        value = plain(self.parameters.get(name))
        return value is not None and not (isinstance(value, str) and not value)

    def text(self, name: str) -> str:
        return str(self.tool.parameterAsString(self.parameters, name, self.context) or "")

    def layer(self, name: str) -> QgsVectorLayer:
        """The layer behind a source, even if only its selected features are used; None if there is none."""
        value = self.parameters.get(name)
        value = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
        return self.tool.parameterAsVectorLayer({name: value}, name, self.context)

    def source(self, name: str) -> QgsProcessingFeatureSource:
        source = self.tool.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise InputError(self.tool.invalidSourceError(self.parameters, name))
        return source

    def is_same_layer(self, first: str, second: str) -> bool:
        """Whether two parameters give all features of one layer."""
        layers = [self.layer(name) for name in (first, second)]
        if None in layers:
            return bool(self.parameters.get(first) == self.parameters.get(second))
        counts = {self.source(name).featureCount() for name in (first, second)}
        return layers[0].source() == layers[1].source() and counts == {layers[0].featureCount()}
