"""Running the driver's windows on a Dask cluster, which is an optional extra."""

from __future__ import annotations

import asyncio
from collections.abc import Iterator
from concurrent.futures import CancelledError, Executor, Future
from contextlib import contextmanager, suppress
from typing import Any, Callable

from .messages import InputError, tr
from .workers import Workers

_SECONDS_BETWEEN_ROLL_CALLS = 15.0
_SPARE_FETCHES = 3


@contextmanager
def dask_workers(address: str) -> Iterator[Workers]:
    """Connect to a Dask cluster, and lend its workers for as long as the `with` block lasts.

    Parameters
    ----------
    address
        The address of the scheduler. It and each of its workers need the jazida package.
    """
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            tr('A cluster needs Dask. Install the "distributed" package, or leave SCHEDULER unset.')
        ) from None
    try:
        client = Client(address, timeout=5, set_as_default=False)
    except (OSError, ValueError) as error:
        raise _unreachable(address, error) from None
    with client:
        threads = sum(client.nthreads().values())
        if not threads:
            raise _no_workers()
        _require_package(client)

        def share(common: Any) -> Any:
            # A task, not scattered data: the scheduler can then make it again if workers die.
            return client.submit(_Parcel(common).open, pure=False)

        yield Workers(threads, _DaskExecutor(client, address), share)


def _require_package(client: Any) -> None:
    """Refuse a cluster whose scheduler or workers lack this package.

    The scheduler unpacks each job before it hands it out, so it needs our code too.
    """
    name = __name__.partition(".")[0]

    def has_package() -> bool:  # a local function travels whole, and so needs no package itself
        from importlib.util import find_spec

        return find_spec(name) is not None

    found = {client.scheduler.address: client.run_on_scheduler(has_package)}
    lacking = [address for address, has in (found | client.run(has_package)).items() if not has]
    if lacking:
        raise InputError(
            tr(
                'The Dask scheduler and all its workers need the "{name}" package, and it is '
                "missing at {addresses}. Install it there, and restart them."
            ).format(name=name, addresses=", ".join(lacking[:3]))
        )


class _DaskExecutor(Executor):
    """A _DaskExecutor runs jobs on a Dask cluster, and ends each with a result or an error.

    Dask's own `get_executor` doesn't. If a worker stops while a result is being fetched, its future
    can fail although the result arrived, and if the fetch itself fails, it never completes.
    """

    def __init__(self, client: Any, address: str) -> None:
        self._client = client
        self._address = address

    def submit(self, work: Callable[..., Any], /, *arguments: Any, **named: Any) -> Future[Any]:
        """Send a job to the cluster, and return a standard future of its result."""
        task = self._client.submit(work, *arguments, pure=False, **named)
        return asyncio.run_coroutine_threadsafe(self._result(task), self._client.loop.asyncio_loop)

    async def _result(self, task: Any) -> Any:
        try:
            for _ in range(_SPARE_FETCHES):
                with suppress(OSError):
                    return await self._fetch(task)
            return await self._fetch(task)
        except (OSError, CancelledError) as error:
            if task.status == "error":
                raise  # the job itself failed, and not the connection
            raise _unreachable(self._address, error) from None
        finally:
            task.release()

    async def _fetch(self, task: Any) -> Any:
        # Never cancelled, because Dask lets several tasks share one request.
        fetching = asyncio.gather(task, return_exceptions=True)
        was_deserted = False
        while not (await asyncio.wait([fetching], timeout=_SECONDS_BETWEEN_ROLL_CALLS))[0]:
            # Two roll calls give a worker the time to restart.
            is_deserted = not await self._client.nthreads()
            if is_deserted and was_deserted:
                raise _no_workers()
            was_deserted = is_deserted
        (outcome,) = fetching.result()
        if isinstance(outcome, BaseException):
            raise outcome
        return outcome


def _unreachable(address: str, cause: BaseException) -> InputError:
    return InputError(
        tr("Can't reach a Dask scheduler at {address}: {cause}. Check the address.").format(
            address=address, cause=cause
        )
    )


def _no_workers() -> InputError:
    return InputError(tr("The Dask cluster has no workers. Start some, and run again."))


class _Parcel:
    """A _Parcel keeps Dask from searching its content for tasks."""

    def __init__(self, content: Any) -> None:
        self._content = content

    def open(self) -> Any:
        """Return the content."""
        return self._content
