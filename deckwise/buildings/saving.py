"""A building's files."""

from building.analysis import BuildingResults
from deckwise.buildings.report import render_report
from deckwise.buildings.tables import StoreyTables
from deckwise.output.csv_file import write_csv
from deckwise.output.folder import OutputFolder
from deckwise.output.json_file import write_json
from deckwise.output.names import REPORT, RESULTS_JSON
from deckwise.results import Document
from deckwise.summary.formats import Formats


def save_building(folder: OutputFolder, analysis: BuildingResults, document: Document) -> None:
    write_json(folder.draft / RESULTS_JSON, document)
    (folder.draft / REPORT).write_text(render_report(analysis, document), "utf-8")
    tables = StoreyTables(document, Formats(analysis.building)).by_file_name()
    for name, rows in tables.items():
        write_csv(folder.draft / name, rows)
    folder.publish([REPORT, *tables, RESULTS_JSON])  # results.json comes last: it vouches for the rest
    folder.discard_earlier()
