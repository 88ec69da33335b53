"""The hardware and the versions that a run's figures belong to."""

import os
import platform
import re
import shutil
import subprocess
from importlib.metadata import distributions, version
from pathlib import Path

from threadpoolctl import threadpool_info

from benchmarks.child_process import PEER_PYTHON, ROOT
from benchmarks.peers.blas import OPENBLAS
from fem.jit import thread_count

_PEER_PACKAGES = ("openseespy", "PyNiteFEA", "pypardiso", "mkl", "scipy", "pymetis")


def _printed(*command: str) -> str:
    if not shutil.which(command[0]):
        return "missing"
    return subprocess.run(command, capture_output=True, text=True, cwd=ROOT).stdout.strip()


def _peer_versions() -> str:
    folders = [str(folder) for folder in PEER_PYTHON.parents[1].glob("lib/*/site-packages")]
    found = {package.name.lower(): package.version for package in distributions(path=folders)}
    versions = [f"{name} {found.get(name.lower(), 'missing')}" for name in _PEER_PACKAGES]
    return ", ".join([*versions, f"CalculiX {_printed('ccx', '-v').removeprefix('This is Version ')}"])


def describe_machine() -> dict[str, str]:
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    libraries = ", ".join(f"{name} {version(name)}" for name in ("numpy", "scipy", "numba", "gmsh"))
    pools = {
        f"{pool['internal_api']} {pool['version']} ({pool.get('architecture')})"
        for pool in threadpool_info()
        if pool["user_api"] == "blas"
    }
    return {
        "Hardware": f"{processor[1] if processor else platform.machine()}, {thread_count()} cores, {memory:.0f} GiB",
        "System": f"{platform.freedesktop_os_release()['PRETTY_NAME']}, Python {platform.python_version()}",
        "Deckwise": f"{version('deckwise')} ({_printed('git', 'describe', '--always', '--dirty')}), {libraries}",
        "Our BLAS": ", ".join(sorted(pools)),
        "Peers": _peer_versions(),
        "BLAS of OpenSeesPy and CalculiX": "Debian's OpenBLAS"
        if OPENBLAS.exists()
        else "untuned: not their best",
    }
