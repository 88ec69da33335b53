"""The lightest sections that pass."""
