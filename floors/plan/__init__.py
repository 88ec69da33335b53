"""The floor in plan: its lines joined into one graph, and the faces between them."""
