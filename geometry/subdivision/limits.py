"""Noticing, before the memory is taken, that a subdivision would be far larger than its input."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats, Ints
from ...support.messages import LimitError, tr
from ..shapes.location import locate
from ..shapes.rings import Rings, RingTree

MOST_MEMBERS = 50_000_000  # pairs of a row and one of its faces, or of two features
MOST_CROSSINGS = 10_000_000
_SPARE_CROSSINGS = 2_000
_OVERLAP_SHARE = 0.1  # of the faces; past this, most rows would be drawn again
_FIRST_ESTIMATE = 100_000  # crossings
_PROBES = 200


def check_members(count: float) -> None:
    if count > MOST_MEMBERS:
        raise LimitError(
            tr(
                "The features overlap so deeply that the rows would hold {count} faces in all, and the limit is "
                "{limit}. Dissolve a layer first, or overlay fewer features at a time."
            ).format(count=f"{count:.0f}", limit=MOST_MEMBERS)
        )


class SizeLimits:
    """Follows one subdivision as it grows, and refuses it past the limits.

    Both methods say whether to give it up for another way to the result, which only `StackLimits` has.
    """

    def __init__(self) -> None:
        self._crossings = self._own_crossings = 0.0

    def stops_at_cuts(self, cuts: int, within_layers: Floats) -> bool:
        """For `node`. A crossing is two cuts."""
        self._crossings += cuts / 2
        self._own_crossings += len(within_layers) / 2
        if self._crossings > MOST_CROSSINGS:
            message = tr("The borders cross more than {limit} times, which is the limit. Overlay a part at a time.")
            raise LimitError(message.format(limit=MOST_CROSSINGS))
        return False

    def stops_at_depths(self, depths: Ints) -> bool:
        """`depths` says how many features of each layer cover each face, which is what labelling them will take."""
        check_members(_members(depths))
        return False


class DepthLimits(SizeLimits):
    """For layers that must be cut against themselves. There are about as many faces as crossings, and as deep."""

    def __init__(self, layers: list[Rings]) -> None:
        super().__init__()
        self._layers, self._next_estimate = layers, float(_FIRST_ESTIMATE)

    def stops_at_cuts(self, cuts: int, within_layers: Floats) -> bool:
        super().stops_at_cuts(cuts, within_layers)
        if self._own_crossings > self._next_estimate and len(within_layers):
            probes = within_layers[:: len(within_layers) // _PROBES + 1]
            depths = [np.bincount(locate(RingTree(each), probes).point, minlength=len(probes)) for each in self._layers]
            # Half of the features whose borders cross at a probe cover a face beside it.
            mean_depth = np.maximum(np.array(depths) - 1.0, 1).prod(axis=0).mean()
            check_members(self._own_crossings * mean_depth)
            self._next_estimate = 1.3 * self._own_crossings
        return False


class StackLimits(SizeLimits):
    """Stops where a layer is *stacked*: cutting its features against each other would be most of the work."""

    def __init__(self, edge_count: int) -> None:
        super().__init__()
        self._allowed = edge_count + _SPARE_CROSSINGS

    def stops_at_cuts(self, cuts: int, within_layers: Floats) -> bool:
        super().stops_at_cuts(cuts, within_layers)
        return self._own_crossings > self._allowed

    def stops_at_depths(self, depths: Ints) -> bool:
        return _members(depths) - len(depths) > _OVERLAP_SHARE * len(depths) + _SPARE_CROSSINGS


def _members(depths: Ints) -> float:
    return float(np.maximum(depths, 1).prod(axis=1, dtype=np.float64).sum())
