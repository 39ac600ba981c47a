"""The outside data, which lies beside the checkout and is never committed."""

import csv
import gzip
import json
import os
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
import shapely
import shapely.geometry
from hypothesis import settings

from helpers.shapes import polygonal

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("PLANFORM_DATA", ROOT.parent / "shared" / "data"))
EXAMPLES = ROOT / "examples"

needs_data = pytest.mark.skipif(not DATA.is_dir(), reason="the outside data is absent; see docs/development.md")


def is_thorough():
    """Slow checks take a sample of the data, or all of it with `--hypothesis-profile thorough`."""
    return settings().max_examples > 100


def cases(by_name):
    """For parametrising: one skipped case where the data is absent."""
    found = [pytest.param(case, id=name, marks=pytest.mark.outside_data) for name, case in by_name.items()]
    return found or [pytest.param(None, marks=needs_data)]


def data_files(pattern):
    return cases({path.stem: path for path in sorted(DATA.glob(pattern))})


def geojson_features(path):
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as file:
        return json.load(file)["features"]


def geojson_shapes(path):
    return np.array([shapely.geometry.shape(feature["geometry"]) for feature in geojson_features(path)], dtype=object)


def exact_rings(path):
    """An AGPLIB instance as rings of fractions."""
    words = iter(path.read_text().split())

    def ring():
        return [(Fraction(next(words)), Fraction(next(words))) for _ in range(int(next(words)))]

    return [ring(), *(ring() for _ in range(int(next(words, 0))))]


def instance(name):
    shell, *holes = ([(float(x), float(y)) for x, y in ring] for ring in exact_rings(DATA / "agplib" / f"{name}.pol"))
    return shapely.transform(shapely.Polygon(shell, holes), lambda xy: np.where(np.abs(xy) < 1e-60, 0, xy))


def earcut_case(path):
    shell, *holes = (ring for ring in json.loads(path.read_text()) if len(ring) > 2)
    return shapely.Polygon(shell, holes)


def repaired_earcut_case(path):
    return polygonal(shapely.make_valid(earcut_case(path)))


def optima(column):
    if not DATA.is_dir():
        return [pytest.param(None, None, marks=needs_data)]
    with open(DATA / "agplib" / "optima.csv") as file:
        return [(row["instance"], int(row[column])) for row in csv.DictReader(file) if row[column]]
