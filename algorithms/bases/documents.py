"""The parameters for the documents of a camera design: the report, the schedule and the drawing."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingParameterString

from ...support.messages import InputError, tr

if TYPE_CHECKING:
    from ...jobs.cameras.document_options import DocumentOptions
    from .run import Run
    from .tool import Tool


def declare_documents(tool: Tool) -> None:
    tool.add(
        QgsProcessingParameterString("TITLE", tr("Title of the report"), optional=True),
        tr("Such as the client and the building. By default it names the layer of the plan."),
        advanced=True,
    )
    tool.add_number(
        "DRAWING_UNIT",
        tr("Size of a unit of the DXF (m)"),
        tr(
            "The unit that Import drawing used, such as 0.001 for millimetres, puts the DXF on the architect's. "
            "By default it has the coordinates of the plan."
        ),
        None,
        advanced=True,
    )
    tool.parameterDefinition("DRAWING_UNIT").setMetadata({"widget_wrapper": {"decimals": 6}})
    files = (
        ("REPORT", tr("Report"), "HTML (*.html)", tr("One file for the client, with plans, tables and camera sheets.")),
        ("REPORT_PDF", tr("Report as PDF"), "PDF (*.pdf)", tr("The same report on A4 pages.")),
        ("SCHEDULE", tr("Schedule"), "CSV (*.csv);;XLSX (*.xlsx)", tr("A row a camera. Check coverage reads it back.")),
        ("DRAWING", tr("Drawing"), "DXF (*.dxf)", tr("Cameras, numbers and views on their own layers, for CAD.")),
    )
    for name, label, endings, help_text in files:
        tool.add(QgsProcessingParameterFileDestination(name, label, endings, None, True, False), help_text)


def document_options(run: Run) -> DocumentOptions:
    from ...jobs.cameras.document_options import DocumentOptions

    for name, wanted in (("REPORT_PDF", "pdf"), ("DRAWING", "dxf")):
        if _ending(run, name) not in ("", wanted):
            message = tr('{output} cannot be written as "{format}". Choose a .{ending} file.')
            raise InputError(message.format(output=name, format=_ending(run, name), ending=wanted))
    schedule_format = _ending(run, "SCHEDULE") or "csv"
    return DocumentOptions(run.optional_text("TITLE"), schedule_format, run.optional_number("DRAWING_UNIT"))


def _ending(run: Run, name: str) -> str:
    if not run.job.wants(name):
        return ""
    return Path(run.tool.parameterAsFileOutput(run.parameters, name, run.context)).suffix[1:].lower()
