"""A building's files."""

from building.analysis import BuildingResults
from deckwise.buildings.report import render_report
from deckwise.buildings.tables import StoreyTables
from deckwise.output.folder import OutputFolder
from deckwise.output.saving import save_results
from deckwise.results import Document
from deckwise.summary.formats import Formats


def save_building(folder: OutputFolder, analysis: BuildingResults, document: Document) -> None:
    tables = StoreyTables(document, Formats(analysis.building)).by_file_name()
    save_results(folder, document, render_report(analysis, document), tables)
