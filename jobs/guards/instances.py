"""An art gallery instance as a polygon."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import shapely

from ...support.decoding import decoded
from ...support.messages import InputError, tr
from ..job import Job
from ..outcome import Kind, Outcome, Rows
from .agplib import read_instance


def import_instance(job: Job, path: Path) -> Outcome:
    try:
        text = decoded(path.read_bytes()).text
    except (OSError, UnicodeError) as error:
        message = tr('File "{name}" cannot be read: {reason}')
        raise InputError(message.format(name=path, reason=getattr(error, "strerror", error))) from None
    job.work(0.5)
    polygon = np.array([read_instance(text, path.name)], dtype=object)
    holes = shapely.get_num_interior_rings(polygon)
    own = {"name": np.array([path.stem]), "vertices": shapely.get_num_coordinates(polygon) - holes - 1, "holes": holes}
    return Outcome({"OUTPUT": Rows(Kind.POLYGON, polygon, [own])})
