"""Puts a network to the estimator: unknowns, datum, estimability and weights."""
