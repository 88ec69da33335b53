"""One module for each model, with a `problem()` that builds it."""
