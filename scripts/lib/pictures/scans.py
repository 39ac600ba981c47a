"""A scan plan of the example museum."""

from __future__ import annotations

import numpy as np
from canvas import BLUE, FLOOR, PURPLE, RED, Look, Picture

from helpers.samples import MUSEUM
from helpers.toolbox import rows, run
from planform.jobs.scans.link_classes import link_classes


def draw() -> None:
    floor, plan = rows(MUSEUM).shapes, run("planscans", "LINKS", "ROUTE", "UNSEEN", INPUT=MUSEUM, TIME_LIMIT=20)
    stations, overlap = plan.output, np.array(plan.links["overlap"])
    picture = Picture(columns=2)
    network, walk = picture.panel("Stations and links", floor), picture.panel("The walk", floor)
    for panel in (network, walk):
        panel.draw(floor, FLOOR, "Floor")
    for each in link_classes():
        links = plan.links.shapes[(overlap >= each.least) & (overlap < each.below)]
        network.draw(links, Look(None, each.colour, 2.5 * each.width), each.label)
    network.draw(stations.shapes, Look(BLUE, "white"), "Station")
    walk.draw(plan.route.shapes, Look(None, PURPLE, is_dashed=True), "Walk")
    walk.draw(plan.unseen.shapes, Look(None, RED, 4), "Wall not captured")
    walk.draw(stations.shapes, Look(BLUE, "white", radius=9))
    for point, number in zip(stations.shapes, stations["order"]):
        walk.write(point.x, point.y, str(number), "white")
    picture.save("scans")
