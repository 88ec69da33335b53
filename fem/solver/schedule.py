"""Dividing the elimination tree among threads.

The tree is cut into light subtrees and the crown of supernodes above them. The tasks are fixed beforehand and
never add into the same memory, so the result does not depend on which thread takes which.
"""

import heapq
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from fem.arrays import Floats, Ints
from fem.jit import kernel, run_together, thread_count
from fem.solver.supernodes import Supernodes

# Less work than this, about half a millisecond, is not worth handing to a thread.
_LEAST_FLOPS = 2e7
_LEAST_ENTRIES = 3e5
_FLOPS_PER_UPDATE_ENTRY = 40  # moving an entry takes about as long as this much arithmetic

Span = tuple[int, int]  # a range of supernodes


@dataclass(frozen=True, eq=False)
class FactorPlan:
    """Each task is a subtree, a run of whole trees, or one supernode of the crown."""

    spans: list[Span]
    successor: list[int]  # the task that takes each task's update, or -1
    urgency: list[float]  # the work from each task's start to the root
    update_offset: Ints  # of each supernode's update, in its task's stack
    stack_size: Ints  # for each task


@dataclass(frozen=True, eq=False)
class SolvePlan:
    """Going forward, a subtree adds into spare rows of its own in place of the crown's."""

    subtrees: list[Span]  # heaviest first
    crown: Ints
    forward_rows: Ints  # the supernodes' rows, with the spare ones put in
    spare_target: Ints  # the row that each spare row stands for
    tree_of: Ints  # the root above each supernode


def plan_factorisation(supernodes: Supernodes) -> FactorPlan:
    update_size = np.diff(supernodes.row_start) ** 2
    work = supernodes.flops() + _FLOPS_PER_UPDATE_ENTRY * update_size / 2
    subtrees, crown = _cut_tree(supernodes, work, max(_LEAST_FLOPS, work.sum() / (12 * thread_count())))
    spans = sorted([*subtrees, *((supernode, supernode + 1) for supernode in crown.tolist())])
    task_at = {first: task for task, (first, _) in enumerate(spans)}
    successor = [task_at.get(int(supernodes.parent[stop - 1]), -1) for _, stop in spans]
    urgency = [float(work[first:stop].sum()) for first, stop in spans]
    for task in reversed(range(len(spans))):
        if successor[task] >= 0:
            urgency[task] += urgency[successor[task]]

    update_offset, stack_size = np.zeros_like(update_size), np.zeros(len(spans), dtype=np.int64)
    scratch = np.zeros_like(update_size), np.zeros_like(update_size)
    for task, (first, stop) in enumerate(spans):
        stack_size[task] = _lay_out_stack(
            first, stop, supernodes.parent, update_size, *scratch, update_offset
        )
    return FactorPlan(spans, successor, urgency, update_offset, stack_size)


def plan_solves(supernodes: Supernodes) -> SolvePlan:
    work = np.diff(supernodes.value_start).astype(np.float64)
    subtrees, crown = _cut_tree(supernodes, work, max(_LEAST_ENTRIES, work.sum() / (2.5 * thread_count())))
    row_start, forward_rows = supernodes.row_start, supernodes.rows.copy()
    next_spare, targets = supernodes.column_start[-1], [np.empty(0, dtype=np.int64)]
    for first, stop in subtrees:
        targets.append(supernodes.rows[row_start[stop - 1] : row_start[stop]])
        rows = forward_rows[row_start[first] : row_start[stop]]
        outside = np.flatnonzero(rows >= supernodes.column_start[stop])
        rows[outside] = next_spare + np.searchsorted(targets[-1], rows[outside])
        next_spare += len(targets[-1])
    subtrees.sort(key=lambda span: supernodes.value_start[span[0]] - supernodes.value_start[span[1]])
    tree_of = np.searchsorted(np.flatnonzero(supernodes.parent < 0), np.arange(len(work)))
    return SolvePlan(subtrees, crown, forward_rows, np.concatenate(targets), tree_of)


def _cut_tree(supernodes: Supernodes, work: Floats, limit: float) -> tuple[list[Span], Ints]:
    """The largest subtrees with at most `limit` of work, small trees taken together; and the crown."""
    before = np.concatenate([[0.0], np.cumsum(work)])
    parent, first_descendant = supernodes.parent, supernodes.first_descendant
    heavy = before[1:] - before[first_descendant] > limit
    spans: list[Span] = []
    for root in np.flatnonzero(~heavy & ((parent < 0) | heavy[parent])).tolist():
        first = int(first_descendant[root])
        follows_a_tree = parent[root] < 0 and spans and spans[-1][1] == first
        if follows_a_tree and before[root + 1] - before[spans[-1][0]] <= limit:
            first = spans.pop()[0]
        spans.append((first, root + 1))
    return spans, np.flatnonzero(heavy)


@kernel
def _lay_out_stack(
    first: int, stop: int, parent: Ints, update_size: Ints, at_top: Ints, consumed: Ints, offset: Ints
) -> int:
    """Place the updates within a task, all but its last, and return the room that they need.

    Generations use the two ends of the stack in turn, so an update never has to be moved.
    """
    for supernode in range(stop - 2, first - 1, -1):
        at_top[supernode] = parent[supernode] >= 0 and not at_top[parent[supernode]]
    bottom = top = peak = 0
    for supernode in range(first, stop - 1):
        if at_top[supernode]:
            top += update_size[supernode]
            offset[supernode] = -top
            peak = max(peak, bottom + top)
            bottom -= consumed[supernode]
        else:
            offset[supernode] = bottom
            bottom += update_size[supernode]
            peak = max(peak, bottom + top)
            top -= consumed[supernode]
        if parent[supernode] >= 0:
            consumed[parent[supernode]] += update_size[supernode]
    for supernode in range(first, stop - 1):
        if at_top[supernode]:
            offset[supernode] += peak
    return peak


def run_tasks(run: Callable[[int], bool], successor: Sequence[int], urgency: Sequence[float]) -> None:
    """Run each task once all that lead to it have returned True, the most urgent first."""
    waiting_for = [0] * len(successor)
    for task in successor:
        if task >= 0:
            waiting_for[task] += 1
    ready = sorted((-urgency[task], task) for task, count in enumerate(waiting_for) if count == 0)
    lock = threading.Lock()
    abandoned = threading.Event()

    def work() -> None:
        # A finished task frees at most one other, so a thread that finds none ready is not needed again.
        freed = -1
        try:
            while not abandoned.is_set():
                with lock:
                    if freed >= 0:
                        waiting_for[freed] -= 1
                        if waiting_for[freed] == 0:
                            heapq.heappush(ready, (-urgency[freed], freed))
                    if not ready:
                        return
                    task = heapq.heappop(ready)[1]
                freed = successor[task] if run(task) else -1
        except BaseException:
            abandoned.set()
            raise

    run_together([work] * min(thread_count(), len(ready)))
