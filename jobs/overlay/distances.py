"""A tolerance, sliver width or grid size that is far too large, as when metres are typed for a layer in degrees."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.overlay.mixed import Layer, dimension_of
from ...geometry.overlay.options import OverlayRules
from ...geometry.overlay.rows import Operation
from ...geometry.shapes.flat import POINTS, POLYGONS
from ...geometry.shapes.ground import EllipsoidGround, Ground
from ...support.arrays import Floats, Ints
from ...support.messages import InputError, LimitError, tr
from ...support.threads import cancellable
from ..job import Job

_SWALLOWED_SHARE = 0.9  # of the features
_MOST_PAIRS, _PAIRS_PER_VERTEX = 20_000_000, 20  # of vertices within the tolerance of each other
_PROBES = 500


def check_distances(job: Job, layers: list[Layer], names: list[str], options: OverlayRules) -> None:
    """A grid collapses the features of any layer. The other two spare small ones, and are judged by the first layer."""
    if not options.moves_borders:
        return
    dimensions = [dimension_of(layer) for layer in layers]
    tolerance = options.tolerance * (POINTS not in dimensions)
    distances = {"TOLERANCE": tolerance, "SLIVER_WIDTH": options.sliver_width * (min(dimensions) == POLYGONS)}
    for name, value in distances.items():
        refuse_swallowing(job, name, value, names[0], swallowed(_sizes(layers[0]), value))
    for side in sides_under_grid(dimensions, options.grid_size, options.operation):
        counts = swallowed(_sizes(layers[side]), options.grid_size)
        refuse_swallowing(job, "GRID_SIZE", options.grid_size, names[side], counts)
    if tolerance:
        vertices = np.concatenate([layer.xy for layer in layers])
        pairs = cancellable(lambda: _pairs_within(vertices, tolerance), job.work)
        if pairs > _MOST_PAIRS + _PAIRS_PER_VERTEX * len(vertices):
            problem = tr("It would merge each vertex with about {count} others.").format(
                count=round(pairs / len(vertices))
            )
            raise LimitError(_message(job, "TOLERANCE", tolerance, problem))


def sides_under_grid(dimensions: Sequence[int], grid_size: float, operation: Operation) -> list[int]:
    """The small features of a mask may make one large shape, so they count only where the input's have no size."""
    sides = [side for side, each in enumerate(dimensions) if each != POINTS and grid_size]
    return sides[:1] if operation.merges_second else sides


def swallowed(sizes: Floats, distance: float) -> Ints:
    """(How many features are smaller than the distance, how many there are). These add up over partitions."""
    return np.array([(sizes < distance).sum(), len(sizes)])


def refuse_swallowing(job: Job, name: str, value: float, layer: str, counts: Ints) -> None:
    if counts[0] > _SWALLOWED_SHARE * counts[1]:
        problem = tr('That is more than the whole length of {count} of the {total} feature(s) of layer "{layer}".')
        raise InputError(_message(job, name, value, problem.format(count=counts[0], total=counts[1], layer=layer)))


def _sizes(layer: Layer) -> Floats:
    starts = layer.vertex_offsets[:-1][np.diff(layer.vertex_offsets) > 0]
    return (np.maximum.reduceat(layer.xy, starts) - np.minimum.reduceat(layer.xy, starts)).max(axis=1)


def _pairs_within(xy: Floats, distance: float) -> float:
    """An estimate."""
    tree = cKDTree(xy, balanced_tree=False, compact_nodes=False)
    counts = tree.query_ball_point(xy[:: len(xy) // _PROBES + 1], distance, return_length=True)
    return len(xy) * float(np.sum(counts)) / max(len(counts), 1)


def _message(job: Job, name: str, value: float, problem: str) -> str:
    unit = tr("map units") if job.crs is None and job.common.unit_size is None else _unit_name(job.ground)
    parts = [tr("{name} = {value} is in {unit}.").format(name=name, value=f"{value:g}", unit=unit), problem]
    parts.append(tr("Give a smaller one, in the units of the first layer."))
    if job.ground.unit_size != 1:
        metre = np.format_float_positional(1 / job.ground.unit_size, 2, fractional=False, trim="-")
        parts.append(tr("One metre is about {size} {unit}.").format(size=metre, unit=unit))
    return " ".join(parts)


def _unit_name(ground: Ground) -> str:
    if isinstance(ground, EllipsoidGround) and ground.in_degrees:
        return tr("degrees")
    names = {1.0: tr("metres"), 0.3048: tr("feet"), 0.001: tr("millimetres")}
    return names.get(round(ground.unit_size, 5), tr("map units"))
