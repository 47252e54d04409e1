"""Sparse least squares. Nothing here knows an observation kind."""
