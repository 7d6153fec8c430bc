"""A real PostGIS server of the tests' own, on the loopback address."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

PROGRAMS = max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=Path("initdb")).parent


class Server:
    def __init__(self, port):
        self.port = port

    def sql(self, statement):
        options = f"-h 127.0.0.1 -p {self.port} -U postgres -At -v ON_ERROR_STOP=1 -c".split()
        done = subprocess.run(
            [PROGRAMS / "psql", *options, statement], capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    def uri(self, table, host="127.0.0.1", schema="public"):
        name = f'"{schema}"."{table}"' if schema else f'"{table}"'
        server = f"dbname='postgres' host={host} port={self.port} user='postgres' sslmode=disable"
        return f"{server} table={name} (geom)"


@contextmanager
def started():
    folder = Path(tempfile.mkdtemp(prefix="jazida-postgis-"))
    owner = {"user": "postgres"} if os.geteuid() == 0 else {}  # it refuses to run as root
    if owner:
        shutil.chown(folder, "postgres")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]

    def call(program, *arguments):
        command = [PROGRAMS / program, "-D", folder / "data", *arguments]
        subprocess.run(command, check=True, cwd=folder, stdout=subprocess.DEVNULL, **owner)

    call(
        "initdb",
        "--auth=trust",
        "--username=postgres",
        "--no-sync",
        "--encoding=UTF8",
        "--locale=C",
    )
    options = f"-p {port} -c listen_addresses=127.0.0.1 -c fsync=off -k {folder}"
    call("pg_ctl", "-w", "-l", folder / "log", "-o", options, "start")
    try:
        server = Server(port)
        server.sql("CREATE EXTENSION postgis")
        yield server
    finally:
        call("pg_ctl", "-m", "immediate", "stop")
        shutil.rmtree(folder)
