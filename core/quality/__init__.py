"""Precision, reliability and statistical tests, in the notation that the package `estimation` sets out."""
