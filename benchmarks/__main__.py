"""Run the chosen models on Deckwise and on each peer. Exits with 1 if answers disagree."""

import argparse
import sys
from collections.abc import Callable
from dataclasses import replace

from benchmarks import engine
from benchmarks.comparison import agree, answer_text, difference_text
from benchmarks.models import irregular_floor, plate
from benchmarks.peers import opensees
from benchmarks.problem import Answer, PeerUnavailable, Problem
from fem.jit import thread_count

Solver = Callable[[Problem], Answer]
MODELS: dict[str, Callable[[], Problem]] = {"plate": plate.problem, "irregular": irregular_floor.problem}
PEERS: dict[str, Solver] = {"OpenSeesPy": opensees.solve}


def _fastest(solve: Solver, problem: Problem, repeats: int) -> Answer:
    return min((solve(problem) for _ in range(repeats)), key=lambda answer: answer.total_seconds)


def _compare(problem: Problem, repeats: int) -> bool:
    print(f"\n{problem.title}: {len(problem.model.xyz):,} nodes, {thread_count()} cores, best of {repeats}")
    engine.solve(problem)  # compiles or loads the kernels
    ours, sound = _fastest(engine.solve, problem, repeats), True
    print(f"  Deckwise: {answer_text(ours)}", flush=True)
    for name, solve in PEERS.items():
        try:
            theirs = _fastest(solve, problem, repeats)
        except PeerUnavailable as reason:
            print(f"  {name}: not compared, as it {reason}")
            continue
        print(f"  {name}: {answer_text(theirs)}\n    We differ by: {difference_text(problem, ours, theirs)}")
        for change, model in problem.variants.items():
            changed = engine.solve(replace(problem, model=model))
            print(f"      {change}: {difference_text(problem, changed, theirs)}")
        if agree(problem, ours, theirs):
            ratio = theirs.total_seconds / ours.total_seconds
            print(f"    The answers agree within {problem.tolerance:.1%}. Its time over ours: {ratio:.1f}")
        else:
            print(f"    The answers differ by over {problem.tolerance:.1%}, so the times are not compared.")
            sound = False
    return sound


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--model", action="append", choices=MODELS, help="default: all")
    parser.add_argument("--repeats", type=int, default=2, help="runs of each program; the fastest counts")
    options = parser.parse_args()
    sound = [_compare(MODELS[name](), max(1, options.repeats)) for name in options.model or MODELS]
    return 0 if all(sound) else 1


if __name__ == "__main__":
    sys.exit(main())
