"""The .yaml that gives a robot's map its scale and its place, as the map server of ROS writes it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

import numpy as np

from ....support.decoding import decoded
from ....support.libraries import library
from ....support.messages import InputError, tr
from .files import DrawingKind, kind_of, start_of, unreadable

_MOST_BYTES = 65536


@dataclass(frozen=True)
class RobotMap:
    """What a ROS map's .yaml says."""

    file: Path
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
    yaml, text = library("yaml", "PyYAML"), start_of(found[0], _MOST_BYTES)
    if not is_given and b"resolution" not in text.replace(b"\0", b""):
        return None  # some other file of that name
    advice = tr("it is no robot map: it needs an image, a resolution above 0 and an origin.")
    try:
        said = yaml.safe_load(decoded(text).text.expandtabs())  # ROS takes tabs for spaces
        resolution, origin = float(said["resolution"]), [*map(float, said.get("origin") or ()), 0.0, 0.0, 0.0][:3]
    except InputError:
        raise
    except yaml.YAMLError as error:
        raise unreadable(found[0], f"{advice} YAML: {' '.join(str(error).split())}") from None
    except (KeyError, TypeError, ValueError, ArithmeticError, RecursionError):
        raise unreadable(found[0], advice) from None
    if not 0 < resolution < np.inf or np.isinf(origin).any():
        raise unreadable(found[0], advice)
    picture = _picture_beside(path, said.get("image")) if is_given else path
    # ROS writes a yaw of nan where it knows none.
    return RobotMap(found[0], picture, resolution, tuple(np.nan_to_num(origin)), said.get("negate") in (1, "1", "true"))


def _picture_beside(path: Path, image: object) -> Path:
    picture = path.parent / (PureWindowsPath(image).name if isinstance(image, str) else "")
    if not picture.is_file() or kind_of(picture) is not DrawingKind.PICTURE:
        raise unreadable(path, tr("its picture must lie in the same folder."))
    return picture
