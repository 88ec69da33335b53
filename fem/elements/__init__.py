"""Element kernels: one element a module, each with its compiled loop over all elements."""
