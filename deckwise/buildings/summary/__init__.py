"""A building's summary in the terminal, in the user's units. Its figures are those of results.json."""

from building.schema import Building
from deckwise.results import Results
from deckwise.terminal import Terminal
from deckwise.wording import headline


def print_summary(terminal: Terminal, building: Building, results: Results) -> None:
    terminal.say(building.title or "Untitled building", "bold")
    terminal.say(headline({**results.design, "vibration": None}, len(results.checks)))
