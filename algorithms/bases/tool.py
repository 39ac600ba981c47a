"""The base of every tool: short ways to declare parameters, and the frame round a run."""

from __future__ import annotations

import gc
import html
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from enum import Enum
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
)
from qgis.PyQt.QtGui import QIcon

from ...support.messages import PlanformError, tr
from ..bindings.compat import POLYGON_LAYER
from ..reading.unopened import unopened_tables, with_stand_ins
from .dependencies import check_dependencies

if TYPE_CHECKING:
    from ...jobs.outcome import Outcome
    from ..styles.presets import Style
    from .run import Run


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
    DECOMPOSITION = "decomposition"
    GUARDS = "guards"
    OVERLAY = "overlay"
    HULLS = "hulls"
    PARTITIONS = "partitions"

    def title(self) -> str:
        return {
            Group.DECOMPOSITION: tr("Triangulation and decomposition"),
            Group.GUARDS: tr("Guards and cameras"),
            Group.OVERLAY: tr("Overlay"),
            Group.HULLS: tr("Hulls"),
            Group.PARTITIONS: tr("Partitions and searches"),
        }[self]


class Tool(QgsProcessingAlgorithm):
    """A subclass gives `displayName`, `purpose`, `example`, `declare` and `compute`."""

    ID = ""
    GROUP = Group.DECOMPOSITION
    TAGS = ""  # search words, separated by commas
    READS_LAYERS = True
    STYLES: Mapping[str, Style] = {}  # by output

    def purpose(self) -> str:
        raise NotImplementedError

    def example(self) -> str:
        raise NotImplementedError

    def declare(self) -> None:
        raise NotImplementedError

    def compute(self, run: Run) -> Outcome:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def createInstance(self) -> Tool:
        return type(self)()

    def group(self) -> str:
        return self.GROUP.title()

    def groupId(self) -> str:
        return self.GROUP.value

    def svgIconPath(self) -> str:
        return icon_path(self.GROUP.value)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.TAGS.split(",")]

    def shortHelpString(self) -> str:
        return html.escape(self.purpose() + "\n" + tr("Example: {example}").format(example=self.example()), quote=False)

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.declare()
        if self.READS_LAYERS:
            self.add_choice(
                "ON_INVALID",
                tr("Invalid features"),
                tr("What to do with a polygon that crosses itself or is otherwise invalid."),
                [tr("Repair and warn"), tr("Skip and warn"), tr("Stop and name the feature")],
                advanced=True,
                optional=True,
            )
            self.add_number(
                "UNIT_SIZE",
                tr("Size of a map unit (m)"),
                tr("For drawings with no CRS: 0.001 for millimetres, 0.3048 for feet. It overrides the CRS."),
                None,
                advanced=True,
            )

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        try:
            tables = unopened_tables(self, parameters, context)
        except PlanformError as error:
            return False, str(error)
        return super().checkParameterValues(with_stand_ins(parameters, tables), context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        try:
            check_dependencies()
            with _collector_paused():
                return self._results(parameters, context, feedback or QgsProcessingFeedback())
        except PlanformError as error:
            message = str(error)
        except MemoryError:
            message = tr("There is not enough memory for this job. Run it on a part of the layer.")
        # Raised out here, so that the user sees the message and no chain of tracebacks.
        raise QgsProcessingException(message)

    def _results(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from .run import Run

        run = Run(self, parameters, context, feedback, self.STYLES)
        return run.deliver(self.compute(run))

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

    def add_choice(
        self, name: str, label: str, help_text: str, options: list[str], advanced: bool = False, optional: bool = False
    ) -> None:
        self.add(
            QgsProcessingParameterEnum(name, label, options, defaultValue=0, optional=optional), help_text, advanced
        )

    def add_flag(self, name: str, label: str, help_text: str, default: bool = False, advanced: bool = False) -> None:
        self.add(QgsProcessingParameterBoolean(name, label, default), help_text, advanced)

    def add_number(
        self,
        name: str,
        label: str,
        help_text: str,
        default: float | None,
        whole: bool = False,
        advanced: bool = False,
        optional: bool = False,
    ) -> None:
        """Optional anyway if there is no default. Limits are checked in the run, which can say what the cure is."""
        kind = QgsProcessingParameterNumber.Type.Integer if whole else QgsProcessingParameterNumber.Type.Double
        number = QgsProcessingParameterNumber(name, label, kind, default, optional or default is None)
        number.setMetadata({"widget_wrapper": {"decimals": 6 if name == "UNIT_SIZE" else 3}})
        self.add(number, help_text, advanced)

    def add_map_distance(self, name: str, label: str, help_text: str, layer: str) -> None:
        self.add(QgsProcessingParameterDistance(name, label, 0.0, layer), help_text)

    def add_field(
        self,
        name: str,
        label: str,
        help_text: str,
        layer: str = "INPUT",
        numeric: bool = False,
        several: bool = False,
        advanced: bool = False,
    ) -> None:
        kind = QgsProcessingParameterField.DataType.Numeric if numeric else QgsProcessingParameterField.DataType.Any
        self.add(QgsProcessingParameterField(name, label, None, layer, kind, several, True), help_text, advanced)

    def add_sink(self, name: str, label: str, help_text: str, kind: Any) -> None:
        """Any sink but OUTPUT is off unless asked for."""
        is_extra = name != "OUTPUT"
        self.add(QgsProcessingParameterFeatureSink(name, label, kind, None, is_extra, not is_extra), help_text)

    def add_result(self, name: str, label: str, is_flag: bool = False) -> None:
        self.addOutput((QgsProcessingOutputBoolean if is_flag else QgsProcessingOutputNumber)(name, label))
