"""Precision, reliability and statistical tests."""
