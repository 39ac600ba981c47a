"""The base of every tool: short ways to declare parameters, and the frame round a run."""

from __future__ import annotations

import gc
import html
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from enum import Enum
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
)
from qgis.PyQt.QtGui import QIcon

from ...jobs.layers.options import ON_INVALID, UNIT_SIZE
from ...jobs.settings import FieldName, Setting
from ...support.messages import Phrase, PlanformError, tr
from ..bindings.compat import POLYGON_LAYER
from ..reading.unopened import unopened_tables
from ..styles.presets import Style
from .arguments import Arguments, Work
from .dependencies import check_dependencies
from .parameters import parameter_for


def icon_path(name: str) -> str:
    return str(Path(__file__).parents[2] / "provider" / "icons" / f"{name}.svg")


@contextmanager
def _collector_paused() -> Iterator[None]:
    """While features pile up, Python would walk all of QGIS's objects again and again, and find no cycle to free."""
    was_enabled = gc.isenabled()
    if was_enabled:  # or another run has paused it, and may end at any moment
        gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class Group(Enum):
    DECOMPOSITION = Phrase("Triangulation and decomposition")
    GUARDS = Phrase("Guards and cameras")
    OVERLAY = Phrase("Overlay")
    HULLS = Phrase("Hulls")
    PARTITIONS = Phrase("Partitions and searches")


class Tool(QgsProcessingAlgorithm):
    ID: str
    TITLE: Phrase
    PURPOSE: Phrase
    EXAMPLE: Phrase
    GROUP: Group
    TAGS = ""  # search words, separated by commas
    READS_LAYERS = True
    STYLES: Mapping[str, Style] = {}  # by output

    def declare(self) -> None:
        raise NotImplementedError

    def work(self, given: Arguments) -> Work:
        """Imports its job only now, since the plugin must load without numpy."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return str(self.TITLE)

    def createInstance(self) -> Tool:
        return type(self)()

    def group(self) -> str:
        return str(self.GROUP.value)

    def groupId(self) -> str:
        return self.GROUP.name.lower()

    def svgIconPath(self) -> str:
        return icon_path(self.groupId())

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.TAGS.split(",")]

    def shortHelpString(self) -> str:
        return html.escape(f"{self.PURPOSE}\n" + tr("Example: {example}").format(example=self.EXAMPLE), quote=False)

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.declare()
        if self.READS_LAYERS:
            self.add_settings(ON_INVALID, UNIT_SIZE, advanced=True, optional=True)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        try:
            tables = unopened_tables(self, parameters, context)
        except PlanformError as error:
            return False, str(error)
        # An empty layer stands in for each table that only we can read, and passes QGIS's own check.
        return super().checkParameterValues({**parameters, **dict.fromkeys(tables, "memory://None")}, context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        try:
            check_dependencies()
            with _collector_paused():
                from .run import run_tool

                return run_tool(Arguments(self, parameters, context), feedback or QgsProcessingFeedback())
        except PlanformError as error:
            message = str(error)
        except MemoryError:
            message = tr("There is not enough memory for this job. Run it on a part of the layer.")
        # Raised out here, so that the user sees the message and no chain of tracebacks.
        raise QgsProcessingException(message)

    def add(self, parameter: QgsProcessingParameterDefinition, help_text: str, advanced: bool = False) -> None:
        parameter.setHelp(help_text)
        if advanced:
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        self.addParameter(parameter)

    def add_layer(
        self, name: str, label: str, help_text: str, *kinds: Any, optional: bool = False, advanced: bool = False
    ) -> None:
        self.add(QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=optional), help_text, advanced)

    def add_polygons(self) -> None:
        self.add_layer("INPUT", tr("Polygons"), tr("Each polygon is handled by itself."), POLYGON_LAYER)

    def add_settings(self, *settings: Setting[Any], advanced: bool = False, optional: bool = False) -> None:
        """One that a release lacked must be `optional`, or QGIS calls the models of that release invalid."""
        for setting in settings:
            self.add(parameter_for(setting, optional), str(setting.help), advanced)
            if isinstance(setting, FieldName) and setting.off is not None:
                self.add_settings(setting.off, advanced=True, optional=True)

    def add_sink(self, name: str, label: str, help_text: str, kind: Any) -> None:
        """Any sink but OUTPUT is off unless asked for."""
        is_extra = name != "OUTPUT"
        self.add(QgsProcessingParameterFeatureSink(name, label, kind, None, is_extra, not is_extra), help_text)

    def add_document(self, name: str, label: str, help_text: str, endings: str, by_default: bool = False) -> None:
        self.add(QgsProcessingParameterFileDestination(name, label, endings, None, True, by_default), help_text)

    def add_result(self, name: str, label: str, is_flag: bool = False) -> None:
        self.addOutput((QgsProcessingOutputBoolean if is_flag else QgsProcessingOutputNumber)(name, label))
