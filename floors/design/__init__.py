"""Design of a floor: the hand method, code checks, shear connectors and sizing."""
