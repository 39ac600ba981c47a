"""Reading back the camera report and the drawing."""

import html
import re

import shapely
from osgeo import ogr


def page_of(result):
    with open(result["REPORT"], encoding="utf-8") as file:
        return file.read()


def table_under(page, heading):
    """A list of cells for each row, the headings first."""
    table = re.search(rf">{heading}</h\d>.*?<table.*?</table>", page, re.S)[0]
    found = (re.findall("<t[hd](?: .*?)?>(.*?)</t[hd]>", row) for row in table.split("<tr")[1:])
    return [[html.unescape(cell) for cell in row] for row in found]


def entities(path):
    """(Shape, text) by layer, as GDAL reads them."""
    found, file = {}, ogr.Open(path)
    for each in file.GetLayer(0):
        shape = shapely.force_2d(shapely.from_wkb(bytes(each.GetGeometryRef().ExportToIsoWkb())))
        found.setdefault(each["Layer"], []).append((shape, each["Text"]))
    return found
