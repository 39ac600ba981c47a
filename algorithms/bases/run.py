"""One run of a tool: its job, and the writing of what that gives."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeedback, QgsVectorLayer

from ...jobs.job import Job
from ...jobs.layers.options import Common
from ...support.messages import InputError, tr
from ...support.progress import Progress
from ..bindings.postgis.session import ServerError
from ..reading.damage import read_error
from ..reading.sources import LayerSource
from ..reading.unopened import unopened_tables
from ..writing.delivery import Delivery
from ..writing.destination import Destination, destination_of
from ..writing.documents import writers_for
from ..writing.refusals import refuse_overwriting, refuse_unfit
from ..writing.uses import Use, uses_of_layer
from .arguments import Arguments


def run_tool(given: Arguments, feedback: QgsProcessingFeedback) -> dict[str, Any]:
    """Gives the tool's results. Nothing here may make a cycle, which would keep the user's files open after the run."""
    tool, progress = given.tool, _progress_bar(feedback)
    destinations = {
        definition.name(): destination_of(definition, given.parameters.get(definition.name()), given.context)
        for definition in tool.destinationParameterDefinitions()
    }
    sources = _sources(given)
    stored = [each for each in destinations.values() if each.file or each.provider]
    if stored:
        refuse_overwriting(stored, _inputs(given, stored, progress), progress)
    for each in stored:
        refuse_unfit(each, tool.parameterDefinition(each.name), _first_has_crs(sources), given.context, progress)

    wanted = {"OUTPUT", *(name for name, destination in destinations.items() if destination.text)}
    common = given.options(Common) if tool.READS_LAYERS else Common()
    job = Job(sources, wanted, common, feedback.pushWarning, feedback.pushInfo, writers_for(wanted), progress)
    outcome = tool.work(given)(job)
    written = Delivery(tool, given.parameters, given.context, destinations, job).deliver(outcome)
    feedback.setProgress(100)  # with no look for a cancel, since the files are in place
    return outcome.results | written


def _progress_bar(feedback: QgsProcessingFeedback) -> Progress:
    shown = 0.0

    def show(fraction: float) -> bool:
        nonlocal shown
        if fraction >= shown + 0.005:
            shown = fraction
            feedback.setProgress(100 * fraction)
        return not feedback.isCanceled()

    return Progress(show)


def _first_has_crs(sources: Mapping[str, list[LayerSource]]) -> bool:
    """The outputs take the CRS of the first layer. A tool that reads no layer finds its CRS only as it works."""
    layers = [layer for found in sources.values() for layer in found]
    return not layers or layers[0].crs is not None or not layers[0].has_geometry


def _sources(given: Arguments) -> dict[str, list[LayerSource]]:
    tool, parameters, context = given.tool, given.parameters, given.context
    sources, tables = {}, unopened_tables(tool, parameters, context)
    for definition in tool.parameterDefinitions():
        name = definition.name()
        is_needed = not definition.flags() & definition.Flag.FlagOptional
        if name in tables:
            sources[name] = [LayerSource.of_unopened_file(tables[name], context)]
        elif definition.type() == "source" and (is_needed or given.has(name)):
            sources[name] = [LayerSource(given.source(name), context, given.layer(name), parameters.get(name))]
        elif definition.type() == "multilayer":
            layers = tool.parameterAsLayerList(parameters, name, context)
            if not all(isinstance(layer, QgsVectorLayer) for layer in layers):
                raise InputError(tr("Choose one or more polygon layers."))
            sources[name] = [LayerSource.of_layer(layer, context) for layer in layers]
    return sources


def _inputs(given: Arguments, outputs: list[Destination], progress: Progress) -> list[Use]:
    uses = []
    for definition in given.tool.parameterDefinitions():
        name = definition.name()
        layers: list[QgsVectorLayer] = []
        if definition.type() == "file" and given.has(name):
            uses.append(Use(name, Path(given.text(name)).resolve()))
        elif definition.type() == "source" and given.has(name):
            layers = [given.layer(name)]
        elif definition.type() == "multilayer":
            layers = given.tool.parameterAsLayerList(given.parameters, name, given.context)
        for layer in (each for each in layers if each is not None):
            try:
                uses += uses_of_layer(name, layer, outputs, progress)
            except ServerError as error:
                raise read_error(layer.name(), str(error)) from None
    return uses
