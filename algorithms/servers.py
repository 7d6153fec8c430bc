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

from ..core.base.messages import InputError, tr
from ..formats.storage.change import Change, reason

_LONGEST_NAME = 63  # bytes, at which PostgreSQL cuts a name without an error


class ServerTable:
    """A ServerTable is a table or a query on a database server, with the way to connect to it."""

    def __init__(self, provider: str, uri: Any) -> None:
        self.provider, self.uri = provider.replace("raster", ""), uri

    def __str__(self) -> str:
        """Name the table without its URI, which may hold a password."""
        return ".".join(filter(None, [self.uri.database(), self.uri.schema(), self.uri.table()]))

    def require_whole_names(self) -> None:
        """Refuse an output with a name that the server would cut, perhaps to another table's."""
        for name in (self.uri.schema(), self.uri.table(), self.uri.geometryColumn()):
            if self._as_stored(name) != name:
                raise InputError(
                    tr(
                        'The name "{name}" takes {count} bytes, and PostgreSQL keeps only {most}. '
                        "Choose a shorter one. A letter with an accent takes two."
                    ).format(name=name, count=len(name.encode()), most=_LONGEST_NAME)
                )

    def _as_stored(self, name: str) -> str:
        if self.provider != "postgres":
            return name
        return name.encode()[:_LONGEST_NAME].decode(errors="ignore")

    def with_schema(self, is_existing: bool) -> ServerTable:
        """Return this output with its schema named, so that all statements mean the same table.

        Given a bare name, PostgreSQL creates a table in the first schema of the search path, but
        drops or reads the one in the first schema that has it. An output takes the first rule,
        unless it `is_existing`, as a table to append to is.
        """
        if self.provider != "postgres" or self.uri.schema():
            return self
        of_existing = (
            "(SELECT nspname FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace "  # nosec # noqa: S608
            f"WHERE pg_class.oid = to_regclass({_literal(self.quoted())}))"
        )
        wanted = of_existing if is_existing else "NULL"
        ((schema,),) = self.execute(f"SELECT coalesce({wanted}, current_schema(), '')::text")
        if not schema:
            raise InputError(
                tr(
                    "{table} names no schema, and the search path has none that you may use. "
                    "Name the schema in the output."
                ).format(table=self)
            )
        uri = QgsDataSourceUri(self.uri)
        uri.setSchema(schema)
        return ServerTable(self.provider, uri)

    def is_read_by(self, source: ServerTable) -> bool:
        """Return whether the source is this very table, or a query that may use it."""
        name, theirs = self.uri.table(), source.uri.table()
        is_query = theirs.startswith("(")
        is_named = (
            re.search(rf"\b{re.escape(name)}\b", theirs, re.I)
            if is_query
            else self._as_stored(theirs).lower() == name.lower()
        )
        if self.provider != source.provider or not is_named:
            return False
        if self.provider != "postgres":
            # We can't ask for the defaults, so a part that is left out may be the other's.
            parts = [(each.uri.database(), each.uri.schema()) for each in (self, source)]
            return all(not (a and b) or a.lower() == b.lower() for a, b in zip(*parts))
        # Only the server knows whether two hosts, services or default schemas are the same.
        ours, its = (each._identity(with_table=not is_query) for each in (self, source))
        return ours == its

    def _identity(self, with_table: bool) -> str:
        name = _literal(self.quoted())  # which tells apart two outputs that don't exist yet
        table = f"coalesce(to_regclass({name})::oid::text, {name})" if with_table else "''"
        server = "extract(epoch FROM pg_postmaster_start_time())::text, current_database()"
        return str(self.execute(f"SELECT {server}, {table}"))

    def quoted(self, table: str = "") -> str:
        """Return its name as SQL spells it, or that of another `table` in its schema."""
        return ".".join(
            map(_identifier, filter(None, [self.uri.schema(), table or self.uri.table()]))
        )

    def execute(self, statement: str) -> Any:
        """Run a statement on its server, and return the rows."""
        try:
            metadata = QgsProviderRegistry.instance().providerMetadata(self.provider)
            # The whole URI, since a role that it names has its own rights and search path.
            return metadata.createConnection(self.uri.uri(False), {}).executeSql(statement)
        except (QgsProviderConnectionException, QgsException) as error:
            # Its text starts with the statement and the connection, which can hold a password.
            found = re.search(r"(?:ERROR|FATAL):\s*(.*)", str(error))
            cause = found[1] if found else self.uri.removePassword(str(error))
            raise InputError(
                tr(
                    "Can't replace {table}: {cause}. Check the connection, your rights on the "
                    "schema and the table, and that nobody is editing it; or choose another name."
                ).format(table=self, cause=reason(cause))
            ) from None

    def require_no_dependants(self) -> None:
        """Refuse to replace a PostgreSQL table that a view or another table's key depends on."""
        table = f"to_regclass({_literal(self.quoted())})"
        found = self.execute(
            "SELECT ev_class::regclass::text FROM pg_depend JOIN pg_rewrite r ON r.oid = objid "  # nosec # noqa: S608
            f"WHERE classid = 'pg_rewrite'::regclass AND refobjid = {table} "
            "AND refclassid = 'pg_class'::regclass AND ev_class <> refobjid "
            "UNION SELECT conrelid::regclass::text FROM pg_constraint "
            f"WHERE confrelid = {table} AND conrelid <> confrelid ORDER BY 1"
        )
        if found:
            raise InputError(
                tr(
                    "Can't replace {table}: these views or tables depend on it: {names}. Choose "
                    "another name, or drop those views and foreign keys first."
                ).format(table=self, names=", ".join(name for (name,) in found))
            )


class PostgresChange(Change):
    """A PostgresChange fills a spare table, which then replaces the old one in one transaction.

    The table must name its schema: see `ServerTable.with_schema`.
    """

    def __init__(self, table: ServerTable) -> None:
        super().__init__(table)
        self._table, self._spare = table, f"jazida_{uuid.uuid4().hex[:12]}"
        self._is_committed = False
        self.write: Callable[[str], object] | None = None  # into the table with this URI
        table.require_no_dependants()
        # A rehearsal, which the server itself takes back, finds missing rights and locks.
        rehearsal = (
            f"BEGIN CREATE TABLE {table.quoted(self._spare)} (); {self._swap()}; "
            "RAISE SQLSTATE 'JZ000'; EXCEPTION WHEN SQLSTATE 'JZ000' THEN NULL; END"
        )
        table.execute(f"DO {_literal(rehearsal)}")

    def prepare(self) -> None:
        """Write the features to the spare table."""
        if self.write:
            uri = QgsDataSourceUri(self._table.uri)
            uri.setTable(self._spare)
            self.write(uri.uri(False))

    def commit(self, may_be_undone: bool) -> None:
        """Drop the old table and give the spare one its name, which can't be undone."""
        if self.write:
            self._table.execute(self._swap())
            self._is_committed = True

    def undo(self) -> bool:
        """Return whether the old table is still there, since a swap can't be taken back."""
        return not self._is_committed

    def clean_up(self) -> None:
        """Drop the spare table, if it never took the old one's place."""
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
