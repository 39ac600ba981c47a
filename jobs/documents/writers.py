"""What a front end lends to the jobs, so that its own libraries write the PDF, XLSX and DXF files."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Callable, NamedTuple, Protocol

from numpy.typing import NDArray

from ...support.arrays import Geometries
from ...support.progress import Progress
from .blocks import Shape

A4 = (595.0, 842.0)  # points


class Words(NamedTuple):
    """A line that as a whole runs from left to right."""

    left: float
    baseline: float
    text: str
    size: float
    colour: str
    bold: bool


class Page(NamedTuple):
    """Places are points from the top left corner. Later marks cover earlier ones."""

    marks: list[Shape | Words]
    bookmarks: list[tuple[str, float]]  # (title, y)


class Printer(Protocol):
    """Makes one PDF file, in the computer's fonts."""

    def width(self, text: str, bold: bool) -> float:
        """At a size of one point."""

    def has(self, letter: str) -> bool:
        """Whether any font has it."""

    def pdf(self, title: str, pages: Sequence[Page], progress: Progress) -> bytes: ...


class OgrLayer(NamedTuple):
    """The only layer of a file. A column holds objects for text, or else floats; None and NaN are missing values."""

    driver: str
    name: str
    columns: Mapping[str, NDArray[Any]]
    shapes: Geometries | None = None
    styles: Sequence[str] = ()  # OGR's style string for each shape
    settings: Mapping[str, str] = {}  # GDAL's configuration options


class Writers(NamedTuple):
    printer: Callable[[], Printer]
    ogr_file: Callable[[OgrLayer, Progress], bytes]
