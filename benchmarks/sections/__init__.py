"""The parts of the benchmark. Each `run(quick)` returns its measurements and its targets."""
