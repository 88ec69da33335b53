"""SciPy's BLAS and LAPACK, callable from cached kernels, on row-major matrices.

Kernels refer to the routines by symbol name, so the cached code holds no address. A row-major lower triangle
is Fortran's upper triangle, hence the flags.
"""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from typing import Any

from llvmlite import binding, ir
from numba import types
from numba.core import cgutils
from numba.extending import get_cython_function_address, intrinsic

from fem.jit import kernel
from fem.solver.intrinsics import Pointer

_UPPER, _LEFT, _TRANSPOSED, _PLAIN = b"ULTN"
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
_dtrsm = _routine("blas", "dtrsm", "cccciidpipi")
_dsyrk = _routine("blas", "dsyrk", "cciidpidpi")
_dgemm = _routine("blas", "dgemm", "cciiidpipidpi")


@kernel
def factor_triangle(triangle: Pointer, width: int) -> int:
    """Overwrite A with L, where A = L Lᵀ. Return the number of pivots before the first that is not positive."""
    failed: int = _dpotrf((_UPPER, width, triangle, width, 0))
    return failed - 1 if failed else width


@kernel
def divide_panel(panel: Pointer, height: int, triangle: Pointer, width: int) -> None:
    """Overwrite B with B L⁻ᵀ."""
    _dtrsm((_LEFT, _UPPER, _TRANSPOSED, _PLAIN, width, height, 1.0, triangle, width, panel, width))


@kernel
def negative_square(panel: Pointer, height: int, width: int, square: Pointer) -> None:
    """Set the lower triangle of the square to -B Bᵀ."""
    _dsyrk((_UPPER, _TRANSPOSED, height, width, -1.0, panel, width, 0.0, square, height))


@cache
def _thread_pools() -> Any:
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


class _SerialBlas:
    """BLAS's thread count belongs to the process: the first caller in lowers it, the last out restores it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._callers = 0
        self._limit = ExitStack()

    @contextmanager
    def __call__(self) -> Iterator[None]:
        with self._lock:
            if self._callers == 0:
                self._limit.enter_context(_thread_pools().limit(limits=1, user_api="blas"))
            self._callers += 1
        try:
            yield
        finally:
            with self._lock:
                self._callers -= 1
                if self._callers == 0:
                    self._limit.close()


# BLAS's own threads spin between calls, on the cores that ours need.
serial_blas = _SerialBlas()
