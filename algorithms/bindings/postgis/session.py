"""One connection and one transaction, whose statements a cancel breaks off."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from qgis.core import QgsCredentials, QgsDataSourceUri

from ....support.messages import PlanformError
from ....support.progress import Progress
from ....support.threads import cancellable

PROVIDER = "postgres"
# A server that has gone silent is given up after about half a minute.
_PATIENCE = {"connect_timeout": 30, "keepalives_idle": 15, "keepalives_interval": 5, "keepalives_count": 3}


class ServerError(PlanformError):
    """The text is the server's reason."""

    may_be_done = False  # whether the connection was lost during a commit


def quoted(*names: str) -> str:
    """An identifier, with its schema if that is given."""
    return ".".join('"' + name.replace('"', '""') + '"' for name in names if name)


class Session:
    """Closing it undoes all that is not committed."""

    def __init__(self, address: QgsDataSourceUri, progress: Progress) -> None:
        self._progress, self._is_busy = progress, False
        self._connection = self._connected(address)
        # So that a count sees this session's own rows, and no one else's new ones.
        self._connection.set_session(isolation_level="REPEATABLE READ")
        if address.param("session_role"):
            self.run(f"SET ROLE {quoted(address.param('session_role'))}")

    def __enter__(self) -> Session:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _connected(self, address: QgsDataSourceUri) -> Any:
        """A password that the address lacks is QGIS's to remember, or to ask for."""
        import psycopg2

        def connect(**login: str) -> Any:
            text, settings = address.connectionInfo(True), {"client_encoding": "UTF8", **_PATIENCE, **login}
            return self._waited_for(lambda: psycopg2.connect(text, **settings))

        try:
            return connect()
        except ServerError as error:
            if "password" not in str(error):
                raise
            realm, credentials = address.connectionInfo(False), QgsCredentials.instance()
            is_given, user, password = credentials.get(realm, address.username(), address.password(), str(error))
            if not is_given:
                raise
        connection = connect(user=user, password=password)
        credentials.put(realm, user, password)
        return connection

    def _waited_for(self, work: Any) -> Any:
        import psycopg2

        self._is_busy = True
        try:
            result = cancellable(work, self._progress)
        except (psycopg2.Error, ValueError) as error:  # the latter for text that holds a zero
            self._is_busy = False
            diagnosis = getattr(error, "diag", None)
            words = [diagnosis.message_primary, diagnosis.message_detail] if diagnosis is not None else []
            raise ServerError(" ".join((": ".join(filter(None, words)) or str(error)).split()).rstrip(".")) from None
        self._is_busy = False
        return result

    def run(self, statement: str, values: Sequence[Any] | None = None) -> list[tuple[Any, ...]]:
        def work() -> list[tuple[Any, ...]]:
            with self._connection.cursor() as cursor:
                cursor.execute(statement, values)
                return cursor.fetchall() if cursor.description else []

        return self._waited_for(work)

    def value(self, statement: str, values: Sequence[Any] | None = None) -> Any:
        return self.run(statement, values)[0][0]

    def insert(self, table: str, columns: Sequence[str], template: str, rows: Sequence[Sequence[Any]]) -> None:
        from psycopg2.extras import execute_values

        head = f"INSERT INTO {table} ({', '.join(map(quoted, columns))})".replace("%", "%%")

        def work() -> None:
            with self._connection.cursor() as cursor:
                execute_values(cursor, f"{head} VALUES %s", rows, template, page_size=len(rows))

        self._waited_for(work)

    def commit(self) -> None:
        """It cannot be cancelled, since the server may already have done it."""
        self._progress = Progress()
        try:
            self._waited_for(self._connection.commit)
        except ServerError as error:
            error.may_be_done = bool(self._connection.closed)
            raise

    def close(self) -> None:
        if not self._is_busy:
            self._connection.close()
            return
        # A server that does not answer must not hold up a cancel.
        threading.Thread(target=self._break_off, daemon=True).start()

    def _break_off(self) -> None:
        import psycopg2

        with suppress(psycopg2.Error):
            self._connection.cancel()
        self._connection.close()
