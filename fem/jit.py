"""Compiling kernels with Numba, and running them on every core.

Kernels release the GIL and run on plain threads. Numba's own `parallel=True` compiles several times more
slowly, and its default threading layer aborts when two user threads enter it at once.
"""

import hashlib
import os
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import FunctionCache
from numba.core.dispatcher import Dispatcher

Kernel = TypeVar("Kernel", bound=Callable[..., Any])
Outcome = TypeVar("Outcome")

# No "nnan" or "ninf": a bad pivot must still be seen.
_FAST_MATH = {"contract", "reassoc", "nsz", "arcp"}


@cache
def _source_digest(module_name: str) -> str:
    """Fingerprint a module and every module whose kernels it has imported by name."""
    module = sys.modules[module_name]
    digest = hashlib.sha256(Path(module.__file__ or "").read_bytes())
    callees = {value.__module__ for value in vars(module).values() if isinstance(value, Dispatcher)}
    for name in sorted(callees - {module_name}):
        digest.update(_source_digest(name).encode())
    return digest.hexdigest()


class _KernelCache(FunctionCache):  # type: ignore[misc]
    """Numba watches a kernel's own file only, so an edited callee would leave stale code running."""

    def _index_key(self, sig: Any, codegen: Any) -> Any:
        return (*super()._index_key(sig, codegen), _source_digest(self._py_func.__module__))

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError):  # a full disk costs a recompile, not the run
            super().save_overload(sig, data)


def kernel(function: Kernel) -> Kernel:
    """Compile on first use, and cache beside the source or, failing that, in the user's cache folder."""
    compiled = numba.njit(function, nogil=True, fastmath=_FAST_MATH, error_model="numpy")
    if isinstance(compiled, Dispatcher):
        with suppress(RuntimeError):  # nowhere is writable: compile in every process
            compiled._cache = _KernelCache(function)
    return cast(Kernel, compiled)


def thread_count() -> int:
    """The cores this process may use; NUMBA_NUM_THREADS lowers it."""
    return max(1, min(int(numba.config.NUMBA_NUM_THREADS), os.cpu_count() or 1))


def run_together(jobs: Sequence[Callable[[], Outcome]]) -> list[Outcome]:
    """Run the jobs at once, the first on this thread."""
    if len(jobs) <= 1:
        return [job() for job in jobs]
    with ThreadPoolExecutor(len(jobs) - 1) as pool:
        others = [pool.submit(job) for job in jobs[1:]]
        return [jobs[0](), *(other.result() for other in others)]


def run_in_slices(loop: Callable[..., Outcome], count: int, *arguments: Any) -> list[Outcome]:
    """Call `loop(start, stop, *arguments)` on one slice of `range(count)` for each core."""
    slices = min(thread_count(), 1 + count // 500)  # a thread costs more than a few hundred items
    bounds = [count * index // slices for index in range(slices + 1)]

    def job(index: int) -> Callable[[], Outcome]:
        return lambda: loop(bounds[index], bounds[index + 1], *arguments)

    return run_together([job(index) for index in range(slices)])
