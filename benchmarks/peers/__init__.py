"""One module for each other program, with a `solve(problem)` that runs it in a child process."""
