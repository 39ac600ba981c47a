"""A document as one HTML page that needs no other file, and fits a phone as well as a desk."""

from __future__ import annotations

from html import escape

import numpy as np

from ...support.arrays import Floats
from ...support.progress import SILENT, Progress
from .blocks import (
    ACCENT,
    ALERT,
    DASH,
    FAINT,
    INK,
    RULE,
    TINT,
    Block,
    Card,
    Document,
    Facts,
    Figure,
    Headline,
    Legend,
    Paragraph,
    PrintedTable,
    Shape,
    Style,
    Text,
    swatch,
)
from .text import label_width, one_line

_MOST_COLUMNS_ON_A_PHONE = 3  # a wider table becomes a list of labelled values there
_STYLE = f"""
body{{font:15px/1.45 Helvetica,Arial,"Liberation Sans",sans-serif;color:{INK};background:#fff;max-width:1000px;
margin:2em auto;padding:0 1em;overflow-wrap:anywhere}}
h1{{font-size:1.8em;line-height:1.2}}h1,h2{{color:{ACCENT}}}
h2{{margin:1.8em 0 .5em;border-bottom:1px solid {RULE}}}h3{{margin:1.2em 0 .3em}}
svg{{display:block;width:100%;height:auto;stroke-linecap:round;stroke-linejoin:round;fill-rule:evenodd}}
text{{text-anchor:middle}}.halo{{stroke:#fff;stroke-width:1.4;paint-order:stroke}}
table{{border-collapse:collapse;width:100%;font-size:.92em}}
th{{color:{FAINT};vertical-align:bottom;position:sticky;top:0;background:#fff}}
th,td{{padding:.25em .45em;border-bottom:1px solid {RULE};text-align:left}}
th{{overflow-wrap:normal}}.n{{text-align:right}}td.n{{white-space:nowrap}}.alert{{color:{ALERT}}}.total{{font-weight:bold}}
.facts{{display:flex;flex-wrap:wrap;gap:.6em;padding:0;list-style:none}}
.facts b{{display:block;font-size:1.7em;color:{ACCENT}}}
.facts li{{flex:1 1 8em;padding:.6em .9em;background:{TINT};color:{FAINT}}}
nav{{display:flex;flex-wrap:wrap;gap:.3em 1.2em;font-size:.9em}}nav a{{color:{ACCENT}}}
@media print{{nav{{display:none}}}}
.legend{{display:flex;flex-wrap:wrap;gap:.2em 1.2em;padding:0;list-style:none;font-size:.88em}}
.legend li{{display:flex;align-items:center;gap:.4em}}.legend svg{{width:1.4em;flex:none}}
.cards{{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,380px),1fr));gap:.8em}}
.card{{border:1px solid {RULE};padding:.6em;break-inside:avoid;min-width:0}}.card h3{{margin:0;font-size:1em}}
.card p{{margin:0;font-size:.85em;color:{FAINT}}}.card div{{display:flex;margin-top:.4em}}
@media screen and (max-width:860px){{.wide thead{{display:none}}.wide,.wide tbody{{display:block}}
.wide tr{{display:flex;flex-wrap:wrap;gap:0 1.1em;padding:.4em 0;border-bottom:1px solid {RULE}}}
.wide td{{border:0;padding:0;text-align:left;white-space:normal}}.wide td:empty{{display:none}}
.wide td::before{{content:attr(data-label) " ";color:{FAINT};font-weight:normal}}
.wide td:first-child{{width:100%;font-weight:bold}}}}
"""


def html_page(document: Document, progress: Progress = SILENT) -> str:
    title = _safe(document.title)
    head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">'
    head += """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">"""
    start = f"<!DOCTYPE html><html><head>{head}<title>{title}</title><style>{_STYLE}</style></head><body>"
    blocks = [_block(block, progress) for block in document.blocks]
    sections = {
        k: each.text for k, each in enumerate(document.blocks) if isinstance(each, Headline) and each.level == 2
    }
    if document.has_contents and sections:
        for index in sections:
            blocks[index] = f'<a id="s{index}"></a>{blocks[index]}'
        links = " ".join(f'<a href="#s{index}">{_safe(text)}</a>' for index, text in sections.items())
        blocks.insert(min(sections), f"<nav>{links}</nav>")
    return "\n".join([start, f"<h1>{title}</h1>", *blocks, "</body></html>\n"])


def _safe(text: str) -> str:
    return escape(one_line(text))


def _block(block: Block, progress: Progress) -> str:
    progress.check()
    if isinstance(block, Headline):
        return f"<h{block.level}>{_safe(block.text)}</h{block.level}>"
    if isinstance(block, Paragraph):
        start = '<p class="alert">' if block.is_alert else "<p>"
        return f"{start}<b>{_safe(block.text)}</b></p>" if block.strong else f"{start}{_safe(block.text)}</p>"
    if isinstance(block, Facts):
        entries = "".join(f"<li><b>{_safe(figure)}</b>{_safe(text)}</li>" for figure, text in block.entries)
        return f'<ul class="facts">{entries}</ul>'
    if isinstance(block, PrintedTable):
        return _table(block)
    if isinstance(block, Figure):
        return _svg(block)
    if isinstance(block, Legend):
        entries = "".join(f"<li>{_swatch(style)}{_safe(text)}</li>" for style, text in block.entries)
        return f'<ul class="legend">{entries}</ul>'
    return '<div class="cards">' + "\n".join(_card(card, progress) for card in block.cards) + "</div>"


def _table(table: PrintedTable) -> str:
    kinds = [' class="n"' if column in table.numeric else "" for column in range(len(table.headings))]
    headings = [_safe(heading) for heading in table.headings]
    width = ' class="wide"' if len(headings) > _MOST_COLUMNS_ON_A_PHONE else ""
    head = "".join(f"<th{kind}>{heading}</th>" for kind, heading in zip(kinds, headings))
    lines = [f"<table{width}><thead><tr>{head}</tr></thead><tbody>"]
    for index, row in enumerate(table.rows):
        is_total = table.has_total and index == len(table.rows) - 1
        mark = ' class="total"' if is_total else ' class="alert"' if index in table.alerts else ""
        cells = (f'<td{kind} data-label="{name}">{_safe(cell)}</td>' for kind, name, cell in zip(kinds, headings, row))
        lines.append(f"<tr{mark}>{''.join(cells)}</tr>")
    return "\n".join([*lines, "</tbody></table>"])


def _card(card: Card, progress: Progress) -> str:
    progress.check()
    whole = sum(figure.width for figure in card.figures)
    figures = "".join(_svg(figure, f' style="width:{100 * figure.width / whole:.1f}%"') for figure in card.figures)
    lines = "".join(f"<p>{_safe(line)}</p>" for line in card.lines)
    return f'<section class="card"><h3>{_safe(card.title)}</h3>{lines}<div>{figures}</div></section>'


def _svg(figure: Figure, attributes: str = "") -> str:
    items = "".join(_text(item) if isinstance(item, Text) else _path(item) for item in figure.items)
    box = f"0 0 {figure.width:.0f} {figure.height:.0f}"
    return f'<svg viewBox="{box}" role="img" aria-label="{_safe(figure.description)}"{attributes}>{items}</svg>'


def _swatch(style: Style) -> str:
    return f'<svg viewBox="0 0 12 8">{_path(swatch(style._replace(name="key"), 0, 0))}</svg>'


def _steps(line: Floats) -> str:
    """Each from the point before, which halves a plan's size. The points are rounded first, so no error adds up."""
    tenths = np.rint(line * 10) + 0.0
    first, *others = (f"{x:g},{y:g}" for x, y in (np.vstack([tenths[:1], tenths[1:] - tenths[:-1]]) / 10).tolist())
    return f"M{first}l{' '.join(others)}".replace(" -", "-").replace(",-", "-")


def _path(shape: Shape) -> str:
    style, end = shape.style, "z" if shape.style.fill else ""
    steps = "".join(_steps(line) + end for line in shape.lines if len(line) > 1)
    paint = f'fill="{style.fill or "none"}"' + (f' fill-opacity="{style.opacity:g}"' if style.opacity < 1 else "")
    if style.stroke:
        paint += f' stroke="{style.stroke}" stroke-width="{style.width:g}"'
        paint += f' stroke-dasharray="{DASH:g}"' if style.dashed else ""
    return f'<path class="{style.name}" {paint} d="{steps}"/>' if steps else ""


def _text(text: Text) -> str:
    """The length is fixed, so that labels stay apart in a browser that has none of the fonts."""
    length = label_width(one_line(text.text), text.size, text.bold)
    look = f'font-size="{text.size:g}" fill="{text.colour}" textLength="{length:.1f}" lengthAdjust="spacingAndGlyphs"'
    look += ' font-weight="bold"' * text.bold + ' class="halo"' * text.halo
    return f'<text x="{text.x:.1f}" y="{text.baseline:.1f}" {look}>{_safe(text.text)}</text>'
