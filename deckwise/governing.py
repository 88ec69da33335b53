"""Choosing the member that governs."""

from collections.abc import Mapping


def governing(values: Mapping[str, float]) -> str:
    """The name with the largest magnitude. Of twins in a symmetric floor, the first, whatever the round-off."""
    least = max(map(abs, values.values())) * (1 - 1e-6)
    return next(name for name, value in values.items() if abs(value) >= least)
