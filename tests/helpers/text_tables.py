"""Jobs on CSV files, with no front end."""

from planform.jobs.job import Job
from planform.jobs.layers.options import Common
from planform.jobs.tables.sources import Attributes, Source
from planform.support.progress import Progress


class Texts(Attributes):
    def __init__(self, names, columns):
        self.names, self.columns = names, columns

    def values(self, position):
        return list(self.columns[position])


class TextFile(Source):
    crs, has_geometry = None, False
    load = dimension = measures = wkt_of = lon_lat_crs = transformation = None

    def __init__(self, path):
        self.name, self.text_file = path.stem, path

    def attributes_of(self, names, columns, ids):
        return Texts(names, columns)


def job_on(path, layer, columns=""):
    """It keeps its `warnings` and `notes`."""
    warnings, notes = [], []
    job = Job({layer: [TextFile(path)]}, (), Common(), warnings.append, notes.append, None, Progress())
    job.warnings, job.notes = warnings, notes
    job.map_columns(columns)
    return job
