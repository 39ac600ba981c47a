"""One run of a tool: its job, and the writing of what that gives."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ...jobs.job import Job
from ...jobs.layers.options import Common
from ...jobs.outcome import Outcome
from ...support.messages import InputError, tr
from ...support.progress import Progress
from ..bindings.postgis.session import ServerError
from ..reading.damage import read_error
from ..reading.sources import LayerSource
from ..reading.unopened import unopened_tables
from ..writing.delivery import Delivery
from ..writing.destination import Destination, destination_of, narrowed
from ..writing.documents import writers_for
from ..writing.refusals import (
    refuse_edited,
    refuse_held,
    refuse_overwriting,
    refuse_unfit_format,
    refuse_unfit_table,
    refuse_unwritable,
)
from ..writing.shown import layers_showing
from ..writing.uses import Use, uses_of_layer
from .arguments import Arguments


class _ProgressBar:
    """Apart from `Run`: as its method it would make a cycle, which keeps the user's files open after the run."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback, self._shown = feedback, 0.0

    def __call__(self, fraction: float) -> bool:
        if fraction >= self._shown + 0.005:
            self._shown = fraction
            self._feedback.setProgress(100 * fraction)
        return not self._feedback.isCanceled()


def _first_has_crs(sources: Mapping[str, list[LayerSource]]) -> bool:
    """The outputs take the CRS of the first layer. A tool that reads no layer finds its CRS only as it works."""
    layers = [layer for found in sources.values() for layer in found]
    return not layers or layers[0].crs is not None or not layers[0].has_geometry


class Run(Arguments):
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(tool, parameters, context)
        self.feedback = feedback
        self._destinations = {
            definition.name(): destination_of(definition, parameters.get(definition.name()), context)
            for definition in tool.destinationParameterDefinitions()
        }
        sources = self._sources()
        progress = Progress(_ProgressBar(feedback))
        self._check_destinations(_first_has_crs(sources), progress)
        wanted = {"OUTPUT", *(name for name, destination in self._destinations.items() if destination.text)}
        common = self.options(Common) if tool.READS_LAYERS else Common()
        self.job = Job(sources, wanted, common, feedback.pushWarning, feedback.pushInfo, writers_for(wanted), progress)

    def _sources(self) -> dict[str, list[LayerSource]]:
        sources, tables = {}, unopened_tables(self.tool, self.parameters, self.context)
        for definition in self.tool.parameterDefinitions():
            name = definition.name()
            is_needed = not definition.flags() & definition.Flag.FlagOptional
            if name in tables:
                sources[name] = [LayerSource.of_unopened_file(tables[name], self.context)]
            elif definition.type() == "source" and (is_needed or self.has(name)):
                sources[name] = [
                    LayerSource(self.source(name), self.context, self.layer(name), self.parameters.get(name))
                ]
            elif definition.type() == "multilayer":
                layers = self.tool.parameterAsLayerList(self.parameters, name, self.context)
                if not all(isinstance(layer, QgsVectorLayer) for layer in layers):
                    raise InputError(tr("Choose one or more polygon layers."))
                sources[name] = [
                    LayerSource(QgsProcessingFeatureSource(layer, self.context), self.context, layer)
                    for layer in layers
                ]
        return sources

    def _check_destinations(self, has_crs: bool, progress: Progress) -> None:
        """Before any work."""
        stored = [each for each in self._destinations.values() if each.file or each.provider]
        if stored:
            refuse_overwriting(stored, self._inputs(stored, progress), progress)
        for destination in stored:
            if destination.file:
                refuse_unwritable(destination)
                if destination.format.driver:
                    refuse_unfit_format(destination, self.tool.parameterDefinition(destination.name), has_crs)
            destination = narrowed(destination)
            refuse_edited(destination, layers_showing(destination, self.context, progress))
            (refuse_held if destination.file else refuse_unfit_table)(destination, progress)

    def _inputs(self, outputs: list[Destination], progress: Progress) -> list[Use]:
        uses = []
        for definition in self.tool.parameterDefinitions():
            name = definition.name()
            layers: list[QgsVectorLayer] = []
            if definition.type() == "file" and self.has(name):
                uses.append(Use(name, Path(self.text(name)).resolve()))
            elif definition.type() in ("source", "vector") and self.has(name):
                layers = [self.layer(name)]
            elif definition.type() == "multilayer":
                layers = self.tool.parameterAsLayerList(self.parameters, name, self.context)
            for layer in (each for each in layers if each is not None):
                try:
                    uses += uses_of_layer(name, layer, outputs, progress)
                except ServerError as error:
                    raise read_error(layer.name(), str(error)) from None
        return uses

    def deliver(self, outcome: Outcome) -> dict[str, Any]:
        """Write the tables and documents, and give the tool's results."""
        delivery = Delivery(self.tool, self.parameters, self.context, self._destinations, self.tool.STYLES, self.job)
        written = delivery.deliver(outcome)
        self.feedback.setProgress(100)  # with no look for a cancel, since the files are in place
        return outcome.results | written
