"""The outside floor plans, from the raw file to the parameters of `buildfloorplan`, by QGIS's own filters alone."""

import tempfile
from pathlib import Path

import shapely

from helpers.toolbox import chosen, plan_file, rows, run


def mall(name, folder):
    path = plan_file(f"{name}.geojson", folder)
    return {"INPUT": chosen(path, "type = 'floor'"), "OBSTACLES": chosen(path, "type is null")}


def westport(name, folder):
    path = plan_file(f"{name}.geojson", folder)
    return {
        "INPUT": chosen(path, "type = 'building_outline'"),
        "OBSTACLES": chosen(path, "type in ('wall', 'window', 'inaccessible_space', 'elevator')"),
        "OPENINGS": chosen(path, "type = 'door'"),
    }


def indoor_map(name, folder):
    path = plan_file(f"{name}.geojson", folder)
    doors = {"OPENINGS": chosen(path, "door is not null", "Point")} if name == "caserne" else {}
    return {
        "INPUT": chosen(path, "indoor in ('room', 'corridor', 'area') and level is not null", "Polygon"),
        **doors,
        "LEVEL_FIELD": "level",
    }


def gallery(name, folder):
    return {"INPUT": plan_file("gallery.dxf", folder), "UNIT_SIZE": 20}


def office(name, folder):
    lines = chosen(plan_file("office.dxf", folder), "Layer <> 'Furniture' and Layer <> 'doors'", "LineString")
    return {"INPUT": lines, "UNIT_SIZE": 0.001}


def site(name, folder):
    path = plan_file("bubenec.gpkg", folder)
    ground = run("native:dissolve", INPUT=f"{path}|layername=tessellation")["OUTPUT"]
    return {"INPUT": ground, "OBSTACLES": f"{path}|layername=buildings"}


RECIPES = {
    **dict.fromkeys(("mall-B1", "mall-F1", "mall-F2"), mall),
    **dict.fromkeys((f"westport-house-floor-{floor}" for floor in ("gf", 1, 3)), westport),
    **dict.fromkeys(("caserne", "gare-de-l-est"), indoor_map),
    "gallery": gallery,
    "office": office,
    "bubenec": site,
}


def free_space(name, folder):
    """The plan parameters for any guard tool."""
    parameters = RECIPES[name](name, folder)
    shared = {key: parameters[key] for key in ("LEVEL_FIELD", "UNIT_SIZE") if key in parameters}
    return {"INPUT": run("buildfloorplan", **parameters)["OUTPUT"], **shared}


def real_plan(name):
    with tempfile.TemporaryDirectory() as folder:
        return free_space(name, Path(folder))["INPUT"]


def mall_floor(name):
    """In a local projection, in which a checker can take map units for metres."""
    local = "PROJ:+proj=aeqd +lat_0=30.293 +lon_0=120.075 +datum=WGS84"
    moved = run("native:reprojectlayer", INPUT=real_plan(name), TARGET_CRS=local)["OUTPUT"]
    return shapely.multipolygons(rows(moved).shapes)
