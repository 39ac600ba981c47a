"""One quick pass over a DXF file, for what GDAL does not tell and before GDAL expands its blocks."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ....support.messages import LimitError, tr
from ....support.progress import Progress
from .files import check_ending, cut_short, unreadable

MOST_ENTITIES = 1_000_000
DEEPEST_BLOCKS = 32
_UNITS = {1: 0.0254, 2: 0.3048, 4: 0.001, 5: 0.01, 6: 1.0, 10: 0.9144, 14: 0.1, 21: 1200 / 3937}  # by $INSUNITS
_NOTES = {b"DIMENSION", b"ARC_DIMENSION", b"LEADER", b"MLEADER", b"MULTILEADER", b"ACAD_TABLE", b"WIPEOUT"}
_NO_ENTITIES = {b"VERTEX", b"SEQEND", b"ENDBLK", b"ENDSEC"}
_WANTED_CODES = {b"2", b"5", b"8", b"70", b"71"}
_IS_EXTERNAL = 4  # a block's flag


@dataclass
class DxfContents:
    """Names have a Latin-1 letter for each byte, as GDAL is asked to give them."""

    unit: float | None = None  # metres, as the header states it
    code_page: str = "cp1252"
    entity_count: int = 0  # with the blocks expanded
    inserts: dict[str, tuple[str, str]] = field(default_factory=dict)  # by handle: (block, layer)
    notes: set[str] = field(default_factory=set)  # the handles of dimensions, leaders and tables
    external: list[str] = field(default_factory=list)  # blocks that stand for other files


def list_contents(path: Path, progress: Progress) -> DxfContents:
    check_ending(path, b"EOF")
    contents, section, block = DxfContents(), b"", b""
    own: Counter[bytes] = Counter()  # the drawing itself is the block with no name
    uses: dict[bytes, Counter[bytes]] = {}
    try:
        for kind, codes in _records(path, contents, progress):
            name, handle = codes.get(b"2", b""), codes.get(b"5", b"").decode("latin-1")
            if kind == b"SECTION":
                section, block = name, b""
            elif kind == b"BLOCK":
                block = name.upper() or b"?"
                contents.external += [name.decode("latin-1")] if int(codes.get(b"70", 0)) & _IS_EXTERNAL else []
            elif section in (b"BLOCKS", b"ENTITIES") and kind not in _NO_ENTITIES:
                own[block] += 1
                if own[block] > MOST_ENTITIES:
                    break
                if kind == b"INSERT":
                    copies = max(int(codes.get(b"70", 1)), 1) * max(int(codes.get(b"71", 1)), 1)
                    uses.setdefault(block, Counter())[name.upper() or b"?"] += copies
                    contents.inserts[handle] = (name.decode("latin-1"), codes.get(b"8", b"").decode("latin-1"))
                elif kind in _NOTES:
                    contents.notes.add(handle)
    except ValueError:
        raise cut_short(path) from None
    contents.inserts.pop("", None)
    contents.notes.discard("")
    contents.entity_count = max(_expanded(path, own, uses), *own.values(), 0)
    if contents.entity_count > MOST_ENTITIES:
        message = tr(
            'File "{name}" has over {limit} entities, with those in its blocks. '
            "Export one storey, or only its walls, doors and windows."
        )
        raise LimitError(message.format(name=path.name, limit=f"{MOST_ENTITIES:,}"))
    return contents


def _records(path: Path, contents: DxfContents, progress: Progress) -> Iterator[tuple[bytes, dict[bytes, bytes]]]:
    """Each record's kind, and its first value of each wanted code. The header's values go into the contents."""
    kind, variable, size = b"", b"", path.stat().st_size
    codes: dict[bytes, bytes] = {}
    with path.open(encoding="latin-1") as file:
        for count, (line, value) in enumerate(zip(file, file)):
            code = line.strip(" \t\n\xef\xbb\xbf").encode("latin-1")
            if code == b"0":
                yield kind, codes
                kind, codes, variable = value.encode("latin-1").strip(), {}, b""
                if kind == b"EOF":
                    return
            elif code == b"9":
                variable = value.encode("latin-1").strip()
            elif variable == b"$INSUNITS" and code == b"70":
                contents.unit = _UNITS.get(int(value))
            elif variable == b"$DWGCODEPAGE" and code == b"3":
                contents.code_page = "cp" + "".join(filter(str.isdigit, value))
            elif code in _WANTED_CODES:
                codes.setdefault(code, value.encode("latin-1").strip())
            if not count % 50_000:
                progress(os.lseek(file.fileno(), 0, os.SEEK_CUR) / size)
    raise cut_short(path)


def _expanded(path: Path, own: Counter[bytes], uses: dict[bytes, Counter[bytes]]) -> int:
    known: dict[bytes, tuple[int, int]] = {}

    def measure(block: bytes, above: int) -> tuple[int, int]:
        """(Entities, levels of blocks below this one)."""
        if block not in known and above <= DEEPEST_BLOCKS:
            inner = [(copies, *measure(name, above + 1)) for name, copies in uses.get(block, {}).items()]
            count = own[block] + sum(copies * each for copies, each, _ in inner)
            known[block] = count, max((levels + 1 for *_, levels in inner), default=0)
        if block not in known or above + known[block][1] > DEEPEST_BLOCKS:
            reason = tr("its blocks contain themselves, or lie over {limit} deep. Explode them and save it again.")
            raise unreadable(path, reason.format(limit=DEEPEST_BLOCKS))
        return known[block]

    return measure(b"", 0)[0]
