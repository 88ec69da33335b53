"""SciPy's BLAS and LAPACK, callable from cached kernels, on row-major matrices.

Kernels refer to the routines by symbol name, so the cached code holds no address. A row-major lower triangle
is Fortran's upper triangle, hence the flags.
"""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache
from typing import Any

from llvmlite import binding, ir
from numba import types
from numba.core import cgutils
from numba.extending import get_cython_function_address, intrinsic

from fem.jit import kernel
from fem.solver.intrinsics import Pointer

_UPPER, _TRANSPOSED, _PLAIN = b"UTN"
_BY_REFERENCE = {"c": types.uint8, "i": types.int32, "d": types.float64}


def _routine(library: str, name: str, kinds: str) -> Any:
    """Bind a routine that takes characters, integers, doubles and pointers. It returns its last argument."""
    symbol = f"deckwise_{name}"
    binding.add_symbol(symbol, get_cython_function_address(f"scipy.linalg.cython_{library}", name))

    def generate(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        references = []
        values = cgutils.unpack_tuple(builder, operands[0])
        for kind, value, given in zip(kinds, values, signature.args[0], strict=True):
            if kind != "p":
                value = cgutils.alloca_once_value(
                    builder, context.cast(builder, value, given, _BY_REFERENCE[kind])
                )
            references.append(value)
        function_type = ir.FunctionType(ir.VoidType(), [reference.type for reference in references])
        builder.call(cgutils.get_or_insert_function(builder.module, function_type, symbol), references)
        return builder.load(references[-1])

    return intrinsic(lambda context, arguments: (types.int32(arguments), generate))


_dpotrf = _routine("lapack", "dpotrf", "cipii")
_dsyrk = _routine("blas", "dsyrk", "cciidpidpi")
_dgemm = _routine("blas", "dgemm", "cciiidpipidpi")


@kernel
def factor_triangle(a: Pointer, size: int, stride: int) -> int:
    """Overwrite A with L, where A = L Lᵀ. Return the number of leading pivots that are positive."""
    failed: int = _dpotrf((_UPPER, size, a, stride, 0))
    return failed - 1 if failed else size


@kernel
def subtract_square(
    keep: float, c: Pointer, size: int, c_stride: int, a: Pointer, depth: int, stride: int
) -> None:
    """C = keep C - A Aᵀ, in the lower triangle."""
    _dsyrk((_UPPER, _TRANSPOSED, size, depth, -1.0, a, stride, keep, c, c_stride))


@kernel
def subtract_product(
    c: Pointer, rows: int, columns: int, a: Pointer, b: Pointer, depth: int, stride: int
) -> None:
    """C = C - A Bᵀ."""
    _dgemm((_TRANSPOSED, _PLAIN, columns, rows, depth, -1.0, b, stride, a, stride, 1.0, c, stride))


@cache
def _thread_pools() -> Any:
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


def _on_passing_thread(change: Callable[[], Any]) -> Any:
    """While the thread that last set OpenBLAS's limit lives, threadpoolctl ignores every other."""
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(change).result()


class _SerialBlas:
    """BLAS's thread count belongs to the process: the first caller in lowers it, the last out restores it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._callers = 0
        self._limit: Any = None

    @contextmanager
    def __call__(self) -> Iterator[None]:
        with self._lock:
            if self._callers == 0:
                self._limit = _on_passing_thread(lambda: _thread_pools().limit(limits=1, user_api="blas"))
            self._callers += 1
        try:
            yield
        finally:
            with self._lock:
                self._callers -= 1
                if self._callers == 0:
                    _on_passing_thread(self._limit.restore_original_limits)


# BLAS's own threads spin between calls, on the cores that ours need.
serial_blas = _SerialBlas()
