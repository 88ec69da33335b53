"""Gmsh keeps one global state: take it in turn, and leave it as it was found."""

import ctypes
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock
from typing import Any

_TURN = Lock()


@contextmanager
def _keeping_sigpipe() -> Iterator[None]:
    """Gmsh makes a closed pipe kill the whole program. Unlike `signal.signal`, this undoes it in any thread."""
    if sys.platform == "win32":
        yield
        return
    get = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.c_int)(("PyOS_getsig", ctypes.pythonapi))
    put = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.c_int, ctypes.c_void_p)(("PyOS_setsig", ctypes.pythonapi))
    handler = get(signal.SIGPIPE)
    try:
        yield
    finally:
        put(signal.SIGPIPE, handler)


@contextmanager
def gmsh_model(options: dict[str, float]) -> Iterator[Any]:
    """An empty model of our own, in a Gmsh that the calling program may be using too."""
    try:
        import gmsh
    except OSError as missing:
        raise RuntimeError(
            f"Gmsh cannot load a system library ({missing}). On Debian or Ubuntu, install "
            "libglu1-mesa libgl1 libxcursor1 libxft2 libxinerama1 libgomp1."
        ) from missing

    with _TURN:
        borrowed = gmsh.isInitialized()
        if not borrowed:
            with _keeping_sigpipe():
                gmsh.initialize([], readConfigFiles=False, interruptible=False)
        before = {name: gmsh.option.getNumber(name) for name in options}
        current = gmsh.model.getCurrent()
        try:
            for name, value in options.items():
                gmsh.option.setNumber(name, value)
            gmsh.model.add("deckwise")
            yield gmsh.model
        finally:
            if borrowed:
                gmsh.model.remove()
                gmsh.model.setCurrent(current)
                for name, value in before.items():
                    gmsh.option.setNumber(name, value)
            else:
                gmsh.finalize()
