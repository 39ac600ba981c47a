"""Adds the documents of a camera design to a job's outcome."""

from __future__ import annotations

from ...support.messages import name_some, tr
from ..documents.html_page import html_page
from ..documents.pdf_pages import pdf_pages
from ..outcome import Outcome
from .drawing import camera_drawing
from .handover import Handover
from .options import DocumentOptions
from .report.contents import camera_report
from .schedule import schedule_file


def add_documents(outcome: Outcome, handover: Handover, options: DocumentOptions) -> None:
    job, progress, files = handover.inputs.job, handover.inputs.document_work, outcome.documents
    if job.wants("REPORT") or job.wants("REPORT_PDF"):
        report = camera_report(handover, options, progress.part(0, 0.7))
        if job.wants("REPORT"):
            files["REPORT"] = html_page(report, progress.part(0.7, 0.7))
        if job.wants("REPORT_PDF"):
            files["REPORT_PDF"], missing = pdf_pages(report, job.writers.printer(), progress.part(0.7, 0.95))
            if missing:
                message = tr(
                    "REPORT_PDF shows question marks for letters that no font on this computer has: "
                    "{letters}. Install such a font, or print REPORT from a browser."
                )
                job.warn(message.format(letters=name_some(missing)))
    if job.wants("SCHEDULE"):
        files["SCHEDULE"] = schedule_file(handover, options.schedule_format, job.writers, progress.part(0.95, 0.96))
    if job.wants("DRAWING"):
        files["DRAWING"] = camera_drawing(handover, options.drawing_unit, job.writers, progress.part(0.96, 1))
