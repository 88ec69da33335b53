"""A composite floor: its model, mesh, construction stages and results."""
