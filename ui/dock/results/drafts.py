"""Each sort of correction as a form: what to ask the user, and how the answers become corrections."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Callable

from ....core.analyses.control.uses import control_uses
from ....core.errors import InputError
from ....core.job.control import DEFAULT_SIGMA
from ....core.kinds import AXES, IS_ANGULAR, NAMES, Kind
from ....core.language import number
from ....core.network.corrections import USES, Correction
from ....core.network.keys import ObservationKey, key_of
from ....core.network.model import Network
from ....core.network.setups import setup_correction
from ....core.network.units import MILLIMETRE, length_unit_name
from ....core.results.result import Result
from ....core.wording import millimetres
from ...qt import tr
from . import typed_values
from .subjects import kept_out, with_whole_baselines

# Each exclusion is a line of the report. More than this is a matter for the list of sources.
MOST_EXCLUDED = 1000


@dataclass(frozen=True)
class Question:
    label: str
    initial: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)  # key: text. With none, the answer is typed
    suggestions: Sequence[str] = ()


@dataclass(frozen=True)
class Draft:
    """`make` takes one answer per question. It raises `InputError` while they give no correction."""

    title: str
    make: Callable[..., list[Correction]]
    questions: tuple[Question, ...] = ()
    hint: str = ""
    reason: str = ""  # a proposal


def exclusions(result: Result, rows: Sequence[int]) -> dict[int, Correction]:
    """By observation. One component takes its whole baseline."""
    if len(rows) > MOST_EXCLUDED:
        raise InputError(
            tr("Exclude at most {most:,} observations at once, or switch their source off.", most=MOST_EXCLUDED)
        )
    network = result.network
    excluded = kept_out(result)
    used = [row for row in with_whole_baselines(network, rows) if row not in excluded]
    if not used:
        raise InputError(tr("These are excluded already. Readmit them in the table of exclusions."))
    return {row: Correction("exclude", key_of(network, row)) for row in used}


def exclusion(result: Result, rows: Sequence[int]) -> Draft:
    corrections = list(exclusions(result, rows).values())
    widened = len(with_whole_baselines(result.network, rows)) > len(rows)
    return Draft(tr("Exclude"), lambda: corrections, hint=tr("A baseline is excluded as a whole.") if widened else "")


def _changed(text: str, initial: str) -> str:
    """The text on offer is rounded, so that taking it as it is would change the value unnoticed."""
    if text.strip().replace(",", ".") == initial.replace(",", "."):
        raise InputError(tr("Type the new value."))
    return text


def new_reading(network: Network, row: int) -> Draft:
    observations = network.observations
    if observations.kind[row] == Kind.COORDINATE:
        return new_coordinate(network, int(observations.origin[row]), int(observations.component[row]))
    is_angle = IS_ANGULAR[observations.kind[row]]
    read = typed_values.angle if is_angle else typed_values.length
    written = typed_values.angle_text if is_angle else typed_values.length_text
    unit = typed_values.angle_unit if is_angle else typed_values.length_unit
    hints = []
    if is_angle and network.angle_unit == "dms":
        hints.append(tr("Type 123 45 06.7, or 123.45067 as DDD.MMSS."))
    if observations.readings[row] > 1:
        hints.append(tr("This replaces the mean of {count} readings.", count=observations.readings[row]))
    initial = written(observations.value[row], network)
    key = key_of(network, row)

    def make(text: str) -> list[Correction]:
        return [Correction("replace", key, value=read(_changed(text, initial), network))]

    question = Question(tr("New value [{unit}]", unit=unit(network)), initial)
    return Draft(tr("Replace the {reading}", reading=network.describe(row)), make, (question,), " ".join(hints))


def new_coordinate(network: Network, station: int, axis: int) -> Draft:
    name = network.stations.ids[station]
    given = float(network.stations.coordinates[station, axis])
    key = ObservationKey(NAMES[Kind.COORDINATE], name, component=AXES[axis], value=given)
    initial = number(f"{given:.12g}")
    size = network.length_unit if AXES[axis] == "height" else network.plane_unit
    unit = "°" if math.isnan(size) else length_unit_name(size)

    def make(text: str) -> list[Correction]:
        return [Correction("replace", key, value=typed_values.number(_changed(text, initial)))]

    question = Question(tr("New value [{unit}]", unit=unit), initial)
    return Draft(tr("Replace the given {axis} of {name}", axis=tr(AXES[axis]), name=name), make, (question,))


def _new_name(text: str, old: str) -> str:
    if text.strip() in ("", old):
        raise InputError(tr("Type the other name."))
    return text.strip()


def renaming(name: str) -> Draft:
    def make(text: str) -> list[Correction]:
        return [Correction("rename", station=name, name=_new_name(text, name))]

    return Draft(tr("Rename {name}", name=name), make, (Question(tr("New name"), name),))


def merger(name: str, known: Sequence[str], other: str = "") -> Draft:
    """`known` holds the stations, and the control that nothing observes."""

    def make(text: str) -> list[Correction]:
        kept = _new_name(text, name)
        if kept not in known:
            raise InputError(tr("There is no point {name}. Type a station or a control point.", name=kept))
        return [Correction("merge", station=name, name=kept)]

    question = Question(tr("Into"), other, suggestions=known)
    return Draft(tr("Merge {name}", name=name), make, (question,), tr("The name that you type is kept."))


def mergers(pairs: Sequence[tuple[str, str]]) -> Draft:
    corrections = [Correction("merge", station=name, name=other) for name, other in pairs]
    return Draft(tr("Merge"), lambda: corrections, reason=tr("One point under two names"))


def setup_renaming(network: Network, row: int, action: str, known: Sequence[str]) -> Draft:
    """`action` is rename_setup or rename_target."""
    of_target = action == "rename_target"
    old = network.stations.ids[(network.observations.target if of_target else network.observations.origin)[row]]

    def make(text: str) -> list[Correction]:
        return [setup_correction(network, row, action, name=_new_name(text, old))]

    title = (
        tr("Rename the target {name}", name=old)
        if of_target
        else tr("Rename the station of a setup on {name}", name=old)
    )
    hint = tr("Only this setup changes. A name that is not known yet makes a new station.")
    return Draft(title, make, (Question(tr("It really is"), old, suggestions=known),), hint)


def setup_value(network: Network, row: int, action: str, of_target: bool) -> Draft:
    """`action` is instrument_height, target_height or prism_constant. `of_target` offers that row's target alone."""
    unit = typed_values.length_unit(network)
    title, label = {
        "instrument_height": (tr("Set the instrument height"), tr("Instrument height [{unit}]", unit=unit)),
        "target_height": (tr("Set the target height"), tr("Target height [{unit}]", unit=unit)),
        "prism_constant": (tr("Add a prism constant"), tr("Add to the distances [mm]")),
    }[action]
    questions = [Question(label)]
    if of_target and action != "instrument_height":
        target = network.stations.ids[network.observations.target[row]]
        scopes = {"target": tr("{name} only", name=target), "setup": tr("Every target of the setup")}
        questions.append(Question(tr("For"), "target", scopes))
    is_prism = action == "prism_constant"

    def make(text: str, scope: str = "setup") -> list[Correction]:
        metres = typed_values.number(text) * MILLIMETRE if is_prism else typed_values.length(text, network)
        return [setup_correction(network, row, action, metres, whole_setup=scope == "setup")]

    hint = tr("Type the right constant less the one that was set in the instrument.") if is_prism else ""
    return Draft(title, make, tuple(questions), hint)


def _sigma(text: str, use: str) -> float | None:
    if not text.strip():
        return None
    if use not in ("weighted", "check"):
        raise InputError(tr("Only weighted and check-only control has a σ. Choose one of those, or clear the σ."))
    return typed_values.number(text) * MILLIMETRE


def control_use(network: Network, stations: Sequence[int]) -> Draft:
    uses = control_uses(network)
    choices = {"": tr("As it is"), **{key: tr(text) for key, text in USES.items()}}

    def make(plan: str, plan_sigma: str, height: str, height_sigma: str) -> list[Correction]:
        sigma_plan = _sigma(plan_sigma, plan)
        sigma_height = _sigma(height_sigma, height)
        corrections = []
        for station in stations:
            has_plan, has_height = map(bool, uses[station])
            change = Correction(
                "control",
                station=network.stations.ids[station],
                plan=plan if has_plan else "",
                height=height if has_height else "",
                sigma_plan=sigma_plan if has_plan else None,
                sigma_height=sigma_height if has_height else None,
            )
            if change.plan or change.height:
                corrections.append(change)
        if not corrections:
            raise InputError(tr("Choose a use for a position or a height that is given."))
        return corrections

    questions = (
        Question(tr("In plan"), choices=choices),
        Question(tr("σ plan [mm]")),
        Question(tr("In height"), choices=choices),
        Question(tr("σ height [mm]")),
    )
    hint = tr("An empty σ keeps the point's own, or else is {sigma}.", sigma=millimetres(DEFAULT_SIGMA))
    return Draft(tr("Use of the control"), make, questions, hint)
