"""What spares a factorisation, a solve or memory must give what the plain way gives."""

import numpy as np
import pytest
from pytest import approx
from scipy import sparse
from simulated import scattered

from trigpoint.core.estimation import cholesky, matrices
from trigpoint.core.estimation import structure as structures
from trigpoint.core.estimation.cholesky import DiagonalFactor, Factor
from trigpoint.core.estimation.kept_factor import KeptFactor
from trigpoint.core.estimation.structure import Structure
from trigpoint.core.estimation.weights import Weights

NONE_HELD = np.empty(0, dtype=int)
COUNT = 400


def factored(seed):
    design = sparse.vstack([sparse.random(900, COUNT, 0.006, random_state=seed), sparse.identity(COUNT)], format="csr")
    normal = (design.T @ design).tocsr()
    return design, normal.toarray(), Factor(Structure(normal, np.arange(COUNT)), normal, NONE_HELD, 1e-12)


def test_half_a_solve_gives_the_quadratic_form(monkeypatch):
    monkeypatch.setattr(cholesky, "BAND_ROWS", 7)
    _, normal, factor = factored(1)
    sides = sparse.random(COUNT, 4, 0.005, random_state=2)
    for each, matrix in ((factor, normal), (DiagonalFactor(normal.diagonal()), np.diag(normal.diagonal()))):
        half = each.half_solve(sides)
        assert len(half) < COUNT
        assert half.T @ half == approx(sides.T @ np.linalg.solve(matrix, sides.toarray()), abs=1e-12)


@pytest.mark.parametrize("few_entries", [0, 10**9])
def test_the_inverse_is_known_on_the_pattern_and_refused_outside(monkeypatch, few_entries):
    monkeypatch.setattr(structures, "FEW_ENTRIES", few_entries)
    _, normal, factor = factored(2)
    entries = factor.inverse_entries()
    assert entries(*np.nonzero(normal)) == approx(np.linalg.inv(normal)[normal != 0], abs=1e-12)
    first, second = np.nonzero(normal == 0)
    with pytest.raises(LookupError):
        entries(first[:1], second[:1])


def test_a_kept_factor_gives_the_true_step_or_none():
    design, _, factor = factored(3)
    random = np.random.default_rng(3)
    weights, misclosure = Weights.of(np.ones(design.shape[0])), random.normal(0, 0.01, design.shape[0])
    resolution = np.full(COUNT, 1e-5)
    kept = KeptFactor()
    kept.keep(factor, design)
    near, far = (matrices.with_values(design, design.data * random.normal(1, by, design.nnz)) for by in (1e-4, 0.3))
    expected = np.linalg.lstsq(near.toarray(), misclosure, rcond=None)[0]
    assert kept.step(near, weights, misclosure, resolution) == approx(expected, abs=1e-9)
    assert kept.step(far, weights, misclosure, resolution) is None
    assert kept.take(near) is None
    assert kept.take(design) is None


def test_batches_of_rows_change_nothing(monkeypatch):
    survey = scattered(5, 30, neighbours=4).observe(5)
    monkeypatch.setattr("trigpoint.core.quality.external.EXHAUSTIVE", 0)
    whole = survey.adjust()
    monkeypatch.setattr(matrices.batches, "__defaults__", (17,))
    batched = survey.adjust()
    for name in ("stations", "observations", "lines"):
        for column, values in whole.tables[name].data.items():
            np.testing.assert_array_equal(batched.tables[name][column], values)


def test_a_result_keeps_no_gains_but_can_make_them_again():
    response = scattered(6, 20).observe(6).adjust().live.final.response
    assert not {"gains", "nuisance_normals"} & vars(response).keys()
    design, weighted = response.normals.jacobian.toarray(), response.normals.weighted.toarray()
    expected = weighted @ np.linalg.inv(design.T @ weighted)
    assert response.gains.toarray()[design != 0] == approx(expected[design != 0], rel=1e-7, abs=1e-9)
    assert response.nuisance_normals.jacobian.toarray() == approx(design[:, response.nuisance])


def test_a_dense_factor_stores_one_triangle():
    count = 30
    normal = sparse.csr_matrix(np.eye(count) + 1)
    factor = Factor(Structure(normal, np.zeros(count, dtype=int)), normal, NONE_HELD, 1e-12)
    assert sum(block.size for blocks in factor._blocks for block in blocks) == count * (count + 1) // 2
    assert factor.solve(np.eye(count)) == approx(np.eye(count) - 1 / (count + 1))


@pytest.mark.parametrize("orders", ["CC", "CF", "FC", "FF"])
def test_a_product_is_numpys_in_either_order_of_storage(orders):
    random = np.random.default_rng(0)
    left, right = (np.asarray(random.normal(size=shape), order=o) for shape, o in zip(((5, 3), (3, 4)), orders))
    assert matrices.product(left, right) == approx(left @ right)
    assert matrices.product(left[1:, 1:], right[1:]) == approx(left[1:, 1:] @ right[1:])
    assert matrices.product(left[:, :0], right[:0]) == approx(np.zeros((5, 4)))
