"""One run at a time in a results folder."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Lock

if sys.platform == "win32":
    _TURNS: dict[Path, Lock] = {}

    @contextmanager
    def locked_folder(path: Path, waiting: Callable[[], None]) -> Iterator[None]:
        """Make the folder and hold it. Windows cannot lock a folder, so only threads take turns."""
        turn = _TURNS.setdefault(path.resolve(), Lock())
        if turn.locked():
            waiting()
        with turn:
            path.mkdir(parents=True, exist_ok=True)
            yield

else:
    import fcntl

    @contextmanager
    def locked_folder(path: Path, waiting: Callable[[], None]) -> Iterator[None]:
        """Make the folder and hold it. The system lets go if the process dies, so no lock goes stale."""
        while True:
            path.mkdir(parents=True, exist_ok=True)
            handle = os.open(path, os.O_RDONLY)
            try:
                with suppress(OSError):  # some network drives have no locks
                    try:
                        fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
                    except BlockingIOError:
                        waiting()
                        fcntl.flock(handle, fcntl.LOCK_EX)
                # The run that we waited for may have failed and removed the folder.
                if path.exists() and os.path.samestat(os.fstat(handle), path.stat()):
                    yield
                    return
            finally:
                os.close(handle)
