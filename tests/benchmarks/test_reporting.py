"""A peer that is missing, slow or wrong is shown as such, and is never a win."""

import numpy as np
import pytest

from benchmarks.comparison import check_agreement, solution_differences
from benchmarks.measurement import OURS, Contest, Measurement, NoAnswer, OverTimeLimit, Run, measure
from benchmarks.report import contest_markdown
from benchmarks.sections.analysis import targets
from benchmarks.sections.scaling import growth_targets


def finished(program, seconds, solution=1.0, peak=10**8):
    return Measurement(program, [Run({"solve": seconds}, peak, answer={"solution": np.array([solution])})])


def stopped(reason):
    def run():
        raise reason

    return measure("Peer", run)


def contest_with(*peers):
    contest = Contest("Plate", 100_000, finished(OURS, 1.0), list(peers))
    check_agreement(contest, solution_differences, 0.01)
    return contest


@pytest.mark.parametrize(
    ("peer", "shown"),
    [
        (stopped(NoAnswer("not installed")), "not installed"),
        (stopped(OverTimeLimit(40)), "time limit of 40 s"),
        (finished("Peer", 100.0, solution=1.1), "disagrees by over 1%"),
        (finished("Peer", 100.0, solution=np.nan), "disagrees"),
    ],
)
def test_a_peer_without_a_sound_answer_is_shown_and_not_beaten(peer, shown):
    contest = contest_with(peer)
    row = contest_markdown(contest).splitlines()[-1]
    assert shown in row
    assert row.split(" | ")[2] == "-"
    assert [target.met for target in targets(contest, judged=True)] == [None, None]


def test_the_fastest_agreeing_peer_sets_the_target():
    peers = finished("Slow", 50.0), finished("Fast", 10.0, peak=2 * 10**8), stopped(OverTimeLimit(40))
    speed, memory = targets(contest_with(*peers), judged=True)
    assert (speed.met, memory.met) == (False, True)
    assert speed.reached == "10.0 times Fast (not compared: Peer)"


def test_growth_is_scaled_to_ten_times_the_unknowns():
    small = Contest("Floor", 1_000, finished(OURS, 1.0, peak=1))
    large = Contest("Floor", 100_000, finished(OURS, 625.0, peak=100))
    time, memory = growth_targets(small, large, judged=True)
    assert (time.reached, time.met, memory.reached, memory.met) == ("25.0 times", False, "10.0 times", True)
