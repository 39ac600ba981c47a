"""A table as the bytes of a CSV or XLSX file, in which no text can be taken for a formula."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from collections.abc import Sequence
from html import escape
from typing import Union

from .metrics import one_line

Cell = Union[str, int, float, None]
Row = Sequence[Cell]

_FORMULA = re.compile(r"[=+\-@\uff1d\uff0b\uff0d\uff20]")  # also in the full-width forms of East Asian keyboards
_PLAIN_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?")
_CHARACTER_CODE = re.compile(r"_(?=x[0-9a-fA-F]{4}_)")  # XLSX reads _x0041_ as A
_LONGEST_CELL = 32_767  # characters, in Excel
_WIDEST_COLUMN = 40  # characters
_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_PARTS = {"workbook": "sheet.main", "worksheets/sheet1": "worksheet", "styles": "styles"}
_PARTS |= {"sharedStrings": "sharedStrings"}
# The looks of cells: 0 is plain, 1 a heading, and 2 stays text when it is edited.
_STYLES = (
    '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>'
    '<cellXfs count="3"><xf numFmtId="0"/><xf numFmtId="0" fontId="1" applyFont="1" quotePrefix="1"/>'
    '<xf numFmtId="0" quotePrefix="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
)


def csv_file(rows: Sequence[Row]) -> bytes:
    """UTF-8, with the mark by which Excel knows it. Text that begins like a formula gets an apostrophe before it."""
    content = io.StringIO()
    # All text is quoted, as a spreadsheet that parts cells at semicolons would find formulas in the middle of it.
    writer = csv.writer(content, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows([_inert(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return content.getvalue().encode("utf-8-sig")


def _inert(text: str) -> str:
    text = one_line(text)
    return "'" + text if _FORMULA.match(text) and not _PLAIN_NUMBER.fullmatch(text) else text


def xlsx_file(rows: Sequence[Row], sheet_name: str) -> bytes:
    """One sheet, whose first row is the headings."""
    texts: dict[str, int] = {}
    sheet = _sheet(rows, texts)
    strings = "".join(f"<si><t>{escape(_CHARACTER_CODE.sub('_x005F_', text))}</t></si>" for text in texts)
    listed = f'<sheets><sheet name="{escape(sheet_name)}" sheetId="1" r:id="rId1"/></sheets>'
    others = [(kind, f"{part}.xml") for part, kind in _PARTS.items() if part != "workbook"]
    files = {
        "[Content_Types].xml": _content_types(),
        "_rels/.rels": _relationships([("officeDocument", "xl/workbook.xml")]),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}">{listed}</workbook>',
        "xl/_rels/workbook.xml.rels": _relationships(others),
        "xl/worksheets/sheet1.xml": sheet,
        "xl/styles.xml": f"<styleSheet {_MAIN}>{_STYLES}</styleSheet>",
        "xl/sharedStrings.xml": f"<sst {_MAIN}>{strings}</sst>",
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            archive.writestr(zipfile.ZipInfo(name), _XML + text, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def _sheet(rows: Sequence[Row], texts: dict[str, int]) -> str:
    """Adds to `texts`, which numbers them."""
    lines = []
    for number, row in enumerate(rows, 1):
        cells = []
        for column, cell in enumerate(row):
            place = f"{letters(column)}{number}"
            if isinstance(cell, str) and cell:
                text = one_line(cell)[:_LONGEST_CELL]
                look = 1 if number == 1 else 2 if _FORMULA.match(text) else 0
                cells.append(f'<c r="{place}" s="{look}" t="s"><v>{texts.setdefault(text, len(texts))}</v></c>')
            elif cell not in (None, ""):
                cells.append(f'<c r="{place}"><v>{cell!r}</v></c>')
        lines.append(f'<row r="{number}">{"".join(cells)}</row>')
    widths = (min(max(len(str(cell)) for cell in column) + 3, _WIDEST_COLUMN) for column in zip(*rows))
    columns = "".join(f'<col min="{k}" max="{k}" width="{size}" customWidth="1"/>' for k, size in enumerate(widths, 1))
    frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
    view = f'<sheetViews><sheetView workbookViewId="0">{frozen}</sheetView></sheetViews>'
    return f"<worksheet {_MAIN}>{view}<cols>{columns}</cols><sheetData>{''.join(lines)}</sheetData></worksheet>"


def letters(column: int) -> str:
    """A for 0, Z for 25, then AA."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _content_types() -> str:
    prefix = "application/vnd.openxmlformats-"
    parts = "".join(
        f'<Override PartName="/xl/{part}.xml" ContentType="{prefix}officedocument.spreadsheetml.{kind}+xml"/>'
        for part, kind in _PARTS.items()
    )
    defaults = f'<Default Extension="rels" ContentType="{prefix}package.relationships+xml"/>'
    defaults += '<Default Extension="xml" ContentType="application/xml"/>'
    return f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">{defaults}{parts}</Types>'


def _relationships(targets: Sequence[tuple[str, str]]) -> str:
    entries = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{entries}</Relationships>'
