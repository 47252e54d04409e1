"""Epochs run forward in time, however their dates are written and whatever their order."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from simulated import said, scattered

from trigpoint import core
from trigpoint.core.network.dates import dates_of, order_in_time


@pytest.mark.parametrize(
    "labels",
    [
        "10.10.2025|15.04.2022",
        "dam_10.10.25|dam_15.4.22",
        "tunnel 10-10-2025 free|tunnel 15-04-2022 free",
        "10_10_2025|04_15_2022",
        "10102025|15042022",
        "E20251010|E20220415",
        "2025/10/10|2022/4/15",
        "10. 10. 2025|15. 4. 2022",
        "10-Oct-25|15-Apr-22",
        "survey_10Oct2025|survey_15Apr2022",
        "October 10, 2025|April 15, 2022",
        "45940|44666",
    ],
)
def test_the_ways_to_write_a_date(labels):
    assert dates_of(labels.split("|")).tolist() == np.array(["2025-10-10", "2022-04-15"], "datetime64[s]").tolist()


@pytest.mark.parametrize("labels", ["15.04.2022 14:30|15.04.2022 8:00", "44666.6041666667|44666,3333333333"])
def test_the_time_of_day_counts(labels):
    assert [str(date)[11:] for date in dates_of(labels.split("|"))] == ["14:30:00", "08:00:00"]


@pytest.mark.parametrize(
    ("labels", "order", "in_doubt"),
    [
        ("05/04/2023|01/10/2022", [1, 0], False),  # either reading gives this order
        ("05/04/2022|01/10/2022", [0, 1], True),
        ("dam 2023|dam 2019|dam 2021", [1, 2, 0], False),
        ("2023-01-05|zero|2022-01-05", [0, 1, 2], True),
        ("2023-01-05|2022-01-05|2022-01-05", [1, 2, 0], False),
        ("Spring 2022|Autumn 2022|Spring 2023", [0, 1, 2], False),
        ("after|before", [0, 1], False),
    ],
)
def test_an_order_without_clear_dates(labels, order, in_doubt):
    assert dates_of(labels.split("|")) is None and order_in_time(labels.split("|")) == (order, in_doubt)


def settled_pair(late, early):
    """The later epoch comes first. In it P4 has settled by 20 mm."""
    plan = scattered(2, 9, ("height_difference",), fixed=0)
    first = plan.observe(1).network()
    plan.places["P4"][2] -= 0.020
    return core.compare([replace(plan.observe(2).network(), epoch=late), replace(first, epoch=early)])


def test_settlement_does_not_show_as_heave():
    result = settled_pair("10.10.2025", "15.04.2022")
    assert result.stations["d_height"][result.network.stations.index["P4"]] == approx(-0.020, abs=0.002)
    assert "order of their dates: 15.04.2022 and 10.10.2025" in said(result)


def test_an_order_in_doubt_is_a_reservation():
    records = settled_pair("05/04/2022", "01/10/2022").verdict.records
    assert [each.severity.level for each in records if each.code == "order_in_doubt"] == ["caution"]
