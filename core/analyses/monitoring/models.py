"""Chooses the model of each station's series: still, or with drifts and steps, beside any daily and yearly cycle.

α is the chance that a still station gets any such term, over its whole series. It is divided among the sorts of term,
the epochs at which each could start, and the station's components, singly and together, after Bonferroni.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np
from scipy import special

from ...monitor import Monitor
from ..deformation.significance import Criteria
from .alignment import Aligned
from .components import Component, Term, Timeline, components_of, cycles_of
from .noise import FEWEST_FOR_NOISE, NoisePrior, Regression, Spectral
from .scanning import Scan, scan

# Of α: for a steady drift from the first epoch, a step, a drift that starts later, and one that gathers speed.
STEADY_SHARE, STEP_SHARE, RAMP_SHARE, BEND_SHARE = 0.35, 0.45, 0.1, 0.1
# Ramps at neighbouring epochs are nearly one test. All those of a series count as so many independent ones.
INDEPENDENT_RAMPS = 30
# Two steps may hide each other, so a term is let in at this α. It stays only if it then passes at the user's.
LENIENT_ALPHA = 0.02
MOST_TERMS = 10
# A step that wandering noise hides from the plain scan shows in this one.
WANDERING_CORRELATION = 0.9
# Stands for the degrees of freedom of a variance factor that is known.
KNOWN_FREEDOM = 1e9


class Model:
    """Of one track. `terms` are its steps and drifts, and `outliers` the epochs that take no part."""

    def __init__(self, components: list[Component], is_dated: bool, prior: NoisePrior) -> None:
        self.outliers = np.zeros(0, dtype=int)
        if components and min(len(each.epochs) for each in components) >= FEWEST_FOR_NOISE:
            spikes = [each.spikes(math.sqrt(prior.variance_factor)) for each in components]
            self.outliers = np.unique(np.concatenate(spikes))
        self.components = [each.without(self.outliers) for each in components] if len(self.outliers) else components
        self.prior = prior
        self.terms: list[Term] = []
        self.base = [Term("level")]
        self.first = min((int(each.epochs[0]) for each in self.components), default=0)
        self.count = max((len(each.epochs) for each in self.components), default=0)
        if is_dated and components:
            self.base += cycles_of(self.components)
        usual = [*self.base, self.steady, self.bend]
        # Every prior of one site has the same spectra, so these outlast a change of the prior.
        self.spectrals = [Spectral(each.standardised, each.column, prior, usual) for each in self.components]
        self._scans: dict[tuple[Term, ...], list[list[Scan]]] = {}
        self._fits: dict[tuple[Term, ...], list[Regression]] = {}

    @property
    def steady(self) -> Term:
        return Term("ramp", self.first)

    @property
    def bend(self) -> Term:
        return Term("bend", self.first)

    def regressions(self, terms: Sequence[Term]) -> list[Regression]:
        """Of each component. The parameters are those of `base`, and then of these terms."""
        key = tuple(terms)
        if key not in self._fits:
            self._fits[key] = [each.regression([*self.base, *terms], self.prior) for each in self.spectrals]
        return self._fits[key]

    def picking(self, terms: Sequence[Term], term: Term) -> np.ndarray:
        """The linear function that is the parameter of one term."""
        return np.array([each == term for each in (*self.base, *terms)], dtype=float)

    def share(self, term: Term) -> float:
        """Of α, for this term in one component."""
        if term.shape == "step":
            share = STEP_SHARE / (self.count - 1)
        elif term.shape == "bend":
            share = BEND_SHARE
        else:
            share = STEADY_SHARE if term == self.steady else RAMP_SHARE / min(self.count, INDEPENDENT_RAMPS)
        return share / len(self.components)

    def chances(self, terms: Sequence[Term], term: Term) -> np.ndarray:
        """Per component, the least α at which this one of the terms is significant."""
        function = self.picking(terms, term)
        return _either(np.array([fit.chance(function) for fit in self.regressions(terms)])) / self.share(term)

    def select(self, prior: NoisePrior, alpha: float) -> None:
        """Adds the best term while one is likely, and then takes away the weakest while one is not significant."""
        self.prior = prior
        for fits in self._fits.values():
            for fit in fits:
                fit.weigh(prior)
        terms: list[Term] = []
        lenient = max(alpha, LENIENT_ALPHA)
        while self.components and len(terms) < min(MOST_TERMS, self.count - 1):
            added = self._best_term(terms, lenient)
            if added is None or self.chances([*terms, added], added).min() > lenient:
                break
            terms = self._improved([*terms, added], lenient)
        while terms:
            chances = [self.chances(terms, term).min() for term in terms]
            if max(chances) <= alpha:
                break
            del terms[int(np.argmax(chances))]
            terms = self._improved(terms, lenient) if len(terms) > 1 else self._best_alone(terms, lenient)
        self.terms = sorted(terms, key=lambda term: term.at)

    def _best_alone(self, terms: list[Term], alpha: float) -> list[Term]:
        return [self._best_term([], alpha, rival=term) or term for term in terms]

    def _improved(self, terms: list[Term], alpha: float) -> list[Term]:
        """Each term was chosen without the later ones, and may now be better placed, or better be of another sort."""
        for place in range(len(terms)) if len(terms) > 1 else ():
            others = terms[:place] + terms[place + 1 :]
            terms[place] = self._best_term(others, alpha, rival=terms[place]) or terms[place]
        return terms

    def _best_term(self, terms: list[Term], alpha: float, rival: Term | None = None) -> Term | None:
        """Of those that the scans propose, the one that leaves the least deviance, with a penalty for its choice."""
        candidates = [each for each in dict.fromkeys([rival, *self._proposals(terms, alpha)]) if each is not None]
        candidates = [each for each in candidates if each not in terms]

        def cost(term: Term) -> float:
            return sum(fit.deviance for fit in self.regressions([*terms, term])) - 2 * math.log(self.share(term))

        return min(candidates, key=cost) if len(candidates) > 1 else next(iter(candidates), None)

    def _proposals(self, terms: list[Term], alpha: float) -> list[Term]:
        """The scans take the noise to be simpler than the test does, so a term that they pass over would fail it."""
        key = tuple(sorted(terms))
        if key not in self._scans:
            known = self.prior.variance_factor, self.prior.freedom
            is_white = all(fit.is_white for fit in self.regressions(terms))
            correlations = (0.0,) if is_white else (0.0, WANDERING_CORRELATION)
            self._scans[key] = [
                [scan(each, [*self.base, *terms], correlation, known) for each in self.components]
                for correlation in correlations
            ]
        plain = self._scans[key][0]
        ramps = np.array([each.ramps for each in plain])
        later = np.where(np.arange(ramps.shape[1]) > self.first, ramps, 0)
        start = int(later.sum(axis=0).argmax())
        found = [(Term("ramp", start), later[:, start])]
        # Between two epochs, a drift is the same as a step.
        if self.count > 2:
            found.append((self.steady, ramps[np.arange(len(ramps)), [each.epochs[0] for each in self.components]]))
        if self.count >= FEWEST_FOR_NOISE:
            # A parabola is much like a ramp that starts late.
            found.append((self.bend, later[:, start]))
        for scans in self._scans[key]:
            steps = np.array([each.steps for each in scans])
            start = int(steps.sum(axis=0).argmax())
            found.append((Term("step", start), steps[:, start]))
        return [term for term, squares in found if _either(special.chdtrc(1, squares)).min() < alpha * self.share(term)]


def _either(chances: np.ndarray) -> np.ndarray:
    """From the chance of each component's test, with that of all together in the place of the strongest if it is less.

    A movement across the axes shows best in Σ z² against χ². That test gets as much of α as all the single ones.
    """
    if len(chances) == 1:
        return chances
    squares = special.ndtri(np.clip(chances, 1e-300, 1) / 2) ** 2
    together = special.chdtrc(len(chances), squares.sum()) / len(chances)
    return 2 * np.where(squares == squares.max(), np.minimum(chances, together), chances)


def fit_models(
    times: np.ndarray,
    is_dated: bool,
    aligned: Aligned,
    criteria: Criteria,
    monitor: Monitor,
    known: Mapping[int, Model] | None = None,
) -> list[Model]:
    """One for each track but the `known`. They are chosen twice, since the first choice shows the site's noise."""
    known = known or {}
    timeline = Timeline(times)
    offsets = np.ascontiguousarray(aligned.offsets.transpose(1, 0, 2))
    tracks = [
        known[track].components if track in known else components_of(timeline, own, aligned.covariances[:, track])
        for track, own in enumerate(offsets)
    ]
    scatters = [each.scatter for track in tracks for each in track if len(each.epochs) >= FEWEST_FOR_NOISE]
    if scatters:
        prior = NoisePrior.unknown(len(times), float(np.median(scatters)) ** 2)
    else:
        prior = NoisePrior.white(criteria.variance_factor, criteria.redundancy or KNOWN_FREEDOM)
    models = [known.get(track) or Model(components, is_dated, prior) for track, components in enumerate(tracks)]
    open_models = [model for track, model in enumerate(models) if track not in known]
    for model in open_models:
        monitor.check()
        model.select(prior, criteria.alpha)
    if scatters and open_models:
        # With a drift in every model, one that has not been found yet does not pass for noise.
        judged = [each for each in models if len(each.prior.weights) == len(prior.weights)]
        fits = [fit for each in judged for fit in each.regressions(list(dict.fromkeys([*each.terms, each.steady])))]
        prior = prior.pooled(np.array([fit.log_likelihoods for fit in fits]))
        for model in open_models:
            monitor.check()
            model.select(prior, criteria.alpha)
    return models
