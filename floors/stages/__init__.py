"""The floor as `fem` models: the bare steel, the composite floor, and the floor in vibration."""
