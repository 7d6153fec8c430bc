"""Running the driver's windows on a Dask cluster, which is an optional extra."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from .messages import InputError, tr
from .workers import Workers


@contextmanager
def dask_workers(address: str) -> Iterator[Workers]:
    """The workers of the scheduler at `address`. Each must have the jazida package."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            tr('A cluster needs Dask. Install the "distributed" package, or leave SCHEDULER unset.')
        ) from None
    try:
        client = Client(address, timeout=5, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            tr("Can't reach a Dask scheduler at {address}: {cause}. Check the address.").format(
                address=address, cause=error
            )
        ) from None
    with client:
        threads = sum(client.nthreads().values())
        if not threads:
            raise InputError(tr("The Dask cluster has no workers. Start some, and run again."))

        def share(common: Any) -> Any:
            # A task, not scattered data: the scheduler can then make it again if workers die.
            return client.submit(_Parcel(common).open, pure=False)

        yield Workers(threads, client.get_executor(pure=False), share)


class _Parcel:
    """Keeps Dask from looking inside."""

    def __init__(self, content: Any) -> None:
        self._content = content

    def open(self) -> Any:
        return self._content
