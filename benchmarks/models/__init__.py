"""The models. Each `problem(unknowns)` builds one with about that many."""
