"""Scan plans against a checker that shares no code with them, and their bound against brute force."""

import itertools
import random

import numpy as np
import pytest
import shapely
import shapely.affinity
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, sparse
from shapely import LineString, box

from helpers.scan_checker import ScanChecker, audit, group_labels
from helpers.shapes import layer_of, plan_of, record_of
from planform.jobs.scans.options import ScanOptions
from planform.planning.scans import bound, offer, placement
from planform.planning.scans.candidates import FirstPositions, StandingRoom
from planform.planning.scans.capture import Scanner
from planform.planning.scans.choice import WallCover
from planform.planning.scans.intervals import METRE, Intervals, StationIntervals, StretchIndex
from planform.planning.scans.problem import StationProblem
from planform.planning.scans.quality import Reason, incidence_bands, missed_walls
from planform.planning.scans.task import ScanGoal, ScanTask
from planform.planning.scans.walls import Walls
from planform.planning.setcover.cooling import Cooling
from planform.planning.setcover.first_order import BoxProgram
from planform.planning.site.locations import Locations, locate
from planform.support.messages import Cancelled
from planform.support.progress import Deadline, Progress

CORRIDOR = box(0, 0, 40, 2)


def two_rooms(door=0.9):
    return shapely.union_all([box(0, 0, 6, 6), box(6.2, 0, 12.2, 6), box(5, 3 - door / 2, 7, 3 + door / 2)])


def locations_at(plan, xy):
    return locate(plan, layer_of(shapely.points(xy)), np.full(len(xy), np.nan))[1] if len(xy) else Locations.none()


def task_of(shapes, obstacles=(), forbidden=(), existing=(), scanner=None, **goal):
    walls, options = Walls(plan_of(shapes, obstacles)), ScanOptions(**goal)
    goal = record_of(ScanGoal, options, scanner=scanner or record_of(Scanner, options))
    whole = walls.each().united()
    standing = StandingRoom(walls, goal.clearance, layer_of(forbidden) if len(forbidden) else None)
    return ScanTask(standing, whole, whole, locations_at(walls.plan, existing), goal)


@pytest.fixture(autouse=True)
def short_search(monkeypatch):
    monkeypatch.setattr(placement, "_HOT", Cooling(10, 0.07, 0.005))
    monkeypatch.setattr(placement, "_MOVING_ROUNDS", [Cooling(4, 0.012, 0.001)])
    monkeypatch.setattr(offer, "_POSITIONS", (400, 400))


def planned(shapes, lines=(), **options):
    """A plan that the checker has confirmed."""
    task = task_of(shapes, lines, **options)
    scans, goal, scanner = placement.place_stations(task, 60), task.goal, task.goal.scanner
    checker = ScanChecker(shapes, None, lines, scanner.min_range, scanner.reach, scanner.max_incidence)
    network = scans.network
    links = dict(zip(zip(network.first, network.second), network.overlap))
    found = audit({0: checker}, [0] * len(scans.locations), scans.locations.xy, links, goal.min_overlap)
    assert found["coverage"] == pytest.approx(scans.coverage, abs=0.001)
    assert found["overlap_error"] < 0.003
    assert found["own_groups"] == found["groups"] == network.group_count
    assert (checker.clearance(scans.locations.xy[: scans.count]) >= goal.clearance).all()
    assert scans.lower_bound <= scans.count
    return scans


def metres_missed(scans):
    return {reason: stretches.length / METRE for reason, stretches in missed_walls(scans).items()}


SPANS = st.lists(st.tuples(st.integers(0, 30), st.integers(0, 8)), max_size=6)


def stretches(spans):
    start, size = np.array(spans, dtype=np.int64).reshape(-1, 2).T
    return Intervals(start, start + size)


def cells(found):
    return [cell for start, end in zip(found.start, found.end) for cell in range(start, end)]


@given(st.lists(SPANS, min_size=4, max_size=4), st.lists(st.tuples(st.integers(0, 3), st.booleans()), max_size=10))
def test_a_cover_agrees_with_sets_of_cells_as_stations_come_and_go(spans, steps):
    each = [set(cells(stretches(some))) for some in spans]
    owned = StationIntervals.of(
        Intervals.joined(list(map(stretches, spans))), np.repeat(range(4), list(map(len, spans))), 4
    )
    cover = WallCover(owned, len(set().union(*each)))

    def without(absent):
        return set().union(*(each[station] for station in cover.chosen if station != absent))

    for station, is_asked in steps:
        (cover.remove if station in cover.chosen else cover.add)(station)
        assert cover.missed() == len(set().union(*each) - without(None))
        assert cover.losses().tolist() == [len(each[chosen] - without(chosen)) for chosen in cover.chosen]
        if is_asked:
            assert cover.gains().tolist() == [len(own - without(None)) for own in each]


@given(SPANS, SPANS)
def test_stretches_agree_with_sets_of_cells(first, second):
    one, other = stretches(first), stretches(second)
    ones, others = set(cells(one)), set(cells(other))
    assert cells(one.united()) == sorted(ones)
    assert cells(one.united().within(other.united())) == sorted(ones & others)
    assert cells(one.united().without(other.united())) == sorted(ones - others)
    owned = StationIntervals.of(Intervals.joined([one, other]), np.repeat([0, 1], [len(one), len(other)]), 2)
    assert StretchIndex(owned).shared_with(other.united()).tolist() == [len(ones & others), len(others)]


def test_the_corridor_takes_eight_stations_in_one_group():
    scans = planned([CORRIDOR])
    assert (scans.count, scans.lower_bound, scans.optimal, scans.network.group_count) == (8, 8, True, 1)
    assert scans.coverage >= 0.99


def test_two_rooms_get_a_station_that_ties_them_together():
    halls = shapely.union_all([box(0, 0, 10, 10), box(10.2, 0, 20.2, 10), box(9, 4.55, 11, 5.45)])
    apart = placement.place_stations(task_of([halls], min_overlap=0), 60)
    assert (apart.count, apart.network.group_count) == (2, 1)
    assert apart.network.overlap.max(initial=0) < 0.3
    scans = planned([halls])
    assert (scans.count, scans.network.group_count) == (3, 1)
    assert np.hypot(*(scans.locations.xy - (10.1, 5)).T).min() < 1.5


@pytest.mark.parametrize(
    "goal",
    [
        {},
        {"scanner": Scanner(0, 0, 90), "clearance": 0, "min_overlap": 0.8},
        {"scanner": Scanner(1, 4, 55), "clearance": 0.6, "min_coverage": 0.9},
        {"min_coverage": 1.0},
    ],
)
def test_holes_and_wall_lines_turned_and_far_from_the_origin(goal):
    def moved(shape):
        return shapely.affinity.translate(shapely.affinity.rotate(shape, 31, (0, 0)), 500_000, 5_600_000)

    hall = box(0, 0, 12, 8).difference(box(2, 2, 4, 5))
    scans = planned([moved(hall), moved(box(20, 0, 24, 3))], [moved(LineString([(8, 1.5), (8, 6)]))], **goal)
    assert scans.network.group_count == 2
    assert not scans.falls_short
    bands = sum(stretches.length for _, _, stretches in incidence_bands(scans))
    assert bands == scans.views.captured.union().length


def test_stations_move_off_the_first_candidates_and_the_bound_follows(monkeypatch):
    task = task_of([box(0, 0, 12, 6)])
    coarse = locations_at(task.standing.walls.plan, [(x, y) for x in (1, 6, 11) for y in (1.7, 4.3)])
    monkeypatch.setattr(
        offer, "spread_positions", lambda *_: FirstPositions(coarse, Locations.none(), Locations.none())
    )
    monkeypatch.setattr(offer, "aimed_positions", lambda *_: Locations.none())
    monkeypatch.setattr(placement, "_FEW", 0)
    monkeypatch.setattr(placement, "counting_bound", lambda _: 0)
    assert ScanChecker([box(0, 0, 12, 6)]).views(coarse.xy)[1].sum(axis=1).max() < 0.99 * 36 / 0.004
    scans = placement.place_stations(task, 60)
    assert (scans.count, scans.lower_bound) == (1, 1)
    assert ScanChecker([box(0, 0, 12, 6)]).measure(scans.locations.xy)[0] >= 0.99 * 36 - 0.01


def test_existing_stations_count_for_cover_and_links():
    half = planned([CORRIDOR], existing=[(2.7 + 5 * index, 1) for index in range(4)])
    assert (half.count, half.network.group_count) == (4, 1)
    assert half.locations.xy[:4, 0].min() > 20
    done = planned([CORRIDOR], existing=[(2.5 + 5 * index, 1) for index in range(8)])
    assert (done.count, done.optimal) == (0, True)
    only_a_tie = planned([two_rooms()], existing=[(3, 3), (9.2, 3)], min_coverage=0.9)
    assert (only_a_tie.count, only_a_tie.lower_bound, only_a_tie.network.group_count) == (1, 1, 1)


def test_a_space_that_cannot_be_joined_names_its_weak_link():
    scans = planned([two_rooms(0.4)], forbidden=[box(4.5, -1, 7.7, 7)], min_coverage=0.9)
    assert (scans.network.group_count, scans.optimal) == (2, False)
    ((first, second, overlap),) = scans.network.weak_links
    assert overlap == pytest.approx(
        ScanChecker([two_rooms(0.4)]).measure(scans.locations.xy)[1][first, second], abs=0.002
    )
    assert (scans.locations.xy[first, 0] < 4.5) != (scans.locations.xy[second, 0] < 4.5)


def test_what_is_missed_has_its_reason():
    slot = box(0, 0, 6, 6).union(box(6, 3, 10, 3.1))
    closet, crack, vault = box(20, 0, 20.7, 0.7), box(30, 0, 33, 0.4), box(40, 0, 43, 3)
    scans = planned([slot, closet, crack, vault], forbidden=[vault])
    missed = metres_missed(scans)
    assert scans.falls_short
    assert missed[Reason.FORBIDDEN] == pytest.approx(12)
    assert missed[Reason.TOO_CLOSE] == pytest.approx(2.8)
    assert missed[Reason.OUT_OF_SIGHT] == pytest.approx(6.8, abs=0.11)
    assert missed[Reason.INCIDENCE] == pytest.approx(7.45, abs=0.2)
    assert sum(missed.values()) == pytest.approx((1 - scans.coverage) * (32 + 2.8 + 6.8 + 12))


def test_no_time_still_gives_a_whole_plan_and_a_cancel_stops_it():
    scans = placement.place_stations(task_of([two_rooms()]), 0)
    assert (scans.falls_short, scans.network.group_count) == (False, 1)
    assert scans.problem.offer.untried > 0
    with pytest.raises(Cancelled):
        placement.place_stations(task_of([two_rooms()]), 60, Progress(lambda done: done == 0))


def test_first_order_bounds_approach_the_linear_program_from_below():
    matrix = sparse.csr_matrix(np.random.default_rng(1).random((30, 40)) < 0.2, dtype=float)
    least = optimize.linprog(np.ones(40), -matrix, -np.ones(30), bounds=(0, 1)).fun
    program = BoxProgram(np.ones(40), matrix, np.ones(30), 1.0)
    for _ in range(8):
        program.improve(100, Deadline(60))
        assert program.bound() <= least + 1e-9
    assert program.bound() > 0.99 * least


def small_problem(seed, monkeypatch):
    """Three rooms in a row, with a pillar, and so few candidates that all choices can be tried."""
    draw = random.Random(seed)
    doors = [draw.uniform(0.6, 3.4) for _ in range(2)]
    rooms = [box(4.2 * index, 0, 4.2 * index + 4, 4) for index in range(3)]
    gaps = [box(3 + 4.2 * index, y - 0.45, 5 + 4.2 * index, y + 0.45) for index, y in enumerate(doors)]
    shape = shapely.union_all(rooms + gaps).difference(box(6, 1.8, 6.3, 2.1))
    xy = [(4.1 + 4.2 * index + draw.uniform(-0.6, 0.6), y) for index, y in enumerate(doors) for _ in range(2)]
    xy += [
        (4.2 * (index % 3) + draw.uniform(0.4, 3.6), draw.choice((1, 3)) + draw.uniform(-0.6, 0.6))
        for index in range(9)
    ]
    goal = {"min_overlap": draw.choice((0.3, 0.5, 0.7)), "min_coverage": draw.choice((0.3, 0.6, 0.8, 0.9, 0.99, 1))}
    task = task_of([shape], existing=draw.sample([(1, 2), (11, 2)], draw.choice((0, 0, 1, 2))), **goal)
    given = locations_at(task.standing.walls.plan, xy)
    monkeypatch.setattr(offer, "spread_positions", lambda *_: FirstPositions(given, Locations.none(), Locations.none()))
    monkeypatch.setattr(offer, "aimed_positions", lambda *_: Locations.none())
    monkeypatch.setattr(offer, "nearby_positions", lambda *_: Locations.none())
    return StationProblem(task, offer.first_offer(task, Deadline(60)), Deadline(60))


def fewest_by_brute_force(small):
    overlaps = np.array([small.links.overlaps(each) for each in range(len(small))])
    for count in itertools.count():
        for new in itertools.combinations(range(small.fixed, len(small)), count):
            chosen = np.array([*range(small.fixed), *new], dtype=int)
            if small.views.captured.union(chosen).length < small.wanted:
                continue
            linked = np.nonzero(overlaps[np.ix_(chosen, chosen)] >= small.task.goal.min_overlap)
            groups = len(set(group_labels(len(chosen), *linked)))
            if groups == len(set(small.network[chosen])) == small.network_count:
                return count


def bounds_and_optimum(seed, monkeypatch):
    """(The bound without gates, the bound, the optimum, what the search finds)."""
    small = small_problem(seed, monkeypatch)
    everything = list(range(small.fixed, len(small)))
    full = bound.lower_bound(small, everything, Deadline(60))
    with monkeypatch.context() as patch:
        patch.setattr(bound._Relaxation, "add_gates", lambda *_: None)
        plain = bound.lower_bound(small, everything, Deadline(60))
    return plain, full, fewest_by_brute_force(small), len(placement.fewest_stations(small, Deadline(60))[1])


@pytest.mark.parametrize("seeds", [range(8), pytest.param(range(8, 50), marks=pytest.mark.outside_data)])
def test_brute_force_does_not_refute_the_bound(seeds, monkeypatch):
    plain, full, optimum, found = np.array([bounds_and_optimum(seed, monkeypatch) for seed in seeds]).T
    assert (np.maximum(plain, full) <= optimum).all()
    assert (full > plain).any(), "the gates were not put to the test"
    assert (found >= optimum).all()
    assert found.sum() <= 1.05 * optimum.sum()
