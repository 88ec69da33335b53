"""Running a peer's script in the peers' own environment, with files for its input and output."""

import json
import os
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from benchmarks.problem import Answer, PeerUnavailable

PEER_PYTHON = Path(__file__).parents[2] / ".venv-peers" / "bin" / "python"
_PATIENCE = 600  # seconds


def run_script(script: Path, job: dict[str, Any], environment: dict[str, str]) -> Answer:
    """The script takes two paths: it reads `job` as JSON from one, and writes an `Answer`'s fields to the other."""
    if not PEER_PYTHON.exists():
        raise PeerUnavailable("is not installed: `make bench` installs it")
    with TemporaryDirectory() as folder:
        given, result = Path(folder, "job.json"), Path(folder, "answer.json")
        given.write_text(json.dumps(job, default=np.ndarray.tolist))
        command: list[str | Path] = [PEER_PYTHON, "-I", script, given, result]
        try:
            child = subprocess.run(
                command, env=os.environ | environment, capture_output=True, text=True, timeout=_PATIENCE
            )
        except subprocess.TimeoutExpired:
            raise PeerUnavailable(f"took over {_PATIENCE} s") from None
        if child.returncode or not result.exists():
            state = "is not installed" if "ModuleNotFoundError" in child.stderr else "failed"
            raise PeerUnavailable(f"{state} (exit {child.returncode}): {child.stderr.strip()[-400:]}")
        answer = json.loads(result.read_text())
    deflection, reaction, frequency = (
        np.array(answer[key]) for key in ("deflection", "reaction", "frequency")
    )
    return Answer(deflection, reaction, frequency, answer["seconds"])
