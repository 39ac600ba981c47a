"""Whether a lack of space may be why writing failed. Several of GDAL's drivers do not say so, or say nothing at all."""

from __future__ import annotations

import errno
import os
import re
import shutil
import sys
from pathlib import Path

from ..bindings.gdal_calls import WriteError

_PROBE_BYTES = 1 << 16
_WORDS_FOR_FULL = re.compile(r"disk is full|disk I/O error|No space left|File too large|quota exceeded", re.I)
_NUMBERS_FOR_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def files_in(folder: Path) -> list[Path]:
    return [path for path in folder.rglob("*") if path.is_file()]


def check_room(folder: Path) -> None:
    """Raises `OSError` if the disk, a quota or a limit on file size would stop the files in the folder from growing."""
    if sys.platform != "win32":
        import resource

        limit = resource.getrlimit(resource.RLIMIT_FSIZE)[0]
        if limit != resource.RLIM_INFINITY and any(file.stat().st_size >= limit for file in files_in(folder)):
            raise OSError(errno.EFBIG, os.strerror(errno.EFBIG))
    probe = folder / ".room"  # on Windows, `tempfile` tries for hours where it may not write
    try:
        probe.write_bytes(bytes(_PROBE_BYTES))
    finally:
        probe.unlink(missing_ok=True)


def check_free(folder: Path, size: int) -> None:
    if shutil.disk_usage(folder).free < size:
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def flush(folder: Path) -> None:
    """Network drives refuse data only now, and a power cut must not find the old file gone and the new one unsaved."""
    for path in files_in(folder):
        with open(path, "rb+") as file:
            os.fsync(file.fileno())


def may_be_full(error: OSError | WriteError, folder: Path | None) -> bool:
    """The folder, if any, holds what was written before the error."""
    if isinstance(error, OSError):
        return error.errno in _NUMBERS_FOR_FULL
    if _WORDS_FOR_FULL.search(str(error)):
        return True
    if folder is None:
        return False
    try:
        check_room(folder)
        # A driver may have removed a working copy since, which was about as large as its output.
        written = sum(file.stat().st_size for file in files_in(folder))
        return shutil.disk_usage(folder).free < 4 * written + (1 << 20)
    except OSError as refusal:
        return refusal.errno in _NUMBERS_FOR_FULL
