"""What an analysis returns, in SI and by the user's names."""
