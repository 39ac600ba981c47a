"""The parameters that the tools on cameras share: observers, heights, pixel density and zones."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsPropertyDefinition

from ...jobs.cameras.options import DENSITY, DENSITY_LEVEL, MAX_DOWN_ANGLE, OBSTACLE_HEIGHT, TARGET_HEIGHT
from ...jobs.plans import lens_options as lens
from ...jobs.tables.quantities import Measure
from ...support.messages import tr
from ..bindings.compat import POINTS_OR_TABLE, POLYGON_LAYER
from ..styles import presets
from .plan_tool import PlanTool


class CameraTool(PlanTool):
    STYLES: Mapping[str, presets.Style] = {"BANDS": presets.bands, "ZONE_COVERAGE": presets.zone_coverage}

    def add_observers(self) -> None:
        self.add_layer(
            "OBSERVERS",
            tr("Observers"),
            tr("Guards or cameras, as points. A line sees all that some point of it sees."),
            POINTS_OR_TABLE,
        )
        self.add_settings(lens.RANGE, lens.FIELD_OF_VIEW, lens.AZIMUTH)
        self.add_settings(lens.USE_FIELDS, advanced=True)
        self.add_sight(lens.HEIGHT, lens.TILT)
        for setting in lens.LENS_SETTINGS:
            number, template = self.parameterDefinition(setting.name), QgsPropertyDefinition.StandardPropertyTemplate
            number.setIsDynamic(True)  # so that it may come from a field or an expression
            number.setDynamicLayerParameterName("OBSERVERS")
            number.setDynamicPropertyDefinition(
                QgsPropertyDefinition(setting.name, number.description(), template.Double)
            )
        for setting in (lens.RANGE, lens.FIELD_OF_VIEW, lens.AZIMUTH):
            self.parameterDefinition(setting.name).setMetadata({})  # with all of QGIS's decimals

    def add_sight(self, *mounting: Measure) -> None:
        self.add_settings(*mounting, DENSITY_LEVEL, DENSITY, optional=True)
        self.add_layer(
            "ZONES",
            tr("Zones"),
            tr("Rooms or other polygons, with any of the fields name, density, coverage and private."),
            POLYGON_LAYER,
            optional=True,
            advanced=True,
        )
        details = OBSTACLE_HEIGHT, TARGET_HEIGHT, lens.PIXELS, lens.ASPECT, MAX_DOWN_ANGLE
        self.add_settings(*details, advanced=True, optional=True)

    def add_audit_outputs(self) -> None:
        self.add_sink(
            "ZONE_COVERAGE", tr("Coverage by zone"), tr("What each zone asks for, and what it reaches."), POLYGON_LAYER
        )
        self.add_sink(
            "BANDS", tr("Density bands"), tr("The best pixel density on each part of the floor."), POLYGON_LAYER
        )
