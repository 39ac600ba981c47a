"""The last part of the camera report: what counts as seen. It names only the rules that this design uses."""

from __future__ import annotations

import numpy as np

from ....planning.optics.lenses import LensRule
from ....support.messages import tr
from ...documents.blocks import Block, Headline, Paragraph
from ..handover import Handover
from . import numbers


def method(handover: Handover) -> list[Block]:
    limits = tr(
        "The coverage is computed from the shapes of the views, not from samples, and is rounded down. The floor is "
        "taken as level, and light and focus are not considered. Doors are open or shut as the plan has them, and x "
        "and y are the plan's coordinates."
    )
    paragraphs = [_sight(handover), _pictures(handover), _density(handover), [limits]]
    return [Headline(tr("Method")), *(Paragraph(" ".join(sentences)) for sentences in paragraphs if sentences)]


def _sight(handover: Handover) -> list[str]:
    scene, zones = handover.design.cameras.scene, handover.zones
    if not handover.optics.height.any():
        text = tr(
            "Sight is worked out in the plane. A place is seen if it is within a camera's field of view and range, and "
            "no wall or obstacle is between them."
        )
        return [text]
    text = tr(
        "Each place stands for a target {height} above the floor. The target is seen if it is in a camera's "
        "picture and within its range, no wall is between them, and the line of sight passes above every low "
        "obstacle. Glass hides nothing, and the floor under an obstacle does not have to be seen."
    )
    sentences = [text.format(height=numbers.metres(scene.target_height, 2))]
    if scene.max_down_angle < 90:
        text = tr("A line of sight that is more than {angle}° below the horizontal does not count.")
        sentences.append(text.format(angle=numbers.decimal(scene.max_down_angle)))
    if not np.isnan([zones.max_down_angle, zones.target_height]).all():
        sentences.append(tr("The table of rooms says where a room has its own angle or target."))
    return sentences


def _pictures(handover: Handover) -> list[str]:
    optics = handover.optics
    rules = {
        tr(
            "An ordinary camera's picture is taken as a pyramid, as wide as its field of view and as high as its "
            "vertical angle. Where that angle is not stated, it is the field of view divided by the picture's aspect "
            "ratio. A real lens bends the picture, and sees a little more at its corners."
        ): optics.has_picture & ~optics.is_fisheye & ~optics.is_panoramic,
        tr("A fisheye sees a cone about its axis."): optics.has_picture & optics.is_fisheye,
        tr("A panoramic camera sees a band that is as high as its vertical angle."): (
            optics.has_picture & optics.is_panoramic
        ),
        tr("Each head of a multi-sensor is aimed by itself, and together they count as one camera."): (
            handover.roster.head > 0
        ),
        tr(
            "A PTZ camera looks one way at a time, so only its home view counts as covered. The plan outlines what it "
            "reaches when it turns and zooms in."
        ): handover.reach.camera >= 0,
    }
    return [text for text, holds in rules.items() if holds.any()]


def _density(handover: Handover) -> list[str]:
    if not handover.has_density:
        return []
    optics, is_stated = handover.optics, ~np.isnan(handover.optics.detect)
    meaning = tr(
        "The pixel density, in px/m, is the number of pixels across one metre at the target. It falls with the "
        "distance from the camera, and its levels are those of IEC 62676-4. The colours on the plans show the "
        "best density that any camera gives."
    )
    rules = {
        tr("The density is worked out cautiously, so distances are mostly shorter than on makers' data sheets."): (
            ~is_stated & (optics.rule == LensRule.CAUTIOUS)
        ),
        tr("The density is worked out as on makers' data sheets, with the pixels spread evenly over the angle."): (
            ~is_stated & (optics.rule == LensRule.MAKERS)
        ),
        tr("Where the maker states a distance for detection, the density follows from that."): is_stated,
    }
    return [meaning, *(text for text, holds in rules.items() if holds.any())]
