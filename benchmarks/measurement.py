"""Repeating a program's run, and recording what came of it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from time import perf_counter

from fem.arrays import Floats

OURS = "Deckwise"
_MOST_RUNS, _ENOUGH_SECONDS, _TOO_LONG_TO_REPEAT = 5, 6, 30
REPEAT_RULE = (
    f"Each run is a fresh process. A program runs {_MOST_RUNS} times, or until it has had two runs and "
    f"{_ENOUGH_SECONDS} s; a run of over {_TOO_LONG_TO_REPEAT} s is not repeated. Times are those of the "
    "fastest run. Memory is the largest peak resident set of the whole process, and the baseline is its "
    "size when imports are done and the input is read."
)


class NoAnswer(Exception):
    """A program is missing, cannot take the model or failed; the message says which."""


class OverTimeLimit(NoAnswer):
    def __init__(self, limit: float) -> None:
        super().__init__(f"stopped at its time limit of {limit:g} s")


@dataclass(frozen=True, eq=False)
class Run:
    seconds: dict[str, float]
    """By phase."""
    peak_bytes: int
    baseline_bytes: int | None = None
    answer: dict[str, Floats] = field(default_factory=dict)

    @property
    def total(self) -> float:
        return sum(self.seconds.values())


@dataclass(eq=False)
class Measurement:
    program: str
    runs: list[Run] = field(default_factory=list)
    fault: str | None = None
    """Why its time may not be compared."""
    differences: dict[str, float] = field(default_factory=dict)

    @property
    def fastest(self) -> Run:
        return min(self.runs, key=lambda run: run.total)

    @property
    def peak_bytes(self) -> int:
        return max(run.peak_bytes for run in self.runs)


@dataclass(frozen=True, eq=False)
class Contest:
    """One model at one size."""

    model: str
    unknowns: int
    ours: Measurement
    peers: list[Measurement] = field(default_factory=list)
    coarse: bool = False
    """Sound programs may differ on this mesh: a disagreement bars the comparison, but fails no run."""

    @property
    def title(self) -> str:
        return f"{self.model}, {self.unknowns:,} unknowns"

    @property
    def comparable_peers(self) -> list[Measurement]:
        return [] if self.ours.fault else [peer for peer in self.peers if not peer.fault]


def measure(program: str, run: Callable[[], Run], once: bool = False) -> Measurement:
    runs: list[Run] = []
    start = perf_counter()
    while len(runs) < (1 if once else _MOST_RUNS):
        try:
            runs.append(run())
        except OverTimeLimit as reason:  # a slow repeat does not undo a run that finished
            return Measurement(program, runs, None if runs else str(reason))
        except NoAnswer as reason:
            return Measurement(program, fault=str(reason))
        if perf_counter() - start > (_ENOUGH_SECONDS if len(runs) > 1 else _TOO_LONG_TO_REPEAT):
            break
    return Measurement(program, runs)
