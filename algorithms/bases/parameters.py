"""The toolbox's parameter for each kind of setting."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...jobs.settings import FieldName, FieldNames, Flag, MapDistance, Number, OneOf, Setting, WholeNumber


def parameter_for(setting: Setting[Any], optional: bool) -> QgsProcessingParameterDefinition:
    """Texts, fields and numbers with no default are optional anyway. The run checks limits, and can name the cure."""
    name, label, default = setting.name, str(setting.label), setting.default
    if isinstance(setting, MapDistance):
        return QgsProcessingParameterDistance(name, label, default, "INPUT", optional or default is None)
    if isinstance(setting, Number):
        return _number(setting, optional)
    if isinstance(setting, OneOf):
        labels = list(setting.labels().values())
        return QgsProcessingParameterEnum(name, label, labels, False, setting.words.index(default), optional)
    if isinstance(setting, Flag):
        return QgsProcessingParameterBoolean(name, label, default, optional)
    if isinstance(setting, (FieldName, FieldNames)):
        kinds = QgsProcessingParameterField.DataType
        kind = kinds.Numeric if setting.is_numeric else kinds.Any
        return QgsProcessingParameterField(
            name, label, None, setting.layer, kind, isinstance(setting, FieldNames), True
        )
    text = f"{default:g}" if isinstance(default, float) else default or None
    return QgsProcessingParameterString(name, label, text, optional=True)


def _number(setting: Number[Any], optional: bool) -> QgsProcessingParameterNumber:
    kinds = QgsProcessingParameterNumber.Type
    kind, as_kind = (kinds.Integer, int) if isinstance(setting, WholeNumber) else (kinds.Double, float)
    default = None if setting.default is None or math.isnan(setting.default) else as_kind(setting.default)
    number = QgsProcessingParameterNumber(setting.name, str(setting.label), kind, default, optional or default is None)
    number.setMetadata({"widget_wrapper": {"decimals": setting.DECIMALS}})
    return number
