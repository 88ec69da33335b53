"""What things are called in a results folder."""

RESULTS_JSON = "results.json"
RESULTS_VTU = "results.vtu"
REPORT = "report.html"
EARLIER_RESULTS = "earlier-results-not-current"
EARLIER_NOTE = "README.txt"
DRAFT = ".deckwise-draft"
LEDGER = ".deckwise-files"
