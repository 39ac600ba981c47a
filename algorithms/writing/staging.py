"""A hidden folder beside a destination, in which its new contents are made, and their move into its place."""

from __future__ import annotations

import errno
import os
import shutil
import threading
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from weakref import WeakValueDictionary

from ...support.progress import Progress
from . import disk
from .formats import Format, files_of, has_contents
from .merging import StagedTable, Transaction, merge_into_copy

_COPY_BYTES = 1 << 24
_CACHE_BYTES = 1 << 22  # SQLite holds up to half of this back until a commit
_WAIT_SECONDS = 0.1
_turns: WeakValueDictionary[Path, threading.Semaphore] = WeakValueDictionary()
_turns_lock = threading.Lock()


class Stage:
    """One for each file. Its steps are `new_file` for each output, `prepare`, `swap`, `commit`, and always `close`.

    Until `commit`, `undo` brings back the destination as it was.
    """

    def __init__(self, path: Path, file_format: Format) -> None:
        self.path, self._format = path, file_format
        self.folder = hidden_folder(path)
        self.pieces: list[StagedTable] = []
        self._ready: Path | None = None  # the file that is to take the destination's place
        self._transaction: Transaction | None = None
        self._moves: list[tuple[Path, Path]] = []
        self._holds_old_files = False

    def new_file(self, table: str = "", appends: bool = False, ending: str | None = None, replaces: str = "") -> Path:
        """Where to write one output: the whole file, or with `table` or `appends` one part of it."""
        self.pieces.append(StagedTable(self._new_path(ending), table, appends, replaces))
        return self.pieces[-1].path

    def _new_path(self, ending: str | None = None) -> Path:
        """Drivers name side files and tables after the file, and some know their ending only in lower case."""
        folder = self.folder / str(len(self.pieces))
        folder.mkdir()
        own = self._format.ending
        stem = self.path.name[: -len(own)] if own and self.path.name.lower().endswith(own) else self.path.name
        return folder / (stem + (own if ending is None else ending))

    def prepare(self, progress: Progress) -> None:
        """All that takes time or space."""
        first, *others = self.pieces
        is_edit = bool(first.table or first.appends) and has_contents(self.path)
        if is_edit and self._format.is_sqlite:
            # The new pages, their index and their journal. With this room, the commit of a second database that
            # follows the first one's does not fail for space.
            disk.check_free(self.folder, 3 * sum(piece.path.stat().st_size for piece in self.pieces) + _CACHE_BYTES)
            self._transaction = Transaction(self.path, self._format)
            self._transaction.merge(self.pieces, progress)
            return
        self._ready = self._copy_of_destination(progress) if is_edit else first.path
        if is_edit or others:
            merge_into_copy(self._ready, self.pieces if is_edit else others, progress)
            disk.check_room(self._ready.parent)
        disk.flush(self._ready.parent)

    def _copy_of_destination(self, progress: Progress) -> Path:
        copy = self._new_path()
        for old in files_of(self.path, self._format):
            new = copy if old == self.path else copy.with_name(old.name)
            if old.is_dir():
                shutil.copytree(old, new, copy_function=lambda source, target: _copy(source, target, progress))
            else:
                _copy(old, new, progress)
        return copy

    def swap(self) -> None:
        if self._ready is None:
            return
        aside = self.folder / "old"
        aside.mkdir()
        self._holds_old_files = True
        # All parts go, since an old index or .prj would be taken for the new file's.
        for old in files_of(self.path, self._format):
            self._move(old, aside / old.name)
        for new in sorted(self._ready.parent.iterdir()):
            place = self.path if new == self._ready else self.path.with_name(new.name)
            if place.exists():
                raise FileExistsError(errno.EEXIST, f"{os.strerror(errno.EEXIST)}: {place.name}")
            with suppress(OSError):  # it is a new file, or the file system has no permissions
                shutil.copymode(aside / place.name, new)
            self._move(new, place)

    def _move(self, source: Path, target: Path) -> None:
        os.rename(source, target)
        self._moves.append((source, target))

    def commit(self) -> None:
        if self._transaction is not None:
            self._transaction.commit()

    def undo(self) -> None:
        while self._moves:
            source, target = self._moves.pop()
            os.rename(target, source)
        self._holds_old_files = False

    def close(self, is_delivered: bool) -> None:
        if self._transaction is not None:
            self._transaction.abandon()
        # If `undo` itself has failed, the folder has the only copy of the old files.
        if is_delivered or not self._holds_old_files:
            shutil.rmtree(self.folder, ignore_errors=True)


def hidden_folder(path: Path) -> Path:
    """On the path's disk, where a move is one step that needs no space.

    Not by `mkdtemp`: on Windows, only their owner could read the files that are moved out of that.
    """
    folder = path.with_name(f".planform-{uuid.uuid4().hex[:8]}")
    folder.mkdir()
    return folder


@contextmanager
def turn_at(path: Path, progress: Progress) -> Iterator[None]:
    """Two runs may write tables to one file at the same time. They take turns."""
    with _turns_lock:
        turn = _turns.setdefault(path, threading.Semaphore())
    while not turn.acquire(timeout=_WAIT_SECONDS):
        progress.check()
    try:
        yield
    finally:
        turn.release()


def _copy(source: Path | str, target: Path | str, progress: Progress) -> None:
    with open(source, "rb") as old, open(target, "wb") as new:
        while block := old.read(_COPY_BYTES):
            progress.check()
            new.write(block)
