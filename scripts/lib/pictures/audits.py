"""What one camera sees, from the side and from above."""

from __future__ import annotations

import numpy as np
import shapely
from canvas import BLUE, FLOOR, GREY, INK, RED, YELLOW, Look, Panel, Picture

from helpers.toolbox import Result, layer, run

_BAND_COLOURS = {250: "#225ea8", 125: "#41b6c4", 62.5: "#a1dab4", 25: "#ffffcc", 12.5: "#fee8c8", 0: "#eeeeee"}
_CAMERA, _LOW, _BLIND = Look(INK, "white", radius=6), Look(GREY, INK, 1), Look(RED, opacity=0.6)


def _draw_audit(panel: Panel, audit: Result) -> None:
    for shape, density, label in zip(audit.bands.shapes, audit.bands["density"], audit.bands["band"]):
        panel.draw(shape, Look(_BAND_COLOURS[density]), label)
    panel.draw(audit.unseen.shapes, _BLIND, "Blind spot")


def draw() -> None:
    room, partition, desk = shapely.box(0, -5, 17, 5), shapely.box(3.9, -1.5, 4, 1.5), shapely.box(9, -1, 10, 1)
    audit = run(
        "checkcoverage",
        "UNSEEN",
        "BANDS",
        INPUT=layer([room]),
        OBSERVERS=layer([shapely.Point(0, 0)], azimuth=[90], fov=[90], height=[3], tilt=[30]),
        OBSTACLES=layer([partition, desk], height=[2.0, 0.75]),
    )
    picture = Picture(columns=1, width=900, tallest_panel=400)
    above = picture.panel("From above: a 90° camera with 1920 pixels, 3 m high and tilted 30°", room)
    _draw_audit(above, audit)
    above.draw([partition, desk], _LOW, "Partition of 2 m, desk of 0.75 m")
    above.draw(room.boundary, Look(outline=INK))
    above.draw(shapely.Point(0, 0), _CAMERA, "Camera")
    picture.save("audits-above")

    picture = Picture(columns=1, width=900)
    section, half = shapely.box(0, 0, 12, 3.2), 90 * 9 / 16 / 2
    side = picture.panel("From the side", section)
    rims = [(30 * np.cos(np.radians(each)), 3 - 30 * np.sin(np.radians(each))) for each in (30 - half, 30 + half)]
    hidden = shapely.Polygon([(3.9, 0), (3.9, 2), (4, 2), (12, 0)]) | shapely.Polygon(
        [(9, 0), (9, 0.75), (10, 0.75), (40 / 3, 0)]
    )
    side.draw(section, FLOOR)
    side.draw((shapely.Polygon([(0, 3), *rims]) & section) - hidden, Look(YELLOW, opacity=0.4), "In the picture")
    side.draw([shapely.box(3.9, 0, 4, 2), shapely.box(9, 0, 10, 0.75)], _LOW, "Partition, desk")
    blind = shapely.union_all(audit.unseen.shapes) & shapely.LineString([(0, 0), (12, 0)])
    side.draw(
        shapely.LineString([(0, 1.6), (12, 1.6)]), Look(outline=BLUE, width=3), "Seen at the target height, 1.6 m"
    )
    side.draw(shapely.transform(blind, lambda xy: xy + np.array([0, 1.6])), Look(outline=RED, width=4), "Blind")
    side.draw(shapely.Point(0, 3), _CAMERA, "Camera")
    picture.save("audits-side")
