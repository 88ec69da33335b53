"""Compiling kernels with Numba, and running them on every core.

Kernels release the GIL and run on plain threads. Numba's own `parallel=True` compiles several times more
slowly, and its default threading layer aborts when two user threads enter it at once.
"""

import hashlib
import os
import re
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
from numba.core.runtime import rtsys

Kernel = TypeVar("Kernel", bound=Callable[..., Any])
Outcome = TypeVar("Outcome")

# No "nnan" or "ninf": a bad pivot must still be seen.
_FAST_MATH = {"contract", "reassoc", "nsz", "arcp"}
_IMPORT = re.compile(rb"^(?:from|import) ([\w.]+)(?: import (\([^)]*|.*))?", re.MULTILINE)


@cache
def _read_module(name: str) -> tuple[bytes, set[str]]:
    """A module's fingerprint, and the modules of its own package or of this one that it imports."""
    source = Path(getattr(sys.modules[name], "__file__", None) or os.devnull).read_bytes()
    named = set()
    for module, members in _IMPORT.findall(source):
        named |= {module, *(module + b"." + member for member in re.findall(rb"\w+", members))}
    packages = {name.partition(".")[0], __name__.partition(".")[0]}
    ours = {module for module in map(bytes.decode, named) if module.partition(".")[0] in packages}
    return hashlib.sha256(source).digest(), ours & sys.modules.keys()


@cache
def _source_digest(module_name: str) -> str:
    """Fingerprint a module and all it imports: kernels, intrinsics and constants are all compiled in."""
    reached, waiting = set(), {module_name}
    while waiting:
        reached.add(name := waiting.pop())
        waiting |= _read_module(name)[1] - reached
    return hashlib.sha256(b"".join(_read_module(name)[0] for name in sorted(reached))).hexdigest()


class _KernelCache(FunctionCache):  # type: ignore[misc]
    """Numba watches a kernel's own file only, so an edited callee would leave stale code running."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        # On import, not on first call: a file edited in between is not the code that gets compiled.
        self._digest = _source_digest(function.__module__)

    def _index_key(self, sig: Any, codegen: Any) -> Any:
        return (*super()._index_key(sig, codegen), self._digest)

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        """Numba's own first imports its whole compiler, a third of a second that cached code has no use for."""
        rtsys.initialize(target_context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(sig, target_context)
        return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(OSError):  # a full disk costs a recompile, not the run
            super().save_overload(sig, data)


def kernel(function: Kernel) -> Kernel:
    """Compile on first use, and cache beside the source or, failing that, in the user's cache folder."""
    compiled = numba.njit(function, nogil=True, fastmath=_FAST_MATH, error_model="numpy")
    if isinstance(compiled, Dispatcher):
        with suppress(RuntimeError, OSError):  # nowhere is writable, or no source: compile in every process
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
