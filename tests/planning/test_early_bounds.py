"""The bound by weights, which is given where the search for guards had no time to prove more."""

from collections import Counter

import numpy as np
import pytest
import shapely

from helpers.data import is_thorough
from helpers.refuting import UTM, Case, Move, Refuter, Run, random_case, try_to_refute
from planform.planning.coverage.constraints import Positions
from planform.planning.guards import fewest


def hall(across, along, positions):
    centres = shapely.points(5.0 + 5 * np.mgrid[:across, :along].reshape(2, -1).T)
    return Case(shapely.box(0, 0, 5 * across + 5, 5 * along + 5), list(shapely.buffer(centres, 0.3, 2)), positions)


@pytest.mark.parametrize("is_open", [False, True])
def test_an_oracle_cannot_beat_a_bound_that_had_no_time(monkeypatch, is_open):
    monkeypatch.setattr(fewest, "_OPEN", -1 if is_open else np.inf)
    seeds = range(1000 * is_open, 1000 * is_open + (150 if is_thorough() else 6))
    tally = sum((try_to_refute(seed, 0) for seed in seeds), Counter())
    assert tally["bounds_met_by_the_oracle"] > 0.5 * tally["runs"]


@pytest.mark.parametrize("seed", range(100 if is_thorough() else 8))
def test_it_never_exceeds_the_count_of_a_whole_search(monkeypatch, seed):
    case, move = random_case(np.random.default_rng(500 + seed)), Move(shift=UTM)
    patient = Run(case, move, 600).placed
    monkeypatch.setattr(fewest, "_OPEN", -1)
    hurried, opened = (Run(case, move, seconds).placed for seconds in (0, 600))
    if not patient.is_sampled:
        assert max(hurried.lower_bound, opened.lower_bound) <= patient.count
        assert patient.lower_bound <= opened.count


@pytest.mark.parametrize("positions", [Positions.CORNERS, Positions.WALLS, Positions.ANYWHERE])
def test_the_witnesses_among_columns_bear_it_out(positions):
    case = hall(2, 2, positions)
    run = Run(case, Move(0.4, shift=UTM), 0)
    assert run.placed.lower_bound >= 2
    Refuter(case, np.random.default_rng(0)).check_witnesses(run)


def test_a_hall_of_columns_has_a_useful_bound_at_once():
    placed = Run(hall(12, 8, Positions.CORNERS), Move(), 0).placed
    assert placed.coverage.share == 1
    assert placed.count / 2 <= placed.lower_bound <= placed.count
