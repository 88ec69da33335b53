"""Raw pointers and short vectors for the solver's inner loops.

Fronts are small, so the loops over them are short: Numba's reference counts, negative-index checks and
vectoriser prologues would cost more than the arithmetic. LLVM maps a vector onto whatever registers the
processor has. Nothing here checks bounds.
"""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, register_model

from fem.arrays import Floats
from fem.jit import kernel

Pointer: TypeAlias = Any

LANES = 8  # doubles in a vector: one cache line

_DOUBLES = ir.VectorType(ir.DoubleType(), LANES)
_BYTES = ir.VectorType(ir.IntType(8), 8)
_INT32 = ir.IntType(32)


class _VectorType(types.Type):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__("DeckwiseVector")


class _VectorModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, vector_type: Any) -> None:
        super().__init__(manager, vector_type, _DOUBLES)


register_model(_VectorType)(_VectorModel)
_vector, _pointer, _int = _VectorType(), types.CPointer(types.float64), types.int64


def _instruction(signature: Any) -> Callable[[Callable[..., Any]], Any]:
    """Make `emit(builder, *operands)` callable from kernels, as a function of the operands."""

    def define(emit: Callable[..., Any]) -> Any:
        def generate(context: Any, builder: Any, _: Any, operands: Any) -> Any:
            value = emit(builder, *operands)
            return context.get_dummy_value() if value is None else value

        typers = (
            lambda context, a: (signature, generate),
            lambda context, a, b: (signature, generate),
            lambda context, a, b, c: (signature, generate),
        )
        return intrinsic(typers[len(signature.args) - 1])

    return define


def _broadcast(builder: Any, number: Any) -> Any:
    single = builder.insert_element(_DOUBLES(None), number, _INT32(0))
    return builder.shuffle_vector(single, single, ir.VectorType(_INT32, LANES)(None))


@_instruction(_int(_int))
def as_int(builder: Any, constant: Any) -> Any:
    """Numba would compile a callee afresh for each constant that it is given."""
    return constant


@_instruction(_pointer(_int))
def pointer_to(builder: Any, address: Any) -> Any:
    return builder.inttoptr(address, ir.DoubleType().as_pointer())


@_instruction(_pointer(_pointer, _int))
def shifted(builder: Any, pointer: Any, offset: Any) -> Any:
    return builder.gep(pointer, [offset])


@_instruction(_vector(_pointer, _int))
def load(builder: Any, pointer: Any, offset: Any) -> Any:
    return builder.load(builder.bitcast(builder.gep(pointer, [offset]), _DOUBLES.as_pointer()), align=8)


@_instruction(types.none(_pointer, _int, _vector))
def store(builder: Any, pointer: Any, offset: Any, vector: Any) -> None:
    builder.store(vector, builder.bitcast(builder.gep(pointer, [offset]), _DOUBLES.as_pointer()), align=8)


@_instruction(_vector(_vector, _vector))
def plus(builder: Any, first: Any, second: Any) -> Any:
    return builder.fadd(first, second)


@_instruction(_vector(types.float64, _vector))
def times(builder: Any, number: Any, vector: Any) -> Any:
    return builder.fmul(_broadcast(builder, number), vector)


@_instruction(_vector(_vector, types.float64, _vector))
def minus_product(builder: Any, total: Any, number: Any, vector: Any) -> Any:
    product = builder.fmul(_broadcast(builder, number), vector, flags=["contract"])
    return builder.fsub(total, product, flags=["contract"])


@_instruction(types.none(_pointer, _int))
def prefetch(builder: Any, pointer: Any, offset: Any) -> None:
    """Ask for a cache line that will be read soon. It may lie outside the array."""
    address = builder.bitcast(builder.gep(pointer, [offset]), cgutils.voidptr_t)
    function_type = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, _INT32, _INT32, _INT32])
    function = cgutils.get_or_insert_function(builder.module, function_type, "llvm.prefetch.p0")
    builder.call(function, [address, _INT32(0), _INT32(3), _INT32(1)])


@_instruction(types.uint64(types.uint64, types.uint64))
def bytewise_maximum(builder: Any, first: Any, second: Any) -> Any:
    first, second = builder.bitcast(first, _BYTES), builder.bitcast(second, _BYTES)
    larger = builder.select(builder.icmp_unsigned(">", first, second), first, second)
    return builder.bitcast(larger, ir.IntType(64))


@_instruction(types.uint8(types.uint64, _int))
def byte_of(builder: Any, word: Any, index: Any) -> Any:
    return builder.extract_element(builder.bitcast(word, _BYTES), index)


@kernel
def clear(target: Pointer, count: int) -> None:
    for place in range(count):
        target[place] = 0.0


def aligned_zeros(count: int) -> Floats:
    """An array that starts on a cache line, so that no vector in it straddles two."""
    memory = np.zeros(count + LANES)
    start = -memory.ctypes.data // memory.itemsize % LANES
    return memory[start : start + count]
