"""Which models of a catalogue are worth buying."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, Ints
from ..optics.lenses import NARROWEST_FISHEYE
from .goal import Catalogue


def unbeaten_models(catalogue: Catalogue, densities: Floats, extent: float, drop: float) -> Ints:
    """Ascending. A model is dropped only if one that is no dearer sees all that it sees, at every zoom and aim.

    Targets ask for these densities, and are at most `extent` metres away and `drop` metres below or above.
    """
    models, limit = np.arange(len(catalogue)), np.where(catalogue.range > 0, catalogue.range, np.inf)
    sharpest = np.fmax(
        *(catalogue.optics(models, end, 0.0).resolving for end in (catalogue.narrowest, catalogue.widest))
    )
    furthest = np.minimum(np.minimum(limit, extent), sharpest / densities.min() if densities.min() else np.inf)
    enough, traits = densities.max() * np.hypot(furthest, drop), _traits(catalogue)
    waiting, kept = np.lexsort((-limit, -sharpest, -catalogue.widest, catalogue.price)), []
    while len(waiting):
        best, waiting = waiting[0], waiting[1:]
        kept.append(best)
        rivals = waiting[(traits[waiting] == traits[best]).all(axis=1) & (furthest[waiting] <= limit[best])]
        waiting = waiting[~np.isin(waiting, rivals[_sees_as_much(catalogue, best, rivals, enough[rivals])])]
    return np.sort(np.array(kept, dtype=np.int64))


def _traits(catalogue: Catalogue) -> Ints:
    """Where these are equal, pictures have one shape and change with the zoom by one rule."""
    widths = [catalogue.widest >= each for each in (NARROWEST_FISHEYE, 180, 360)]
    stated = np.isnan(catalogue.detect).all(axis=1)
    return np.column_stack([catalogue.kind, catalogue.rule, catalogue.heads, catalogue.may_turn, stated, *widths])


def _sees_as_much(catalogue: Catalogue, model: int, rivals: Ints, enough: Floats) -> Bools:
    """As each of the rivals. One merit over the other changes one way between the ends of the zooms, so only those are
    compared. More resolving than is `enough` is of no use.
    """
    is_as_good, own = np.ones(len(rivals), dtype=bool), np.full(len(rivals), model)
    for end in (catalogue.narrowest[rivals], catalogue.widest[rivals], catalogue.narrowest[own]):
        theirs = catalogue.optics(rivals, end, 1.0)
        ours = catalogue.optics(own, theirs.field_of_view, 1.0)
        is_as_good &= (ours.field_of_view >= theirs.field_of_view) & (ours.vertical_angle >= theirs.vertical_angle)
        is_as_good &= ours.resolving >= np.minimum(theirs.resolving, enough)
    return is_as_good
