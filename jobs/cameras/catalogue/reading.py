"""Reading a catalogue. A row that cannot be read is left out by name, and does not stop the others."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ....planning.cameras.goal import Catalogue
from ....planning.optics.lenses import LensKind, LensRule
from ....support.arrays import Floats
from ....support.messages import NAMED_IN_LOG, InputError, name_some, tr
from ...job import Job
from ...plans.lens_options import KIND
from ...tables.advice import with_cure
from ...tables.cells import or_else
from ...tables.unused import report_unused
from . import ratings
from .models import Model, models_of
from .named import NamedCatalogue
from .prices import Prices
from .rows import HEADINGS, Row, RowError, Sheet

# A row with none of these is a subheading or a note.
_FIGURES = ("price", "pixels", "megapixels", "fov", "fov_min", "fov_max")


def read_catalogue(job: Job, range_metres: float, aspect: float, rule: LensRule = LensRule.CAUTIOUS) -> NamedCatalogue:
    """No model sees beyond `range_metres`, unless that is 0. One with no aspect of its own has this one."""
    table, faults = job.read_table("CATALOGUE", list(HEADINGS.values()))
    sheet = Sheet(table, job.inform)
    prices = Prices(table, sheet.columns["price"].name)
    models, cautions = _readable(sheet, prices, faults, job)
    models = _with_zooms_joined(models, prices)
    names = _names(models)
    cautions += _assumptions(models, names)
    for caution in cautions:
        job.warn(caution)
    if "type" in sheet.columns:
        KIND.named_column(table, sheet.columns["type"].name, math.nan)  # warns of words that it does not know
    is_outdoor = _rated(models, "outdoor", ratings.outdoor, job)
    return NamedCatalogue(
        names,
        [_aliases(model) for model in models],
        _catalogue(models, prices, range_metres, aspect, rule),
        _rated(models, "power", ratings.watts, job),
        _rated(models, "bitrate", ratings.megabits, job),
        [None if math.isnan(flag) else bool(flag) for flag in is_outdoor],
        prices.currency,
        cautions + report_unused(table, job),
    )


def _readable(sheet: Sheet, prices: Prices, faults: dict[int, InputError], job: Job) -> tuple[list[Model], list[str]]:
    """(The models, a caution for each row that is left out)."""
    models: list[Model] = []
    left_out: list[tuple[str, InputError]] = []
    for row in (Row(sheet, index) for index in sheet.table.in_use().tolist()):
        job.progress.check()
        if row.index in faults:
            left_out.append((_product(row) or "?", faults[row.index]))
        elif any(map(row.text, _FIGURES)):
            try:
                _check_sold(row, prices)
                models += models_of(row)
            except RowError as error:
                left_out.append((_product(row) or "?", error))
    message = tr('The model "{name}" is left out, since its row of the catalogue cannot be read.')
    cautions = [with_cure(message.format(name=name), str(error)) for name, error in left_out[:NAMED_IN_LOG]]
    if len(left_out) > NAMED_IN_LOG:
        others = ", ".join(name for name, _ in left_out[NAMED_IN_LOG:])
        cautions.append(tr("These models cannot be read either, and are left out: {names}").format(names=others))
    if not models:
        empty = tr('The catalogue "{layer}" has no models.').format(layer=sheet.table.origin.layer)
        raise InputError(" ".join([empty, *cautions[:3]]))
    return models, cautions


def _check_sold(row: Row, prices: Prices) -> None:
    for ours in ("model", "price"):
        if not row.text(ours):
            raise row.lacking(ours)
    with row.blaming("price"):
        if not prices.of(row.index) > 0:
            raise InputError(tr("a price must be above 0."))


def _with_zooms_joined(models: Sequence[Model], prices: Prices) -> list[Model]:
    """A data sheet may give a varifocal lens two rows, one for each end."""
    groups: dict[object, list[Model]] = {}
    for number, model in enumerate(models):
        is_end = re.search(r"vari-?focal|zoom|ptz", model.row.text("type")) and not model.lens.is_option
        key = (_product(model.row), prices.of(model.row.index), model.pixels) if is_end else number
        groups.setdefault(key if len(set(model.lens.fov)) == 1 else number, []).append(model)
    joined = []
    for group in groups.values():
        tele, wide = (pick(group, key=lambda model: model.lens.fov) for pick in (min, max))
        ends = [(narrow[0], broad[1]) for narrow, broad in zip(tele.lens[:3], wide.lens[:3])]
        joined.append(replace(wide, lens=wide.lens._replace(fov=ends[0], vfov=ends[1], detect=ends[2])))
    return joined


def _product(row: Row) -> str:
    brand, name = row.wording("brand"), row.wording("model")
    return name if not name or name.lower().startswith(brand.lower()) else f"{brand} {name}"


def _lens_name(model: Model) -> str:
    angles = "-".join(f"{angle:g}" for angle in dict.fromkeys(model.lens.fov))
    return f"({model.lens.focal} mm)" if model.lens.focal else f"({angles}°)"


def _names(models: Sequence[Model]) -> list[str]:
    products = [_product(model.row) for model in models]
    count = Counter(products)
    return [
        f"{product} {_lens_name(model)}" if model.lens.is_option or count[product] > 1 else product
        for product, model in zip(products, models)
    ]


def _aliases(model: Model) -> list[str]:
    bare = model.row.wording("model")
    return [bare, f"{bare} {_lens_name(model)}", _product(model.row)]


def _assumptions(models: Sequence[Model], names: Sequence[str]) -> list[str]:
    estimated = (
        tr("The angle of these models is only estimated from their sensor and focal length: {names}."),
        tr('Give the data sheet\'s angle as "fov".'),
    )
    shared = (
        tr(
            "The angle or the pixels of these models are taken for the whole camera's, and divided among its heads: "
            "{names}."
        ),
        tr('Write "per sensor" after a figure that is one head\'s.'),
    )
    found = {
        estimated: [name for name, model in zip(names, models) if model.lens.is_estimated],
        shared: [name for name, model in zip(names, models) if model.is_shared],
    }
    return [with_cure(text.format(names=name_some(named)), cure) for (text, cure), named in found.items() if named]


def _rated(models: Sequence[Model], ours: str, read: Callable[[str, str], float], job: Job) -> Floats:
    """By model. No design depends on these, so a cell that is not understood only counts as empty."""
    numbers, unread = np.full(len(models), np.nan), {}
    for number, row in enumerate(model.row for model in models):
        try:
            numbers[number] = read(row.text(ours), row.heading(ours)) if row.text(ours) else np.nan
        except InputError as error:
            unread[row.wording(ours)] = str(row.error(ours, str(error)))
    for problem in list(unread.values())[:NAMED_IN_LOG]:
        job.warn(tr("{problem} The cell counts as empty.").format(problem=problem))
    return numbers


def _catalogue(models: Sequence[Model], prices: Prices, limit: float, aspect: float, rule: LensRule) -> Catalogue:
    fov, vfov, detect = np.array([model.lens[:3] for model in models], dtype=np.float64).transpose(1, 0, 2)
    ranges, pixels, aspects = np.array([(each.range, each.pixels, each.aspect) for each in models], dtype=np.float64).T
    kind = np.array([model.kind for model in models], dtype=np.int64)
    return Catalogue.of(
        np.array([prices.of(model.row.index) for model in models]),
        fov[:, 0],
        fov[:, 1],
        np.where(ranges > 0, np.minimum(ranges, limit or np.inf), limit),
        pixels,
        or_else(aspects, aspect),
        kind=kind,
        heads=np.array([model.heads for model in models], dtype=np.int64),
        rule=rule,
        may_turn=(kind == LensKind.PLAIN) & (fov[:, 1] < 180),
        vfov=vfov,
        detect=detect,
    )
