"""The libraries that write documents in QGIS: Qt for PDF, and OGR for XLSX and DXF."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from uuid import uuid4

import numpy as np
from osgeo import ogr
from qgis.PyQt.QtCore import QBuffer, QCoreApplication, QIODevice, QMarginsF, QPointF, Qt
from qgis.PyQt.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontMetricsF,
    QPageSize,
    QPainter,
    QPainterPath,
    QPdfWriter,
    QPen,
    QPolygonF,
)

from ...jobs.documents.blocks import DASH, Shape
from ...jobs.documents.writers import A4, OgrLayer, Page, Words, Writers
from ...jobs.tables.gdal_state import gdal_state
from ...support.messages import PlanformError, tr
from ...support.progress import Progress

_DOTS = 20  # to a point. Places are rounded to whole dots, which keeps the file small.
_MEASURED_SIZE = 50.0  # points


def writers_for(outputs: Collection[str]) -> Writers:
    """Refuses a PDF at once in a script that has no application, where Qt's fonts would end the process."""
    application = QCoreApplication.instance()
    if "REPORT_PDF" in outputs and (application is None or not application.inherits("QGuiApplication")):
        raise PlanformError(tr("REPORT_PDF needs a QgsApplication. Create one at the start of your script."))
    return Writers(QtPrinter, _ogr_file)


class QtPrinter:
    def __init__(self) -> None:
        self._metrics = [QFontMetricsF(_font(_MEASURED_SIZE, bold)) for bold in (False, True)]

    def width(self, text: str, bold: bool) -> float:
        return self._metrics[bold].horizontalAdvance(text) / (_MEASURED_SIZE * _DOTS)

    def has(self, letter: str) -> bool:
        return self._metrics[False].inFontUcs4(ord(letter))

    def pdf(self, title: str, pages: Sequence[Page], progress: Progress) -> bytes:
        file = QBuffer()
        file.open(QIODevice.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(file)
        writer.setTitle(title)
        writer.setCreator("Planform")
        writer.setResolution(72 * _DOTS)
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageMargins(QMarginsF())
        with QPainter(writer) as painter:
            painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
            for number, page in enumerate(pages):
                progress(number / len(pages))
                if number:
                    writer.newPage()
                for mark in page.marks:
                    if isinstance(mark, Words):
                        _write(painter, mark)
                    else:
                        _draw(painter, mark)
        bookmarks = [(text, number, y) for number, page in enumerate(pages) for text, y in page.bookmarks]
        return _with_bookmarks(bytes(file.data()), bookmarks) if bookmarks else bytes(file.data())


def _font(size: float, bold: bool) -> QFont:
    font = QFont("Arial")  # Linux gives Liberation Sans for it
    font.setStyleHint(QFont.StyleHint.SansSerif)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setPixelSize(max(int(size * _DOTS), 1))
    font.setBold(bold)
    return font


def _write(painter: QPainter, words: Words) -> None:
    painter.setFont(_font(words.size, words.bold))
    painter.setPen(QColor(words.colour))
    painter.drawText(round(words.left * _DOTS), round(words.baseline * _DOTS), words.text)


def _draw(painter: QPainter, shape: Shape) -> None:
    style, path, pen, brush = shape.style, QPainterPath(), QPen(Qt.PenStyle.NoPen), QBrush()
    for line in shape.lines:
        path.addPolygon(QPolygonF([QPointF(x, y) for x, y in np.rint(line * _DOTS).tolist()]))
        if style.fill:
            path.closeSubpath()
    if style.fill:
        colour = QColor(style.fill)
        colour.setAlphaF(style.opacity)
        brush = QBrush(colour)
    if style.stroke:
        pen = QPen(QColor(style.stroke), style.width * _DOTS)
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        if style.dashed:
            pen.setDashPattern([DASH / style.width] * 2)
    painter.setPen(pen)
    painter.setBrush(brush)
    painter.drawPath(path)


def _with_bookmarks(pdf: bytes, bookmarks: Sequence[tuple[str, int, float]]) -> bytes:
    """Qt writes none, so they follow its file as an incremental update. Each is (title, page, y)."""

    def last(pattern: str) -> str:
        return re.findall(pattern.encode(), pdf)[-1].decode()

    pages = re.findall(r"\d+ 0 R", last(r"/Type /Pages\s+/Kids\s*\[([\d\sR]+)\]"))
    root, count, tree = int(last(r"/Size (\d+)")), len(bookmarks), last(r"/Pages (\d+ 0 R)")
    objects = [f"/Type /Outlines /First {root + 1} 0 R /Last {root + count} 0 R /Count {count}"]
    for own, (title, page, y) in enumerate(bookmarks, root + 1):
        links = f"/Prev {own - 1} 0 R " * (own > root + 1) + f"/Next {own + 1} 0 R " * (own < root + count)
        place = f"[{pages[page]} /XYZ null {A4[1] - y:.0f} null]"
        objects.append(f"/Title <feff{title.encode('utf-16-be').hex()}> /Parent {root} 0 R {links}/Dest {place}")
    objects.append(f"/Type /Catalog /Pages {tree} /Outlines {root} 0 R")
    update, index = "", f"xref\n0 1\n0000000000 65535 f \n{root} {len(objects)}\n"
    for number, content in enumerate(objects, root):
        index += f"{len(pdf) + len(update):010} 00000 n \n"
        update += f"{number} 0 obj\n<<{content}>>\nendobj\n"
    about, before = last(r"/Info \d+ 0 R"), last(r"startxref\s+(\d+)")
    trailer = f"trailer\n<</Size {number + 1} /Root {number} 0 R {about} /Prev {before}>>\n"
    return pdf + f"{update}{index}{trailer}startxref\n{len(pdf) + len(update)}\n%%EOF\n".encode()


def _ogr_file(table: OgrLayer, progress: Progress) -> bytes:
    path = f"/vsimem/{uuid4().hex}.{table.driver.lower()}"
    with gdal_state("CPLQuietErrorHandler", **table.settings) as gdal:
        file = ogr.GetDriverByName(table.driver).CreateDataSource(path)
        try:
            _fill(file.CreateLayer(table.name), table, progress)
            file = None  # writes it
            if gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise PlanformError(gdal.GetLastErrorMsg())
            return bytes(gdal.VSIGetMemFileBuffer_unsafe(path))
        finally:
            file = None
            gdal.Unlink(path)


def _fill(layer: ogr.Layer, table: OgrLayer, progress: Progress) -> None:
    for name, values in table.columns.items():
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString if values.dtype == object else ogr.OFTReal))
    rows = list(zip(*(values.tolist() for values in table.columns.values())))
    for index, row in enumerate(rows):
        progress(index / len(rows))
        feature = ogr.Feature(layer.GetLayerDefn())
        for name, value in zip(table.columns, row):
            if value is not None and value == value:
                feature.SetField(name, value)
        if table.shapes is not None:
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(table.shapes[index].wkb))
            feature.SetStyleString(table.styles[index] or None)
        layer.CreateFeature(feature)
