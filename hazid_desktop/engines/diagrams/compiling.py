"""How kernels are compiled, and the arrays that they take.

numba renews a cached kernel only when its own file changes, so a kernel calls only kernels of the same file.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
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
