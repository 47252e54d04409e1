"""What a track's model says of its movement: the size of each term, its rates, and its course."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import fft, special

from ..deformation.significance import Criteria
from .components import Term
from .models import Model
from .noise import Regression, Spectral

# A parabola takes up three epochs.
FEWEST_FOR_ACCELERATION = 4


@dataclass(frozen=True, eq=False)
class Vector:
    """East, north and up, in metres and the unit of time. NaN for an axis that the track has not."""

    values: np.ndarray
    sigmas: np.ndarray
    chance: float  # that noise alone gives as much in some component


def _vector(model: Model, terms: Sequence[Term], function: np.ndarray) -> Vector:
    """A linear function of the parameters of the model with these terms."""
    fits = model.regressions(terms)
    if not fits:
        return Vector(np.full(3, np.nan), np.full(3, np.nan), np.nan)
    directions = np.array([each.direction for each in model.components])
    is_measured = directions.any(axis=0) | (np.arange(3) < 2) * (not directions[:, 2].all())
    values = np.array([fit.estimate @ function for fit in fits]) @ directions
    variances = np.array([fit.sigma(function) ** 2 for fit in fits]) @ directions**2
    chance = min(1.0, len(fits) * min(fit.chance(function) for fit in fits))
    return Vector(np.where(is_measured, values, np.nan), np.where(is_measured, np.sqrt(variances), np.nan), chance)


def _with_drift(model: Model) -> list[Term]:
    """A model without any drift gets a steady one, to say how small that is."""
    has_drift = any(term.shape != "step" for term in model.terms)
    return model.terms if has_drift or len(model.terms) + 2 > model.count else [*model.terms, model.steady]


def _last_epoch(model: Model) -> int:
    return max((int(each.epochs[-1]) for each in model.components), default=0)


def step_size(model: Model, epoch: int) -> Vector:
    return _vector(model, model.terms, model.picking(model.terms, Term("step", epoch)))


def drift_size(model: Model, epoch: int, times: np.ndarray) -> Vector:
    """By all its drifts together, from this epoch until the rate changes again or the track ends."""
    drifts = [term for term in model.terms if term.shape != "step"]
    ends = np.array([epoch, min((term.at for term in drifts if term.at > epoch), default=_last_epoch(model))])
    function = [np.diff(term.values(times, ends))[0] if term in drifts else 0.0 for term in (*model.base, *model.terms)]
    return _vector(model, model.terms, np.array(function))


def velocity(model: Model, times: np.ndarray) -> Vector:
    """In the track's last epoch. Steps and cycles are no part of it."""
    terms = _with_drift(model)
    last = _last_epoch(model)
    return _vector(model, terms, np.array([term.rate(times, last) for term in (*model.base, *terms)]))


def acceleration(model: Model, times: np.ndarray) -> Vector:
    """The a of x₀ + v t + a t² / 2 over the whole track, beside its steps and cycles."""
    terms = [*(term for term in model.terms if term.shape == "step"), model.steady, model.bend]
    if model.count < max(FEWEST_FOR_ACCELERATION, len(model.base) + len(terms) + 1):
        return Vector(np.full(3, np.nan), np.full(3, np.nan), np.nan)
    return _vector(model, terms, model.picking(terms, model.bend) * 2 / (times[-1] - times[model.first]) ** 2)


def cycle_amplitude(model: Model, period: float) -> float:
    """Metres: the root of the squared amplitudes in all components. NaN if that cycle is not fitted."""
    if Term("sine", period) not in model.base:
        return np.nan
    places = [model.base.index(Term(shape, period)) for shape in ("sine", "cosine")]
    return float(np.linalg.norm([fit.estimate[places] for fit in model.regressions(model.terms)]))


def _horizontal_and_vertical(model: Model, values: Sequence[float]) -> tuple[list[float], list[float]]:
    pairs = list(zip(model.components, values))
    return [value for each, value in pairs if not each.is_vertical], [
        value for each, value in pairs if each.is_vertical
    ]


def significance_ratios(model: Model, alpha: float) -> tuple[float, float]:
    """The strongest horizontal and vertical term, each as a normal deviate over its critical value."""
    terms = model.terms or [model.steady]
    ratios = np.zeros(len(model.components))
    for term in terms if model.components else ():
        share = model.share(term)
        chances = np.clip(model.chances(terms, term) * share, 1e-300, 1)
        ratios = np.maximum(ratios, special.ndtri(chances / 2) / special.ndtri(alpha * share / 2))
    # The test of a drift that the scan has passed over may fall just short of agreeing with it.
    horizontal, vertical = _horizontal_and_vertical(model, list(ratios if model.terms else np.minimum(ratios, 1)))
    return max(horizontal, default=np.nan), max(vertical, default=np.nan)


def detectable(model: Model, criteria: Criteria, times: np.ndarray) -> tuple[float, float]:
    """Metres: the steady drift over the whole track that is found with the chosen power, horizontally and vertically.

    It is that of the tests of single components, so the horizontal one, across the corner of two, is on the safe side.
    """
    if not model.components:
        return np.nan, np.nan
    terms = [*(term for term in model.terms if term.shape == "step"), model.steady]
    terms = terms if len(terms) < model.count else [model.steady]
    function = model.picking(terms, model.steady) * model.steady.values(times, np.array([_last_epoch(model)]))
    chance = criteria.alpha * model.share(model.steady) / min(len(model.components), 2)
    beyond = special.ndtri(criteria.power)
    sizes = [fit.critical(function, chance) + beyond * fit.sigma(function) for fit in model.regressions(terms)]
    horizontal, vertical = _horizontal_and_vertical(model, sizes)
    return float(np.linalg.norm(horizontal)) if len(horizontal) == 2 else np.nan, max(vertical, default=np.nan)


def course(model: Model, times: np.ndarray) -> np.ndarray:
    """(epochs, 3) in metres: the model, with the wander that its residuals show. NaN outside the track."""
    result = np.full((3, len(times)), np.nan)
    terms = [*model.base, *model.terms]
    for component, spectral, fit in zip(model.components, model.spectrals, model.regressions(model.terms)):
        span = slice(component.epochs[0], component.epochs[-1] + 1)
        values = component.origin + (fit.estimate @ [component.timeline.values(term) for term in terms])[span]
        values += np.interp(
            np.arange(span.start, span.stop), component.epochs, _wander(terms, spectral, fit) * component.sigmas
        )
        for axis in (2,) if component.is_vertical else (0, 1):
            so_far = result[axis, span]
            result[axis, span] = np.where(np.isnan(so_far), 0.0, so_far) + values * component.direction[axis]
    return result.T


def _wander(terms: Sequence[Term], spectral: Spectral, fit: Regression) -> np.ndarray:
    """Wiener's estimate of the correlated noise, in sigmas: each coefficient of the residuals times 1 − 1 / S."""
    residuals = spectral.residuals(terms, fit.estimate)
    gains = np.repeat(fit.weights @ (1 - 1 / spectral.spectra), spectral.sizes)
    return fft.idct(gains * residuals, norm="ortho")


@dataclass(frozen=True)
class Noise:
    """Of one axis."""

    factor: float  # the variance of the white noise over that which the adjustments give
    uncertainty: float  # the deviation of that, as a share of it
    correlated: float  # metres, the σ of the correlated noise
    memory: float  # τ in epochs. NaN if white noise is the likeliest


def scatter_factors(model: Model) -> list[float]:
    """Of each component, the variance of all its noise over that which the adjustments give."""
    return [
        float(fit.weights @ (fit.variance_factors * (each.spectra @ each.sizes)) / each.count)
        for each, fit in zip(model.spectrals, model.regressions(model.terms))
    ]


def noise_by_axis(model: Model) -> dict[int, Noise]:
    """East and north each take the component that lies nearer to them."""
    noises = {}
    for component, spectral, fit in zip(model.components, model.spectrals, model.regressions(model.terms)):
        best = int(fit.weights.argmax())
        excess = (spectral.spectra[best] - 1) @ spectral.sizes / spectral.count
        factor = float(fit.variance_factors[best])
        correlated = float(np.sqrt(excess * factor * np.mean(component.sigmas**2)))
        memory = float(model.prior.memory[best]) if best else np.nan
        axis = int(np.abs(component.direction).argmax())
        noises[1 - axis if axis in noises else axis] = Noise(factor, np.sqrt(2 / fit.freedom), correlated, memory)
    return noises
