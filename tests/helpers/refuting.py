"""Attempts to beat the proofs of `placeguards` on small random plans. Each raises an AssertionError if it succeeds."""

from collections import Counter
from dataclasses import dataclass, field

import numpy as np
import shapely

from helpers.shapes import coverage_by, grid_shape, largest_part, layer_of, observers_at, plan_of, star, turned
from helpers.straight_sight import NEAR, Walls, distances, smallest_cover
from planform.planning.coverage.constraints import Constraints, Positions, Target
from planform.planning.guards.placement import GuardMethod, place_guards
from planform.planning.optics.observers import Observers
from planform.planning.site.plan import Boundary
from planform.support.progress import SILENT

UTM = np.array([500_000.0, 5_500_000.0])
SIZE = 12.0


@dataclass
class Case:
    floor: shapely.Polygon
    obstacles: list
    positions: Positions
    target: Target = Target.FLOOR
    blind_width: float = 0.0
    boundary: Boundary = field(default_factory=Boundary)
    layers: dict = field(default_factory=dict)  # watch, forbidden, candidates
    existing: list = field(default_factory=list)


@dataclass
class Move:
    angle: float = 0.0
    is_mirrored: bool = False
    shift: np.ndarray = field(default_factory=lambda: np.zeros(2))

    @property
    def matrix(self):
        cosine, sine = np.cos(self.angle), np.sin(self.angle)
        return np.diag([-1.0 if self.is_mirrored else 1.0, 1.0]) @ np.array([[cosine, sine], [-sine, cosine]])

    def __call__(self, shapes):
        return [shapely.transform(shape, lambda xy: xy @ self.matrix + self.shift) for shape in shapes]

    def back(self, xy):
        return (xy - self.shift) @ self.matrix.T


def random_case(rng):
    """On a lattice, so that many vertices are in line, or with nothing in line."""
    step = rng.choice([3.0, 1.5, 0.0])

    def points(count):
        xy = rng.uniform(0, SIZE, (count, 2))
        return np.round(xy / step) * step if step else xy

    def boxes(count, size):
        return [shapely.box(*xy, *(xy + size)) for xy in points(count)]

    def lines(count):
        return [shapely.LineString(ends) for ends in points(2 * count).reshape(-1, 2, 2) if np.ptp(ends, axis=0).any()]

    floors = [
        shapely.box(0, 0, SIZE, SIZE),
        shapely.transform(largest_part(grid_shape(rng, 4)), lambda xy: 3 * xy),
        star(rng, rng.integers(6, 16), (6, 6), 8),
    ]
    floor = floors[rng.choice(3, p=[0.25, 0.45, 0.3])]
    columns, walls = boxes(rng.integers(4), rng.choice([0.2, 0.75, 1.5])), lines(rng.integers(3))
    case = Case(floor, columns + walls, Positions(rng.integers(4)))
    if rng.random() < 0.15:
        case = _outside(rng, case, floors[rng.integers(1, 3)])
    elif not walls and rng.random() < 0.25:
        case.target = Target.WALLS
    if rng.random() < 0.3:
        case.blind_width = rng.choice([0.001, 0.05, 0.4])
    if rng.random() < 0.3:
        case.layers["watch"] = boxes(rng.integers(2), 4.5) + lines(rng.integers(3)) + list(shapely.points(points(2)))
    if rng.random() < 0.3:
        case.layers["forbidden"] = boxes(rng.integers(1, 3), rng.choice([3, 6]))
    if case.positions == Positions.CANDIDATES or rng.random() < 0.1:
        case.layers["candidates"] = list(shapely.points(points(25)))
    if rng.random() < 0.25:
        case.existing = list(shapely.points(rng.uniform(0, SIZE, (rng.integers(1, 3), 2))))
    return case


def _outside(rng, case, building):
    building = turned(building, rng.choice([0, rng.uniform(0, 6)]), (6, 6))
    is_two_sided = rng.random() < 0.5
    frame = shapely.box(*(np.array(building.bounds) + rng.choice([1, 6]) * np.array([-1, -1, 1, 1])))
    obstacles = list(shapely.get_rings(building)) if is_two_sided else [building]
    obstacles = [each if each.area else shapely.LineString(each) for each in obstacles]
    return Case(frame, obstacles, case.positions, boundary=Boundary(True, is_two_sided))


class Run:
    """The plugin's answer to a case that has been moved, and its verdict on other answers."""

    def __init__(self, case, move, time_limit):
        self.case, self.move = case, move
        (floor,) = move([case.floor])
        if not floor.is_valid:
            # A hole that touched the outline now pokes through it, and GEOS's own repair would fill that hole.
            shell, *holes = shapely.polygons(shapely.get_rings(floor))
            floor = shell.difference(shapely.union_all(holes))
        self.plan = plan_of([floor], move(case.obstacles), blind_width=case.blind_width, boundary=case.boundary)
        layers = {name: layer_of(move(shapes)) for name, shapes in case.layers.items()}
        self.existing = self._observers(case.existing, np.full(len(case.existing), np.nan))
        constraints = Constraints(case.positions, target=case.target, **layers)
        self.placed = place_guards(self.plan, constraints, self.existing, GuardMethod.FEWEST, time_limit)
        self.witnesses = move.back(self.placed.proof.points(self.plan, SILENT).xy)
        guards = self.placed.observers.take(slice(len(self.existing), None))
        self.guards, azimuth = move.back(guards.locations.xy), np.radians(guards.azimuth)
        self.headings = np.column_stack([np.sin(azimuth), np.cos(azimuth)]) @ move.matrix.T

    def _observers(self, points, azimuth):
        return observers_at(self.plan, self.move(points), azimuth)

    def blind_points(self, xy, headings):
        """A point in each patch that `checkcoverage` finds unseen."""
        azimuth = np.degrees(np.arctan2(*(headings @ self.move.matrix).T))
        observers = Observers.joined([self.existing, self._observers(shapely.points(xy), azimuth)])
        missed = coverage_by(self.plan, observers, self.placed.coverage.required).missed
        return self.move.back(missed.shape.centres())


class Refuter:
    def __init__(self, case, rng):
        self.case, self.rng, self.walls = case, rng, Walls(case.floor, case.obstacles)
        self.eyes = self.walls.eyes(self._allowed_points())
        self.existing = self.walls.eyes(shapely.get_coordinates(case.existing))

    def _allowed_points(self):
        case, edges = self.case, self.walls.edges
        found = [shapely.get_coordinates(case.layers.get("candidates", []))]
        if case.positions != Positions.CANDIDATES:
            found.append(edges.reshape(-1, 2))
        if case.positions in (Positions.WALLS, Positions.ANYWHERE):
            shares = np.append(np.arange(1, 12) / 12, self.rng.random(4))[:, None, None]
            found.append((edges[:, 0] + shares * (edges[:, 1] - edges[:, 0])).reshape(-1, 2))
        if case.positions == Positions.ANYWHERE:
            found += [np.mgrid[-3:15:0.75, -3:15:0.75].reshape(2, -1).T, self.rng.uniform(-3, 15, (300, 2))]
        xy = np.unique(np.concatenate(found), axis=0)
        return xy[self._is_permitted(xy, 1e-6)]

    def _is_permitted(self, xy, clearance):
        barred = [*self.case.layers.get("forbidden", []), *[self.case.floor.boundary] * self.case.boundary.is_frame]
        return ~(shapely.distance(shapely.points(xy)[:, None], np.array(barred, dtype=object)) <= clearance).any(axis=1)

    def _sees(self, eyes, targets, margin):
        seen = self.walls.sees(eyes, targets, margin)
        if self.case.boundary.is_two_sided:
            return (eyes[:, None, :2] == eyes[:, :2]).all(axis=2).astype(np.float32) @ seen > 0
        return seen

    def _required_points(self, count):
        xy = self.rng.uniform(-3, 15, (count, 2))
        if self.case.target == Target.WALLS:
            edges = self.walls.edges[self.rng.integers(len(self.walls.edges), size=count)]
            xy = edges[:, 0] + self.rng.random((count, 1)) * (edges[:, 1] - edges[:, 0])
        watch = self.case.layers.get("watch")
        if watch is not None:
            along = [
                each.interpolate(self.rng.random(20), normalized=True)
                for each in watch
                if each.length and not each.area
            ]
            xy = xy[shapely.contains_xy(shapely.union_all([each for each in watch if each.area]), *xy.T)]
            xy = np.concatenate([xy, *map(shapely.get_coordinates, along)])
        return xy[shapely.distance(self.walls.free, shapely.points(xy)) < 1e-12]

    def check_witnesses(self, run):
        """The bound, recomputed from the witnesses alone."""
        assert not self._sees(self.existing, run.witnesses, NEAR).any(), "an existing guard sees a witness"
        cover = smallest_cover(self._sees(self.eyes, run.witnesses, NEAR))
        assert cover is None or len(cover) >= run.placed.lower_bound, "fewer positions see all the witnesses"
        return cover is not None and len(cover) == run.placed.lower_bound

    def check_guards(self, run):
        placed, case = run.placed, self.case
        assert placed.lower_bound <= placed.count
        assert self._is_permitted(run.guards, 0).all(), "a guard stands where it may not"
        if case.positions <= Positions.WALLS and "candidates" not in case.layers:
            assert (distances(run.guards, self.walls.edges).min(axis=1) < NEAR).all(), "a guard is off the walls"
        missed = placed.coverage.missed
        assert len(run.blind_points(run.guards, run.headings)) == 0 or len(missed), "read back, the guards see less"
        if case.blind_width:
            return
        if not len(missed):
            eyes = np.concatenate([self.walls.eyes(run.guards), self.existing])
            assert self.walls.sees(eyes, self._required_points(300), -1e-6).any(axis=0).all(), "a point is unseen"
        elif placed.optimal:
            hidden = run.move.back(missed.take(np.flatnonzero(missed.dimension != 1)).shape.centres())
            assert not self._sees(self.eyes, hidden, 1e-6).any(), "an allowed position sees what was given up"

    def look_for_fewer(self, run, rounds=6):
        """Covers of points, with every doubt in their favour, are handed to the plugin's own check."""
        targets = self._required_points(60)
        for _ in range(rounds):
            targets = targets[~self._sees(self.existing, targets, -NEAR).any(axis=0)]
            cover = smallest_cover(self._sees(self.eyes, targets, -NEAR))
            if cover is None or len(cover) >= run.placed.lower_bound:
                return
            eyes = self.eyes[cover]
            middle = eyes[:, 2] + np.minimum(eyes[:, 3], 7) / 2
            blind = run.blind_points(eyes[:, :2], np.column_stack([np.cos(middle), np.sin(middle)]))
            assert len(blind), "a smaller cover is complete"
            targets = np.concatenate([targets, self.rng.permutation(blind)[:30]])


def try_to_refute(seed, time_limit=20):
    """One plan as drawn, and then rotated, mirrored and moved to UTM. Counts what was tried."""
    rng = np.random.default_rng(seed)
    case = random_case(rng)
    angle = 0 if case.boundary.is_frame else rng.uniform(0, 2 * np.pi)
    moves = [Move(), Move(angle, rng.random() < 0.5), Move(angle * rng.integers(1, 3), rng.random() < 0.5, UTM)]
    refuter, runs, tally = Refuter(case, rng), [Run(case, move, time_limit) for move in moves], Counter(plans=1)
    for run in runs:
        tally.update(runs=1, proven=int(run.placed.optimal), sampled=int(run.placed.is_sampled))
        if not len(run.placed.coverage.required):
            tally.update(with_nothing_to_see=1)
            continue
        tally.update(bounds_met_by_the_oracle=int(refuter.check_witnesses(run)))
        refuter.check_guards(run)
        refuter.look_for_fewer(run)
        for other in runs:
            if other.placed.count < run.placed.lower_bound:
                assert len(run.blind_points(other.guards, other.headings)), "a moved copy has a smaller cover"
    return tally
