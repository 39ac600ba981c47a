"""Which models of a catalogue are worth buying."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, Ints
from ...support.progress import Progress
from ..optics.lenses import NARROWEST_FISHEYE
from .goal import Catalogue


def unbeaten_models(catalogue: Catalogue, least_density: float, extent: float, progress: Progress) -> Ints:
    """Ascending. A model is dropped only if one that is no dearer sees all that it sees, at every zoom and aim.

    No target is further than `extent` metres, or asks for less than this density.
    """
    models = np.arange(len(catalogue))
    sharpest = np.fmax(
        *(catalogue.optics(models, end, 0.0).resolving for end in (catalogue.narrowest, catalogue.widest))
    )
    limit = np.where(catalogue.range > 0, catalogue.range, np.inf)
    furthest = np.minimum(np.minimum(limit, extent), sharpest / least_density if least_density else np.inf)
    kept: list[int] = []
    for model in np.lexsort((-limit, -catalogue.widest, -sharpest, catalogue.price)).tolist():
        progress.check()
        rivals = np.array(kept, dtype=np.int64)
        rivals = rivals[_is_alike(catalogue, rivals, model) & (limit[rivals] >= furthest[model])]
        if not _sees_as_much(catalogue, rivals, model).any():
            kept.append(model)
    return np.sort(np.array(kept, dtype=np.int64))


def _is_alike(catalogue: Catalogue, rivals: Ints, model: int) -> Bools:
    """Whether their pictures have one shape, and change with the zoom by one rule."""
    traits: list[Ints | Bools] = [catalogue.kind, catalogue.rule, catalogue.heads, catalogue.widest >= 180]
    traits += [catalogue.widest >= NARROWEST_FISHEYE, catalogue.may_turn, np.isnan(catalogue.detect).all(axis=1)]
    return np.all([each[rivals] == each[model] for each in traits], axis=0)


def _sees_as_much(catalogue: Catalogue, rivals: Ints, model: int) -> Bools:
    """Each merit over the model's changes one way between the ends of their zooms, so only those are compared."""
    is_as_good, own = np.ones(len(rivals), dtype=bool), np.full(len(rivals), model)
    for end in (catalogue.narrowest[own], catalogue.widest[own], catalogue.narrowest[rivals]):
        ours = catalogue.optics(own, end, 1.0)
        theirs = catalogue.optics(rivals, ours.field_of_view, 1.0)
        merits: list[tuple[Floats, Floats]] = [(theirs.field_of_view, ours.field_of_view)]
        merits += [(theirs.vertical_angle, ours.vertical_angle), (theirs.resolving, ours.resolving)]
        is_as_good &= np.all([first >= second for first, second in merits], axis=0)
    return is_as_good
