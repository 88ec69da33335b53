"""Floors side by side."""
