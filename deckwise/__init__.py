"""Finite-element analysis and design of steel-concrete composite floors."""
