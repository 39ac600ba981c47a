"""Placing cameras."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...planning.cameras import placement
from ...planning.cameras.goal import CameraGoal, Catalogue
from ...planning.cameras.placement import CameraPlan, Installation
from ...planning.cameras.positions import MOUNT_REACH
from ...support.messages import InputError, tr
from ...support.progress import Deadline
from ..job import Job
from ..layers.repair import ANY_DIMENSION
from ..outcome import Computed, Outcome
from ..plans.coverage import placement_outcome
from ..plans.lens_options import LensSettings, OwnField
from .audit import add_audit
from .catalogue import NamedCatalogue, read_catalogue
from .documents import add_documents
from .handover import Handover
from .notes import bound_note, shortfall_notes, summary
from .options import CameraOptions, SightOptions
from .reading import CameraInput
from .roster import EXISTING, PROPOSED, Roster


def place_cameras(job: Job, options: CameraOptions) -> Outcome:
    deadline, sight = Deadline(options.time_limit), options.sight
    catalogue = _catalogue(job, options)
    inputs = CameraInput(job, options.plan, sight, "EXISTING", _existing_lens(options))
    single = Catalogue.single(options.field_of_view, options.range, sight.pixels, sight.aspect)
    is_on_mounts = options.positions == "candidates" and job.given("MOUNTS") and not job.given("CANDIDATES")
    installation = Installation(
        single if catalogue is None else catalogue.models,
        inputs.constraints("anywhere" if is_on_mounts else options.positions, options.target),
        sight.height,
        inputs.optional("MOUNTS", ANY_DIMENSION),
    )
    existing, seconds = inputs.cameras(), max(deadline.left(), 0.0)
    goal = CameraGoal(options.min_coverage, options.budget, options.max_cost, options.redundancy, seconds)
    placed = placement.place_cameras(inputs.site, installation, existing, goal, inputs.work)
    _report_mounts(inputs, placed)
    return _outcome(inputs, placed, catalogue, goal, options)


def _catalogue(job: Job, options: CameraOptions) -> NamedCatalogue | None:
    max_cost = options.max_cost
    if not job.given("CATALOGUE"):
        if max_cost is not None:
            raise InputError(tr("MAX_COST needs a CATALOGUE with prices. To limit the number of cameras, use BUDGET."))
        return None
    catalogue = read_catalogue(job, options.range, options.sight.aspect)
    is_lens_given = options.field_of_view != CameraOptions.field_of_view or options.sight.pixels != SightOptions.pixels
    if is_lens_given and not job.given("EXISTING"):
        job.warn(tr("FIELD_OF_VIEW and PIXELS are not used, since each model of the catalogue has its own."))
    if max_cost is not None and max_cost < catalogue.models.price.min():
        message = tr("MAX_COST = {cost} buys no camera: the cheapest model costs {price}.")
        raise InputError(message.format(cost=f"{max_cost:.12g}", price=f"{catalogue.models.price.min():.12g}"))
    return catalogue


def _existing_lens(options: CameraOptions) -> LensSettings:
    """What an existing camera does not say of itself is as for the new ones."""
    sight = options.sight
    return LensSettings(
        field_of_view=OwnField(options.field_of_view),
        range=OwnField(options.range),
        height=OwnField(sight.height),
        pixels=OwnField(sight.pixels),
        aspect=OwnField(sight.aspect),
    )


def _report_mounts(inputs: CameraInput, placed: CameraPlan) -> None:
    if inputs.job.given("MOUNTS"):
        what = tr("just off the free space, for which the walls within {distance} m are used")
        inputs.tables["MOUNTS"].origin.report(placed.stands.moved_mounts, what.format(distance=f"{MOUNT_REACH:g}"))
        inputs.report("MOUNTS", placed.stands.unused_mounts, tr("outside the free space, and not used"))


def _outcome(
    inputs: CameraInput, placed: CameraPlan, catalogue: NamedCatalogue | None, goal: CameraGoal, options: CameraOptions
) -> Outcome:
    is_existing, is_priced = placed.observers.feature >= 0, catalogue is not None
    models, prices = np.full(len(is_existing), None, dtype=object), np.full(len(is_existing), np.nan)
    if catalogue is not None:
        models[~is_existing] = [catalogue.names[model] for model in placed.model]
        prices[~is_existing] = catalogue.models.price[placed.model]
    old, new = np.cumsum(is_existing), np.cumsum(~is_existing)
    labels = [f"E{old[row]}" if flag else str(new[row]) for row, flag in enumerate(is_existing)]
    status, named = np.where(is_existing, EXISTING, PROPOSED), [model or "" for model in models]
    handover = Handover(
        inputs,
        placed.design,
        placed.drawn,
        ids=labels,
        asked=goal.min_coverage,
        roster=Roster.of(len(labels), label=labels, model=named, worth=prices, status=status),
        is_placed=True,
        goal=None if goal.is_capped else goal.min_coverage,
        redundancy=goal.redundancy,
        method=bound_note(placed, is_priced),
    )
    handover = replace(handover, cautions=shortfall_notes(placed.shortfalls, handover))
    bought = {"model": models, "price": prices, "room": np.array(handover.camera_rooms, dtype=object)}
    outcome = placement_outcome(inputs, placed, {**_camera_columns(placed), **bought})
    outcome.results["COST"] = round(placed.cost, 6) if is_priced else 0.0
    if not is_priced:
        outcome.results["LOWER_BOUND"] = round(placed.lower_bound)

    inputs.job.inform(f"{summary(placed, is_priced)} {handover.method}")
    for caution in handover.cautions:
        inputs.job.warn(caution)
    add_audit(outcome, handover)
    add_documents(outcome, handover, options.documents)
    return outcome


def _camera_columns(placed: CameraPlan) -> Computed:
    """Existing cameras have rank 0."""
    cameras = placed.observers
    optics = cameras.optics
    return {
        "azimuth": np.nan_to_num(optics.azimuth),
        "fov": optics.field_of_view,
        "range": optics.range,
        "rank": np.cumsum(cameras.feature < 0),
        "gain": placed.gain,
        "existing": cameras.feature >= 0,
        "height": optics.height,
        "tilt": optics.tilt,
        "pixels": optics.pixels,
        "aspect": optics.aspect,
    }
