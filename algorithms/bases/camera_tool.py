"""The parameters that the tools on cameras share: observers, heights, pixel density, zones and documents."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsPropertyDefinition

from ...jobs.cameras.options import (
    COLUMNS,
    DENSITY,
    DENSITY_LEVEL,
    DRAWING_UNIT,
    MAX_DOWN_ANGLE,
    MAX_SHEETS,
    OBSTACLE_HEIGHT,
    TARGET_HEIGHT,
    TITLE,
    DocumentOptions,
)
from ...jobs.plans import lens_options as lens
from ...jobs.settings import Setting
from ...support.messages import InputError, tr
from ..bindings.compat import LINE_LAYER, POINTS_OR_TABLE, POLYGON_LAYER
from ..styles import presets
from .arguments import Arguments
from .plan_tool import PlanTool


class CameraTool(PlanTool):
    STYLES: Mapping[str, presets.Style] = {
        "BANDS": presets.bands,
        "ZONE_COVERAGE": presets.zone_coverage,
        "REACH": presets.reach,
    }

    def add_observers(self) -> None:
        self.add_layer(
            "OBSERVERS",
            tr("Observers"),
            tr("Guards or cameras, as points. A line sees all that some point of it sees."),
            POINTS_OR_TABLE,
        )
        self.add_settings(lens.RANGE, lens.FIELD_OF_VIEW, lens.AZIMUTH)
        self.add_settings(lens.USE_FIELDS, advanced=True)
        self.add_sight(lens.HEIGHT, lens.TILT, DENSITY_LEVEL, DENSITY)
        for setting in lens.LENS_SETTINGS:
            number, template = self.parameterDefinition(setting.name), QgsPropertyDefinition.StandardPropertyTemplate
            number.setIsDynamic(True)  # so that it may come from a field or an expression
            number.setDynamicLayerParameterName("OBSERVERS")
            number.setDynamicPropertyDefinition(
                QgsPropertyDefinition(setting.name, number.description(), template.Double)
            )
        for setting in (lens.RANGE, lens.FIELD_OF_VIEW, lens.AZIMUTH):
            self.parameterDefinition(setting.name).setMetadata({})  # with all of QGIS's decimals

    def add_sight(self, *main: Setting[Any]) -> None:
        self.add_settings(*main, optional=True)
        self.add_layer(
            "ZONES",
            tr("Zones"),
            tr("Polygons or lines, with fields such as name, density, coverage, private, purpose and facing."),
            POLYGON_LAYER,
            LINE_LAYER,
            optional=True,
            advanced=True,
        )
        details = OBSTACLE_HEIGHT, TARGET_HEIGHT, lens.PIXELS, lens.ASPECT, MAX_DOWN_ANGLE, lens.LENS_RULE, COLUMNS
        self.add_settings(*details, advanced=True, optional=True)

    def add_audit_outputs(self) -> None:
        self.add_sink(
            "ZONE_COVERAGE", tr("Coverage by zone"), tr("What each zone asks for, and what it reaches."), POLYGON_LAYER
        )
        self.add_sink(
            "BANDS", tr("Density bands"), tr("The best pixel density on each part of the floor."), POLYGON_LAYER
        )
        reach = tr("What each PTZ camera can turn to. Only its home view counts as covered.")
        self.add_sink("REACH", tr("Reach of PTZ cameras"), reach, POLYGON_LAYER)

    def add_documents(self) -> None:
        self.add_settings(TITLE, DRAWING_UNIT, advanced=True)
        self.add_settings(MAX_SHEETS, advanced=True, optional=True)
        report = tr("One file for the client, with plans, tables and camera sheets.")
        self.add_document("REPORT", tr("Report"), report, "HTML (*.html)")
        self.add_document("REPORT_PDF", tr("Report as PDF"), tr("The same report on A4 pages."), "PDF (*.pdf)")
        schedule = tr("A row for each camera, or each head of one. Check coverage reads it back.")
        self.add_document("SCHEDULE", tr("Schedule"), schedule, "CSV (*.csv);;XLSX (*.xlsx)")
        drawing = tr("Cameras, numbers and views on their own layers, for CAD.")
        self.add_document("DRAWING", tr("Drawing"), drawing, "DXF (*.dxf)")


def document_options(given: Arguments) -> DocumentOptions:
    for name, wanted in (("REPORT_PDF", "pdf"), ("DRAWING", "dxf")):
        if _ending(given, name) not in ("", wanted):
            message = tr('{output} cannot be written as "{format}". Choose a .{ending} file.')
            raise InputError(message.format(output=name, format=_ending(given, name), ending=wanted))
    schedule_format = _ending(given, "SCHEDULE") or DocumentOptions.schedule_format
    return DocumentOptions(given[TITLE], schedule_format, given[DRAWING_UNIT], given[MAX_SHEETS])


def _ending(given: Arguments, name: str) -> str:
    if not given.has(name):
        return ""
    return Path(given.tool.parameterAsFileOutput(given.parameters, name, given.context)).suffix[1:].lower()
