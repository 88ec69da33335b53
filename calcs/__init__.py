"""What every calculation shares: units, reading input, materials and section tables."""
