"""The French pair from GeoParquet to GeoParquet, on a Dask cluster on this machine."""

from __future__ import annotations

import tempfile
import warnings
from pathlib import Path

import dask_geopandas
import geopandas as gpd
import numpy as np
import pyarrow.dataset
from distributed import Client, LocalCluster
from measure import faster, report, timed

from helpers.data import DATA
from planform import frames

PARTITIONS = 16  # for each copy of France
COPIES = 4


def write_inputs(folder: Path) -> None:
    for year in (2016, 2018):
        layer = gpd.read_file(f"/vsigzip/{DATA}/layers/communes-{year}.geojson.gz")
        layer = layer.iloc[np.argsort(layer.hilbert_distance())]
        for copy in range(COPIES):
            moved = layer.set_geometry(layer.translate(20 * copy))
            for index, some in enumerate(np.array_split(np.arange(len(layer)), PARTITIONS)):
                for size in (1, COPIES) if copy == 0 else (COPIES,):
                    (folder / f"{year}-{size}").mkdir(exist_ok=True)
                    moved.iloc[some].to_parquet(folder / f"{year}-{size}" / f"part.{copy * PARTITIONS + index}.parquet")


def union(folder: Path, size: int, workers: int) -> tuple[float, int]:
    """(Seconds, rows)."""
    output = folder / f"union-{size}-{workers}"
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1, "memory_limit": "2GB"}
    with LocalCluster(n_workers=workers, **options) as cluster, Client(cluster):
        layers = [dask_geopandas.read_parquet(folder / f"{year}-{size}") for year in (2016, 2018)]
        seconds, _ = timed(lambda: frames.overlay(*layers, how="union").to_parquet(output), 1)
    return seconds, pyarrow.dataset.dataset(output).count_rows()


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as name:
        write_inputs(Path(name))
        (one, _), (two, _) = (union(Path(name), 1, workers) for workers in (1, 2))
        faster("France: two workers against one", two, one, 1.5)
        seconds, all_rows = union(Path(name), COPIES, 2)
        figure = f"{all_rows:,} rows in {seconds:.0f} s"
        alone = len(
            frames.overlay(*(gpd.read_parquet(Path(name, f"{year}-{COPIES}")) for year in (2016, 2018)), "union")
        )
        report("France four times, two workers of 2 GB", figure, f"{alone:,}, as in one process", all_rows == alone)
