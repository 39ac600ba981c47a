"""No allowed guards that `checkcoverage` calls complete are fewer than the lower bound."""

from collections import Counter

import numpy as np
import pytest
import shapely
from hypothesis import given

from helpers.data import is_thorough
from helpers.refuting import UTM, Case, Move, Refuter, Run, try_to_refute
from helpers.shapes import comb, layer_of, plan_of, seeds, star
from helpers.sight import Oracle
from helpers.straight_sight import Walls
from planform.geometry.shapes.ground import Ground
from planform.planning.coverage.constraints import Constraints, Positions
from planform.planning.guards import fewest, placement, sightlines, watchers, witnesses
from planform.planning.guards.sightlines import Sightlines
from planform.planning.optics.observers import Observers
from planform.planning.site.locations import all_places, corner_locations
from planform.planning.site.narrow_gaps import narrow_gaps_of
from planform.planning.site.plan import Plan
from planform.support.progress import SILENT, Deadline

ROOM = shapely.box(0, 0, 20, 8)


def test_an_oracle_cannot_beat_the_proofs():
    """`benchmarks/run proofs` goes on for twenty minutes."""
    tally = sum((try_to_refute(seed, 600) for seed in range(300 if is_thorough() else 16)), Counter())
    assert min(tally["proven"], tally["bounds_met_by_the_oracle"]) > 0.85 * tally["runs"]


@pytest.mark.parametrize("seed", [4061, 4467])
def test_a_witness_across_several_triangles_is_given_at_its_middle(seed):
    assert try_to_refute(seed, 600)["proven"] == 3


def test_the_oracle_beats_a_bound_that_is_one_too_high():
    case = Case(shapely.box(0, 0, 12, 12), [shapely.box(3, 3, 6, 6)], Positions.WALLS)
    refuter, run = Refuter(case, np.random.default_rng(0)), Run(case, Move(), 600)
    run.placed.lower_bound += 1
    with pytest.raises(AssertionError, match="see all the witnesses"):
        refuter.check_witnesses(run)
    with pytest.raises(AssertionError, match="smaller cover is complete"):
        refuter.look_for_fewer(run, 30)


@pytest.mark.parametrize(
    "obstacles",
    [
        ["LINESTRING(10 0,10 8)"],
        ["LINESTRING(10 0,10 5)", "LINESTRING(7 5,12 5)", "LINESTRING(11 5,11 8)"],
        [shapely.box(9, 0, 10, 8)],
        ["POLYGON((10 0,11 4,10 8,9 4,10 0))"],
    ],
)
def test_a_partition_holds_at_every_angle(obstacles):
    obstacles = [shapely.from_wkt(each) if isinstance(each, str) else each for each in obstacles]
    for degrees in range(1, 360, 9):
        room, *moved = Move(np.radians(degrees), shift=UTM)([ROOM, *obstacles])
        plan = plan_of([room], moved)
        assert (plan.space_count, len(narrow_gaps_of(plan).floor)) == (2, 0)


def test_finely_drawn_curves_are_neither_closed_up_nor_slips():
    column = shapely.Point(5, 4).buffer(0.02, quad_segs=4)
    wall = shapely.segmentize(shapely.LineString([(9, 2), (9.05, 2)]), 0.003)
    plan = plan_of([ROOM], [column, wall])
    assert (len(plan.walls), len(narrow_gaps_of(plan).floor)) == (4 + 16 + 2 * 17, 0)


@pytest.mark.parametrize("positions", [Positions.CORNERS, Positions.ANYWHERE])
@pytest.mark.parametrize("ticks", [30, 300, 1000])
def test_a_search_cut_short_anywhere_gives_a_cover_and_a_true_bound(monkeypatch, positions, ticks):
    class Ticking(Deadline):
        def left(self):
            self.ticks = getattr(self, "ticks", ticks) - 1
            return 1000 * self.ticks

    def placed():
        plan = plan_of([shape])
        return placement.place_guards(plan, Constraints(positions), Observers.none(), placement.GuardMethod.FEWEST, 600)

    shape = star(np.random.default_rng(4), 40, radius=10).difference(shapely.box(-1, -1, 1, 1))
    patient = placed()
    monkeypatch.setattr(placement, "Deadline", Ticking)
    monkeypatch.setattr(fewest, "_HEAVY", 0 if ticks == 300 else np.inf)
    hurried = placed()
    assert 0 < hurried.lower_bound <= patient.count <= hurried.count
    assert (
        Oracle(shape).unseen_by_guards(shapely.points(hurried.observers.locations.xy), hurried.observers.azimuth) < 1e-9
    )


def test_a_low_estimate_of_the_views_costs_only_a_smaller_sample(monkeypatch):
    plan = plan_of([star(np.random.default_rng(1), 200, radius=10)])
    tips, locations = (
        witnesses.tip_witnesses(plan, witnesses.least_depth(plan)),
        watchers.Watchers(plan, corner_locations(plan)),
    )
    whole = locations.credited(Sightlines(plan).views(tips, SILENT), len(tips), SILENT)
    monkeypatch.setattr(watchers, "_VIEWS_PER_ROUND", 500)
    monkeypatch.setattr(sightlines, "_BUNDLES_PER_BATCH", 200)
    lines = Sightlines(plan)
    lines.views_per_copy = 0.01
    some, views = watchers.affordable_views(lines, tips, SILENT)
    assert 0 < len(some) < len(tips)
    assert (locations.credited(views, len(some), SILENT) != whole[: len(some)]).nnz == 0


def test_what_there_was_no_time_to_try_is_not_proven_unseeable(monkeypatch):
    monkeypatch.setattr(watchers, "_VIEWS_PER_ROUND", 1)
    case = Case(comb(3, pointed=False), [], Positions.CORNERS, layers={"forbidden": [shapely.box(2, -1, 5, 30)]})
    hurried, patient = (Run(case, Move(), seconds).placed for seconds in (0, 600))
    assert (hurried.is_sampled, hurried.optimal, patient.is_sampled, patient.optimal) == (True, False, False, True)


@pytest.mark.parametrize("move", [Move(), Move(shift=UTM), Move(0.4, shift=UTM)])
def test_a_guard_is_found_whose_only_place_is_no_float(move):
    """The lines of three walls meet at (1/3, 1/3), and only from there is all of the pinwheel seen."""
    pinwheel = shapely.Polygon([(2, 2), (9, 9), (-3, 2), (-11, 6), (2, -3), (6, -11)])
    run = Run(Case(pinwheel, [], Positions.ANYWHERE), move, 600)
    assert (run.placed.count, run.placed.optimal, run.placed.coverage.share) == (1, True, 1)
    assert run.guards == pytest.approx(np.full((1, 2), 1 / 3), abs=1e-6)


@given(seeds)
def test_obstacles_that_rounding_has_shaken_part_the_same_spaces(seed):
    rng = np.random.default_rng(seed)
    corners = rng.integers(0, 9, (9, 2, 2)) * 1.0
    obstacles = [shapely.box(*low, *(low + 2)) for low in corners[:3, 0]]
    obstacles += [shapely.LineString([start, (start[0], end[1]), end]) for start, end in corners[3:]]
    shaken = shapely.transform(obstacles, lambda xy: xy + 1e-5 * np.sin(xy @ rng.normal(size=(2, 2)) * 99))
    drawn, plan = plan_of([ROOM], obstacles), plan_of([ROOM], shaken)
    assert (plan.space_count, len(narrow_gaps_of(plan).floor)) == (drawn.space_count, 0)


@pytest.mark.parametrize(
    ("obstacles", "count"),
    [([shapely.box(3, 0.005, 4, 2)], 2), (["LINESTRING(5 0,5 4)", "LINESTRING(5 4.005,5 8)"], 2)],
)
def test_slips_are_found_with_their_width(obstacles, count):
    assert narrow_gaps_of(plan_of([ROOM], obstacles)).metres == pytest.approx([0.005] * count)


@pytest.mark.parametrize("frame", [[[0.4, 0], [0, 1]], [[0.3, 1], [2, 0.1]]])
def test_a_witness_is_round_on_the_ground_in_any_crs(frame):
    """A column hides the middle of a disc of 1 m from all the sites, and its rim from some."""

    class Skewed(Ground):
        def frames(self, xy):
            return np.tile(frame, (len(xy), 1, 1))

    def on_map(xy):
        return xy @ np.linalg.inv(frame).T

    room, column = shapely.transform([ROOM, shapely.box(10, 3.7, 10.1, 4.3)], on_map)
    plan = Plan(layer_of([room], is_plan=True), layer_of([column]), Skewed(), blind_width=1 / 1.02)
    eyes = np.column_stack([np.full(40, 15.1), np.linspace(3.805, 4.195, 40)])
    locations = all_places(plan, layer_of(shapely.points(on_map(eyes))))[1]
    disc = witnesses._spread(plan, on_map(np.array([[5.1, 4.0]])), np.zeros(1, dtype=np.int64))
    credited = watchers.Watchers(plan, locations).credited(Sightlines(plan).views(disc, SILENT), 1, SILENT)
    rim = (5.1, 4) + 0.5 * np.column_stack([np.cos(np.arange(999)), np.sin(np.arange(999))])
    walls = Walls(ROOM, [shapely.box(10, 3.7, 10.1, 4.3)])
    sees = walls.sees(walls.eyes(eyes), rim, 0).any(axis=1)
    assert 0 < sees.sum() < len(sees)
    assert credited.toarray()[0].tolist() == sees.tolist()
