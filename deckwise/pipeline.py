"""One run, from its input to its files. The command and the Python API share it.

The engine is imported only once the input and the output folder are known to be sound.
"""

import os
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from calcs.errors import InputError
from calcs.reading import read_document
from calcs.tables import validate
from deckwise.floor_loads import floor_from_document
from deckwise.kinds import FLOOR, floors_only, kind_of
from deckwise.output.folder import OutputFolder, output_folder
from deckwise.output.names import EARLIER_RESULTS, REPORT, RESULTS_JSON, RESULTS_VTU
from deckwise.references import check_references, compare_references
from deckwise.results import Document, Results
from floors.schema import Floor

if TYPE_CHECKING:
    from building.schema import Building
    from floors.results.cases import FloorResults

Progress = Callable[[str], None]
_SAVED = "The results are saved, but without pictures."


@dataclass(frozen=True)
class Outcome:
    subject: "Floor | Building"
    results: Results
    warnings: tuple[str, ...] = ()
    """About the files; what concerns the figures is in the results' notes."""


def execute(
    source: "str | os.PathLike[str] | Floor | Building",
    out: str | os.PathLike[str] | None,
    *,
    plots: bool,
    check_mesh: bool,
    progress: Progress = lambda step: None,
    around_engine: Callable[[], AbstractContextManager[object]] = nullcontext,
) -> Outcome:
    """`around_engine` is entered for a floor's analysis alone, so it may import what the engine does."""
    path = _output_path(source, out)
    with _pointing_to_earlier_results(path):
        subject = _read(Path(source), path, progress) if isinstance(source, str | os.PathLike) else source
        if not isinstance(subject, Floor):
            return _run_building(subject, path, check_mesh, progress)
        floor = subject
        with nullcontext() if path is None else output_folder(path, progress) as folder:
            check_references(floor)
            progress("Loading the solver")
            with around_engine():
                analysis, document = _analyse(floor, check_mesh, progress)
            if folder is None:
                return Outcome(floor, Results(document))
            progress("Writing the results")
            _save(folder, analysis, document)
            problems = _draw(folder, progress) if plots else []
            return Outcome(floor, Results(document, path, folder.files), (*folder.warnings, *problems))


def _run_building(building: "Building", path: Path | None, check_mesh: bool, progress: Progress) -> Outcome:
    if check_mesh:
        raise floors_only("", "the mesh check", "leave it out: a building has no mesh")
    with nullcontext() if path is None else output_folder(path, progress) as folder:
        from building.analysis import analyse_building
        from deckwise.buildings.document import building_document

        progress("Analysing the building")
        analysis = analyse_building(building)
        document = building_document(analysis)
        if folder is None:
            return Outcome(building, Results(document))
        from deckwise.buildings.saving import save_building

        progress("Writing the results")
        save_building(folder, analysis, document)
        return Outcome(building, Results(document, path, folder.files), tuple(folder.warnings))


def _output_path(source: object, out: str | os.PathLike[str] | None) -> Path | None:
    if out is not None:
        return Path(out)
    if not isinstance(source, str | os.PathLike):
        return None
    return Path(source).parent / f"{Path(source).stem}-results"


@contextmanager
def _pointing_to_earlier_results(path: Path | None) -> Iterator[None]:
    try:
        yield
    except BaseException as error:
        if _SAVED in getattr(error, "__notes__", ()):
            raise
        with suppress(OSError):
            if path and (path / RESULTS_JSON).exists():
                error.add_note(f"The run did not finish: do not take the files in {path} as its results.")
            elif path and (path / EARLIER_RESULTS / RESULTS_JSON).exists():
                error.add_note(f"The results of an earlier run are kept in {path / EARLIER_RESULTS}.")
        raise


def _read(file: Path, path: Path | None, progress: Progress) -> "Floor | Building":
    try:
        document = read_document(file)
        if kind_of(document) == FLOOR:
            return floor_from_document(document)
        from building.schema import Building

        return validate(Building, document)
    except Exception:
        # Earlier results no longer match the file. The fault in the file is the one to report.
        with suppress(InputError, OSError):
            if path and path.is_dir():
                with output_folder(path, progress):
                    pass
        raise


def _analyse(floor: Floor, check_mesh: bool, progress: Progress) -> tuple["FloorResults", Document]:
    from deckwise.mesh_check import compare_with_finer_mesh
    from deckwise.output.floor_document import floor_document
    from floors.analysis import analyse_floor

    analysis = analyse_floor(floor, progress=progress)
    document = floor_document(analysis)
    document["references"] = compare_references(floor, document)
    if check_mesh:
        document["mesh_check"] = compare_with_finer_mesh(analysis, progress)
    return analysis, document


def _save(folder: OutputFolder, analysis: "FloorResults", document: Document) -> None:
    from deckwise.output.member_tables import MemberTables
    from deckwise.output.saving import save_results
    from deckwise.output.vtu import write_vtu
    from deckwise.report.floor import render_report
    from deckwise.summary.formats import Formats

    write_vtu(folder.draft / RESULTS_VTU, analysis)
    tables = MemberTables(document, Formats(analysis.floor)).by_file_name()
    save_results(folder, document, render_report(analysis, document), tables, [RESULTS_VTU])


def _draw(folder: OutputFolder, progress: Progress) -> list[str]:
    from deckwise.pictures.launch import PictureError, draw_pictures
    from deckwise.report.pictures import with_pictures

    progress("Drawing the pictures")
    try:
        names = draw_pictures(folder.path, folder.draft)
        report = with_pictures(
            (folder.path / REPORT).read_text("utf-8"), [folder.draft / name for name in names]
        )
        (folder.draft / REPORT).write_text(report, "utf-8")
        folder.publish(names)
        (folder.draft / REPORT).replace(folder.path / REPORT)
    except (PictureError, OSError) as error:
        return [f"{_SAVED} {error}"]
    except KeyboardInterrupt as interruption:
        interruption.add_note(_SAVED)
        raise
    return []
