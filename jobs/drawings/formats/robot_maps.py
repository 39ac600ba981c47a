"""The .yaml that gives a robot's map its scale and its place, as the map server of ROS writes it."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ....support.messages import tr
from .files import DrawingKind, kind_of, start_of_text, unreadable

_NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"


@dataclass(frozen=True)
class RobotMap:
    """What a ROS map's .yaml says."""

    image: Path
    resolution: float
    pose: tuple[float, ...]  # x, y and yaw of the lower left corner
    is_negated: bool


def read_robot_map(path: Path) -> RobotMap | None:
    """`path` is the .yaml, or a picture that may have one of the same name. The two must lie in one folder."""
    is_given = kind_of(path) is DrawingKind.ROBOT_MAP
    found = [path] if is_given else [each for each in map(path.with_suffix, (".yaml", ".yml")) if each.is_file()]
    if not found:
        return None
    text = re.sub(r"(^|\s)#.*", "", start_of_text(found[0]).replace("\r", "\n"))

    def numbers(key: str) -> list[float]:
        match = re.search(rf"^{key}\s*:\s*(\[[^\]]*\]|(?:-\s+\S+\s*)+|\S+)", text, re.MULTILINE)
        return [float(each) for each in re.findall(_NUMBER, match[1])] if match else []

    resolution, pose = numbers("resolution"), (*numbers("origin"), 0.0, 0.0, 0.0)[:3]
    if not (resolution and 0 < resolution[0] < np.inf and np.isfinite(pose).all()):
        if is_given:
            raise unreadable(path, tr("it is no robot map: it needs an image, a resolution above 0 and an origin."))
        return None
    if is_given:
        named = re.search(r"^image\s*:\s*(.*)", text, re.MULTILINE)
        picture = _picture_in(path.parent, re.split(r"[/\\]", named[1].strip().strip("'\"") if named else "")[-1])
        if picture is None:
            raise unreadable(path, tr("its picture must lie in the same folder."))
        path = picture
    is_negated = numbers("negate") == [1] or bool(re.search(r"^negate\s*:\s*true", text, re.MULTILINE | re.I))
    return RobotMap(path, resolution[0], pose, is_negated)


def _picture_in(folder: Path, name: str) -> Path | None:
    """The .yaml states no encoding, so letters beyond ASCII may be any, as long as only one file fits."""

    def outline(text: str) -> str:
        return re.sub(r"[^ -~]+", "?", unicodedata.normalize("NFC", text))

    found = [folder / name]
    if not name.isascii() and not found[0].is_file():
        found = [each for each in folder.iterdir() if outline(each.name) == outline(name)]
    return found[0] if len(found) == 1 and found[0].is_file() and kind_of(found[0]) is DrawingKind.PICTURE else None
