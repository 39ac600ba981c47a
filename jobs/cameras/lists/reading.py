"""Reading a list of cameras, from its columns to cameras in the plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ....planning.optics.lenses import LensKind, LensRule, Optics
from ....planning.optics.observers import Observers
from ....support.arrays import Bools, Floats, Ints, stable_order
from ....support.messages import tr
from ...plans.lens_options import (
    ASPECT,
    DETECT,
    FIELD_OF_VIEW,
    HEAD,
    KIND,
    LENS_RULE,
    PIXELS,
    RANGE,
    UPRIGHT,
    VFOV,
    LensSettings,
)
from ...plans.observers import MODEL_NAME, aspects_of_pictures, check_aimed, default_of, has_lines
from ...tables.cells import numbers_in, texts_in
from ..catalogue import NamedCatalogue, is_same_currency, read_prices
from ..options import SightOptions
from ..reading import CameraInput
from ..roster import Roster, type_names
from . import gaps
from .fields import HEADS, MOUNT, NAME, ROOM, ratings_in, statuses_in
from .heads import first_heads, spread
from .lenses import with_estimated_angles, with_worded_angles
from .models import Facts, catalogue_facts, filled, most_by, sibling_facts
from .unread import is_picture_listed, report_unread


class CameraList:
    """The cameras that `inputs` was given. `optics` are by feature. Warnings about the list are cautions too."""

    def __init__(self, inputs: CameraInput, lens: LensSettings, catalogue: NamedCatalogue | None = None) -> None:
        self._inputs, self._lens, inform = inputs, lens, inputs.job.inform
        self._table = table = replace(inputs.given, origin=replace(inputs.given.origin, warn=inputs.caution))
        self.assumptions: list[str] = []
        self._head, self._models = numbers_in(table, HEAD, inform), texts_in(table, MODEL_NAME)
        facts, is_zoom = with_worded_angles(table, lens.field_of_view, self._stated())
        is_upright = numbers_in(table, UPRIGHT, inform) == 1
        is_turned = is_upright & (facts["aspect"] < 1)
        facts["worth"], currency = self._prices(catalogue)
        if catalogue is not None:
            sold, is_open = catalogue_facts(table, self._models, facts, catalogue)
            facts, is_zoom = filled(facts, sold, is_turned), is_zoom | is_open
        # A fisheye's circle is only as wide as the short side of a picture such as 4000x3000.
        oblong = np.fmax(aspects_of_pictures(table, lens.pixels), 1)
        facts["pixels"] = np.where(
            facts["kind"] == LensKind.FISHEYE, np.round(facts["pixels"] / oblong), facts["pixels"]
        )
        facts = self._with_siblings(facts, is_turned) if any(self._models) else facts
        self._facts, is_open = with_estimated_angles(table, lens.field_of_view, facts)
        self._assume_of(is_zoom | is_open, tr('Layer "{layer}": these zoom lenses are taken at their widest: {names}'))
        self._is_used = self._without_homeless(self._without_lensless(catalogue is not None))
        optics = self._optics()
        optics.is_upright = is_upright & (optics.field_of_view < 180)
        self.optics = gaps.stood_up(optics, optics.is_upright & ~is_turned)
        self._roster = Roster.of(
            len(table),
            currency,
            label=texts_in(table, NAME),
            model=self._models,
            status=statuses_in(table, inform),
            room=texts_in(table, ROOM),
            mount=texts_in(table, MOUNT),
            **{name: self._facts[name] for name in ("worth", "power", "bitrate", "tele")},
        )

    def located(self) -> tuple[Observers, Roster]:
        """Those in the free space, with a row for each head. A label is the user's, or empty."""
        found = self._inputs.cameras()
        self._note_absent(found.feature)
        found = found.take(self._is_used[found.feature])
        first = self._first_heads(found)
        feature, first = found.feature[stable_order(first)], np.sort(first)
        count = self._heads_to_spread(feature, np.bincount(first)[first] == 1)
        optics = spread(self.optics.take(feature), count)
        feature, first = np.repeat(feature, count), np.repeat(first, count)
        # All heads of a camera hang where its first one does.
        start, is_several = np.searchsorted(first, first), np.bincount(first)[first] > 1
        head, kind = np.arange(len(first)) - start, np.where(is_several, LensKind.MULTISENSOR, optics.kind)
        optics = replace(optics, head=head, kind=kind, height=optics.height[start])
        check_aimed(self._table, optics, feature)
        self.report_unread()
        roster = replace(self._roster.take(feature[start]), head=(head + 1) * is_several, type=type_names(optics))
        return Observers(found.locations.take(first), feature, optics, found.scene), roster.on_first_heads()

    def report_unread(self) -> None:
        report_unread(self._inputs, self._lens, self._facts)

    def _note_absent(self, located: Ints) -> None:
        """The log has said why. The report must not leave them out without a word either."""
        is_camera = (
            shapely.is_geometry(self._table.geometries) | (self._roster.label != "") | (self._roster.model != "")
        )
        origin = replace(self._table.origin, warn=lambda text: self._inputs.add_cautions([text]))
        origin.report(np.setdiff1d(np.flatnonzero(is_camera), located), tr("with no place on the plan, and left out"))

    def _stated(self) -> Facts:
        table, inform = self._table, self._inputs.job.inform
        facts = {name: getattr(self._inputs.optics, name) for name in ("field_of_view", "range", "pixels", "aspect")}
        facts |= dict.fromkeys(("vfov", "detect", "tele"), np.full(len(table), np.nan)) | ratings_in(table)
        columns = {"kind": KIND, "heads": HEADS} | (
            {"vfov": VFOV, "detect": DETECT} if is_picture_listed(self._lens) else {}
        )
        return facts | {name: numbers_in(table, quantity, inform) for name, quantity in columns.items()}

    def _prices(self, catalogue: NamedCatalogue | None) -> tuple[Floats, str]:
        table, sold_in = self._table, "" if catalogue is None else catalogue.currency
        prices, currency = read_prices(table)
        if currency and sold_in and not is_same_currency(currency, sold_in):
            message = tr(
                'The prices of layer "{layer}" are not used: they are in {one}, and the catalogue is in {other}.'
            )
            table.origin.warn(message.format(layer=table.origin.layer, one=currency, other=sold_in))
            prices = np.full(len(table), np.nan)
        return prices, sold_in or currency

    def _with_siblings(self, facts: Facts, is_turned: Bools) -> Facts:
        counted = facts | {"heads": np.fmax(facts["heads"], most_by(self._models, self._head))}
        found = filled(facts, sibling_facts(self._models, counted, is_turned), is_turned)
        lens, price = (np.isnan(facts[name]) & ~np.isnan(found[name]) for name in ("field_of_view", "worth"))
        message = tr('Layer "{layer}": these features take their lens or price from another of their model: {names}')
        self._assume_of(lens | (price & ~(self._head > 1)), message)
        return found

    def _without_lensless(self, has_catalogue: bool) -> Bools:
        """The features to use. One with a model or an aim is a camera, which must not see all round by default."""
        table, is_lacking = self._table, np.isnan(self._facts["field_of_view"])
        is_used = shapely.is_geometry(table.geometries)
        is_expected = has_catalogue or not is_lacking[is_used].all()
        if not is_expected or has_lines(table) or default_of(FIELD_OF_VIEW, self._lens.field_of_view) < 360:
            return is_used
        is_camera = np.array(list(map(bool, self._models)), dtype=bool) | ~np.isnan(self._inputs.optics.azimuth)
        what = tr("left out, since their lens is not known")
        table.origin.report(
            np.flatnonzero(is_used & is_camera & is_lacking), what, tr("Give a fov, or a model that has one.")
        )
        return is_used & ~(is_camera & is_lacking)

    def _without_homeless(self, is_used: Bools) -> Bools:
        """A PTZ camera that is listed with the angle through which it turns must not count as seeing all of that."""
        angle = np.nan_to_num(self._facts["field_of_view"], nan=default_of(FIELD_OF_VIEW, self._lens.field_of_view))
        is_homeless = is_used & (self._facts["kind"] == LensKind.PTZ) & (angle >= 180)
        what = tr("left out, since a PTZ camera counts only at its home view, and that is not known")
        cure = tr("Give the azimuth and the fov of that picture, and not how far the camera turns.")
        self._table.origin.report(np.flatnonzero(is_homeless), what, cure)
        return is_used & ~is_homeless

    def _optics(self) -> Optics:
        table, lens, facts, is_used = self._table, self._lens, self._facts, self._is_used
        named = {"field_of_view": FIELD_OF_VIEW, "range": RANGE, "pixels": PIXELS}
        optics = replace(
            self._inputs.optics,
            aspect=np.nan_to_num(facts["aspect"], nan=default_of(ASPECT, lens.aspect)),
            vfov=facts["vfov"],
            detect=facts["detect"],
            kind=np.nan_to_num(facts["kind"]).astype(np.int64),
            rule=np.full(len(table), lens_rule(self._inputs.sight), dtype=np.int64),
            **{name: gaps.defaulted(table, named[name], getattr(lens, name), facts[name], is_used) for name in named},
        )
        gaps.report_heights(table, lens.height, optics.height, is_used)
        if self._inputs.specification.asks_density and is_used.any() and np.isnan(facts["pixels"][is_used]).all():
            message = tr('Layer "{layer}" gives no pixels, so its cameras are taken to have {count} across.')
            self._assume(message, count=f"{default_of(PIXELS, lens.pixels):g}")
        is_hanging = is_used & optics.is_fisheye & np.isnan(optics.tilt)
        message = tr('Layer "{layer}": these fisheyes have no tilt, and are taken to look straight down: {names}')
        self._assume_of(is_hanging, message)
        optics = replace(optics, tilt=np.where(is_hanging, 90.0, optics.tilt))
        return replace(optics, tilt=gaps.tilts(table, optics, is_used, self._assume))

    def _first_heads(self, found: Observers) -> Ints:
        """Heads are rows at one point that are numbered, or that are of one named multi-sensor."""
        feature, storey = found.feature, self._inputs.plan.storey_of(found.locations.triangle)
        head, names = self._head[feature], self._roster.label[feature]
        is_head = (head > 0) | ((self.optics.kind[feature] == LensKind.MULTISENSOR) & (names != ""))
        keys = zip(shapely.to_wkb(self._table.geometries[feature]), storey.tolist(), np.where(head > 0, "", names))
        return first_heads([key if flag else None for key, flag in zip(keys, is_head)], head)

    def _heads_to_spread(self, feature: Ints, is_alone: Bools) -> Ints:
        heads = np.nan_to_num(self._facts["heads"][feature], nan=1).astype(np.int64)
        count = np.where(is_alone & ~(self._head[feature] > 0), heads, 1)
        message = tr(
            'Layer "{layer}": the heads of these multi-sensor cameras are spread evenly, side by side about the '
            "azimuth: {names}"
        )
        cure = tr("To aim each head, give it a row with its number under head.")
        self._assume_of(np.isin(np.arange(len(self._table)), feature[count > 1]), message, cure)
        return count

    def _assume_of(self, is_meant: Bools, message: str, cure: str = "") -> None:
        """The message ends with the names of these features."""
        if is_meant.any():
            self._assume(f"{message}.", cure, names=self._table.origin.named(np.flatnonzero(is_meant)))

    def _assume(self, message: str, cure: str = "", **words: str) -> None:
        self.assumptions.append(message.format(layer=self._table.origin.layer, **words))
        self._inputs.job.inform(f"{self.assumptions[-1]} {cure}".strip())


def lens_rule(sight: SightOptions) -> LensRule:
    return LENS_RULE.member(LensRule, sight.lens_rule)
