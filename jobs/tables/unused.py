"""Naming the columns that a job did not read, so that nothing given is ignored without a word."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Protocol

from ...support.messages import Warn, name_some, tr
from .advice import with_cure
from .headings import Heading, meanings_of, words_of
from .mapping import ColumnMapping
from .numbers import is_blank, tidied
from .table import Table

# A word of a heading that may name a requirement, whole or by its start.
_ASKING = re.compile(
    r"ir|[hv]?fov|aov|ppm|ppf|px|dori|mp|pan|lens|zoom|reach|must|needs?|needed|face|plate|purpose|focal|night"
    r"|(densit|requir|range|dist|radius|height|angle|pixel|megapix|resolut|priva|facing|direct|azim|bearing|orient"
    r"|tilt|cover|infrared|redundan|detect|transparen)\w*|\w+(height|range|angle|density)"
    r"|(gustoc|visin|domet|suruseg|magassag|hatotav|gestosc|wysokosc|zasieg|dichte|reichweite|hauteur)\w*|\w*hohe"
)
_SHORT_FOR_HEIGHT = {"h", "z", "top"}  # as a whole heading
_DENSITY = re.compile(
    r"(detect|observ|recogni[sz]|identif|discern|perceiv|characteri[sz]|scrutini[sz])(e|y|ion|ation|tion|ication)?"
    r"( ?\(.*\))?|recognition( ?\(.*\))?|[\d.,]+ ?(px ?/ ?(m|ft)|pp[mf])"
)
_OUR_MARKS = ({"rank", "gain"}, {"camera", "mask"})  # fields by which our own cameras and schedules are known


class _Job(Protocol):
    @property
    def columns(self) -> ColumnMapping: ...

    @property
    def warn(self) -> Warn: ...

    @property
    def inform(self) -> Warn: ...


def report_unused(table: Table, job: _Job, quiet: Sequence[Heading] = ()) -> list[str]:
    """Call it when the table has been read. Gives the warnings. Columns that are `quiet` are named, but never one."""
    names, layer = table.attributes.names, table.origin.layer
    unused, meanings = [name for name in names if name not in table.used], meanings_of(names)
    harmless = {column.name for heading in quiet for column in heading.matches(names)} | _renamed_by_us(names)
    warnings = {}
    for name in unused:
        if meanings.get(name) and name not in harmless:
            finding = tr('Layer "{layer}": the column "{field}" is not used.').format(layer=layer, field=name)
            cause = tr('COLUMNS calls it "{meaning}", which is not read from this layer.')
            warnings[name] = with_cure(finding, cause.format(meaning=meanings[name]))
        elif name not in meanings and name not in harmless and _may_be_requirement(table, name):
            finding = tr('Layer "{layer}": the column "{field}" is not used, and may hold a requirement.')
            cure = tr("If it does, say in COLUMNS what it is.")
            warnings[name] = with_cure(finding.format(layer=layer, field=name), cure)
    others = [name for name in unused if name not in warnings]
    if others:
        message = tr('Layer "{layer}": these columns are not used: {names}')
        job.inform(message.format(layer=layer, names=", ".join(others)))
    for warning in warnings.values():
        job.warn(warning)
    return list(warnings.values())


def report_unmatched(job: _Job) -> list[str]:
    """Call it when all tables have been read. Gives the warning about entries of COLUMNS that found no column."""
    unmatched = job.columns.unmatched()
    if not unmatched:
        return []
    finding = tr("These columns were to be read, and no layer has them: {names}.").format(names=name_some(unmatched))
    warning = with_cure(finding, tr("Check their spelling in COLUMNS."))
    job.warn(warning)
    return [warning]


def _renamed_by_us(names: Sequence[str]) -> set[str]:
    """In our outputs, a field that was carried along gives way to ours of the same name, as "height_2"."""
    is_ours = any(marks <= set(names) for marks in _OUR_MARKS)
    return {name for name in names if is_ours and re.fullmatch(r".+_\d+", name)}


def _may_be_requirement(table: Table, name: str) -> bool:
    values = table.attributes.values(table.position(name))
    texts = [text for text in map(tidied, set(map(str, values))) if not is_blank(text)]
    words = words_of(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))
    is_density = 2 * sum(bool(_DENSITY.fullmatch(text)) for text in texts) >= len(texts)
    return bool(texts) and (is_density or name.lower() in _SHORT_FOR_HEIGHT or any(map(_ASKING.fullmatch, words)))
