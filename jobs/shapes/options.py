"""The settings of the tools on shapes and on sets of points."""

from __future__ import annotations

from numbers import Integral

from ...support.messages import Phrase, tr
from ..settings import FieldName, FieldNames, Flag, Number, OneOf, WholeNumber, Wording, unless


def _parts_problem(parts: int) -> str | None:
    message = tr("PARTS = {value}: give a whole number, 1 or more.")
    return None if isinstance(parts, Integral) and parts >= 1 else message.format(value=parts)


# Pieces of polygons
TRIANGULATION_METHOD = OneOf(
    "METHOD",
    Phrase("Method"),
    Phrase("Constrained Delaunay gives the best shapes. The sweep and ear clipping are the textbook methods."),
    lambda: {
        "fastest": tr("Fastest"),
        "monotone_sweep": tr("Monotone sweep"),
        "ear_clipping": tr("Ear clipping"),
        "delaunay": tr("Constrained Delaunay"),
    },
)
MULTIPART = Flag(
    "MULTIPART", Phrase("One row per feature"), Phrase("Collects each feature's triangles in one multipolygon."), False
)
ANGLE = Number(
    "ANGLE",
    Phrase("Angle (°)"),
    Phrase("The direction of the sweep, clockwise from the top of the map. At 0 the sweep line is horizontal."),
    0.0,
)
MIN_SIZE = Number(
    "MIN_SIZE", Phrase("Smallest cell (m)"), Phrase("At 0, each polygon gets 16 to 32 cells across."), 0.0
)

# Hulls
SCOPE = OneOf(
    "SCOPE",
    Phrase("One hull for"),
    Phrase("The whole layer gets one hull, or one for each group if fields are chosen."),
    lambda: {"groups": tr("The layer, or each group"), "features": tr("Each feature")},
)
GROUP_FIELDS = FieldNames(
    "GROUP_FIELDS", Phrase("Group by"), Phrase("Features with the same values in these fields share a hull.")
)
Z_FIELD = FieldName("Z_FIELD", Phrase("Height field"), Phrase("Used in place of the geometry's Z."), is_numeric=True)

# Segments
INTERSECTION_METHOD = OneOf(
    "METHOD",
    Phrase("Method"),
    Phrase("Both give the same rows. The fastest tests pairs of boxes, or sweeps where boxes overlap too much."),
    lambda: {"fastest": tr("Fastest"), "sweep": tr("Bentley-Ottmann sweep")},
)
CUTTING_PARTS = WholeNumber(
    "PARTS",
    Phrase("Parts (r)"),
    Phrase("Long segments that cross each other need a few times r squared triangles, and short ones far fewer."),
    8,
    _parts_problem,
)

# Partitions of points
POINT_PARTS = WholeNumber(
    "PARTS", Phrase("Parts (r)"), Phrase("Their counts differ by at most one."), 16, _parts_problem
)
QUADTREE_CAPACITY = WholeNumber(
    "CAPACITY", Phrase("Capacity"), Phrase("A cell with more points is split, unless they are all at one place."), 1
)
MAX_DEPTH = WholeNumber(
    "MAX_DEPTH", Phrase("Greatest depth"), Phrase("Cells on this level are never split. At most 50."), 24
)
BALANCED = Flag("BALANCED", Phrase("Balanced"), Phrase("Cells that share a side differ by at most one level."), False)
KD_CAPACITY = Number("CAPACITY", Phrase("Capacity"), Phrase("The most points, or the most weight, in one cell."), 100.0)
WEIGHT_FIELD = FieldName(
    "WEIGHT_FIELD", Phrase("Weight field"), Phrase("Each point counts as this much, and not as 1."), is_numeric=True
)

# Searches
CLASS_FIELD = FieldName(
    "CLASSFIELD",
    Phrase("Class field"),
    Phrase("Counts the different values of this field among a polygon's points. A weight field overrides it."),
    layer="POINTS",
)
COUNT_FIELD = Wording(
    "FIELD",
    Phrase("Count field name"),
    Phrase("If the polygons already have a field of this name, the new one gets a number."),
    "count",
    unless(str.strip, Phrase("The count field needs a name.")),
)
COUNT_METHOD = OneOf(
    "METHOD",
    Phrase("Method"),
    Phrase("All give the same counts. The cutting tree takes points at no more than 10,000 places."),
    lambda: {
        "fastest": tr("Fastest"),
        "range_tree": tr("Range tree"),
        "partition_tree": tr("Partition tree"),
        "cutting_tree": tr("Cutting tree"),
    },
)
NEIGHBOURS = WholeNumber("K", Phrase("Number of neighbours"), Phrase("Each gets a row."), 1)
MAX_DISTANCE: Number[float | None] = Number(
    "MAX_DISTANCE", Phrase("Largest distance (m)"), Phrase("Leave empty for no limit."), None
)
