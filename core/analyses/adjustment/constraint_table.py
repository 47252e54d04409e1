"""What became of each geometric constraint."""

from __future__ import annotations

from ...network.model import Network
from ...results.columns import Column, Quantity
from ...results.result import ResultTable, from_records, padded
from ...wording import counted, listed
from .constraint_tests import Outcome

_Q = Quantity
CONSTRAINT_COLUMNS = (
    Column("constraint", _Q.TEXT, "Constraint", "Its kind and its stations."),
    Column(
        "status",
        _Q.TEXT,
        "Status",
        "imposed; untestable, and imposed; or not imposed: rejected, redundant, contradictory or unusable.",
    ),
    Column("offset", _Q.SMALL_LENGTH, "Offset", "By how much it failed to hold, before it was imposed."),
    Column("statistic", _Q.FACTOR, "χ²", "The rise in the weighted square sum that imposing it brings."),
    Column("critical", _Q.FACTOR, "Critical", "The most that chance allows."),
    Column("freedom", _Q.COUNT, "Freedom", "The degrees of freedom of its test."),
)
_FATES = {
    "rejected": "The observations reject {}, so it is not imposed.",
    "contradictory": "Not imposed, since it contradicts the control or an earlier constraint: {}.",
    "redundant": "Already implied by the control or earlier constraints: {}.",
    "unusable": "Not imposed, since the observations do not determine its stations: {}.",
    "untestable": "Imposed untested, since no observation bears on it: {}.",
}


def constraint_table(network: Network, outcomes: list[Outcome]) -> ResultTable:
    records = [{**vars(each), "constraint": str(each.constraint)} for each in outcomes]
    stations = padded([[network.stations.index[name] for name in each.constraint.stations] for each in outcomes])
    return ResultTable("Constraints", CONSTRAINT_COLUMNS, from_records(CONSTRAINT_COLUMNS, records), stations)


def constraint_notes(outcomes: list[Outcome]) -> list[str]:
    names = {
        status: [f"“{each.constraint}”" for each in outcomes if each.status == status]
        for status in ("imposed", *_FATES)
    }
    notes = [f"Tested, and imposed exactly: {counted(len(names['imposed']), 'constraint')}."] * bool(names["imposed"])
    return notes + [text.format(listed(names[status], 3)) for status, text in _FATES.items() if names[status]]
