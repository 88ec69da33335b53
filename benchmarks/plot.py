"""Time and memory against unknowns, on logarithmic axes: a column for each section."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from benchmarks.report import Section

_MARKERS = "os^Dv"


def _draw_section(section: Section, time: Axes, memory: Axes) -> None:
    """A colour for each program and a marker for each model. Only answers that agree are drawn."""
    curves = defaultdict(list)
    for contest in section.contests:
        for entry in (contest.ours, *contest.comparable_peers):
            if entry.runs:
                point = contest.unknowns, entry.fastest.total, entry.peak_bytes / 1e6
                curves[entry.program, contest.model].append(point)
    programs = list(dict.fromkeys(program for program, _ in curves))
    models = list(dict.fromkeys(model for _, model in curves))
    for (program, model), points in curves.items():
        unknowns, seconds, megabytes = zip(*points, strict=True)
        style = f"C{programs.index(program)}{_MARKERS[models.index(model)]}-"
        time.loglog(unknowns, seconds, style, linewidth=1)
        memory.loglog(unknowns, megabytes, style, linewidth=1)
    for index, program in enumerate(programs):
        memory.plot([], [], f"C{index}", label=program)
    for index, model in enumerate(models):
        memory.plot([], [], _MARKERS[index], color="grey", label=model)
    memory.legend(loc="upper center", bbox_to_anchor=(0.5, -0.2), ncols=2, fontsize="small", frameon=False)
    time.set(title=section.title, ylabel="Time, s")
    memory.set(xlabel="Unknowns", ylabel="Peak memory, MB")
    for axes in (time, memory):
        axes.grid(which="both", alpha=0.2)
        axes.tick_params(which="minor", labelbottom=False, labelleft=False)
        if curves:
            low, high = np.log10(axes.get_ylim())
            axes.set(xlim=(5e3, 2e6), ylim=(10 ** np.floor(low), 10 ** np.ceil(high)))


def save_plot(sections: Sequence[Section], path: Path) -> None:
    figure = Figure(figsize=(4.8 * len(sections), 7.5), layout="constrained")
    grid = figure.subplots(2, len(sections), sharex=True, squeeze=False)
    for section, (time, memory) in zip(sections, grid.T, strict=True):
        _draw_section(section, time, memory)
    figure.savefig(path, dpi=110)
