"""Running a program in a fresh process, with a time limit, and reading its peak memory."""

import json
import os
import shutil
import signal
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import NamedTemporaryFile, TemporaryDirectory
from time import perf_counter
from typing import Any

import numpy as np

from benchmarks.measurement import NoAnswer, OverTimeLimit, Run

ROOT = Path(__file__).parents[1]
PEER_PYTHON = ROOT / ".venv-peers" / "bin" / "python"
NOT_INSTALLED = "not installed: `make bench` installs it"
TIME_LIMIT = 300.0  # s
Command = Sequence[str | Path]


@dataclass(frozen=True)
class Finished:
    seconds: float
    peak_bytes: int
    output: str


def run_process(
    command: Command,
    environment: Mapping[str, str] | None = None,
    limit: float = TIME_LIMIT,
    good_exits: tuple[int, ...] = (0,),
) -> Finished:
    """GNU time stands in between, because a direct child inherits this process's peak memory as its own."""
    if not shutil.which("time"):
        raise NoAnswer("not measured: GNU time is missing, and `make bench` installs it")
    if not shutil.which(command[0]):
        raise NoAnswer(NOT_INSTALLED)
    with NamedTemporaryFile("r") as usage:
        start = perf_counter()
        with subprocess.Popen(
            ["time", "--format=%M", f"--output={usage.name}", *command],
            cwd=ROOT,
            env={**os.environ, **(environment or {})},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            start_new_session=True,
        ) as child:
            try:
                output, _ = child.communicate(timeout=limit)
            except subprocess.TimeoutExpired:
                raise OverTimeLimit(limit) from None
            finally:
                if child.poll() is None:
                    os.killpg(child.pid, signal.SIGKILL)
        seconds = perf_counter() - start
        if "ModuleNotFoundError" in output:
            raise NoAnswer(NOT_INSTALLED)
        if child.returncode not in good_exits:
            raise NoAnswer(f"failed (exit {child.returncode}): {' '.join(output.split())[-300:]}")
        return Finished(seconds, 1024 * int(usage.read().split()[-1]), output)


def run_script(
    command: Command, environment: Mapping[str, str] | None = None, limit: float = TIME_LIMIT
) -> Run:
    """The script is given one more path, where it writes `seconds`, `baseline_kib` and its answer as JSON."""
    with TemporaryDirectory() as folder:
        result = Path(folder, "answer.json")
        finished = run_process([*command, result], environment, limit)
        if not result.exists():
            raise NoAnswer(f"failed without an answer: {' '.join(finished.output.split())[-300:]}")
        answer = json.loads(result.read_text())
    seconds, baseline = answer.pop("seconds"), answer.pop("baseline_kib")
    arrays = {name: np.array(values) for name, values in answer.items()}
    return Run(seconds, finished.peak_bytes, baseline and 1024 * baseline, arrays)


def run_peer_script(name: str, job: dict[str, Any], environment: Mapping[str, str], limit: float) -> Run:
    """Run a script of `peers/` in the peers' environment, on a JSON file that holds the job."""
    with TemporaryDirectory() as folder:
        given = Path(folder, "job.json")
        given.write_text(json.dumps(job, default=np.ndarray.tolist))
        script = Path(__file__).with_name("peers") / name
        return run_script([PEER_PYTHON, "-I", script, given], environment, limit)
