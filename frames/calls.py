"""One call of a public function: its common keywords, its job, and its outputs as frames."""

from __future__ import annotations

import logging
import sys
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Callable, Union

from ..jobs.job import Job
from ..jobs.layers.options import Common
from ..jobs.layers.usable import unusable_error
from ..jobs.outcome import Outcome
from ..jobs.settings import unknown_word
from ..jobs.tables.sources import Dimension
from ..support.messages import InputError
from ..support.progress import Progress
from .documents import writers_for
from .rows import framed
from .sources import FrameSource, is_lazy

ShowProgress = Union[bool, Callable[[float], Any]]
Outputs = Union[str, Sequence[str]]
Work = Callable[[Job], Outcome]
_BAR_WIDTH = 30
_RESULT_NAMES = {"GUARD_COUNT": "count"}  # any other is its own name in lower case


class PlanformWarning(UserWarning):
    """Something was repaired, skipped or assumed."""


def warn(message: str) -> None:
    warnings.warn(message, PlanformWarning, stacklevel=2)


def check_among(word: str, allowed: Sequence[str], argument: str) -> None:
    problem = unknown_word(word, allowed, argument)
    if problem is not None:
        raise InputError(problem)


def as_list(names: str | Sequence[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def progress_for(show: ShowProgress) -> Progress:
    if callable(show):
        return Progress(lambda fraction: show(fraction) is not False)
    shown = -1

    def draw(fraction: float) -> bool:
        nonlocal shown
        if int(100 * fraction) > shown and sys.stderr is not None:
            shown = int(100 * fraction)
            sys.stderr.write(f"\r[{'#' * (shown * _BAR_WIDTH // 100):{_BAR_WIDTH}}] {shown:3}%" + "\n" * (shown == 100))
        return True

    return Progress(draw if show else None)


def by_partition(work: Callable[[Any], Any], frame: Any) -> Any:
    """`work(frame)`, lazily for each partition and with no `attrs` if it is a Dask frame."""
    if not is_lazy(frame):
        return work(frame)

    def without_attrs(part: Any) -> Any:
        result = work(part)
        if not hasattr(result, "attrs"):
            raise InputError("On Dask frames, outputs must be the name of one table.")
        result.attrs = {}
        return result

    with warnings.catch_warnings():
        warnings.simplefilter("ignore", PlanformWarning)
        meta = without_attrs(frame._meta)
    return frame.map_partitions(without_attrs, meta=meta)


@dataclass(frozen=True)
class Call:
    """Layers are passed under the toolbox's names, such as INPUT, and in messages take those of the arguments."""

    on_invalid: str = Common.on_invalid
    progress: ShowProgress = False
    unit_size: float | None = None
    outputs: Outputs = "output"
    extras: Sequence[str] = ()  # the outputs on offer besides "output"
    names: Mapping[str, str] = field(default_factory=lambda: {"INPUT": "frame"})  # where not the same in lower case
    keeps_index: bool = True  # whether rows take the index of the feature that they come from
    threads: int | None = None
    is_partition: bool = False
    has_z: bool = False

    def job(self, **layers: Any) -> Job:
        """Each layer is a frame, a list of them, or None."""
        for name in as_list(self.outputs):
            check_among(name, ["output", *self.extras], "outputs")
        sources = {role: self._sources(role, value) for role, value in layers.items() if value is not None}
        wanted = {"OUTPUT", *(name.upper() for name in as_list(self.outputs))}
        common = Common(self.on_invalid, self.unit_size, self.threads, self.is_partition, self.has_z)
        inform, writers = logging.getLogger("planform").info, writers_for(as_list(self.outputs))
        return Job(sources, wanted, common, warn, inform, writers, progress_for(self.progress))

    def _sources(self, role: str, value: Any) -> list[FrameSource]:
        name = self.names.get(role, role.lower())
        if isinstance(value, list):
            return [FrameSource(frame, f"{name}[{index}]") for index, frame in enumerate(value)]
        return [FrameSource(value, name)]

    def run(self, work: Work, **layers: Any) -> Any:
        """The output that was asked for by name, or a dictionary of those that were asked for in a list."""
        job = self.job(**layers)
        outcome = work(job)
        found = {name: self._output(name.upper(), outcome, job) for name in as_list(self.outputs)}
        job.progress(1)
        return found[self.outputs] if isinstance(self.outputs, str) else found

    def run_by_partition(
        self, work: Work, frame: Any, dimensions: Sequence[int] = (Dimension.POLYGONS,), **others: Any
    ) -> Any:
        """`frame` is INPUT, and may be a Dask frame. The work uses its shapes of these dimensions."""
        call = self
        if is_lazy(frame) and frame.npartitions > 1:
            from .partitions import surveyed

            survey = surveyed(frame)
            if survey.count and not set(survey.dimensions) & set(dimensions):
                raise unusable_error(self.names["INPUT"], survey.count, set(survey.dimensions), dimensions)
            call = replace(self, is_partition=True, has_z=bool(survey.has_z[list(dimensions)].any()))
        return by_partition(lambda part: call.run(work, INPUT=part, **others), frame)

    def _output(self, name: str, outcome: Outcome, job: Job) -> Any:
        if name in outcome.documents:
            return outcome.documents[name]
        frame = framed(
            outcome.tables[name], job.crs, job.progress.part(0.8, 0.99), self.keeps_index, geometry_name(job)
        )
        frame.attrs = results_of(outcome)
        return frame


def geometry_name(job: Job) -> str:
    """That of the first frame's active geometry column."""
    first = next(iter([*job.sources("INPUT"), *job.sources("LAYERS")]), None)
    return str(first.frame.geometry.name) if isinstance(first, FrameSource) and first.has_geometry else "geometry"


def results_of(outcome: Outcome) -> dict[str, Any]:
    return {_RESULT_NAMES.get(name, name.lower()): value for name, value in outcome.results.items()}


@dataclass(frozen=True)
class PlanCall(Call):
    names: Mapping[str, str] = field(default_factory=lambda: {"INPUT": "plan"})
