"""Placing cameras."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice

import numpy as np

from ...planning.cameras import placement
from ...planning.cameras.goal import CameraGoal, Catalogue
from ...planning.cameras.placement import CameraPlan, Installation
from ...planning.cameras.positions import MOUNT_REACH
from ...planning.optics.lenses import LensKind
from ...planning.site.locations import points_at
from ...support.messages import InputError, name_some, tr
from ...support.progress import Deadline
from ..job import Job
from ..outcome import Computed, Outcome
from ..plans.coverage import placement_outcome
from ..plans.lens_options import LensSettings, OwnField
from ..tables.advice import finding_of
from ..tables.unused import report_unmatched
from .audit import add_audit
from .catalogue import NamedCatalogue, read_catalogue
from .columns import lens_columns, or_missing
from .defaults import settled_positions, settled_sight
from .documents import add_documents
from .handover import Handover
from .lists import CameraList, lens_rule
from .notes import bound_note, shortfall_notes, summary
from .options import CameraOptions, SightOptions
from .outline import is_in_the_open
from .pinned import free_labels, goal_beside, kept_roster
from .reading import CameraInput
from .roster import EXISTING, PROPOSED, Roster, type_names


def place_cameras(job: Job, options: CameraOptions) -> Outcome:
    deadline = Deadline(options.time_limit)
    sight, assumptions = settled_sight(options, job.given("CATALOGUE"))
    for assumption in assumptions:
        job.inform(assumption)
    job.map_columns(sight.columns)
    catalogue, lens = _catalogue(job, options), _existing_lens(options, sight)
    inputs = CameraInput(job, options.plan, sight, "EXISTING", lens)
    inputs.add_cautions([] if catalogue is None else catalogue.cautions)
    if job.given("EXISTING"):
        listed = CameraList(inputs, lens, catalogue)
        existing, kept = listed.located()
        kept, assumptions = kept_roster(kept, inputs, catalogue is not None), assumptions + listed.assumptions
    else:
        existing, kept = inputs.cameras(), Roster.of(0, "" if catalogue is None else catalogue.currency)

    positions = settled_positions(options.positions, sight.height, job.given("MOUNTS"), job.given("CANDIDATES"))
    single = Catalogue.single(options.field_of_view, options.range, sight.pixels, sight.aspect, lens_rule(sight))
    installation = inputs.installation(single, inputs.constraints(positions, options.target), options.outline)
    if catalogue is not None:
        catalogue = _usable(inputs, catalogue, options.max_cost, kept)
        installation = replace(installation, catalogue=catalogue.models)
    inputs.add_cautions(report_unmatched(job))
    seconds = max(deadline.left(), 0.0)
    goal = CameraGoal(options.min_coverage, options.budget, options.max_cost, options.redundancy, seconds)
    placed = placement.place_cameras(inputs.site, installation, existing, goal_beside(goal, kept), inputs.work)
    _report_mounts(inputs, placed)

    roster = Roster.joined([kept, _new_roster(inputs, placed, installation, catalogue, kept)])
    billed = placed if catalogue is None else _with_pinned(placed, kept)
    handover = Handover(
        inputs,
        placed.design,
        placed.drawn,
        ids=roster.label.tolist(),
        asked=goal.min_coverage,
        roster=roster,
        is_placed=True,
        goal=None if goal.is_capped else goal.min_coverage,
        redundancy=goal.redundancy,
        assumptions=assumptions,
    )
    return _outcome(billed, handover, catalogue is not None, options)


def _catalogue(job: Job, options: CameraOptions) -> NamedCatalogue | None:
    if not job.given("CATALOGUE"):
        if options.max_cost is not None:
            raise InputError(tr("MAX_COST needs a CATALOGUE with prices. To limit the number of cameras, use BUDGET."))
        return None
    is_lens_given = options.field_of_view != CameraOptions.field_of_view or options.sight.pixels != SightOptions.pixels
    if is_lens_given and not job.given("EXISTING"):
        job.warn(tr("FIELD_OF_VIEW and PIXELS are not used, since each model of the catalogue has its own."))
    return read_catalogue(job, options.range, options.sight.aspect, lens_rule(options.sight))


def _usable(inputs: CameraInput, catalogue: NamedCatalogue, max_cost: float | None, kept: Roster) -> NamedCatalogue:
    """The models that may be placed."""
    is_indoor = np.array([outdoor is False for outdoor in catalogue.outdoor], dtype=bool)
    if inputs.is_site and is_indoor.all():
        message = tr(
            "The plan is taken to be outdoors, and all models of the catalogue are for indoors. Add outdoor models, "
            "or set OUTLINE to a wall if the plan is of a building."
        )
        raise InputError(message)
    if inputs.is_site and is_indoor.any():
        message = tr("The plan is taken to be outdoors, so these indoor models are left out: {names}")
        inputs.job.warn(message.format(names=name_some(catalogue.take(is_indoor).names)))
        catalogue = catalogue.take(~is_indoor)
    if max_cost is not None and max_cost < catalogue.models.price.min() and not kept.is_billed.any():
        message = tr("MAX_COST = {cost} buys no camera: the cheapest model costs {price}.")
        raise InputError(message.format(cost=f"{max_cost:.12g}", price=f"{catalogue.models.price.min():.12g}"))
    return catalogue


def _existing_lens(options: CameraOptions, sight: SightOptions) -> LensSettings:
    """What neither an existing camera nor its model says is as for the new ones."""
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


def _new_roster(
    inputs: CameraInput, placed: CameraPlan, installation: Installation, catalogue: NamedCatalogue | None, kept: Roster
) -> Roster:
    """They are numbered by rank, but for numbers that the kept ones have."""
    new, model = placed.observers.take(slice(len(kept), None)), placed.model
    labels = np.array(list(islice(free_labels("", set(kept.label)), placed.count)), dtype=object)
    needs_pole = placed.is_last_resort
    if inputs.is_site and installation.mounts is None:
        stands = points_at(inputs.plan, new.locations), inputs.plan.storey_of(new.locations.triangle)
        needs_pole = needs_pole | is_in_the_open(inputs, inputs.site, installation, *stands)
    roster = Roster.of(
        len(new),
        label=labels[new.camera],
        head=(new.optics.head + 1) * (np.bincount(new.camera)[new.camera] > 1),
        type=type_names(new.optics),
        status=PROPOSED,
        mount=np.array([*inputs.mount_names, ""], dtype=object)[placed.mount],
        needs_pole=needs_pole,
    )
    if catalogue is None:
        return roster
    sold = catalogue.models.take(model)
    return replace(
        roster,
        model=np.array(catalogue.names, dtype=object)[model],
        worth=sold.price,
        power=catalogue.power[model],
        bitrate=catalogue.bitrate[model],
        tele=np.where(sold.kind == LensKind.PTZ, sold.narrowest, np.nan),
    ).on_first_heads()


def _with_pinned(placed: CameraPlan, kept: Roster) -> CameraPlan:
    """Every design pays for them, so they add to the cost and to its bound alike."""
    bound = replace(placed.bound, cost=placed.bound.cost + kept.cost)
    return replace(placed, cost=placed.cost + kept.cost, lower_bound=placed.lower_bound + kept.cost, bound=bound)


def _outcome(placed: CameraPlan, handover: Handover, is_priced: bool, options: CameraOptions) -> Outcome:
    inputs, roster = handover.inputs, handover.roster
    own = {**_camera_columns(placed, handover), "camera": roster.label, **lens_columns(handover)}
    outcome = placement_outcome(inputs, placed, own)
    outcome.results["COST"] = round(roster.cost, 6)
    if not is_priced:
        outcome.results["LOWER_BOUND"] = round(placed.lower_bound)
    bought = replace(placed, count=int(roster.is_billed.sum())) if is_priced else placed
    inputs.job.inform(f"{summary(bought, is_priced, roster.currency)} {bound_note(placed, is_priced)}")
    notes = shortfall_notes(placed.shortfalls, handover)
    for note in notes:
        inputs.job.warn(note)
    handover = replace(handover, cautions=list(map(finding_of, notes)))
    add_audit(outcome, handover)
    add_documents(outcome, handover, options.documents)
    return outcome


def _camera_columns(placed: CameraPlan, handover: Handover) -> Computed:
    """Cameras that were given have rank 0."""
    optics, roster = handover.optics, handover.roster
    return {
        "azimuth": np.nan_to_num(optics.azimuth),
        "fov": optics.field_of_view,
        "range": optics.range,
        "rank": np.cumsum(roster.is_first & (roster.status == PROPOSED)),
        "gain": placed.gain,
        "existing": roster.status == EXISTING,
        "height": optics.height,
        "tilt": optics.tilt,
        "pixels": optics.pixels,
        "aspect": optics.aspect,
        "model": or_missing(roster.model),
        "price": roster.worth,
        "room": np.array(handover.camera_rooms, dtype=object),
    }
