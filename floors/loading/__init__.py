"""The loads on the mesh, and the way they reach the bare steel."""
