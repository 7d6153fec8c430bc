"""Tables on a database server: telling whether two are one, and replacing one safely."""

from __future__ import annotations

import re
import uuid
from contextlib import suppress
from typing import Any, Callable

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
)

from ..core.base.messages import InputError
from ..formats.storage.change import CannotReplace, Change


class ServerTable:
    def __init__(self, provider: str, uri: Any) -> None:
        self.provider, self.uri = provider.replace("raster", ""), uri

    def __str__(self) -> str:
        """Without the password that its URI may hold."""
        return ".".join(filter(None, [self.uri.database(), self.uri.schema(), self.uri.table()]))

    def is_read_by(self, source: ServerTable) -> bool:
        name, theirs = self.uri.table(), source.uri.table()
        is_query = theirs.startswith("(")
        is_named = (
            re.search(rf"\b{re.escape(name)}\b", theirs, re.I)
            if is_query
            else theirs.lower() == name.lower()
        )
        if self.provider != source.provider or not is_named:
            return False
        if self.provider != "postgres":
            return str(self).lower() == str(source).lower()
        # Only the server knows whether two hosts, services or default schemas are the same.
        ours, its = (each._identity(with_table=not is_query) for each in (self, source))
        return ours == its

    def _identity(self, with_table: bool) -> str:
        table = f"to_regclass({_literal(self.quoted())})::oid::text" if with_table else "NULL"
        server = "extract(epoch FROM pg_postmaster_start_time())::text, current_database()"
        return str(self.execute(f"SELECT {server}, {table}"))

    def quoted(self, table: str = "") -> str:
        return ".".join(
            map(_identifier, filter(None, [self.uri.schema(), table or self.uri.table()]))
        )

    def execute(self, statement: str) -> Any:
        try:
            metadata = QgsProviderRegistry.instance().providerMetadata(self.provider)
            return metadata.createConnection(self.uri.connectionInfo(False), {}).executeSql(
                statement
            )
        except (QgsProviderConnectionException, QgsException) as error:
            # Its text starts with the statement and the connection, which can hold a password.
            found = re.search(r"(?:ERROR|FATAL):\s*(.*)", str(error))
            raise CannotReplace(
                self, found[1] if found else self.uri.removePassword(str(error))
            ) from None


class PostgresChange(Change):
    """The rows go into a table of another name, which replaces the old in one transaction."""

    def __init__(self, table: ServerTable) -> None:
        super().__init__(table)
        self._table, self._spare = table, f"jazida_{uuid.uuid4().hex[:12]}"
        self._is_committed = False
        self.write: Callable[[str], object] | None = None  # into the table with this URI
        # A rehearsal, which the server itself takes back, finds missing rights and dependent views.
        rehearsal = (
            f"BEGIN CREATE TABLE {table.quoted(self._spare)} (); {self._swap()}; "
            "RAISE SQLSTATE 'JZ000'; EXCEPTION WHEN SQLSTATE 'JZ000' THEN NULL; END"
        )
        table.execute(f"DO {_literal(rehearsal)}")

    def prepare(self) -> None:
        if self.write:
            uri = QgsDataSourceUri(self._table.uri)
            uri.setTable(self._spare)
            self.write(uri.uri(False))

    def commit(self, may_be_undone: bool) -> None:
        if self.write:
            self._table.execute(self._swap())
            self._is_committed = True

    def undo(self) -> bool:
        return not self._is_committed

    def clean_up(self) -> None:
        if self.write and not self._is_committed:
            with suppress(InputError):
                self._table.execute(f"DROP TABLE IF EXISTS {self._table.quoted(self._spare)}")

    def _swap(self) -> str:
        table = self._table
        return (
            f"SET LOCAL lock_timeout = '5s'; DROP TABLE IF EXISTS {table.quoted()}; "
            f"ALTER TABLE {table.quoted(self._spare)} RENAME TO {_identifier(table.uri.table())}"
        )


def _identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _literal(text: str) -> str:
    return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'"
