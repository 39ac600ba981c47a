"""The size of a camera's picture as lists give it: "1920x1080", "1080p", "4K" or "4MP". Imports nothing heavy."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ..tables.numbers import tidied

_WIDE = 16 / 9
_SIDE = r"(\d{1,2}[., ]\d{3}|\d{3,5})(?: ?\(?(?:[hv]|px)\)?)?"
_SIZE = re.compile(rf"(?<![\d.,]){_SIDE} ?[x\u00d7*:/] ?{_SIDE}(?!\d)")
_MEGAPIXELS = re.compile(r"(?<![\d.,])(\d{1,3}(?:[.,]\d\d?)?)[ -]?(?:mp|mpx|mpix|mpixels?|mega ?pixels?)\b")
_NAMED = {
    r"8k": (7680, 4320),
    r"4k|uhd|ultra hd|2160p\d*": (3840, 2160),
    r"3k": (2880, 1620),
    r"qhd|quad hd|1440p\d*": (2560, 1440),
    r"2k|1296p\d*": (2304, 1296),
    r"fhd|full[ -]?hd|1080p\d*": (1920, 1080),
    r"960p\d*": (1280, 960),
    r"720p\d*": (1280, 720),
    r"vga": (640, 480),
}
# By megapixels. Where makers differ, this is the usual picture with the fewest pixels across.
_USUAL = {1.0: (1280, 720), 1.3: (1280, 960), 2.0: (1920, 1080), 3.0: (2048, 1536), 4.0: (2560, 1440)}
_USUAL |= {5.0: (2592, 1944), 6.0: (3072, 2048), 8.0: (3840, 2160), 12.0: (4000, 3000)}


class PictureSize(NamedTuple):
    width: float
    height: float
    megapixels: float | None = None  # if nothing else was given, so that the sides are only the usual ones

    @classmethod
    def usual(cls, megapixels: float) -> PictureSize:
        rows = math.sqrt(megapixels * 1e6 * 3 / 4)
        near = [sides for count, sides in _USUAL.items() if count <= megapixels < 1.1 * count]  # 2.1MP is 2MP
        return cls(*(near[0] if near else (round(rows * 4 / 3), round(rows))), megapixels)

    @property
    def aspect(self) -> float:
        """Megapixels give no shape, and a wide picture promises least."""
        ratio = self.width / self.height if self.height else 0.0
        return ratio if self.megapixels is None else max(ratio, _WIDE)


def picture_in(text: str) -> PictureSize | None:
    """Of tidied text. The most exact of its statements counts."""
    size, megapixels = _SIZE.search(text), _MEGAPIXELS.search(text)
    if size:
        width, height = (float(re.sub(r"\D", "", side)) for side in size.groups())
        return PictureSize(width, height)
    count = float(megapixels[1].replace(",", ".")) if megapixels else None
    for words, sides in _NAMED.items():
        # In "5MP (1080p at 60 fps)", the name is that of another mode.
        if re.search(rf"\b(?:{words})\b", text) and (count is None or abs(sides[0] * sides[1] / 1e6 - count) < 0.5):
            return PictureSize(*sides)
    return None if count is None else PictureSize.usual(count)


def picture_size(value: object) -> tuple[float, float] | None:
    """(The pixels across, the aspect); None for a plain number, and for all else that states no picture."""
    picture = picture_in(tidied(value))
    return None if picture is None else (float(picture.width), picture.aspect)
