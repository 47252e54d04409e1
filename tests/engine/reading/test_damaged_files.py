"""Seeded damage to every format ends in a result or a clear error, never in a crash."""

import numpy as np
import pytest
from test_field_files import RW5, shot, station_block
from test_gama import triangle
from test_tables import OBSERVATIONS, STATIONS

from trigpoint import core

FILES = {
    "stations.csv": STATIONS,
    "observations.csv": OBSERVATIONS,
    "net.gkf": triangle(),
    "job.gsi": station_block() + shot("B", 0) + shot("C", 5000000) + shot("C", 25000200, 30000000),
    "job.rw5": RW5,
}
INSERTS = [b"", b",", b'"', b"\n", b"-", b"0", b"9", b"e300", b"e-300", b"nan", b"\0", b"\xff", b" ", b"<", b".", b"A"]


def damaged(data, random):
    for _ in range(random.integers(1, 4)):
        place = random.integers(len(data))
        data = data[:place] + INSERTS[random.integers(len(INSERTS))] + data[place + random.integers(4) :]
    return data


@pytest.mark.parametrize("name", FILES)
def test_damage(tmp_path, name):
    random, outcomes = np.random.default_rng(1), set()
    for other, text in FILES.items():
        (tmp_path / other).write_text(text, encoding="utf-8")
    for _ in range(150):
        (tmp_path / name).write_bytes(damaged(FILES[name].encode(), random))
        try:
            result = core.adjust(core.read_network(tmp_path / name))
        except core.TrigpointError as error:
            assert str(error).endswith((".", "?")) and len(str(error)) > 25
            outcomes.add("refused")
        else:
            core.write_json(result, tmp_path / "result.json")
            assert np.isfinite(result.summary["weighted_square_sum"])
            outcomes.add("solved")
    assert outcomes == {"refused", "solved"}
