"""Why a file that is there cannot be opened as a layer. Imports nothing heavy, since a dialog asks before a run."""

from __future__ import annotations

import json
from pathlib import Path

from ...support.decoding import decoded
from ...support.messages import InputError, tr

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")  # tables that we read ourselves
WORKBOOK_SUFFIXES = (".xlsx", ".xls", ".ods")
LIST_SUFFIXES = (".geojsonl", ".geojsons", ".gxt")  # a line for each feature, so an empty layer is an empty file

_JSON_SUFFIXES = (".geojson", ".json")
_UTF8_SUFFIXES = (*_JSON_SUFFIXES, *LIST_SUFFIXES, ".gml", ".kml", ".gpx")
_LARGEST_PARSED = 20_000_000  # bytes


def unreadable_message(path: Path) -> str:
    return tr('"{path}" cannot be opened as a layer. {cause}').format(path=path, cause=_cause(path))


def _cause(path: Path) -> str:
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST_PARSED)
    except OSError as error:
        return f"{error.strerror}."
    if not content.strip():
        return tr("The file is empty. Export it again.")
    if path.suffix.lower() in _UTF8_SUFFIXES and len(content) < _LARGEST_PARSED:
        try:
            text, encoding = decoded(content)
            if encoding.startswith("utf_16"):
                return tr("It is saved as UTF-16. Save it as UTF-8.")
            if not encoding.startswith("utf"):
                return tr("It is saved in a code page. Save it as UTF-8.")
            if path.suffix.lower() in _JSON_SUFFIXES:
                json.loads(text)
        except json.JSONDecodeError as error:
            message = tr("It is not valid JSON at line {line}, column {column}. Correct that, or export it again.")
            return message.format(line=error.lineno, column=error.colno)
        except (InputError, UnicodeError, RecursionError):
            pass
    return tr("It is damaged, lacks a file that belongs with it, or is in a format that this QGIS does not read.")
