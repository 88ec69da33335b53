"""Floor vibration: footfall and rhythmic response from the modes, and the hand rules beside them."""
