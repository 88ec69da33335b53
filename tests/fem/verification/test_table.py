"""Every row of the verification table meets its tolerance, or is a listed limit that has not moved."""

import pytest

from tests.fem.verification.table import CASES, KNOWN_LIMITS


@pytest.mark.parametrize(("element", "case"), CASES)
def test_benchmark(element, case):
    missed, listed = {}, {}
    for row in CASES[element, case]():
        if not row.passed:
            missed[row.name] = row.error
        if (element, row.name) in KNOWN_LIMITS:
            listed[row.name] = KNOWN_LIMITS[element, row.name][0]
    assert missed == pytest.approx(listed, abs=1e-3)  # a regression snapshot, to the digits listed
