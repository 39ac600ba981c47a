"""Keeps i18n/*.ts in step with the `tr` and `Phrase` calls in the source."""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = ("provider", "algorithms", "jobs", "planning", "geometry", "support")
LANGUAGES = ("hr", "hu", "pl")


def source_texts() -> list[str]:
    texts = []
    for path in sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.py")):
        calls = [node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id in ("tr", "Phrase"):
                texts.append(ast.literal_eval(call.args[0]))
    return list(dict.fromkeys(texts))


def catalogue_path(language: str) -> Path:
    return ROOT / "i18n" / f"planform_{language}.ts"


def translations(language: str) -> dict[str, str]:
    messages = ElementTree.parse(catalogue_path(language)).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def catalogue(language: str, known: dict[str, str]) -> str:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", "<!-- Model-translated. -->"]
    lines.append(f'<TS version="2.1" language="{language}" sourcelanguage="en"><context><name>Planform</name>')
    for text in source_texts():
        state = "" if known.get(text) else ' type="unfinished"'
        lines.append(f"<message><source>{escape(text)}</source>")
        lines.append(f"  <translation{state}>{escape(known.get(text, ''))}</translation></message>")
    return "\n".join([*lines, "</context></TS>\n"])


if __name__ == "__main__":
    for code in LANGUAGES:
        catalogue_path(code).write_text(catalogue(code, translations(code)), "utf-8")
