"""The copy of map layers that a job file names."""

import math

import pytest

from trigpoint.core.errors import InputError
from trigpoint.core.job.assembly import assemble
from trigpoint.core.job.layer_tables import LayerTables, read_layer_tables
from trigpoint.core.job.model import Job, Source
from trigpoint.core.reading.raw_table import Table

MARKS = Table("marks", {"nr": ["007", "Č1"], "height": [0.1 + 0.2, math.nan], "fix": ["H", None]}, [4, 9], "feature")
LEVELS = Table(
    "levels",
    {"a": ["007"], "b": ["Č1"], "value": [1.5]},
    [-2],
    "feature",
    {"from": "a", "to": "b"},
    "height_difference",
)
CONTENT = LayerTables(MARKS, [LEVELS]).to_bytes()


def test_it_keeps_digits_names_features_and_the_choice_of_fields(tmp_path):
    (tmp_path / "copy.layers").write_bytes(CONTENT)
    network = assemble(Job((Source(tmp_path / "copy.layers", label="site"),))).network
    assert network.name == "site" and list(network.stations.ids) == ["007", "Č1"]
    assert network.stations.coordinates[0, 2] == 0.1 + 0.2
    assert network.describe(0) == "height difference 007 → Č1"
    assert network.observations.place(0) == "levels, feature -2"


@pytest.mark.parametrize("content", [CONTENT[:-20], b"[]", b'{"format": 1}', CONTENT.replace(b"[4, 9]", b"[4]")])
def test_a_damaged_one_is_named(tmp_path, content):
    (tmp_path / "copy.layers").write_bytes(content)
    with pytest.raises(InputError, match=r"copy\.layers is damaged"):
        read_layer_tables(tmp_path / "copy.layers")
