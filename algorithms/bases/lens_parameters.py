"""The observers' settings, such as their range, each a number, a field or an expression."""

from __future__ import annotations

import math
from functools import partial
from typing import Any, cast

from qgis.core import QgsExpression, QgsExpressionContext, QgsProperty

from ...jobs.plans.observers import LENS_SETTINGS, Evaluated, Given, LensSettings, OwnField
from ...jobs.tables.settings import ASPECT, Setting
from ...jobs.tables.table import Table
from ...support.messages import InputError
from ..bindings.compat import plain
from ..reading.sources import LayerAttributes
from .run import Run


def lens_settings(run: Run) -> LensSettings:
    return LensSettings(*(_given(run, setting) for setting in LENS_SETTINGS))


def number_of(run: Run, setting: Setting) -> float:
    number = run.number(setting.parameter) if run.given(setting.parameter) else setting.default
    # The dialog hands the default back as it shows it, rounded.
    return setting.default if setting is ASPECT and number == round(setting.default, 3) else number


def _given(run: Run, setting: Setting) -> Given:
    value = run.parameters.get(setting.parameter)
    if isinstance(value, QgsProperty) and value.isActive() and value.field():
        return str(value.field())
    if isinstance(value, QgsProperty) and value.isActive() and value.expressionString():
        return expression_of(run, value.expressionString())
    number = number_of(run, setting)
    is_default = number == setting.default or math.isnan(number)
    return OwnField(setting.default) if is_default and run.flag("USE_FIELDS") else number


def expression_of(run: Run, text: str) -> Evaluated:
    return Evaluated(text, partial(_evaluated, text, QgsExpressionContext(run.context.expressionContext())))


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
