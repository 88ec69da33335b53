"""Clauses for steel members, shared by floors and frames: one module for each code and edition."""
