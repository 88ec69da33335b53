"""`python -m deckwise`."""

from deckwise.cli import main

if __name__ == "__main__":
    main()
