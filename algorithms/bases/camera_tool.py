"""The parameters that the tools on cameras share: heights, pixel density and zones."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterNumber, QgsProcessingParameterString, QgsPropertyDefinition

from ...support.density_levels import LEVELS_2014, LEVELS_2025, level_label
from ...support.messages import InputError, tr
from ..bindings.compat import POLYGON_LAYER
from ..styles import presets
from .plan_tool import PlanTool

if TYPE_CHECKING:
    from ...jobs.cameras.reading import SightOptions
    from .run import Run

# The choices of DENSITY_LEVEL, after the first.
_LEVELS = [(name, levels[name], year) for year, levels in ((2014, LEVELS_2014), (2025, LEVELS_2025)) for name in levels]


class CameraTool(PlanTool):
    STYLES: Mapping[str, presets.Style] = {"BANDS": presets.bands, "ZONE_COVERAGE": presets.zone_coverage}

    def add_sight(self) -> None:
        """In a tool that has OBSERVERS, a camera's own settings may also come from a field or an expression."""
        self._add_preset(
            "HEIGHT", tr("Camera height (m)"), tr("Above the floor. 0 means sight in the plane, with no heights."), 0.0
        )
        if self._has_observers():
            self._add_preset("TILT", tr("Tilt (°)"), tr("Below the horizontal: 0 is level, 90 straight down."), 0.0)
        level = tr("{level}: {density} px/m ({year})")
        self.add_choice(
            "DENSITY_LEVEL",
            tr("Pixel density to reach"),
            tr("A level of IEC 62676-4, in its edition of 2014 or 2025. A place counts as seen only at this density."),
            [
                tr("None, or as typed below"),
                *(
                    level.format(level=level_label(name), density=f"{each:g}", year=year)
                    for name, each, year in _LEVELS
                ),
            ],
            optional=True,
        )
        self.add(
            QgsProcessingParameterString("DENSITY", tr("Other pixel density (px/m)"), "0", optional=True),
            tr("Pixels on a metre of the target, or a level's name such as recognise. 0 asks for none."),
        )
        self.add_layer(
            "ZONES",
            tr("Zones"),
            tr("Rooms or other polygons, with any of the fields name, density, coverage and private."),
            POLYGON_LAYER,
            optional=True,
            advanced=True,
        )
        self.add_field(
            "OBSTACLE_HEIGHT",
            tr("Obstacle height field (m)"),
            tr("An obstacle with no height is a wall. One of height 0, such as glass, hides nothing."),
            "OBSTACLES",
            advanced=True,
        )
        self._add_preset(
            "TARGET_HEIGHT",
            tr("Target height (m)"),
            tr("What has to be seen is this high above the floor: 1.6 for a face, 0 for the floor itself."),
            1.6,
            advanced=True,
        )
        self._add_preset("PIXELS", tr("Pixels across the picture"), tr("1920 for Full HD."), 1920.0, advanced=True)
        self._add_preset(
            "ASPECT",
            tr("Aspect of the picture"),
            tr("Its width over its height: 1.778 for 16:9."),
            16 / 9,
            advanced=True,
        )
        self.add_number(
            "MAX_DOWN_ANGLE",
            tr("Steepest line of sight (°)"),
            tr("What is seen from further above the horizontal than this does not count, as faces are hidden."),
            None,
            advanced=True,
        )

    def _has_observers(self) -> bool:
        return self.parameterDefinition("OBSERVERS") is not None

    def _add_preset(self, name: str, label: str, help_text: str, default: float, advanced: bool = False) -> None:
        """Optional, since QGIS calls a model invalid if it was saved without a parameter that is not."""
        number = QgsProcessingParameterNumber(name, label, QgsProcessingParameterNumber.Type.Double, default, True)
        number.setMetadata({"widget_wrapper": {"decimals": 3}})
        if self._has_observers() and name != "TARGET_HEIGHT":
            number.setIsDynamic(True)
            number.setDynamicLayerParameterName("OBSERVERS")
            number.setDynamicPropertyDefinition(
                QgsPropertyDefinition(name, label, QgsPropertyDefinition.StandardPropertyTemplate.Double)
            )
        self.add(number, help_text, advanced)

    def add_audit_outputs(self) -> None:
        self.add_sink(
            "ZONE_COVERAGE", tr("Coverage by zone"), tr("What each zone asks for, and what it reaches."), POLYGON_LAYER
        )
        self.add_sink(
            "BANDS", tr("Density bands"), tr("The best pixel density on each part of the floor."), POLYGON_LAYER
        )

    def sight_options(self, run: Run) -> SightOptions:
        from ...jobs.cameras.reading import SightOptions
        from ...jobs.tables.settings import ASPECT, HEIGHT, PIXELS, TARGET_HEIGHT
        from .lens_parameters import number_of

        own = {} if self._has_observers() else {each.parameter.lower(): each for each in (HEIGHT, PIXELS, ASPECT)}
        return SightOptions(
            target_height=number_of(run, TARGET_HEIGHT),
            obstacle_height=run.optional_text("OBSTACLE_HEIGHT"),
            density=_density(run),
            max_down_angle=run.optional_number("MAX_DOWN_ANGLE"),
            **{name: number_of(run, setting) for name, setting in own.items()},
        )


def _density(run: Run) -> float | str:
    from ...jobs.cameras.densities import DENSITY

    typed, choice = run.text("DENSITY"), run.choice("DENSITY_LEVEL")
    if choice <= 0:
        return typed
    name, density, _ = _LEVELS[choice - 1]
    if DENSITY.fixed(typed) > 0 and DENSITY.fixed(typed) != density:
        message = tr(
            'Two densities are given: the level "{level}" and {density}. Choose no level, or set DENSITY to 0.'
        )
        raise InputError(message.format(level=level_label(name), density=typed))
    return name
