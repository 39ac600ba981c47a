"""The parameters for the documents of a camera design: the report, the schedule and the drawing."""

from __future__ import annotations

from pathlib import Path

from ...jobs.cameras.options import DRAWING_UNIT, TITLE, DocumentOptions
from ...support.messages import InputError, tr
from .arguments import Arguments
from .tool import Tool


def declare_documents(tool: Tool) -> None:
    tool.add_settings(TITLE, DRAWING_UNIT, advanced=True)
    files = (
        ("REPORT", tr("Report"), "HTML (*.html)", tr("One file for the client, with plans, tables and camera sheets.")),
        ("REPORT_PDF", tr("Report as PDF"), "PDF (*.pdf)", tr("The same report on A4 pages.")),
        ("SCHEDULE", tr("Schedule"), "CSV (*.csv);;XLSX (*.xlsx)", tr("A row a camera. Check coverage reads it back.")),
        ("DRAWING", tr("Drawing"), "DXF (*.dxf)", tr("Cameras, numbers and views on their own layers, for CAD.")),
    )
    for name, label, endings, help_text in files:
        tool.add_document(name, label, help_text, endings)


def document_options(given: Arguments) -> DocumentOptions:
    for name, wanted in (("REPORT_PDF", "pdf"), ("DRAWING", "dxf")):
        if _ending(given, name) not in ("", wanted):
            message = tr('{output} cannot be written as "{format}". Choose a .{ending} file.')
            raise InputError(message.format(output=name, format=_ending(given, name), ending=wanted))
    schedule_format = _ending(given, "SCHEDULE") or DocumentOptions.schedule_format
    return DocumentOptions(given[TITLE], schedule_format, given[DRAWING_UNIT])


def _ending(given: Arguments, name: str) -> str:
    if not given.has(name):
        return ""
    return Path(given.tool.parameterAsFileOutput(given.parameters, name, given.context)).suffix[1:].lower()
