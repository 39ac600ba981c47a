"""All tools."""

from .convexhull import ConvexHull
from .halfedges import HalfEdges
from .importinstance import ImportInstance
from .overlay import Overlay
from .overlaymany import OverlayMany
from .placeguards import PlaceGuards
from .segmentintersections import SegmentIntersections
from .triangulate import Triangulate
from .visibility import Visibility
from .visibilitycells import VisibilityCells

TOOLS = (
    ConvexHull,
    HalfEdges,
    ImportInstance,
    Overlay,
    OverlayMany,
    PlaceGuards,
    SegmentIntersections,
    Triangulate,
    Visibility,
    VisibilityCells,
)
