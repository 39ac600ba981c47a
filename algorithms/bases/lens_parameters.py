"""The observers' settings, such as their range, each a number, a field or an expression."""

from __future__ import annotations

import math
from functools import partial
from typing import Any, cast

from qgis.core import QgsExpression, QgsExpressionContext, QgsProperty

from ...jobs.plans.lens_options import LENS_SETTINGS, USE_FIELDS, Evaluated, Given, LensSettings, OwnField
from ...jobs.tables.quantities import Measure
from ...jobs.tables.table import Table
from ...support.messages import InputError
from ..bindings.compat import plain
from ..reading.sources import LayerAttributes
from .arguments import Arguments


def lens_settings(given: Arguments) -> LensSettings:
    return LensSettings(*(_typed_or_chosen(given, setting) for setting in LENS_SETTINGS))


def _typed_or_chosen(given: Arguments, setting: Measure) -> Given:
    value = given.parameters.get(setting.name)
    if isinstance(value, QgsProperty) and value.isActive() and value.field():
        return str(value.field())
    if isinstance(value, QgsProperty) and value.isActive() and value.expressionString():
        return expression_of(given, value.expressionString())
    number = given.number(setting)
    is_default = number == setting.default or math.isnan(number)
    return OwnField(setting.default) if is_default and given[USE_FIELDS] else number


def expression_of(given: Arguments, text: str) -> Evaluated:
    return Evaluated(text, partial(_evaluated, text, QgsExpressionContext(given.context.expressionContext())))


def _evaluated(text: str, context: QgsExpressionContext, table: Table) -> list[Any]:
    """The raw values, so that numbers typed as text reach our own reader."""
    expression, attributes = QgsExpression(text), cast(LayerAttributes, table.attributes)
    context.setFields(attributes.fields)
    if expression.hasParserError():
        raise InputError(f"{text}: {expression.parserErrorString()}")
    values = []
    for index, feature in enumerate(attributes.records.features):
        context.setFeature(feature)
        values.append(plain(expression.evaluate(context)))
        if expression.hasEvalError():
            raise table.origin.error(index, f"{text}: {expression.evalErrorString()}")
    return values
