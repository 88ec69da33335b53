"""The design's outcome in words, the same in the terminal, the report and the tables."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

Entry = Mapping[str, Any]

METHODS = {"fe": "FE", "hand": "hand", "both": "both", None: "-"}
VERDICTS = {"pass": "pass", "fail": "FAIL", "incomplete": "NOT CHECKED"}
_BY = {"fe": "by FE", "hand": "by hand"}


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def ratio_text(ratio: float | None, decimals: int = 2) -> str:
    """A failure never reads 1.00: it is given another decimal, rounded up."""
    if ratio is None:
        return "-"
    if ratio > 1 + 1e-9 and round(ratio, decimals) <= 1:
        return f"{math.ceil(ratio * 10 ** (decimals + 1)) / 10 ** (decimals + 1):.{decimals + 1}f}"
    return f"{ratio:.{decimals}f}"


def difference_text(entry: Entry) -> str:
    change = "-" if entry["difference"] is None else f"{round(entry['difference'], 2) + 0.0:+.0%}"
    return change + ("*" if entry["large"] else "")


def check_title(name: str) -> str:
    return name.replace("-", " ")


def check_result(passed: bool, ratio: float | None) -> str:
    return VERDICTS["pass" if passed else "incomplete" if ratio is None else "fail"]


def listed(names: Sequence[str], most: int) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def headline(design: Entry, checks: int) -> str:
    failed, not_made, edition = design["failed"], design["not_made"], design["edition"]
    missing = f"{counted(not_made, 'check')} could not be made"
    if failed:
        more = f", and {missing}" if not_made else ""
        return f"FAILS {edition}: {failed:,} of {checks:,} checks fail{'s' * (failed == 1)}{more}."
    if not_made:
        return f"NOT SHOWN TO PASS {edition}: {missing}. The other {checks - not_made:,} pass."
    return f"PASSES {edition}: all {checks:,} checks pass."


def worst_text(design: Entry, place: str) -> str:
    """`place` is the worst member's name, as the medium shows users' text."""
    worst = design["worst"]
    return (
        f"Highest utilisation {ratio_text(design['utilisation'])}: {check_title(worst['name'])} "
        f"{_BY[worst['method']]}, in {place}."
    )


def method_text(design: Entry) -> str:
    fe, hand = design["by_method"]["fe"], design["by_method"]["hand"]
    if fe is None or hand is None:
        return f"The beams are checked {_BY[design['governs']]} alone." if design["governs"] else ""
    if design["governs"] == "both":
        return f"The two methods govern the beams equally, at {ratio_text(fe)}."
    leader = "The hand method" if design["governs"] == "hand" else "The FE analysis"
    return f"{leader} governs the beams: {ratio_text(hand)} by hand, {ratio_text(fe)} by FE. Both must pass."


def shortfalls(checks: Iterable[Entry]) -> list[tuple[str, list[str]]]:
    """Each kind of failure, worst first, then each kind of check not made; with the members that it concerns."""
    failed, not_made = defaultdict(list), defaultdict(list)
    for check in checks:
        if check["ratio"] is None:
            not_made[check["name"], check["reason"]].append(check["member"])
        elif not check["passed"]:
            failed[check["name"], check["method"], check["clause"]].append((check["ratio"], check["member"]))
    lines = []
    for (name, method, clause), found in sorted(failed.items(), key=lambda item: -max(item[1])[0]):
        found.sort(key=lambda one: -round(one[0], 6))
        high, low = ratio_text(found[0][0]), ratio_text(found[-1][0])
        ratios = high if high == low else f"{low} to {high}"
        text = f"Fails {check_title(name)} {_BY[method]} ({clause}), ratio {ratios}"
        lines.append((text, list(dict.fromkeys(member for _, member in found))))
    for (name, reason), members in not_made.items():
        lines.append(
            (f"Not checked: {check_title(name)} ({reason.rstrip('.')})", list(dict.fromkeys(members)))
        )
    return lines
