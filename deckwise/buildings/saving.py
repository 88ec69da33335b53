"""A building's files."""

from building.analysis import BuildingResults
from deckwise.output.folder import OutputFolder
from deckwise.output.json_file import write_json
from deckwise.output.names import RESULTS_JSON
from deckwise.results import Document


def save_building(folder: OutputFolder, analysis: BuildingResults, document: Document) -> None:
    write_json(folder.draft / RESULTS_JSON, document)
    folder.publish([RESULTS_JSON])
    folder.discard_earlier()
