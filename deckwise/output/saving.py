"""The files that every run writes."""

from collections.abc import Mapping, Sequence
from typing import Any

from deckwise.output.csv_file import write_csv
from deckwise.output.folder import OutputFolder
from deckwise.output.json_file import write_json
from deckwise.output.names import REPORT, RESULTS_JSON
from deckwise.results import Document


def save_results(
    folder: OutputFolder,
    document: Document,
    report: str,
    tables: Mapping[str, Any],
    drafted: Sequence[str] = (),
) -> None:
    """`drafted` names the files that the caller has already put in the draft folder."""
    write_json(folder.draft / RESULTS_JSON, document)
    (folder.draft / REPORT).write_text(report, "utf-8")
    for name, rows in tables.items():
        write_csv(folder.draft / name, rows)
    folder.publish(
        [REPORT, *tables, *drafted, RESULTS_JSON]
    )  # results.json comes last: it vouches for the rest
    folder.discard_earlier()
