"""The fastest BLAS for the peers that take the system's."""

import sysconfig
from pathlib import Path

OPENBLAS = Path("/usr/lib", sysconfig.get_config_var("MULTIARCH") or "", "openblas-pthread")


def tuned_blas(threads: int) -> dict[str, str]:
    """OpenSeesPy's wheel brings the reference BLAS, and Debian's OpenBLAS does not recognise newer processors."""
    if not OPENBLAS.exists():
        return {}
    flags = Path("/proc/cpuinfo").read_text().split()
    core = "SkylakeX" if "avx512f" in flags else "Haswell" if "avx2" in flags else None
    libraries = f"{OPENBLAS / 'libblas.so.3'}:{OPENBLAS / 'liblapack.so.3'}"
    return {"LD_PRELOAD": libraries, "OPENBLAS_NUM_THREADS": str(threads)} | (
        {"OPENBLAS_CORETYPE": core} if core else {}
    )
