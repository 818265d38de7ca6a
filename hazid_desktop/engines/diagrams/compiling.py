"""How kernels are compiled, and the arrays that they take.

numba renews a cached kernel only when its own file changes, so a kernel calls only kernels of the same file.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from llvmlite import ir
from numba.extending import intrinsic
from numpy.typing import NDArray

Words = NDArray[np.uint32]
Integers = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

_Function = TypeVar("_Function", bound=Callable[..., Any])


def kernel(function: _Function) -> _Function:
    """Beside a read-only package numba caches in the user's folder; where it can write nowhere, it compiles anew."""
    njit: Any = numba.njit
    # No kernel allocates, so none needs the atomic reference counts of numba's runtime.
    options = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True, "_nrt": False}
    try:
        return cast(_Function, njit(cache=True, **options)(function))
    except RuntimeError:
        return cast(_Function, njit(**options)(function))


def _prefetch(_typing_context: Any, array: Any, row: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        cell = builder.gep(data, [builder.mul(arguments[1], arguments[1].type(4))])
        address, word = builder.bitcast(cell, ir.IntType(8).as_pointer()), ir.IntType(32)
        kind = ir.FunctionType(ir.VoidType(), [address.type, word, word, word])
        # To read, into every level of cache, as data.
        builder.call(
            builder.module.declare_intrinsic("llvm.prefetch", [address.type], kind),
            [address, word(0), word(3), word(1)],
        )
        return context.get_dummy_value()

    return numba.types.void(array, numba.types.int64), generate


prefetch = cast(Callable[[Words, int], None], cast(Any, intrinsic)(_prefetch))
"""In a kernel, starts to load a row of an array of four columns. Large diagrams spend their time waiting for memory."""
