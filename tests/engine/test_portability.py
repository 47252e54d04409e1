"""What differs between the numpy and scipy releases that QGIS ships, and the check on the installation."""

import ast
from dataclasses import replace

import numpy as np
import pytest
from declarations import ROOT
from pytest import approx
from scipy import sparse
from scipy.linalg import lapack

from trigpoint import core
from trigpoint.core.cli.commands import run
from trigpoint.core.drawing.shapes import sighting_segments
from trigpoint.core.estimation.matrices import csc_from_entries, csr_from_entries, pair_keys
from trigpoint.core.kinds import Kind
from trigpoint.core.network.building import make_observations, make_stations
from trigpoint.core.network.model import Network

MANY = 70_000  # stations; its square needs more than 32 bits


@pytest.mark.parametrize("build", [csr_from_entries, csc_from_entries])
def test_entries_are_sorted_and_summed_and_zeros_stay(build):
    matrix = build([1.0, 2.0, 4.0, 0.0], [1, 0, 1, 0], [1, 1, 1, 0], (2, 2))
    assert matrix.toarray().tolist() == [[0, 2], [0, 5]]
    assert matrix.data.tolist() == [0, 2, 5]


def test_no_other_module_builds_a_compressed_matrix_from_entries():
    def from_entries(node):
        if not (isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ("csr_matrix", "csc_matrix")):
            return False
        parts = getattr(node.args[0], "elts", ())
        return len(parts) == 2 and isinstance(parts[1], ast.Tuple)

    assert from_entries(ast.parse("sparse.csr_matrix((a, (b, c)))").body[0].value)
    found = [
        f"{path.name}:{node.lineno}"
        for path in (ROOT / "core").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if from_entries(node)
    ]
    assert found == []


def test_a_callers_matrix_may_hold_one_place_twice():
    halves = sparse.csr_matrix(([0.5] * 6, [0] * 6, [0, 2, 4, 6]), (3, 1))
    mean = core.fit(halves, [1.0, 2.0, 6.0], 1.0)
    assert mean.parameters == approx([3.0]) and mean.observations.redundancy == approx([2 / 3] * 3)
    assert halves.nnz == 6


def test_pairs_of_32_bit_indices_do_not_overflow():
    last = np.array([MANY - 1], dtype=np.int32)
    assert pair_keys(last, last, np.int32(MANY)).tolist() == [MANY**2 - 1]


def test_lines_keep_their_ends_among_many_stations():
    """Only the last three stations are levelled, and the indices have 32 bits, as on Windows under numpy 1."""
    coordinates = np.tile([np.nan, np.nan, 0.0], (MANY, 1))
    fixed = np.isfinite(coordinates)
    fixed[-2:] = False
    origin, target = MANY - np.array([[3, 2, 1], [2, 1, 3]], dtype=np.int32)
    loop = {"kind": [Kind.HEIGHT_DIFFERENCE] * 3, "value": [1.0, 1.0, -2.0], "sigma": 0.001}
    observations = replace(make_observations([loop], ["row"]), origin=origin, target=target)
    stations = make_stations([str(MANY - number) for number in range(MANY)], coordinates, fixed=fixed)
    lines = core.adjust(Network(stations, observations)).tables["lines"]
    assert list(zip(lines["from"], lines["to"])) == [("3", "2"), ("3", "1"), ("2", "1")]
    assert lines["height_difference"] == approx([1, 2, 1])


def test_sightings_whose_keys_differ_by_two_to_the_32_are_drawn_apart():
    origin, target = np.array([[0, 2**32 // MANY], [1, 2**32 % MANY + 1]], dtype=np.int32)
    positions = np.column_stack([np.arange(MANY, dtype=float), np.zeros(MANY)])
    starts, ends = sighting_segments(positions, origin, target)[:, :, 0].T
    shares = (ends - starts) / (target - origin)
    assert shares == approx([0.84, 0.84])  # each has its line to itself


def test_a_feature_id_may_need_64_bits():
    assert make_observations([{"kind": [0], "row": [2**40]}], ["feature"]).place(0) == f"feature {2**40}"


@pytest.fixture
def unverified():
    core.verify_installation.cache_clear()
    yield
    core.verify_installation.cache_clear()


def scaled_inverse(invert):
    return lambda *arguments, **options: (invert(*arguments, **options)[0] * 1.0001, 0)


def no_pivot(_):
    return lambda block, **options: 1 / 0


@pytest.mark.parametrize("name, spoil", [("dtrtri", scaled_inverse), ("dpotrf", no_pivot)])
def test_a_faulty_library_is_named_and_the_data_are_not_blamed(name, spoil, unverified, monkeypatch, capsys, tmp_path):
    monkeypatch.setattr(lapack, name, spoil(getattr(lapack, name)))
    status = run(["adjust", str(ROOT / "examples" / "dam"), "--json", str(tmp_path / "result.json")])
    message = capsys.readouterr().err
    assert status == 3 and not (tmp_path / "result.json").exists()
    assert "your data are not at fault" in message and f"numpy {np.__version__}" in message
    assert "station" not in message


def test_a_lost_projection_database_is_the_installations_fault(unverified, monkeypatch):
    import pyproj

    def lost(_):
        raise pyproj.exceptions.CRSError("no database context specified")

    monkeypatch.setattr(pyproj.CRS, "from_user_input", lost)
    core.verify_installation(with_projections=False)
    with pytest.raises(core.InstallationError, match="map projection"):
        core.verify_installation()
