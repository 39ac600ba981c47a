"""A PostGIS server of the tests' own, on loopback."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path

import psycopg2
import pytest

INSTALLED = sorted(Path("/usr/share/postgresql").glob("*/extension/postgis.control"))
needs_postgis = pytest.mark.skipif(not INSTALLED, reason="Debian's PostGIS is not installed")


class Server:
    def __init__(self, folder):
        self._folder, self._programs = folder, Path("/usr/lib/postgresql", INSTALLED[-1].parts[-3], "bin")
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        self._command("initdb", "--auth=trust", "--username=tester", "--encoding=UTF8", "--locale=C", "--no-sync")
        rules = folder / "data/pg_hba.conf"
        rules.write_text("host all guest 127.0.0.1/32 md5\n" + rules.read_text())
        self.start()

    def _command(self, program, *arguments):
        user = "postgres" if os.getuid() == 0 else None  # the server refuses to run as the superuser
        command = [self._programs / program, "-D", self._folder / "data", *arguments]
        subprocess.run(command, user=user, cwd=self._folder, check=True, stdout=subprocess.DEVNULL)

    def start(self):
        settings = f"-p {self.port} -h 127.0.0.1 -k '' -c fsync=off"
        self._command("pg_ctl", "start", "--wait", "-l", self._folder / "log", "-o", settings)

    def stop(self):
        self._command("pg_ctl", "stop", "--mode=immediate")

    def connect(self):
        return psycopg2.connect(dbname="postgres", host="127.0.0.1", port=self.port, user="tester")

    def sql(self, text):
        with closing(self.connect()) as connection, connection, connection.cursor() as cursor:
            cursor.execute(text)
            return cursor.fetchall() if cursor.description else None

    def tables(self):
        """With the rows of each, as text."""
        names = self.sql(
            "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename != 'spatial_ref_sys'"
        )
        return {name: self.sql(f'SELECT t::text FROM "{name}" t ORDER BY 1') for (name,) in names}

    def table(self, name, key="", host="127.0.0.1", login="user=tester", more="(geom)"):
        place = f"dbname=postgres host={host} port={self.port} {login} sslmode=disable"
        table = f'"{name}"' if name.startswith("(") else f'"public"."{name}"'
        return f"postgres://{place}" + (key and f" key='{key}'") + f" table={table} {more}"


@contextmanager
def running_server():
    with tempfile.TemporaryDirectory() as folder:
        if os.getuid() == 0:
            shutil.chown(folder, "postgres")
        server = Server(Path(folder))
        try:
            server.sql("CREATE EXTENSION postgis; CREATE EXTENSION hstore")
            yield server
        finally:
            server.stop()
