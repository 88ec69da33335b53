"""Mechanics on plain arrays: elements, constraints, assembly, factorisation and modes."""
