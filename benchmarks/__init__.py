"""Deckwise beside other programs on the same meshes. Run with `make bench`."""
