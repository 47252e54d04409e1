"""The files that a command writes from its result. None of them may replace an input.

A writer is imported only if its file is asked for.
"""

from __future__ import annotations

import argparse
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Callable

from ... import core
from ..errors import InputError
from ..file_access import same_file, spare_inputs
from ..findings import Finding, texts_of
from ..findings import hand_over as about_hand_over
from ..job.storage import JOB_SUFFIX, read_job
from ..language import say, spoken
from ..monitor import Monitor
from ..reading.companions import files_of
from ..reading.files import table_pair
from ..reading.tables.point_list import checked_order
from ..results.report_options import ReportOptions
from ..results.result import Result
from ..writing.text import write_text
from .arguments import report_options_of
from .summaries import bullets

HAND_OVERS = ("points", "dxf", "landxml")
OUTPUTS = ("json", "geopackage", "report", "coordinates", "series", "plot", *HAND_OVERS)  # by their flags
PLOTTED = 5  # stations, unless the user names them. More curves would hide each other


def _asked(options: argparse.Namespace) -> dict[str, str]:
    return {flag: path for flag in OUTPUTS if (path := getattr(options, flag, None))}


def check_outputs(options: argparse.Namespace, paths: Sequence[str]) -> None:
    """Refuses before the run what could not be written after it. `paths` are the networks."""
    asked = _asked(options)
    _report_options(options, paths)
    if "points" in asked:
        checked_order(options.points_order)
    if getattr(options, "ground", False) and not asked.keys() & HAND_OVERS:
        raise InputError(say("--ground says which coordinates are handed over. Add --points, --dxf or --landxml."))
    if getattr(options, "plot_stations", "") and "plot" not in asked:
        raise InputError(say("--plot-stations says which stations are drawn. Add --plot FILE.svg."))
    if getattr(options, "since", "") and "report" not in asked:
        raise InputError(say("--since says where the report's period begins. Add --report FILE.html."))
    first: dict[str, str] = {}
    for flag, path in asked.items():
        if hasattr(options, "store") and (_spelled(path) == _spelled(options.store) or same_file(path, options.store)):
            raise InputError(
                say("{path} is the store, which would be lost. Choose another name for --{flag}.", path=path, flag=flag)
            )
        other = first.setdefault(_spelled(path), flag)
        if other != flag:
            raise InputError(
                say(
                    "--{other} and --{flag} both name {path}. Give each a file of its own.",
                    other=other,
                    flag=flag,
                    path=path,
                )
            )
    existing = {flag: path for flag, path in asked.items() if os.path.isfile(path)}
    inputs = _inputs(options, paths) if existing else []
    for flag, path in existing.items():
        # To repeat a run from its own JSON result loses nothing.
        settings = [options.settings] if options.settings and flag != "json" else []
        spare_inputs(path, [*inputs, *settings])


def _spelled(path: str) -> str:
    """One spelling for a file that need not exist yet."""
    return os.path.normcase(os.path.realpath(path))


def _report_options(options: argparse.Namespace, paths: Sequence[str]) -> ReportOptions:
    stored = (read_job(path).report for path in paths if Path(path).suffix.lower() == JOB_SUFFIX)
    return report_options_of(options, next(stored, ReportOptions()))


def _inputs(options: argparse.Namespace, paths: Sequence[str]) -> list[Path]:
    """Every file that the command reads."""
    named = [*paths, *getattr(options, "control", ()), *getattr(options, "approximate", ())]
    named += filter(None, [getattr(options, "constraints", None), options.logo])
    for path in paths:
        if Path(path).suffix.lower() == JOB_SUFFIX:
            named += [name for source in read_job(path).sources for name in (source.path, source.origin) if name]
    if folders := [path for path in named if os.path.isdir(path)]:
        from ..job.sources import sources_in

        named += [source.path for source in sources_in(folders)[0]]
    return [file for path in map(Path, named) for file in (*files_of(path), *table_pair(path))]


def write_outputs(
    result: Result, options: argparse.Namespace, paths: Sequence[str], monitor: Monitor
) -> tuple[list[str], list[str]]:
    """A paragraph for each file about which there is something to say, and a sentence for each that failed."""
    writers: dict[str, Callable[[str], list[Finding] | None]] = {
        "json": lambda path: core.write_json(result, path),
        "geopackage": lambda path: core.write_result_tables(result, path, monitor),
        "report": lambda path: core.write_report(result, path, _report_options(options, paths)),
        "coordinates": lambda path: core.write_coordinates(result, path),
        "series": lambda path: _write_series(result, path),
        "plot": lambda path: _write_plot(result, path, options.plot_stations),
        "points": lambda path: [
            *core.write_points(result, path, options.points_order, options.ground),
            *_among_sources(Path(path), paths),
        ],
        "dxf": lambda path: core.write_dxf(result, path, options.ground, monitor=monitor),
        "landxml": lambda path: core.write_landxml(result, path, options.ground, monitor),
    }
    remarks, unwritten = [], []
    for flag, path in _asked(options).items():
        monitor.progress(0.97, say("Writing {path}", path=path))
        try:
            findings = writers[flag](path)
        except InputError as error:
            # One file left open in a spreadsheet must not cost the other outputs of a long run.
            unwritten.append(str(error))
            continue
        if findings:
            remarks.append("\n".join([spoken("About {path}:", path=path), *bullets(texts_of(findings))]))
    return remarks, unwritten


def _write_series(result: Result, path: str) -> None:
    from ..writing.series_csv import write_series

    write_series(result, path)


def _write_plot(result: Result, path: str, names: str) -> None:
    from ..writing.report.series_plots import series_plot

    stations = [name.strip() for name in names.split(",") if name.strip()]
    plot = series_plot(result, stations or result.stations["id"][result.stations.worst_first[:PLOTTED]].tolist())
    if not plot:
        raise InputError(
            say(
                "{path} is not written, since these stations have no series yet. Add epochs, or name others.", path=path
            )
        )
    write_text(Path(path), [plot])


def _among_sources(output: Path, paths: Sequence[str]) -> list[Finding]:
    """Nothing tells a point list that was written here from a list of control."""
    folder = output.absolute().parent
    if any(same_file(folder, path) for path in paths) and not table_pair(folder):
        return [about_hand_over.AMONG_THE_SOURCES(file=output.name)]
    return []
