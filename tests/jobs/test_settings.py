"""Each setting is declared once, and what is made from the declaration agrees with it."""

import math
from importlib import import_module

import pytest

from helpers.data import ROOT
from planform.geometry.overlay.rows import Operation
from planform.geometry.trees.counting import CountMethod
from planform.geometry.triangulation.methods import TriangulationMethod
from planform.jobs.cameras.options import TARGET_HEIGHT, CameraOptions, SightOptions
from planform.jobs.drawings.options import WALL_WIDTH, FloorOptions
from planform.jobs.guards.options import METHOD, SIDE, GuardOptions
from planform.jobs.layers.options import ON_INVALID
from planform.jobs.overlay.options import OPERATION, OverlayOptions
from planform.jobs.plans.lens_options import AZIMUTH
from planform.jobs.plans.options import POSITIONS, TARGET
from planform.jobs.scans.options import ScanOptions
from planform.jobs.settings import Setting
from planform.jobs.shapes.options import COUNT_METHOD, TRIANGULATION_METHOD
from planform.jobs.tables.sources import OnInvalid
from planform.planning.coverage.constraints import Positions, Target
from planform.planning.guards.placement import GuardMethod
from planform.planning.guards.sides import Side
from planform.planning.recognition.outlines import TIDY
from planform.support import messages
from planform.support.messages import InputError


def test_every_setting_has_words_and_allows_its_default():
    modules = [
        import_module(f"planform.jobs.{path.parent.name}.{path.stem}") for path in ROOT.glob("jobs/*/*options.py")
    ]
    settings = {each for module in modules for each in vars(module).values() if isinstance(each, Setting)}
    assert len(settings) > 70
    for setting in settings - {AZIMUTH}:  # which has no default
        assert str(setting.label) and str(setting.help)
        setting.check(setting.default)


def test_a_label_follows_the_language_of_the_moment(monkeypatch):
    monkeypatch.setattr(messages, "_translate", str.upper)
    assert str(TARGET_HEIGHT.label) == "TARGET HEIGHT (M)"
    assert TARGET.labels() == {"floor": "FLOOR AREA", "walls": "WALLS"}


@pytest.mark.parametrize(
    ("setting", "kinds"),
    [
        (ON_INVALID, OnInvalid),
        (POSITIONS, Positions),
        (TARGET, Target),
        (METHOD, GuardMethod),
        (SIDE, Side),
        (OPERATION, Operation),
        (COUNT_METHOD, CountMethod),
        (TRIANGULATION_METHOD, TriangulationMethod),
    ],
)
def test_the_words_of_a_choice_name_its_enum(setting, kinds):
    assert [setting.member(kinds, word) for word in setting.words] == list(kinds)


def test_a_record_and_its_parts_are_filled_by_setting():
    stored = {"TARGET_HEIGHT": 0.5, "MIN_AREA": 3.0, "BUDGET": 4}
    options = CameraOptions.filled(lambda setting: stored.get(setting.name, setting.default))
    assert (options.sight.target_height, options.plan.min_area, options.budget) == (0.5, 3.0, 4)
    assert options.field_of_view == 90


@pytest.mark.parametrize(
    ("record", "values", "message"),
    [
        (SightOptions, {"target_height": -1}, "TARGET_HEIGHT = -1: a height must be"),
        (SightOptions, {"pixels": "wide"}, "PIXELS must be a number"),
        (SightOptions, {"max_down_angle": 0}, "steepest line of sight"),
        (SightOptions, {"density": "sharp"}, "no level of density"),
        (SightOptions, {"density": 30, "density_level": "detect"}, "Two densities"),
        (GuardOptions, {"time_limit": math.nan}, "time limit"),
        (GuardOptions, {"side": "top"}, "side must be one of 'inside', 'outside', 'both', not 'top'"),
        (ScanOptions, {"min_range": 40}, "more than the least range"),
        (ScanOptions, {"clearance": 30}, "clearance"),
        (FloorOptions, {"min_area": -1}, "smallest area"),
        (OverlayOptions, {"grid_size": math.inf}, "grid size"),
    ],
)
def test_a_record_refuses_what_its_settings_do(record, values, message):
    with pytest.raises(InputError, match=message):
        record(**values)


def test_the_thinnest_wall_outlasts_the_tidying_of_outlines():
    assert WALL_WIDTH.problem(4 * TIDY) is None
    assert WALL_WIDTH.problem(3.9 * TIDY)
