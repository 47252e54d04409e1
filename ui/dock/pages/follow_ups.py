"""What the user can do next with a result: investigate it, and act on its rows."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable, NamedTuple, Protocol

from ....core.analyses.hunting.tracing import trace
from ....core.errors import InputError
from ....core.network.keys import key_of, matching
from ....core.results.result import Result
from ...map import map_view
from ...qt import tr
from .network import NetworkPage
from .plan import PlanPage


class ResultsPage(Protocol):
    """What an action needs of the page that shows the tables."""

    tables: Any
    view: Any

    def open_table(self, name: str) -> None: ...

    def follow_series(self, pick_tool: Any) -> None: ...


class RowAction(NamedTuple):
    text: str
    meaning: str
    applies: Callable[[Result, str], bool]  # to a result's table
    action: Callable[[ResultsPage], Any]


def _on(tables: str, analyses: str = "adjust design") -> Callable[[Result, str], bool]:
    return lambda result, name: name in tables.split() and result.analysis in analyses.split()


class FollowUps:
    def __init__(self, network: NetworkPage, plan: PlanPage) -> None:
        self.workbench, self._network, self._plan = network.workbench, network, plan
        self.row_actions = {
            "accept": RowAction(
                tr("Accept"),
                tr("Exclude the selected suspects, or all if none is selected. The input layers stay as they are."),
                _on("suspects"),
                partial(self._exclude, or_all=True),
            ),
            "exclude": RowAction(
                tr("Exclude"),
                tr("Keep the selected observations out. The input layers stay as they are."),
                _on("observations spare"),
                self._exclude,
            ),
            "readmit": RowAction(
                tr("Readmit"),
                tr("Take the selected exclusions back, or all if none is selected."),
                _on("exclusions"),
                self._readmit,
            ),
            "trace": RowAction(
                tr("Influence"),
                tr("Show how an error in the selected observation moves every station."),
                _on("observations suspects"),
                self._trace,
            ),
            "group": RowAction(
                tr("Test as a group"),
                tr("Test together the observations that are selected on the map or in the table."),
                _on("observations explanations", "adjust"),
                self._test_group,
            ),
            "adopt": RowAction(
                tr("Adopt the weights"),
                tr("Scale each group's sigmas as estimated, and adjust again."),
                _on("variance_components"),
                self._adopt,
            ),
            "add": RowAction(
                tr("Add to the plan"),
                tr("Add the selected proposals, or all if none is selected."),
                _on("proposals", "design"),
                lambda page: plan.add_proposals(self._rows(page, True)),
            ),
            "series": RowAction(
                tr("Time series"),
                tr("Plot the selected station, or the one that you click on the map."),
                lambda result, _: "series" in result.tables,
                lambda page: page.follow_series(network.pick_tool),
            ),
        }

    def investigations(self) -> list[tuple[str, str, Callable[[], Any]]]:
        run = partial(self._network.run, snoop=False, robust="none")
        return [
            (
                tr("Hunt blunders (data snooping)"),
                tr("Set aside one suspect at a time, and retest."),
                partial(run, snoop=True),
            ),
            (tr("Robust estimate: L1"), tr("Least absolute residuals."), partial(run, robust="l1")),
            (tr("Robust estimate: Huber"), tr("Lower the weight of large residuals."), partial(run, robust="huber")),
            (
                tr("Robust estimate: Danish"),
                tr("Lower the weight of large residuals to nothing."),
                partial(run, robust="danish"),
            ),
            (
                tr("Test apart from the control"),
                tr("Adjust once under minimal constraints."),
                partial(run, datum="minimal"),
            ),
            (tr("Misclosures"), tr("Close loops, triangles and traverses."), partial(run, misclosures_only=True)),
            (
                tr("Variance components"),
                tr("Estimate the weight of each group."),
                partial(self._network.run, variance_components=True),
            ),
            (
                tr("What to measure next"),
                tr("Propose observations that meet the criteria of the Plan tab."),
                partial(run, improve=True),
            ),
        ]

    def _rows(self, page: ResultsPage, or_all: bool) -> list[int]:
        result, drawing = self.workbench.current()
        name = page.tables.currentData()
        rows = page.view.selected_rows() or (
            list(range(len(result.tables[name]))) if or_all else map_view.selected_rows(drawing, name)
        )
        if not rows:
            raise InputError(tr("Select rows in the table, or features on the map, first."))
        return rows

    def _observations(self, page: ResultsPage, or_all: bool = False) -> tuple[Result, list[int]]:
        result = self.workbench.current()[0]
        links = result.tables[page.tables.currentData()].observation
        return result, [] if links is None else links[self._rows(page, or_all)].tolist()

    def _run_again(self, result: Result) -> None:
        (self._plan if result.analysis == "design" else self._network).run()

    def _exclude(self, page: ResultsPage, or_all: bool = False) -> None:
        result, rows = self._observations(page, or_all)
        self._network.excluded.add(key_of(result.network, row) for row in rows)
        self._run_again(result)

    def _readmit(self, page: ResultsPage) -> None:
        (result, rows), excluded = self._observations(page, True), self._network.excluded
        kept = [key for key in excluded.entries if not set(rows) & set(matching(result.network, key).tolist())]
        if len(kept) == len(excluded.entries):
            raise InputError(tr("The input or the datum keeps these out. Change their enabled field, or the datum."))
        excluded.set(kept)
        self._run_again(result)

    def _trace(self, page: ResultsPage) -> None:
        row = self._observations(page)[1][0]

        def show() -> None:
            page.open_table("influence")
            map_view.zoom_to_result(self.workbench.canvas, *self.workbench.shown())

        self.workbench.amend(tr("Tracing"), lambda result: trace(result, row), show)

    def _test_group(self, page: ResultsPage) -> None:
        result, drawing = self.workbench.current()
        rows = map_view.selected_rows(drawing, "observations")
        if not rows and page.tables.currentData() == "observations":
            rows = page.view.selected_rows()
        if not rows:
            raise InputError(tr("Select observations on the map or in their table first."))
        self._network.run(datum=result.settings.datum, tested=tuple(key_of(result.network, row) for row in rows))

    def _adopt(self, _: ResultsPage) -> None:
        result = self.workbench.current()[0]
        table, instruments = result.tables["variance_components"], dict(self._network.instruments)
        for group, scale in zip(table["group"], table["sigma_scale"].tolist()):
            if scale > 0:
                model = result.settings.instrument(group)
                instruments[group] = replace(model, sigma_scale=float(f"{model.sigma_scale * scale:.4g}"))
        self._network.set_instruments(instruments)
        self._network.run()
